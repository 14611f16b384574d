package crcbot.cli;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Finds programs on the user's PATH. */
final class Executables {
  private static final List<String> SUFFIXES =
      File.separatorChar == '\\' ? List.of(".exe", ".cmd") : List.of("");

  private Executables() {}

  /** Relative entries such as "." are skipped, since they would find a repository's own files. */
  static Optional<Path> find(String program, Terminal terminal) {
    // Windows spells it Path.
    String path = terminal.variable("PATH").or(() -> terminal.variable("Path")).orElse("");
    for (String folder : path.split(File.pathSeparator)) {
      for (String suffix : SUFFIXES) {
        try {
          Path file = Path.of(folder, program + suffix);
          if (file.isAbsolute() && Files.isRegularFile(file) && Files.isExecutable(file)) {
            return Optional.of(file);
          }
        } catch (InvalidPathException notAFolderName) {
          // A shell skips such an entry too.
        }
      }
    }
    return Optional.empty();
  }
}
