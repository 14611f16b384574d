package crcbot.cli;

import crcbot.writer.CardWriter;
import crcbot.writer.StaticWriter;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Chooses the writer of a run. Without a model, no class of {@code crcbot.model} is loaded. */
final class WriterOptions {
  static final String KEY_VARIABLE = "CRC_BOT_MODEL_API_KEY";
  private static final int MAX_TIMEOUT_SECONDS = 3600;

  @Option(
      names = "--model-provider",
      paramLabel = "NAME",
      description =
          "Have a model write: openai (or any compatible server) or anthropic. Sends it source code."
              + " The key comes from "
              + KEY_VARIABLE
              + ".")
  private @Nullable String provider;

  @Option(names = "--model", paramLabel = "NAME", description = "The model's name at its provider.")
  private @Nullable String model;

  @Option(
      names = "--model-url",
      paramLabel = "URL",
      description = "The base URL, ending in /v1 (default: the provider's own).")
  private @Nullable String url;

  @Option(
      names = "--model-timeout",
      paramLabel = "SECONDS",
      description = "How long to wait for each reply (default: 90).")
  private @Nullable Integer timeout;

  @Option(names = "--model-refresh", description = "Ask the model again, even for a cached card.")
  private boolean refresh;

  private @Nullable String key;
  private boolean fromInputs;
  private @Nullable ModelSetup setup;

  /** The Action's inputs; a blank one is unset. */
  static WriterOptions fromInputs(
      @Nullable String provider,
      @Nullable String model,
      @Nullable String url,
      @Nullable String key) {
    WriterOptions options = new WriterOptions();
    options.provider = provider;
    options.model = model;
    options.url = url;
    options.key = key;
    options.fromInputs = true;
    return options;
  }

  /**
   * The model's writer if one is named, else the static one. Sends nothing by itself.
   *
   * @throws UsageException if the options do not fit together
   */
  CardWriter.Factory writers(Terminal terminal) {
    if (given(provider).isEmpty() && given(model).isEmpty() && given(url).isEmpty()) {
      return StaticWriter::new;
    }
    if (setup == null) {
      setup = new ModelSetup(choice(terminal), terminal);
    }
    return setup.writers();
  }

  /** Says what the run cost, if it used a model. */
  void reportUsage(Terminal terminal) {
    if (setup != null) {
      setup.usage().ifPresent(terminal::note);
    }
  }

  private ModelSetup.Choice choice(Terminal terminal) {
    if (timeout != null && (timeout < 1 || timeout > MAX_TIMEOUT_SECONDS)) {
      throw new UsageException("--model-timeout must be from 1 to " + MAX_TIMEOUT_SECONDS);
    }
    return new ModelSetup.Choice(
        given(provider).orElse(""),
        given(model).orElse(""),
        given(url).orElse(""),
        given(key).or(() -> terminal.variable(KEY_VARIABLE)).orElse("").strip(),
        timeout,
        refresh,
        fromInputs);
  }

  private static Optional<String> given(@Nullable String value) {
    return Optional.ofNullable(value).map(String::strip).filter(text -> !text.isEmpty());
  }
}
