package crcbot.model.provider;

import crcbot.model.provider.ModelFailure.Kind;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The model of one run: asks it, counts the cost, and stops asking once that is pointless. */
public final class ModelClient {
  /** After this many in a row, waiting for each further one would only stall the run. */
  private static final int OUTAGES_BEFORE_GIVING_UP = 3;

  private final Endpoint endpoint;
  private final Consumer<String> warnings;
  private final Usage usage;
  private final Chat chat;
  private final AtomicReference<@Nullable ModelFailure> finalFailure = new AtomicReference<>();
  private final AtomicInteger outagesInARow = new AtomicInteger();

  /** {@code warnings} is called at most once, from any thread, when the client gives up. */
  public ModelClient(Endpoint endpoint, Consumer<String> warnings) {
    this(endpoint, warnings, ModelClient::sleep);
  }

  public ModelClient(Endpoint endpoint, Consumer<String> warnings, Consumer<Duration> pause) {
    this.endpoint = endpoint;
    this.warnings = warnings;
    this.usage = new Usage(endpoint.withoutKey(endpoint.model()));
    this.chat = new Chat(endpoint, usage, pause);
  }

  /**
   * The model's next turn. Thread-safe.
   *
   * @throws ModelFailure once the retries are spent; its reason names the model, and never the key
   */
  public String ask(ModelRequest request) {
    ModelFailure earlier = finalFailure.get();
    if (earlier != null) {
      throw earlier;
    }
    try {
      String reply = chat.reply(request.system(), request.turns());
      outagesInARow.set(0);
      return reply;
    } catch (ModelFailure failure) {
      throw judge(failure);
    }
  }

  private ModelFailure judge(ModelFailure failure) {
    String reason = withoutKey("model " + endpoint + ": " + failure.reason());
    boolean outage = failure.kind() == Kind.UNAVAILABLE || failure.kind() == Kind.TIMEOUT;
    if (failure.endsRun()
        || (outage && outagesInARow.incrementAndGet() >= OUTAGES_BEFORE_GIVING_UP)) {
      if (finalFailure.compareAndSet(null, new ModelFailure(Kind.SETUP, reason))) {
        warnings.accept(reason + ". The static writer takes over.");
      }
    }
    ModelFailure last = finalFailure.get();
    return last != null ? last : new ModelFailure(failure.kind(), reason);
  }

  /** What tells this model's replies from another's, for a cache key. */
  public List<String> identity() {
    return List.of(endpoint.protocol().name(), endpoint.url(), endpoint.model());
  }

  /** How many requests may be under way at once. */
  public int parallelism() {
    return 4;
  }

  public boolean isLeakedBy(String text) {
    return endpoint.isLeakedBy(text);
  }

  public String withoutKey(String text) {
    return endpoint.withoutKey(text);
  }

  public Usage usage() {
    return usage;
  }

  private static void sleep(Duration duration) {
    try {
      Thread.sleep(duration.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
