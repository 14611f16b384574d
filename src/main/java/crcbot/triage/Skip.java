package crcbot.triage;

/** Why a class is left alone. */
public record Skip(Rule rule, String reason) {
  /** The skip rules, in the order in which they are tried. */
  public enum Rule {
    EXCLUDED,
    TEST,
    METADATA,
    SMALL
  }
}
