package crcbot.smalltalk;

/** Text that breaks the grammar. Faults are routine input, so no stack trace is taken. */
public final class SyntaxError extends RuntimeException {
  private final int offset;
  private final String reason;

  public SyntaxError(int offset, String reason) {
    super(reason, null, false, false);
    this.offset = offset;
    this.reason = reason;
  }

  public int offset() {
    return offset;
  }

  public String reason() {
    return reason;
  }
}
