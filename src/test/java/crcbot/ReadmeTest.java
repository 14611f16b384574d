package crcbot;

import static org.assertj.core.api.Assertions.assertThat;

import crcbot.codebase.Progress;
import crcbot.pipeline.Analysis;
import crcbot.pipeline.Suggester;
import crcbot.pipeline.Suggestion;
import crcbot.settings.Settings;
import crcbot.source.FolderTree;
import crcbot.writer.StaticWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** What the README shows must be what a new user gets. */
class ReadmeTest {
  @Test
  void theBeforeAndAfterIsTheRealOutput() throws IOException {
    Analysis sample =
        Analysis.of(FolderTree.of(Path.of("examples/lending")), Settings.DEFAULTS, Progress.NONE);
    Suggestion suggestion =
        new Suggester(sample, StaticWriter::new, warning -> {})
            .suggest(sample.named("LendingCatalog").get(0))
            .orElseThrow();
    String added =
        suggestion.edit().added().stream().map(line -> "+" + line).collect(Collectors.joining());

    assertThat(Files.readString(Path.of("README.md"))).contains("```diff\n" + added + " Class {");
  }

  @Test
  void theWorkflowIsTheExampleFile() throws IOException {
    assertThat(Files.readString(Path.of("README.md")))
        .contains(
            "```yaml\n" + Files.readString(Path.of("examples/workflows/crc-bot.yml")) + "```");
  }
}
