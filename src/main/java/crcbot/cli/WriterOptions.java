package crcbot.cli;

import crcbot.pipeline.Suggestion;
import crcbot.writer.CardWriter;
import crcbot.writer.StaticWriter;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * Chooses the writer of a run. A blank text is unset. Without a model, no class of {@code
 * crcbot.model} is loaded.
 */
final class WriterOptions {
  static final String KEY_VARIABLE = "CRC_BOT_MODEL_API_KEY";
  private static final int MAX_TIMEOUT_SECONDS = 3600;

  @Option(
      names = "--model-provider",
      paramLabel = "NAME",
      description =
          "Have a model write, which is sent source code: copilot or claude (your signed-in"
              + " program), ollama, anthropic or openai (or any compatible server). A key comes from "
              + KEY_VARIABLE
              + ".")
  String provider = "";

  @Option(
      names = "--model",
      paramLabel = "NAME",
      description = "The model's name at its provider. Optional for copilot and claude.")
  String model = "";

  @Option(
      names = "--model-url",
      paramLabel = "URL",
      description = "The base URL, usually ending in /v1 (default: the provider's own).")
  String url = "";

  @Option(
      names = "--model-timeout",
      paramLabel = "SECONDS",
      description =
          "How long to wait for each reply (default: 90; copilot and claude: 180; ollama: 600).")
  @Nullable Integer timeoutSeconds;

  @Option(names = "--model-refresh", description = "Ask the model again, even for a cached card.")
  boolean refresh;

  @Option(
      names = "--no-model-verify",
      description = "Skip the second request, which checks each sentence against the source.")
  boolean skipVerification;

  boolean inWorkflow;
  String key = "";
  String workflowToken = "";
  private @Nullable ModelSetup setup;

  /** Reads the Action's inputs, which {@code input} looks up by name. */
  static WriterOptions fromInputs(Function<String, Optional<String>> input) {
    WriterOptions options = new WriterOptions();
    options.inWorkflow = true;
    options.provider = input.apply("model-provider").orElse("");
    options.model = input.apply("model").orElse("");
    options.url = input.apply("model-url").orElse("");
    options.key = input.apply("model-api-key").orElse("");
    options.workflowToken = input.apply("token").orElse("");
    Optional<String> timeout = input.apply("model-timeout");
    if (timeout.isPresent()) {
      // Whatever is not a number gets the message of a number out of range.
      options.timeoutSeconds =
          timeout.get().matches("\\d{1,9}") ? Integer.parseInt(timeout.get()) : 0;
    }
    String verify = input.apply("model-verify").orElse("true");
    if (!verify.matches("(?i)true|false")) {
      throw options.invalid("model-verify must be true or false, not '" + verify + "'");
    }
    options.skipVerification = !Boolean.parseBoolean(verify);
    return options;
  }

  /** Whether the user asked for a model. None is ever chosen unasked. */
  boolean namesModel() {
    return !(provider + model + url).isBlank();
  }

  /**
   * The model's writer if one is named, else the static one. Sends nothing by itself.
   *
   * @throws UsageException if the options do not fit together
   */
  CardWriter.Factory writers(Terminal terminal) {
    if (!namesModel()) {
      return StaticWriter::new;
    } else if (timeoutSeconds != null
        && (timeoutSeconds < 1 || timeoutSeconds > MAX_TIMEOUT_SECONDS)) {
      throw invalid("model-timeout must be from 1 to " + MAX_TIMEOUT_SECONDS + " seconds");
    }
    setup = new ModelSetup(this, terminal);
    return setup.writers();
  }

  /** Says what the run cost, if it used a model. No card may be asked for after this. */
  void reportUsage(Terminal terminal) {
    if (setup != null) {
      setup.finish().ifPresent(terminal::note);
    }
  }

  /** If there are drafts and an assistant is installed, says how to have it write them. */
  void offerAssistant(List<Suggestion> suggestions, Terminal terminal) {
    if (namesModel() || suggestions.stream().noneMatch(Suggestion::isDraft)) {
      return;
    }
    for (String program : List.of("copilot", "claude")) {
      if (Executables.find(program, terminal).isPresent()) {
        terminal.note(
            ("Your " + program + " can say what the drafts are for: add --model-provider ")
                + (program + " (this sends it their source code)."));
        return;
      }
    }
  }

  /** {@code problem} starts with the name of an input, which as an option has two dashes. */
  UsageException invalid(String problem) {
    return new UsageException((inWorkflow ? "" : "--") + problem);
  }
}
