package crcbot.writer;

import java.util.Locale;

/** Which writer made a comment. */
public enum Author {
  STATIC,
  MODEL,
  /** Handed in with {@code --from}. */
  EXTERNAL;

  /** Its name in reports. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
