package crcbot.github.api;

import java.io.IOException;
import java.time.Duration;

/**
 * GitHub did not do what was asked: the one form that its failures take. The message is for the
 * user, and never holds the token.
 */
public final class ApiException extends IOException {
  /** What the caller can do about it. */
  public enum Kind {
    /** The token may not do this, or a rule of the repository forbids it. */
    FORBIDDEN,
    /** There is no such thing, or the token may not see it. */
    ABSENT,
    /** GitHub will not take this content. */
    REJECTED,
    /** No reply, or a server error: a write may have happened all the same. */
    UNANSWERED,
    /** A rate limit is reached. The request had no effect. */
    THROTTLED,
    /** Nothing to be done in this run. */
    FATAL
  }

  private final Kind kind;
  private final Duration retryAfter;

  public ApiException(Kind kind, String message) {
    this(kind, message, Duration.ZERO);
  }

  private ApiException(Kind kind, String message, Duration retryAfter) {
    super(message);
    this.kind = kind;
    this.retryAfter = retryAfter;
  }

  static ApiException throttled(Duration wait) {
    String message =
        "GitHub's rate limit is reached; run again in " + (wait.toMinutes() + 1) + " min";
    return new ApiException(Kind.THROTTLED, message, wait);
  }

  public boolean is(Kind expected) {
    return kind == expected;
  }

  Duration retryAfter() {
    return retryAfter;
  }

  /** The same failure, naming the line of YAML that lifts it if a permission is the cause. */
  ApiException needing(String permission) {
    String advice = "the token needs `" + permission + "` under `permissions:` in the workflow";
    return kind == Kind.FORBIDDEN ? new ApiException(kind, getMessage() + "; " + advice) : this;
  }
}
