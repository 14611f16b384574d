package crcbot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the README shows must be what a new user gets. */
class ReadmeTest {
  @ParameterizedTest
  @ValueSource(strings = {"--class LendingCatalog", "--from examples/cards.json"})
  void theCardIsTheRealOutput(String options) throws IOException {
    String line = "suggest examples/lending --format json " + options;
    LocalRun run = LocalRun.of((Object[]) line.split(" "));
    assertThat(run.code()).isZero();
    String card = new ObjectMapper().readTree(run.out()).at("/suggestions/0/comment").asText();
    assertThat(Files.readString(Path.of("README.md"))).contains(">\n\n" + card + "\n\n</td>");
  }

  @Test
  void theWorkflowIsTheExampleFile() throws IOException {
    assertThat(Files.readString(Path.of("README.md")))
        .contains(
            "```yaml\n" + Files.readString(Path.of("examples/workflows/crc-bot.yml")) + "```");
  }
}
