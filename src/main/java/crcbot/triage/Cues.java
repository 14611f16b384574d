package crcbot.triage;

/** A quick test that spares most comments the patterns for templates and licences. */
final class Cues {
  private final String[] cues;

  /** For each first letter of a cue, a bit for each second letter. */
  private final int[] secondLetters = new int[32];

  /** Each cue is in lower case, and has two characters or more. */
  Cues(String... cues) {
    this.cues = cues;
    for (String cue : cues) {
      secondLetters[cue.charAt(0) & 31] |= 1 << cue.charAt(1);
    }
  }

  /** Whether the text has a cue, in any case. The low five bits of a letter ignore its case. */
  boolean anyIn(String text) {
    char[] characters = text.toCharArray();
    for (int i = 1; i < characters.length; i++) {
      if ((secondLetters[characters[i - 1] & 31] >> characters[i] & 1) != 0) {
        for (String cue : cues) {
          if (cue.charAt(0) == (characters[i - 1] | ' ')
              && text.regionMatches(true, i - 1, cue, 0, cue.length())) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
