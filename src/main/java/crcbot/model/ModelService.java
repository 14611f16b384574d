package crcbot.model;

import crcbot.card.Card;
import crcbot.codebase.ClassInfo;
import crcbot.model.provider.ModelClient;
import crcbot.model.provider.ModelFailure;
import crcbot.model.provider.ModelRequest;
import crcbot.source.IoFailures;
import crcbot.writer.CardWriter;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Predicate;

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

  /** Writers that show the model the card of {@code fallback}, and use it if the model fails. */
  public CardWriter.Factory writers(CardWriter.Factory fallback) {
    return (codebase, settings) ->
        new ModelWriter(this, codebase, settings, fallback.create(codebase, settings));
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

  /** The model's next turn; empty, after a warning, if there is none to be had. */
  Optional<String> reply(ClassInfo subject, String system, List<String> turns) {
    try {
      return Optional.of(client.ask(new ModelRequest(system, turns, null)));
    } catch (ModelFailure failure) {
      if (!failure.endsRun()) {
        warn(subject.name() + ": " + failure.reason() + "; using the static card");
      }
      return Optional.empty();
    }
  }

  /** The stored card, if it still passes. */
  Optional<Card> recall(String key, Predicate<Card> passes) {
    Optional<Card> card = cache.read(key).filter(passes);
    card.ifPresent(found -> client.usage().reused());
    return card;
  }

  void remember(String key, Card card) {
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
