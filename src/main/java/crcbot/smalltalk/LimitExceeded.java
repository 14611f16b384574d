package crcbot.smalltalk;

/** Input so deep or large that reading on could exhaust the stack or the heap. */
public final class LimitExceeded extends RuntimeException {
  /** Brackets, parentheses, braces and assignments inside one another. */
  public static final int MAX_NESTING = 200;

  /** The height of a syntax tree, which also grows with each message of a chain. */
  public static final int MAX_HEIGHT = 1000;

  /** Tokens in one method. */
  public static final int MAX_TOKENS = 1_000_000;

  private final int offset;
  private final String reason;

  public LimitExceeded(int offset, String reason) {
    super(reason, null, false, false);
    this.offset = offset;
    this.reason = reason;
  }

  public static LimitExceeded nesting(int offset) {
    return new LimitExceeded(
        offset, "nesting is deeper than the limit of " + MAX_NESTING + " levels");
  }

  public int offset() {
    return offset;
  }

  public String reason() {
    return reason;
  }
}
