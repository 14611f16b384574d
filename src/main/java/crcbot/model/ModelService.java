package crcbot.model;

import crcbot.model.provider.ModelClient;
import crcbot.source.IoFailures;
import crcbot.writer.CardWriter;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** The model of one run, with its cache. */
public final class ModelService {
  private final ModelClient client;
  private final CardCache cache;
  private final boolean verify;
  private final Consumer<String> warnings;
  private final AtomicBoolean cacheFailed = new AtomicBoolean();

  /** {@code warnings} is called from any thread, and never with the key. */
  public ModelService(
      ModelClient client, CardCache cache, boolean verify, Consumer<String> warnings) {
    this.client = client;
    this.cache = cache;
    this.verify = verify;
    this.warnings = warnings;
  }

  /** Writers that ask the model, and use {@code fallback} where it fails. */
  public CardWriter.Factory writers(CardWriter.Factory fallback) {
    return (codebase, settings) ->
        new ModelWriter(
            this, new BriefBuilder(codebase, settings), fallback.create(codebase, settings), null);
  }

  /** One line on requests and tokens; empty if no class was written. */
  public Optional<String> usage() {
    return client.usage().summary();
  }

  ModelClient client() {
    return client;
  }

  /** Whether a second request checks each card's sentences. */
  boolean verifies() {
    return verify;
  }

  CardCache cache() {
    return cache;
  }

  void remember(String key, CachedCard card) {
    try {
      cache.write(key, card);
    } catch (IOException e) {
      if (!cacheFailed.getAndSet(true)) {
        warn("the model's cache was not written, so a rerun asks again: " + IoFailures.cause(e));
      }
    }
  }

  void warn(String message) {
    warnings.accept(client.withoutKey(message));
  }
}
