package crcbot.model.provider;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A request that gave no reply to check. Unchecked, since it passes through LangChain4j. */
public final class ModelFailure extends RuntimeException {
  /** What went wrong, and how many requests it is worth in all. */
  enum Kind {
    /** The key, the model's name, the URL or the quota: every other request would fail too. */
    SETUP(1),
    UNAVAILABLE(3),
    TIMEOUT(2),
    CUT_OFF(2),
    REFUSED(2),
    /** This request only, such as one too long for the model. */
    REJECTED(1),
    /** The server lacks the JSON mode that we asked for. */
    NO_JSON_MODE(3);

    final int attempts;

    Kind(int attempts) {
      this.attempts = attempts;
    }
  }

  private final Kind kind;
  private final String reason;
  private final @Nullable Duration retryAfter;

  ModelFailure(Kind kind, String reason) {
    this(kind, reason, null);
  }

  ModelFailure(Kind kind, String reason, @Nullable Duration retryAfter) {
    super(reason, null, false, false);
    this.kind = kind;
    this.reason = reason;
    this.retryAfter = retryAfter;
  }

  Kind kind() {
    return kind;
  }

  /** Whether no further request will be sent, in which case the user has been warned already. */
  public boolean endsRun() {
    return kind == Kind.SETUP;
  }

  public String reason() {
    return reason;
  }

  /** How long the server asked us to wait. */
  Optional<Duration> retryAfter() {
    return Optional.ofNullable(retryAfter);
  }
}
