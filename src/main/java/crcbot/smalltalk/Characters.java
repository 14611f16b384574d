package crcbot.smalltalk;

/** Smalltalk's character classes. */
public final class Characters {
  private static final byte LETTER = 1;
  private static final byte DIGIT = 2;
  private static final byte BINARY = 4;
  private static final long SPACES = 1L << ' ' | 1 << '\t' | 1 << '\n' | 1 << '\r' | 1 << '\f';
  private static final byte[] LATIN_1 = new byte[256];
  private static final boolean[] LATIN_1_WORD_PART = new boolean[256];

  static {
    for (char c = 0; c < LATIN_1.length; c++) {
      if (Character.isLetter(c) || c == '_') {
        LATIN_1[c] = LETTER;
      } else if (isDigit(c)) {
        LATIN_1[c] = DIGIT;
      } else if ("+-/\\*~<>=@,%|&?!·÷±×".indexOf(c) >= 0) {
        LATIN_1[c] = BINARY;
      }
      LATIN_1_WORD_PART[c] = LATIN_1[c] == LETTER || LATIN_1[c] == DIGIT;
    }
  }

  private Characters() {}

  public static boolean isLetter(char c) {
    return c < 256 ? LATIN_1[c] == LETTER : isWideLetter(c);
  }

  /** Short, like the other tests here, so that Java's quick compiler inlines it. */
  public static boolean isLetterOrDigit(char c) {
    return c < 256 ? LATIN_1_WORD_PART[c] : isWideWordPart(c);
  }

  private static boolean isWideWordPart(char c) {
    return isWideLetter(c) || Character.isUnicodeIdentifierPart(c);
  }

  private static boolean isWideLetter(char c) {
    return Character.isLetter(c) || Character.isSurrogate(c);
  }

  public static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  public static boolean isBinary(char c) {
    return c < 256 ? LATIN_1[c] == BINARY : Character.getType(c) == Character.MATH_SYMBOL;
  }

  public static boolean isSpace(char c) {
    return c <= ' ' && (SPACES >> c & 1) != 0;
  }

  /** The offset after the quote that closes the one at {@code open}, or -1. Doubling escapes it. */
  public static int afterClosingQuote(char[] text, int open, int limit) {
    char quote = text[open];
    for (int i = open + 1; i < limit; i++) {
      if (text[i] == quote) {
        if (i + 1 >= limit || text[i + 1] != quote) {
          return i + 1;
        }
        i++;
      }
    }
    return -1;
  }
}
