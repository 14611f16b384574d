package crcbot.triage;

/** A quick test that spares most comments the patterns for templates and licences. */
final class KeywordFilter {
  private final String[] keywords;

  /** For each first letter of a keyword, a bit for each second letter. */
  private final int[] secondLetters = new int[32];

  /** Each keyword is in lower case, and has two characters or more. */
  KeywordFilter(String... keywords) {
    this.keywords = keywords;
    for (String keyword : keywords) {
      secondLetters[keyword.charAt(0) & 31] |= 1 << keyword.charAt(1);
    }
  }

  /** Whether the text has a keyword, in any case. The low five bits of a letter ignore its case. */
  boolean anyIn(String text) {
    char[] characters = text.toCharArray();
    for (int i = 1; i < characters.length; i++) {
      if ((secondLetters[characters[i - 1] & 31] >> characters[i] & 1) != 0) {
        for (String keyword : keywords) {
          if (keyword.charAt(0) == (characters[i - 1] | ' ')
              && text.regionMatches(true, i - 1, keyword, 0, keyword.length())) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
