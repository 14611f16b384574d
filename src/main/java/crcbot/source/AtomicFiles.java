package crcbot.source;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;

/** Writes a file whole or not at all. */
public final class AtomicFiles {
  private AtomicFiles() {}

  /** Keeps the permissions and owner of a file that exists. */
  public static void write(Path file, byte[] bytes) throws IOException {
    if (Files.exists(file) && !Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString(), null, "the file is read-only");
    }
    try (TemporaryFile temporary =
        TemporaryFile.in(requireNonNull(file.toAbsolutePath().getParent()))) {
      temporary.write(bytes);
      copyAccess(file, temporary.path());
      Files.move(temporary.path(), file, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  private static void copyAccess(Path from, Path to) throws IOException {
    PosixFileAttributeView target = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (target == null || !Files.exists(from)) {
      return;
    }
    PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
    target.setPermissions(old.permissions());
    try {
      target.setGroup(old.group());
      target.setOwner(old.owner());
    } catch (IOException notPermitted) {
      // Only root may give a file away; for others it becomes theirs, as with any editor.
    }
  }
}
