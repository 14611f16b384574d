package crcbot.model.provider;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Why a request gave no reply. It is unchecked because it passes through LangChain4j. */
public final class ModelFailure extends RuntimeException {
  /** What went wrong, and how many such failures end the retries of one request. */
  enum FailureKind {
    /** The key, the model's name, the URL or the quota: every other request would fail too. */
    SETUP(1),
    UNAVAILABLE(3),
    TIMEOUT(2),
    CUT_OFF(2),
    REFUSED(2),
    /** This request only, such as one too long for the model. */
    REJECTED(1),
    /** The server wants the request in another form, which the next attempt will have. */
    WRONG_DIALECT(5);

    final int attempts;

    FailureKind(int attempts) {
      this.attempts = attempts;
    }
  }

  final FailureKind kind;

  /** How long the server asked us to wait, if it did. */
  final @Nullable Duration retryAfter;

  ModelFailure(FailureKind kind, String reason) {
    this(kind, reason, null);
  }

  ModelFailure(FailureKind kind, String reason, @Nullable Duration retryAfter) {
    super(reason, null, false, false);
    this.kind = kind;
    this.retryAfter = retryAfter;
  }

  static ModelFailure timeout(String reason) {
    return new ModelFailure(FailureKind.TIMEOUT, reason + "; model-timeout allows more");
  }

  /** Whether no further request will be sent, in which case the user has been warned already. */
  public boolean endsRun() {
    return kind == FailureKind.SETUP;
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
