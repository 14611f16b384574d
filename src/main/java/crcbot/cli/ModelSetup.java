package crcbot.cli;

import crcbot.model.CardCache;
import crcbot.model.ModelService;
import crcbot.model.provider.Endpoint;
import crcbot.model.provider.ModelClient;
import crcbot.writer.CardWriter;
import crcbot.writer.StaticWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns the model options into a writer. It stands apart from {@link WriterOptions} because picocli
 * loads the type of every member there, even in a run without a model.
 */
final class ModelSetup {
  /** The options as given; a text that was not is empty. */
  record Choice(
      String provider,
      String model,
      String url,
      String key,
      @Nullable Integer timeoutSeconds,
      boolean refresh,
      boolean fromInputs) {
    @Override
    public String toString() {
      return provider + " " + model;
    }
  }

  private final @Nullable ModelService service;

  ModelSetup(Choice choice, Terminal terminal) {
    Endpoint endpoint = endpoint(choice);
    if (endpoint.key().isEmpty() && endpoint.url().equals(endpoint.protocol().defaultUrl())) {
      if (!choice.fromInputs()) {
        throw new UsageException("the model needs a key; set " + WriterOptions.KEY_VARIABLE);
      }
      // GitHub withholds secrets from some runs, which should still get their review.
      terminal.warn("model-api-key is empty, so the static writer is used");
      service = null;
      return;
    }
    if (endpoint.exposesKey()) {
      terminal.warn("the model's URL is not https, so its key travels unencrypted");
    }
    service =
        new ModelService(
            new ModelClient(endpoint, terminal::warn),
            new CardCache(cacheHome(terminal), choice.refresh()),
            true,
            terminal::warn);
  }

  CardWriter.Factory writers() {
    return service == null ? StaticWriter::new : service.writers(StaticWriter::new);
  }

  Optional<String> usage() {
    return service == null ? Optional.empty() : service.usage();
  }

  private static Endpoint endpoint(Choice choice) {
    String dashes = choice.fromInputs() ? "" : "--";
    Endpoint.Protocol protocol =
        Endpoint.Protocol.named(choice.provider())
            .orElseThrow(
                () -> new UsageException(dashes + "model-provider must be openai or anthropic"));
    if (choice.model().isEmpty()) {
      throw new UsageException(dashes + "model must name the model to use");
    }
    try {
      return new Endpoint(
          protocol,
          choice.model(),
          choice.url().isEmpty() ? protocol.defaultUrl() : choice.url(),
          choice.key(),
          choice.timeoutSeconds() == null
              ? Endpoint.DEFAULT_TIMEOUT
              : Duration.ofSeconds(choice.timeoutSeconds()));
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
}
