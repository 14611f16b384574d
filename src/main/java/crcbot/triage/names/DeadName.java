package crcbot.triage.names;

import org.jspecify.annotations.Nullable;

/**
 * One place where a class comment uses a name as code, and the name does not exist.
 *
 * @param name as the comment spells it, without {@code #}
 * @param owner the class that the comment gives the name to, or empty
 * @param replacement the one name that is clearly meant, or null
 * @param offset where the name starts in the comment
 * @param fileOffset where it starts in the file's text
 * @param line its line in the file
 * @param column its column in the file, in UTF-16 code units from 1
 */
public record DeadName(
    NameKind kind,
    String name,
    String owner,
    @Nullable String replacement,
    Cause cause,
    int offset,
    int fileOffset,
    int line,
    int column) {

  /** What the change under review has to do with a dead name. */
  public enum Cause {
    /** Nothing, or there is no change under review. */
    EXISTING,
    /** The change wrote it into the comment. */
    WRITTEN,
    /** The comment already had it, and the change removed or renamed what it named. */
    STALE
  }

  public boolean isAdded() {
    return cause != Cause.EXISTING;
  }

  /** Such as "the comment names #foo, which was renamed to #bar". */
  public String description() {
    boolean message = kind == NameKind.SELECTOR || kind == NameKind.EXAMPLE;
    String mark = message ? "#" : "";
    String named = "the comment names " + (message ? "#" : "the " + kind.label() + " ") + name;
    if (cause == Cause.STALE) {
      return named
          + ", which was "
          + (replacement == null ? "removed" : "renamed to " + mark + replacement);
    }
    String fault =
        owner.isEmpty()
            ? "does not exist"
            : owner + " does not " + (message ? "understand" : "have");
    return named + ", which " + fault + (replacement == null ? "" : "; use " + mark + replacement);
  }
}
