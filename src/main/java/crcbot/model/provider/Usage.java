package crcbot.model.provider;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a run has asked of the model. Thread-safe. */
public final class Usage {
  private final String model;
  private long requests;
  private long inputTokens;
  private long outputTokens;
  private long uncounted;
  private long reused;

  Usage(String model) {
    this.model = model;
  }

  synchronized void requested() {
    requests++;
  }

  /** Null where the server gave no count. */
  synchronized void replied(@Nullable Integer input, @Nullable Integer output) {
    if (input == null || output == null) {
      uncounted++;
    } else {
      inputTokens += input;
      outputTokens += output;
    }
  }

  /** Counts a card that came from the cache. */
  public synchronized void reused() {
    reused++;
  }

  /** Empty if no class was written. */
  public synchronized Optional<String> summary() {
    if (requests == 0 && reused == 0) {
      return Optional.empty();
    }
    return Optional.of(
        ("Model " + model + ": " + requests + (requests == 1 ? " request, " : " requests, "))
            + (inputTokens + " input tokens, " + outputTokens + " output tokens")
            + (uncounted == 0 ? "" : " (the server gave no count for " + uncounted + ")")
            + (reused == 0 ? "" : "; " + reused + " from the cache")
            + ".");
  }
}
