package crcbot.triage;

import java.util.Locale;

/** How much a class needs a comment. */
public enum Priority {
  HIGH,
  MODERATE,
  SKIPPED;

  /** Its name in reports. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
