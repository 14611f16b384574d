package crcbot.source;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The files below a folder. No read or write follows a symbolic link below it. */
public final class FolderTree implements SourceTree {
  /** Git's own data, and the dependencies that a Pharo image clones beside itself. */
  private static final Set<String> IGNORED_FOLDERS = Set.of(".git", "pharo-local");

  private final Path root;
  private final NavigableMap<String, Path> files = new TreeMap<>();
  private final Set<String> markdown = new TreeSet<>();

  private FolderTree(Path root) {
    this.root = root;
  }

  /** Lists a folder, or takes a single file as a tree of one. */
  public static FolderTree of(Path folderOrFile) throws IOException {
    Path real = folderOrFile.toRealPath();
    boolean folder = Files.isDirectory(real);
    FolderTree tree = new FolderTree(folder ? real : requireNonNull(real.getParent()));
    if (folder) {
      tree.list();
    } else {
      tree.add(real);
    }
    return tree;
  }

  /** A folder to read single files from, without the cost of listing it. */
  public static FolderTree unlisted(Path folder) throws IOException {
    return new FolderTree(folder.toRealPath());
  }

  private void list() throws IOException {
    Files.walkFileTree(
        root,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            return !folder.equals(root)
                    && IGNORED_FOLDERS.contains(String.valueOf(folder.getFileName()))
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (attributes.isRegularFile() && file.toString().endsWith(".st")) {
              add(file);
            } else if (attributes.isRegularFile() && file.toString().endsWith(".md")) {
              markdown.add(root.relativize(file).toString().replace(File.separatorChar, '/'));
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException failure)
              throws IOException {
            if (file.equals(root)) {
              throw failure;
            }
            // Listed, so that reading it fails and is reported like any other fault.
            add(file);
            return FileVisitResult.CONTINUE;
          }
        });
  }

  private void add(Path file) {
    String name = file.toString();
    String prefix = root.toString();
    if (name.indexOf('\uFFFD') >= 0) {
      // The locale cannot spell the name. A URI keeps its bytes, and reads them as UTF-8.
      name = file.toUri().getPath();
      prefix = root.toUri().getPath();
    }
    String relative = name.substring(prefix.length()).replace(File.separatorChar, '/');
    files.put(relative.startsWith("/") ? relative.substring(1) : relative, file);
  }

  public Path root() {
    return root;
  }

  @Override
  public List<String> paths() {
    return List.copyOf(files.keySet());
  }

  @Override
  public List<String> markdownPaths() {
    return List.copyOf(markdown);
  }

  @Override
  public byte[] read(String path) throws IOException {
    Path listed = files.get(path);
    try (SeekableByteChannel channel =
        Files.newByteChannel(
            listed == null ? locate(path) : listed,
            StandardOpenOption.READ,
            LinkOption.NOFOLLOW_LINKS)) {
      long size = channel.size();
      if (size > MAX_FILE_BYTES) {
        throw new FileTooLargeException(size);
      }
      ByteBuffer buffer = ByteBuffer.allocate((int) size);
      while (buffer.hasRemaining()) {
        if (channel.read(buffer) < 0) {
          throw new IOException("the file shrank while it was read");
        }
      }
      return buffer.array();
    }
  }

  /**
   * Swaps a file's bytes in one step, so that a kill or a full disk leaves it old or new.
   *
   * @throws IOException also if it no longer holds {@code expected}
   */
  public void replace(String path, byte[] expected, byte[] updated) throws IOException {
    Path file = locate(path);
    if (!Arrays.equals(read(path), expected)) {
      throw new IOException("the file changed since it was read");
    }
    AtomicFiles.write(file, updated);
  }

  /** Deletes the temporary files that a killed run left beside the sources or in the root. */
  public void removeLeftovers() {
    Set<Path> folders = new HashSet<>(Set.of(root));
    for (Path file : files.values()) {
      folders.add(requireNonNull(file.getParent()));
    }
    for (Path folder : folders) {
      TemporaryFile.removeAbandoned(folder);
    }
  }

  private Path locate(String path) throws IOException {
    Path listed = files.get(path);
    Path file = listed == null ? root.resolve(path).normalize() : listed;
    if (!file.startsWith(root) || !file.toRealPath().equals(file) || !Files.isRegularFile(file)) {
      throw new NoSuchFileException(path, null, "not a regular file of the tree");
    }
    return file;
  }
}
