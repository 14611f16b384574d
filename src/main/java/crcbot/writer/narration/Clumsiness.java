package crcbot.writer.narration;

import crcbot.codebase.WordLists;
import java.util.List;
import java.util.regex.Pattern;

/** Marks of a sentence that is only code read aloud. */
final class Clumsiness {
  private static final WordLists DATA = new WordLists(Clumsiness.class, "clumsy.txt");
  private static final List<Pattern> REPEATED = patterns("repeated");
  private static final List<Pattern> MECHANICAL = patterns("mechanical");

  private static final List<Pattern> OUTLINED = patterns("in an outline");

  private static final List<Pattern> AMBIGUOUS = patterns("ambiguous steps");

  private Clumsiness() {}

  static boolean shows(String sentence) {
    return repeats(sentence) || hasAny(MECHANICAL, sentence);
  }

  static boolean showsInOutline(String sentence) {
    return hasAny(OUTLINED, sentence);
  }

  static boolean isAmbiguous(String steps) {
    return hasAny(AMBIGUOUS, steps);
  }

  static boolean repeats(String sentence) {
    return hasAny(REPEATED, sentence);
  }

  private static boolean hasAny(List<Pattern> marks, String sentence) {
    return marks.stream().anyMatch(mark -> mark.matcher(sentence).find());
  }

  private static List<Pattern> patterns(String list) {
    return DATA.lines(list).stream().map(Pattern::compile).toList();
  }
}
