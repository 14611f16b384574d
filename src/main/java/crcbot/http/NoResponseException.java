package crcbot.http;

import java.io.IOException;

/** A request got no whole response. It may have taken effect all the same. */
public final class NoResponseException extends IOException {
  /** Why not. */
  public enum Reason {
    TIMEOUT,
    /** The connection could not be made, or broke. Another attempt may succeed. */
    CONNECTION,
    /** A certificate, a proxy setting or an interrupt: another attempt would end the same way. */
    PERMANENT
  }

  private final Reason reason;

  NoResponseException(Reason reason, String message) {
    super(message);
    this.reason = reason;
  }

  public Reason reason() {
    return reason;
  }
}
