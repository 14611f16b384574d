package crcbot.report;

import java.util.Locale;

/** Keeps a repository's text as text on a terminal or in a workflow's log. */
public final class Plain {
  private Plain() {}

  /** Shows control characters as escapes, and breaks up what a runner would take as a command. */
  public static String text(String untrusted) {
    StringBuilder safe = new StringBuilder(untrusted.length());
    boolean lineStart = true;
    for (int i = 0; i < untrusted.length(); i++) {
      char c = untrusted.charAt(i);
      if (isHidden(c)) {
        safe.append(String.format(Locale.ROOT, "\\u%04X", (int) c));
      } else if ((lineStart && untrusted.startsWith("::", i))
          || (c == '[' && untrusted.startsWith("##", i - 2))) {
        safe.append('\\').append(c);
      } else {
        safe.append(c);
      }
      lineStart = c == '\n' || (lineStart && (c == '\t' || Character.isSpaceChar(c)));
    }
    return safe.toString();
  }

  /** As {@link #text}, on one line. */
  public static String line(String untrusted) {
    return text(untrusted.replace("\n", "\\n"));
  }

  private static boolean isHidden(char c) {
    boolean reordersText = (c >= '\u202A' && c <= '\u202E') || (c >= '\u2066' && c <= '\u2069');
    return (Character.isISOControl(c) && c != '\n' && c != '\t') || reordersText;
  }
}
