package crcbot.github.api;

import java.io.IOException;

/** A request failed. The message is for the user, and never holds the token. */
public final class ApiException extends IOException {
  /** What the caller can do about it. */
  public enum Kind {
    /** The token may not do this. */
    FORBIDDEN,
    /** There is no such thing, or the token may not see it. */
    ABSENT,
    /** GitHub will not take this content. */
    REJECTED,
    /** No reply, or a server error: a write may have happened all the same. */
    UNANSWERED,
    /** Nothing to be done in this run. */
    FATAL
  }

  private final Kind kind;

  public ApiException(Kind kind, String message) {
    super(message);
    this.kind = kind;
  }

  public boolean is(Kind expected) {
    return kind == expected;
  }

  /** The same failure, naming the line of YAML that lifts it if a permission is the cause. */
  ApiException needing(String permission) {
    String advice = "the token needs `" + permission + "` under `permissions:` in the workflow";
    return kind == Kind.FORBIDDEN ? new ApiException(kind, getMessage() + "; " + advice) : this;
  }
}
