package crcbot.source;

import java.io.IOException;

/** A file is past {@link SourceTree#MAX_FILE_BYTES}. */
public final class FileTooLargeException extends IOException {
  public FileTooLargeException(long bytes) {
    super(
        "the file has "
            + bytes
            + " bytes; the limit is "
            + (SourceTree.MAX_FILE_BYTES >> 20)
            + " MiB");
  }
}
