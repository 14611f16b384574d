package crcbot.card;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Pharo's comment markup: how to keep text out of its way, and how it would bend a line. */
public final class Microdown {
  /** Two of one of these enclose markup. */
  private static final String PAIRED = "_~$*%";

  /** These open a link, an annotation, raw text or a line break. */
  private static final Pattern OPENER = Pattern.compile("\\[(?=.*]\\()|\\{(?=[!{])|<(?=br>)");

  /** An escaped character, or a code span, in which a backslash also hides a backtick. */
  private static final Pattern ESCAPE_OR_CODE =
      Pattern.compile("\\\\[\\\\`_~$*%\\[{<]|`((?:[^`\\\\]|\\\\.)++)`");

  private Microdown() {}

  /** A code span. A blank keeps a last backslash from escaping the closing backtick. */
  public static String code(String text) {
    int backslashes = 0;
    while (backslashes < text.length() && text.charAt(text.length() - 1 - backslashes) == '\\') {
      backslashes++;
    }
    return "`" + text + (backslashes % 2 == 1 ? " `" : "`");
  }

  /** The contents of a line's code spans. */
  public static List<String> codeSpans(String line) {
    List<String> spans = new ArrayList<>();
    Matcher matcher = ESCAPE_OR_CODE.matcher(line);
    while (matcher.find()) {
      String span = matcher.group(1);
      if (span != null) {
        spans.add(span.endsWith("\\ ") ? span.stripTrailing() : span);
      }
    }
    return spans;
  }

  /** Plain text that Pharo shows as it is. Only what would be markup gets a backslash. */
  public static String escape(String text) {
    return escape(text, text);
  }

  private static String escape(String part, String line) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < part.length(); i++) {
      char c = part.charAt(i);
      boolean paired = PAIRED.indexOf(c) >= 0 && line.indexOf(c) != line.lastIndexOf(c);
      escaped.append(paired || c == '\\' || c == '`' ? "\\" : "").append(c);
    }
    return OPENER.matcher(escaped).replaceAll("\\\\$0");
  }

  /** As {@link #escape(String)}, but what the text has between backticks stays code. */
  public static String escapeAroundCode(String text) {
    String[] parts = text.split("`", -1);
    if (parts.length % 2 == 0 || text.contains("``")) {
      return escape(text);
    }
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < parts.length; i++) {
      escaped.append(i % 2 == 0 ? escape(parts[i], text) : code(parts[i]));
    }
    return escaped.toString();
  }

  /** What would go wrong when Pharo shows this line; empty if nothing. */
  public static List<String> traps(String line) {
    List<String> traps = new ArrayList<>();
    if (hasHiddenCharacter(line)) {
      traps.add("the text must be one line, without control characters");
    }
    String prose = ESCAPE_OR_CODE.matcher(line).replaceAll(" ");
    if (prose.contains("`")) {
      traps.add("backticks must come in pairs around a name");
    }
    for (int i = 0; i < PAIRED.length(); i++) {
      char mark = PAIRED.charAt(i);
      if (prose.indexOf(mark) != prose.lastIndexOf(mark)) {
        traps.add("a pair of " + mark + " outside backticks is markup in Pharo");
      }
    }
    if (prose.contains("\\")) {
      traps.add("Pharo swallows a backslash outside backticks");
    }
    return traps;
  }

  static boolean hasHiddenCharacter(String text) {
    return text.codePoints()
        .anyMatch(c -> Character.isISOControl(c) || Character.getType(c) == Character.FORMAT);
  }
}
