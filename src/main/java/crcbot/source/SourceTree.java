package crcbot.source;

import java.io.IOException;
import java.util.List;

/** The Smalltalk files of a project. Paths are relative, with forward slashes. Thread-safe. */
public interface SourceTree {
  /** Larger files are refused unread, so that no file can exhaust the heap. */
  int MAX_FILE_BYTES = 8 * 1024 * 1024;

  /** Every regular {@code .st} file, sorted. Symbolic links are left out. */
  List<String> paths() throws IOException;

  /** Every regular {@code .md} file, sorted. */
  default List<String> markdownPaths() {
    return List.of();
  }

  /**
   * The bytes of any regular file in the tree, listed or not.
   *
   * @throws java.nio.file.NoSuchFileException if there is none at that path
   * @throws FileTooLargeException past {@link #MAX_FILE_BYTES}
   */
  byte[] read(String path) throws IOException;
}
