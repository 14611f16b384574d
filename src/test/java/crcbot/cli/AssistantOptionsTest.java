package crcbot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crcbot.card.Card;
import crcbot.codebase.Codebase;
import crcbot.codebase.Progress;
import crcbot.pipeline.Analysis;
import crcbot.pipeline.Suggester;
import crcbot.pipeline.Suggestion;
import crcbot.settings.Settings;
import crcbot.testing.Projects;
import crcbot.testing.Scripts;
import crcbot.testing.Shop;
import crcbot.writer.Author;
import crcbot.writer.CardWriter;
import crcbot.writer.WrittenCard;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs({OS.LINUX, OS.MAC})
class AssistantOptionsTest {
  @TempDir Path project;
  @TempDir Path bin;
  private final Map<String, String> variables = new HashMap<>();

  @BeforeEach
  void install() throws IOException {
    LocalRun.save(project, Shop.with(Shop.CART));
    Files.writeString(bin.resolve("reply"), Shop.REPLY);
    Scripts.write(bin, "copilot", "{ env; echo \"$@\"; } > $HERE/seen; cat $HERE/reply");
    variables.put("PATH", bin.toString());
  }

  @Test
  void copilotWritesWithNeitherKeyNorModelAndGetsNoKeyOfAnotherProvider() {
    variables.put("CRC_BOT_MODEL_API_KEY", "sk-for-another-provider");

    LocalRun run = suggest("--model-provider=copilot");

    assertThat(run.out()).contains(Shop.COMMENT);
    assertThat(run.err()).doesNotContain("add --model-provider");
    assertThat(bin.resolve("seen")).content().doesNotContain("sk-for", "--model");
  }

  @Test
  void draftsBringALineOnAnInstalledAssistantWhichIsNotRun() throws IOException {
    assertThat(lineAfter(true)).hasLineCount(1).contains("add --model-provider copilot");
    assertThat(lineAfter(false)).isEmpty();
    assertThat(bin.resolve("seen")).doesNotExist();

    variables.put("PATH", project.toString());
    assertThat(lineAfter(true)).isEmpty();
  }

  private String lineAfter(boolean draft) throws IOException {
    Card card = new Card("I am a cart.", List.of(), List.of(), List.of(), "", List.of(), List.of());
    CardWriter writer =
        (subject, text) -> new WrittenCard(card, Author.STATIC, draft, List.of(), Optional.empty());
    Analysis analysis = Analysis.of(Projects.tree(Shop.CART), Settings.DEFAULTS, Progress.NONE);
    List<Suggestion> suggestions =
        new Suggester(analysis, (codebase, settings) -> writer, warning -> {})
            .suggest(analysis.findings(), 1, Progress.NONE);
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    new WriterOptions()
        .offerAssistant(
            suggestions,
            new Terminal(variables, InputStream.nullInputStream(), err, err, Set.of()));
    return err.toString(UTF_8);
  }

  @Test
  void aRelativeEntryOfThePathFindsNothing() {
    variables.put("PATH", ":.:" + Path.of("").toAbsolutePath().relativize(bin));

    LocalRun run = suggest("--model-provider=copilot");

    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("copilot is not on PATH");
  }

  @Test
  void theActionSignsInWithTheKeyOrElseItsOwnTokenAtItsOwnHost() {
    variables.put("GITHUB_SERVER_URL", "https://shop.ghe.com");

    inAction(Map.of("model-provider", "copilot", "token", "ghs_workflow", "model", "m"));
    assertThat(bin.resolve("seen"))
        .content()
        .contains("COPILOT_GITHUB_TOKEN=ghs_workflow", "COPILOT_GH_HOST=shop.ghe.com", "--model=m");

    inAction(Map.of("model-provider", "copilot", "token", "ghs_workflow", "model-api-key", "pat"));
    assertThat(bin.resolve("seen"))
        .content()
        .contains("COPILOT_GITHUB_TOKEN=pat")
        .doesNotContain("ghs_workflow");
  }

  @Test
  void theActionSaysWhatToUseInstead() {
    variables.clear();

    assertThatThrownBy(() -> inAction(Map.of("model-provider", "copilot")))
        .hasMessageContaining("use crc-bot/copilot");
    assertThatThrownBy(() -> inAction(Map.of("model-provider", "claude")))
        .hasMessageEndingWith("use anthropic");
    assertThatThrownBy(() -> inAction(Map.of("model-provider", "ollama", "model-timeout", "1m")))
        .hasMessage("model-timeout must be from 1 to 3600 seconds");
    assertThatThrownBy(() -> inAction(Map.of("model-verify", "no")))
        .hasMessage("model-verify must be true or false, not 'no'");
  }

  private LocalRun suggest(String option) {
    return LocalRun.with(variables, "suggest", project, "--no-model-verify", option);
  }

  private void inAction(Map<String, String> inputs) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    Terminal terminal =
        new Terminal(variables, InputStream.nullInputStream(), nowhere, nowhere, Set.of());
    Codebase codebase = Projects.codebase(Shop.with(Shop.CART));
    WriterOptions.fromInputs(name -> Optional.ofNullable(inputs.get(name)))
        .writers(terminal)
        .create(codebase, Settings.DEFAULTS)
        .write(codebase.find("Cart").orElseThrow(), "");
  }
}
