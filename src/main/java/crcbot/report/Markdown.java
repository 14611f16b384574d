package crcbot.report;

/** Keeps a repository's text as text in GitHub's Markdown: no mention, link, HTML or marker. */
public final class Markdown {
  private Markdown() {}

  /** For running text or a table cell. */
  public static String text(String untrusted) {
    StringBuilder safe = new StringBuilder();
    for (char c : Plain.line(untrusted).toCharArray()) {
      switch (c) {
        case '<' -> safe.append("&lt;");
        case '>' -> safe.append("&gt;");
        case '&' -> safe.append("&amp;");
        // GitHub links mentions and issue numbers after unescaping; a word joiner stops it.
        case '@' -> safe.append("@&#8288;");
        case '\\', '`', '*', '_', '[', ']', '|', '~', '$' -> safe.append('\\').append(c);
        default -> safe.append(c);
      }
    }
    return safe.toString().replaceAll("(?<!&)#(?=\\d)|:(?=//)|(?<=www)\\.", "$0&#8288;");
  }

  /** A code span on one line. */
  public static String code(String untrusted) {
    String line = Plain.line(untrusted);
    String ticks = "`".repeat(longestBacktickRun(line) + 1);
    String pad = line.startsWith("`") || line.endsWith("`") ? " " : "";
    return ticks + pad + line + pad + ticks;
  }

  /** A code span for a table cell. */
  public static String cell(String untrusted) {
    return code(untrusted).replace("|", "\\|");
  }

  /** A fenced block that holds the text exactly, with a fence that the text cannot close. */
  public static String block(String info, String untrusted) {
    String fence = "`".repeat(Math.max(3, longestBacktickRun(untrusted) + 1));
    return fence + info + "\n" + untrusted + "\n" + fence;
  }

  private static int longestBacktickRun(String text) {
    int longest = 0;
    int run = 0;
    for (int i = 0; i < text.length(); i++) {
      run = text.charAt(i) == '`' ? run + 1 : 0;
      longest = Math.max(longest, run);
    }
    return longest;
  }
}
