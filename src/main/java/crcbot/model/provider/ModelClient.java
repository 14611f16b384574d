package crcbot.model.provider;

import crcbot.model.provider.ModelFailure.FailureKind;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The model of one run: asks it, counts the cost, and stops asking once that is pointless. */
public final class ModelClient {
  /** After this many in a row, waiting for each further one would only stall the run. */
  private static final int OUTAGES_BEFORE_GIVING_UP = 3;

  private final Provider provider;
  private final Consumer<String> warnings;
  private final Usage usage;
  private volatile @Nullable ModelFailure finalFailure;
  private int outagesInARow;

  /** {@code warnings} is called at most once, from any thread, when the client gives up. */
  public ModelClient(Provider provider, Consumer<String> warnings) {
    this.provider = provider;
    this.warnings = warnings;
    this.usage = new Usage(Secrets.hide(provider.secrets(), provider.model()));
  }

  /**
   * The model's next turn. Thread-safe.
   *
   * @throws ModelFailure once the retries are spent; its reason names the model, and never the key
   */
  public String ask(ModelRequest request) {
    ModelFailure earlier = finalFailure;
    if (earlier != null) {
      throw earlier;
    }
    try {
      String reply = provider.reply(request, usage);
      recordSuccess();
      return reply;
    } catch (ModelFailure failure) {
      throw recordFailure(failure);
    }
  }

  private synchronized void recordSuccess() {
    outagesInARow = 0;
  }

  /** Returns the failure to pass on, which ends the run if this one or an earlier one did. */
  private synchronized ModelFailure recordFailure(ModelFailure failure) {
    ModelFailure earlier = finalFailure;
    if (earlier != null) {
      return earlier;
    }
    String reason = withoutKey(provider + ": " + failure.reason());
    if (failure.kind == FailureKind.UNAVAILABLE || failure.kind == FailureKind.TIMEOUT) {
      outagesInARow++;
    }
    if (!failure.endsRun() && outagesInARow < OUTAGES_BEFORE_GIVING_UP) {
      return new ModelFailure(failure.kind, reason);
    }
    ModelFailure last = new ModelFailure(FailureKind.SETUP, reason);
    finalFailure = last;
    warnings.accept(reason + ". The static writer takes over.");
    return last;
  }

  /** What tells this model's replies from another's, for a cache key. */
  public List<String> identity() {
    return provider.identity();
  }

  /** How many requests may be under way at once. */
  public int parallelism() {
    return provider.parallelism();
  }

  /** Whether the text holds a key or a token. */
  public boolean isLeakedBy(String text) {
    return !withoutKey(text).equals(text);
  }

  public String withoutKey(String text) {
    return Secrets.hide(provider.secrets(), text);
  }

  public Usage usage() {
    return usage;
  }
}
