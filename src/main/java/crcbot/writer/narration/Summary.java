package crcbot.writer.narration;

import java.util.function.Supplier;

/** What a method does, in a sentence or two, and how that is known. */
public record Summary(String text, Source source) {
  public static final Summary NONE = new Summary("", Source.NONE);

  /** This one, unless it is none. */
  public Summary or(Supplier<Summary> other) {
    return source == Source.NONE ? other.get() : this;
  }

  /** Where a summary comes from, best first. */
  public enum Source {
    AUTHOR,
    WHOLE_BODY,
    ADDITION,
    PART_OF_BODY,

    /** Its main steps, or what it sends out. */
    OUTLINE,

    CONSTANT,
    FORWARDING,
    /** The whole body, which does just what the selector says. */
    OBVIOUS,
    NONE
  }
}
