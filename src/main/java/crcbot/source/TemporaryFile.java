package crcbot.source;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A file that is deleted on closing or, if the process is killed, by a later run.
 *
 * <p>It is locked while in use. The system drops the lock when the process dies, so a later run can
 * tell an abandoned file from one that another run is writing.
 */
public final class TemporaryFile implements AutoCloseable {
  private static final String PREFIX = ".crc-bot-";

  /** Pharo would load a leftover that ended in .st. */
  private static final String SUFFIX = ".tmp";

  /** Past any content, since on Windows a lock keeps an editor from the bytes that it covers. */
  private static final long LOCKED_BYTE = Long.MAX_VALUE - 1;

  private final Path path;
  private final FileChannel channel;

  private TemporaryFile(Path path) throws IOException {
    this.path = path;
    this.channel = FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    tryLock(channel, false);
  }

  public static TemporaryFile in(Path folder) throws IOException {
    String random = Long.toHexString(ThreadLocalRandom.current().nextLong());
    return new TemporaryFile(folder.resolve(PREFIX + random + SUFFIX));
  }

  public Path path() {
    return path;
  }

  /** Returns once the bytes are on the disk. */
  public void write(byte[] bytes) throws IOException {
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    while (buffer.hasRemaining()) {
      channel.write(buffer);
    }
    channel.force(false);
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      Files.deleteIfExists(path);
    }
  }

  static void removeAbandoned(Path folder) {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, PREFIX + "*" + SUFFIX)) {
      for (Path file : files) {
        if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && isAbandoned(file)) {
          Files.deleteIfExists(file);
        }
      }
    } catch (IOException | DirectoryIteratorException notPermitted) {
      // A leftover harms nothing, so it must not stop the run.
    }
  }

  private static boolean isAbandoned(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ)) {
      return tryLock(channel, true);
    }
  }

  /** False if another holds the lock. A file system without locks has no holder. */
  private static boolean tryLock(FileChannel channel, boolean shared) {
    try {
      return channel.tryLock(LOCKED_BYTE, 1, shared) != null;
    } catch (OverlappingFileLockException heldByThisProcess) {
      return false;
    } catch (IOException unsupported) {
      return true;
    }
  }
}
