package crcbot.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** Shell scripts that take the place of a program. */
public final class Scripts {
  private Scripts() {}

  /** In the body, {@code $HERE} is the script's folder. */
  public static Path write(Path folder, String name, String body) throws IOException {
    String start = "#!/bin/sh\nPATH=/usr/bin:/bin\nHERE='" + folder + "'\n";
    Path script = Files.writeString(folder.resolve(name), start + body + "\n");
    return Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwx------"));
  }
}
