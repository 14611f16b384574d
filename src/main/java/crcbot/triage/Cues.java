package crcbot.triage;

/** A quick test that spares most comments the patterns for templates and licences. */
final class Cues {
  private Cues() {}

  /** Whether the text has one of the lower-case cues, in any case. Each has two letters or more. */
  static boolean anyIn(String text, String... cues) {
    long firstLetters = 0;
    long secondLetters = 0;
    for (String cue : cues) {
      firstLetters |= bit(cue.charAt(0));
      secondLetters |= bit(cue.charAt(1));
    }
    for (int i = 0; i + 1 < text.length(); i++) {
      if ((firstLetters & bit(text.charAt(i))) != 0
          && (secondLetters & bit(text.charAt(i + 1))) != 0) {
        for (String cue : cues) {
          if (cue.charAt(0) == (text.charAt(i) | ' ')
              && text.regionMatches(true, i, cue, 0, cue.length())) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** The same for an ASCII letter in either case. */
  private static long bit(char c) {
    return 1L << (c & 31);
  }
}
