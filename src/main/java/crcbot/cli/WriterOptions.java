package crcbot.cli;

import crcbot.model.CardCache;
import crcbot.model.Endpoint;
import crcbot.model.ModelService;
import crcbot.writer.CardWriter;
import crcbot.writer.StaticWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Chooses the writer of a run. Without a model, no class of {@code crcbot.model} is loaded. */
final class WriterOptions {
  private static final String KEY_VARIABLE = "CRC_BOT_MODEL_API_KEY";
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
  private @Nullable ModelService service;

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
    if (service == null) {
      Endpoint endpoint = endpoint(terminal);
      if (endpoint.key().isEmpty() && endpoint.url().equals(endpoint.protocol().defaultUrl())) {
        if (!fromInputs) {
          throw new UsageException("the model needs a key; set " + KEY_VARIABLE);
        }
        // GitHub withholds secrets from some runs, which should still get their review.
        terminal.warn("model-api-key is empty, so the static writer is used");
        return StaticWriter::new;
      }
      if (endpoint.exposesKey()) {
        terminal.warn("the model's URL is not https, so its key travels unencrypted");
      }
      service =
          new ModelService(endpoint, new CardCache(cacheHome(terminal), refresh), terminal::warn);
    }
    return service.writers(StaticWriter::new);
  }

  /** Says what the run cost, if it used a model. */
  void reportUsage(Terminal terminal) {
    if (service != null) {
      service.usage().ifPresent(terminal::note);
    }
  }

  private Endpoint endpoint(Terminal terminal) {
    String dashes = fromInputs ? "" : "--";
    Endpoint.Protocol protocol =
        given(provider)
            .flatMap(Endpoint.Protocol::named)
            .orElseThrow(
                () -> new UsageException(dashes + "model-provider must be openai or anthropic"));
    if (timeout != null && (timeout < 1 || timeout > MAX_TIMEOUT_SECONDS)) {
      throw new UsageException("--model-timeout must be from 1 to " + MAX_TIMEOUT_SECONDS);
    }
    try {
      return new Endpoint(
          protocol,
          given(model)
              .orElseThrow(() -> new UsageException(dashes + "model must name the model to use")),
          given(url).orElse(protocol.defaultUrl()),
          given(key).or(() -> terminal.variable(KEY_VARIABLE)).orElse("").strip(),
          timeout == null ? Endpoint.DEFAULT_TIMEOUT : Duration.ofSeconds(timeout));
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  /** A relative folder would land in the repository, so it counts as unset. */
  private static @Nullable Path cacheHome(Terminal terminal) {
    try {
      return Stream.of(
              terminal.variable("XDG_CACHE_HOME").map(Path::of),
              terminal.variable("HOME").map(home -> Path.of(home, ".cache")),
              terminal.variable("LOCALAPPDATA").map(Path::of))
          .flatMap(Optional::stream)
          .filter(Path::isAbsolute)
          .findFirst()
          .orElse(null);
    } catch (InvalidPathException unspellableInThisLocale) {
      return null;
    }
  }

  private static Optional<String> given(@Nullable String value) {
    return Optional.ofNullable(value).map(String::strip).filter(text -> !text.isEmpty());
  }
}
