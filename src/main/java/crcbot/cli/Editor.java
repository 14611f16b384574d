package crcbot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import crcbot.source.TemporaryFile;
import crcbot.tonel.Encoding;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Lets a person change a text in the editor that {@code VISUAL} or {@code EDITOR} names. */
final class Editor {
  private static final boolean WINDOWS = File.separatorChar == '\\';

  private Editor() {}

  /**
   * The text as it was saved. Its file is in {@code folder}, where the next run looks for
   * leftovers.
   *
   * @throws IOException also if the editor fails, which is how a person cancels
   */
  static String edit(String text, Path folder, Terminal terminal) throws IOException {
    String editor =
        terminal.variable("VISUAL").orElse(terminal.variable("EDITOR").orElse(defaultEditor()));
    try (TemporaryFile file = TemporaryFile.in(folder)) {
      file.write((text + "\n").getBytes(UTF_8));
      // As for git, the variable is a shell command, such as "code --wait".
      List<String> command =
          WINDOWS
              ? List.of("cmd", "/c", editor + " \"" + file.path() + "\"")
              : List.of("sh", "-c", editor + " \"$1\"", "sh", file.path().toString());
      int code = new ProcessBuilder(command).inheritIO().start().onExit().join().exitValue();
      if (code != 0) {
        throw new IOException("the editor (" + editor + ") exited with " + code);
      }
      return Encoding.decode(Files.readAllBytes(file.path())).text();
    }
  }

  private static String defaultEditor() {
    return WINDOWS ? "notepad" : "vi";
  }
}
