package crcbot.model;

import crcbot.card.Card;
import crcbot.codebase.ClassInfo;
import crcbot.model.ModelFailure.Kind;
import crcbot.source.IoFailures;
import crcbot.writer.CardWriter;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The model of one run: its connection, its cache, its costs, and whether it is worth asking. */
public final class ModelService {
  /** After this many classes in a row, waiting for each further one would only stall the run. */
  private static final int FAILURES_BEFORE_GIVING_UP = 3;

  private final Endpoint endpoint;
  private final CardCache cache;
  private final Consumer<String> warnings;
  private final Usage usage = new Usage();
  private final Chat chat;
  private final AtomicBoolean givenUp = new AtomicBoolean();
  private final AtomicBoolean cacheFailed = new AtomicBoolean();
  private final AtomicInteger failuresInARow = new AtomicInteger();

  /** {@code warnings} is called from any thread, and never with the key. */
  public ModelService(Endpoint endpoint, CardCache cache, Consumer<String> warnings) {
    this(endpoint, cache, warnings, ModelService::sleep);
  }

  ModelService(
      Endpoint endpoint, CardCache cache, Consumer<String> warnings, Consumer<Duration> pause) {
    this.endpoint = endpoint;
    this.cache = cache;
    this.warnings = warnings;
    this.chat = new Chat(endpoint, usage, pause);
  }

  /** Writers that show the model the card of {@code fallback}, and use it if the model fails. */
  public CardWriter.Factory writers(CardWriter.Factory fallback) {
    return (codebase, settings) ->
        new ModelWriter(this, codebase, settings, fallback.create(codebase, settings));
  }

  /** One line on requests and tokens; empty if no class was written. */
  public Optional<String> usage() {
    return usage.summary(endpoint.model()).map(endpoint::withoutKey);
  }

  Endpoint endpoint() {
    return endpoint;
  }

  /** The model's next turn; empty, after a warning, if there is none to be had. */
  Optional<String> reply(ClassInfo subject, String system, List<String> turns) {
    if (givenUp.get()) {
      return Optional.empty();
    }
    try {
      String reply = chat.reply(system, turns);
      failuresInARow.set(0);
      return Optional.of(reply);
    } catch (ModelFailure failure) {
      boolean outage = failure.kind() == Kind.UNAVAILABLE || failure.kind() == Kind.TIMEOUT;
      if (failure.kind() == Kind.SETUP
          || (outage && failuresInARow.incrementAndGet() >= FAILURES_BEFORE_GIVING_UP)) {
        if (!givenUp.getAndSet(true)) {
          warn("model " + endpoint + ": " + failure.reason() + ". The static writer takes over.");
        }
      } else if (!givenUp.get()) {
        warn(
            subject.name()
                + ": model "
                + endpoint
                + ": "
                + failure.reason()
                + "; using the static card");
      }
      return Optional.empty();
    }
  }

  /** The stored card, if it still passes. */
  Optional<Card> recall(String key, Predicate<Card> passes) {
    Optional<Card> card = cache.read(key).filter(passes);
    card.ifPresent(found -> usage.reused());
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
    warnings.accept(endpoint.withoutKey(message));
  }

  private static void sleep(Duration duration) {
    try {
      Thread.sleep(duration.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
