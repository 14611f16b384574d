package crcbot.writer;

import java.util.Locale;

/** Which writer made a comment. */
public enum Author {
  STATIC,
  MODEL;

  /** Its name in reports. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
