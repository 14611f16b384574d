package crcbot.triage;

import java.util.Locale;

/** The state of a class's comment. */
public enum Status {
  MISSING("no class comment"),
  PLACEHOLDER("the comment is an unfilled template"),
  MISPLACED("the comment is in a #comment key, which Pharo ignores"),
  THIN("the comment says too little"),
  STALE("the comment names something that this change removed or renamed"),
  DOCUMENTED("has a comment");

  private final String description;

  Status(String description) {
    this.description = description;
  }

  /** Its name in reports. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String description() {
    return description;
  }
}
