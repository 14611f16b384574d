package crcbot.triage.names;

import java.util.Locale;

/** What a name in a comment stands for. */
public enum NameKind {
  CLASS,
  SELECTOR,
  VARIABLE,
  /** A message that an example sends. */
  EXAMPLE;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
