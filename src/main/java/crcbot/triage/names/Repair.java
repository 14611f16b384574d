package crcbot.triage.names;

import crcbot.tonel.TonelFile;
import java.util.List;

/** Replaces dead names in a file's text, and leaves every other character as it is. */
public final class Repair {
  private Repair() {}

  /** The text with each replacement written in. {@code names} are in the comment's order. */
  public static String apply(TonelFile file, List<DeadName> names) {
    int[] offsets = fileOffsets(file);
    StringBuilder text = new StringBuilder(file.text());
    for (int i = names.size() - 1; i >= 0; i--) {
      DeadName name = names.get(i);
      if (name.replacement() != null) {
        int start = offsets[name.offset()];
        text.replace(start, start + name.name().length(), name.replacement());
      }
    }
    return text.toString();
  }

  /**
   * Where each character of the comment stands in the file, which doubles its quotes, may end its
   * lines in CRLF and has blanks before it. It is walked from the first character that is not
   * blank.
   */
  static int[] fileOffsets(TonelFile file) {
    String comment = file.comment();
    String text = file.text();
    int at = file.commentStart() + 1;
    while (Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    int[] offsets = new int[comment.length()];
    for (int i = comment.length() - comment.stripLeading().length(); i < offsets.length; i++) {
      offsets[i] = at;
      at += text.charAt(at) == '"' || text.startsWith("\r\n", at) ? 2 : 1;
    }
    return offsets;
  }
}
