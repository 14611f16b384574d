package crcbot.writer.narration;

/** What a method does, in a sentence or two, and how that is known. */
public record Summary(String text, Source source) {
  public static final Summary NONE = new Summary("", Source.NONE);

  /** Where a summary comes from, best first. */
  public enum Source {
    AUTHOR,
    WHOLE_BODY,
    ADDITION,
    PART_OF_BODY,
    CONSTANT,
    FORWARDING,
    /** The whole body, which does just what the selector says. */
    OBVIOUS,
    NONE
  }
}
