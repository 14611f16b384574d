package crcbot.writer.narration;

import java.util.regex.Pattern;

/** Marks of a sentence that is only code read aloud. */
final class Clumsiness {
  /** Where two things get the same words, a reader takes them for one, or one for two. */
  private static final Pattern REPEATED =
      Pattern.compile(
          "\\b(a new `\\w+`).*\\1|\\bthe (\\w+)\\b.* of the \\2\\.|\\b(\\w{4,})\\b(.*\\b\\3\\b){2}");

  private static final Pattern MECHANICAL =
      Pattern.compile(
          "^(Set (`\\w+`|my \\w+)|Evaluate the (\\w+ )?block|Answer (`\\p{Ll}\\w*`|the first of my children))\\.$|whether a new |[Ii]ncrease .* by a new |an array with .*\\bmy |^Ask the HTML |^Ask .* a new |^Ask( \\S+){11}|^Evaluate the block if |^Empty .* and answer a copy  | is (not )?me\\b|\\bmy (?<same>\\w+) is (not )?(equal to )?the \\k<same>\\b(?! of)|to put me|the entry for .* under |^Ask (?<one>the [\\w ]+?) to .* ask \\k<one>|^Add the \\w+ and \\w+\\. ");

  private Clumsiness() {}

  static boolean shows(String sentence) {
    return repeats(sentence) || MECHANICAL.matcher(sentence).find();
  }

  static boolean repeats(String sentence) {
    return REPEATED.matcher(sentence).find();
  }
}
