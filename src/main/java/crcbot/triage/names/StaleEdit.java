package crcbot.triage.names;

import java.util.List;

/** The smallest edit that makes a stale comment true. */
public final class StaleEdit {
  private StaleEdit() {}

  /**
   * Renames each renamed name, and drops each one-line list entry about a removed one. A removed
   * name in a sentence has no safe edit, and stays.
   *
   * @return the comment, unchanged if none of the names has a safe edit
   */
  public static String apply(String comment, List<DeadName> names) {
    StringBuilder edited = new StringBuilder(comment);
    for (int i = names.size() - 1; i >= 0; i--) {
      DeadName name = names.get(i);
      // The keywords of a selector may stand apart, and then there is no one word to edit.
      if (!comment.startsWith(name.name(), name.offset())) {
        continue;
      }
      Mention mention =
          new Mention(edited.toString(), name.offset(), name.offset() + name.name().length());
      if (name.replacement() != null) {
        edited.replace(mention.start(), mention.end(), name.replacement());
      } else if (new CodeSpans(comment).isProse(mention) && isWholeEntry(mention)) {
        edited.delete(mention.lineStart() - 1, mention.lineEnd());
      }
    }
    return edited.toString();
  }

  /** Whether {@link #apply} has a safe edit for this name. */
  public static boolean canMend(String comment, DeadName name) {
    return !apply(comment, List.of(name)).equals(comment);
  }

  private static boolean isWholeEntry(Mention mention) {
    if (!mention.leadsEntry() || mention.lineStart() == 0) {
      return false;
    }
    String comment = mention.comment();
    String line = comment.substring(mention.lineStart(), mention.lineEnd());
    String next = comment.substring(mention.lineEnd()).lines().skip(1).findFirst().orElse("");
    boolean continued =
        !next.isBlank()
            && (indent(next) > indent(line)
                || !next.matches("\\s*([-*]\\s.*|[`#]*[\\w:]+`?(:?\\s*<.*|\\s+--?\\s.*|:?\\t.*))"));
    return !continued;
  }

  private static int indent(String line) {
    return line.length() - line.stripLeading().length();
  }
}
