package crcbot.tonel;

/** Turns offsets into lines and columns, whether lines end in LF, CRLF or CR. */
public final class Lines {
  private final String text;
  private int offset;
  private int line = 1;
  private int lineStart;

  /** Queries in rising order take one pass over the text together. */
  public Lines(String text) {
    this.text = text;
  }

  public int lineAt(int target) {
    if (target < offset) {
      offset = 0;
      line = 1;
      lineStart = 0;
    }
    for (int end = Math.min(target, text.length()); offset < end; offset++) {
      char c = text.charAt(offset);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", offset + 1))) {
        line++;
        lineStart = offset + 1;
      }
    }
    return line;
  }

  public int columnAt(int target) {
    lineAt(target);
    return offset - lineStart + 1;
  }

  Problem problem(String path, int at, String message) {
    return new Problem(path, lineAt(at), columnAt(at), message);
  }

  /** How many line endings are complete before the offset, which is not the text's end. */
  static int breaksBefore(char[] text, int offset) {
    int breaks = 0;
    for (int i = 0; i < offset; i++) {
      char c = text[i];
      if (c <= '\r' && (c == '\n' || (c == '\r' && text[i + 1] != '\n'))) {
        breaks++;
      }
    }
    return breaks;
  }

  /** The first line ending from {@code from} on, else the first before, else LF. */
  static String endingAfter(String text, int from) {
    for (int i = from; i < text.length(); i++) {
      if (text.charAt(i) == '\n') {
        return "\n";
      } else if (text.charAt(i) == '\r') {
        return text.startsWith("\n", i + 1) ? "\r\n" : "\r";
      }
    }
    return from == 0 ? "\n" : endingAfter(text, 0);
  }

  /** The text with every line ending as LF. */
  public static String normalize(String text) {
    return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
  }
}
