package crcbot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import crcbot.source.SourceTree;
import crcbot.testing.Projects;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What a local command printed, and how it ended. */
record LocalRun(int code, String out, String err) {
  /** In a pipe, with no variables. */
  static LocalRun of(Object... arguments) {
    return with(Map.of(), arguments);
  }

  static LocalRun with(Map<String, String> variables, Object... arguments) {
    return run(variables, "", Set.of(), arguments);
  }

  /** With a person at the keyboard who types these lines. */
  static LocalRun typing(String input, Object... arguments) {
    return run(Map.of(), input, Set.of(Terminal.Channel.IN), arguments);
  }

  static LocalRun run(
      Map<String, String> variables,
      String input,
      Set<Terminal.Channel> interactive,
      Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            variables, new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, interactive);
    int code = Main.run(terminal, Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    return new LocalRun(code, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Saves Tonel texts below a folder, as an image would. */
  static void save(Path folder, String... files) throws IOException {
    SourceTree tree = Projects.tree(files);
    for (String path : tree.paths()) {
      Files.createDirectories(folder.resolve(path).getParent());
      Files.write(folder.resolve(path), tree.read(path));
    }
  }
}
