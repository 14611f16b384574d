package crcbot.triage;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One place where a comment names what a change removed or renamed.
 *
 * @param replacement the new name, or null if it was removed
 * @param offset where the name starts in the comment
 * @param line its line in the file
 */
public record StaleName(
    Sort sort, String name, @Nullable String replacement, int offset, int line) {
  /** What the name stood for. */
  public enum Sort {
    CLASS,
    SELECTOR,
    VARIABLE
  }

  /** Such as "the comment names #foo, which was renamed to #bar". */
  public String description() {
    String mark = sort == Sort.SELECTOR ? "#" : "";
    String what = sort == Sort.SELECTOR ? "" : "the " + sort.name().toLowerCase(Locale.ROOT) + " ";
    return "the comment names "
        + what
        + mark
        + name
        + ", which was "
        + (replacement == null ? "removed" : "renamed to " + mark + replacement);
  }
}
