package crcbot.triage;

/**
 * Counts words in any script.
 *
 * <p>A word is a run of non-blank characters that holds a letter or digit. Scripts that put no
 * blanks between words would need a dictionary, so their words are estimated from the number of
 * characters and the usual length of a word in that script.
 */
public final class WordCount {
  private static final int WHOLE_WORD = 20;
  private static final char FIRST_SCRIPT_WITHOUT_BLANKS = 0x0E00;

  private WordCount() {}

  public static int of(String text) {
    long parts = 0;
    boolean counted = false;
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      int part = c < FIRST_SCRIPT_WITHOUT_BLANKS ? 0 : partOfWord(c);
      if (part > 0 || c <= ' ' || (c > '~' && separatesWords(c))) {
        parts += part;
        counted = false;
      } else if (!counted && Character.isLetterOrDigit(c)) {
        parts += WHOLE_WORD;
        counted = true;
      }
    }
    return (int) ((parts + WHOLE_WORD - 1) / WHOLE_WORD);
  }

  /** In twentieths; 0 in a script that has blanks. */
  private static int partOfWord(int c) {
    if (!Character.isAlphabetic(c)) {
      return 0;
    }
    return switch (Character.UnicodeScript.of(c)) {
      case HAN, YI -> 12;
      case HIRAGANA, KATAKANA -> 8;
      case THAI, LAO, KHMER, MYANMAR, TIBETAN, JAVANESE, BALINESE -> 5;
      // The mark that lengthens a vowel belongs to both kana scripts.
      default -> c == 'ー' ? 1 : 0;
    };
  }

  /** Wide and no-break spaces, East Asian commas and full stops, and the Ethiopic word space. */
  private static boolean separatesWords(int c) {
    return Character.isSpaceChar(c) || "、。，；፡\u200B".indexOf(c) >= 0;
  }
}
