package crcbot.writer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import crcbot.codebase.Progress;
import crcbot.pipeline.Analysis;
import crcbot.pipeline.Suggester;
import crcbot.pipeline.Suggestion;
import crcbot.settings.Settings;
import crcbot.source.FolderTree;
import crcbot.testing.Projects;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each {@code Name.golden} under {@code src/test/resources/golden} is the comment for that class of
 * the project beside it. Run with {@code -Dgolden.update} to write them anew, and read the diff.
 */
class GoldenCardsTest {
  private static final Settings WITH_EXAMPLES =
      Settings.DEFAULTS.overriddenBy(null, true, null, null);

  static List<Path> goldenFiles() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/test/resources/golden"))) {
      return files.filter(file -> file.toString().endsWith(".golden")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("goldenFiles")
  void writesTheCardOnceWhateverTheLineEndings(Path golden) throws IOException {
    String name = golden.getFileName().toString().replace(".golden", "");
    if (System.getProperty("golden.update") != null) {
      Files.writeString(
          golden, suggest(project(golden, "\n"), name).orElseThrow().comment() + "\n");
    }
    for (String ending : List.of("\n", "\r\n", "\r")) {
      Map<String, byte[]> files = project(golden, ending);
      Suggestion suggestion = suggest(files, name).orElseThrow();
      assertThat(suggestion.comment() + "\n").isEqualTo(Files.readString(golden));

      files.put(suggestion.file().path(), suggestion.updatedBytes());
      assertThat(suggest(files, name)).as("a second suggestion").isEmpty();
    }
  }

  private static Map<String, byte[]> project(Path golden, String ending) throws IOException {
    FolderTree folder = FolderTree.of(golden.getParent());
    Map<String, byte[]> files = new HashMap<>();
    for (String path : folder.paths()) {
      files.put(path, new String(folder.read(path), UTF_8).replace("\n", ending).getBytes(UTF_8));
    }
    return files;
  }

  private static Optional<Suggestion> suggest(Map<String, byte[]> files, String name)
      throws IOException {
    Analysis analysis = Analysis.of(Projects.tree(files), WITH_EXAMPLES, Progress.NONE);
    Suggester suggester =
        new Suggester(
            analysis,
            StaticWriter::new,
            warning -> {
              throw new AssertionError(warning);
            });
    return suggester.suggest(analysis.named(name).get(0));
  }
}
