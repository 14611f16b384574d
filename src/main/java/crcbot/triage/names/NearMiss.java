package crcbot.triage.names;

import crcbot.settings.Spelling;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the name that a typing error was meant to be. */
final class NearMiss {
  /** Shorter names differ by one letter too often to tell a typing error from another word. */
  private static final int MIN_LENGTH = 7;

  private NearMiss() {}

  /** The only candidate that differs in case alone, or by one small letter or a swap of two. */
  static @Nullable String among(String name, Collection<String> candidates) {
    String found = null;
    for (String candidate : candidates) {
      if (!candidate.equals(name) && !candidate.equals(found) && isTypoOf(name, candidate)) {
        if (found != null) {
          return null;
        }
        found = candidate;
      }
    }
    return found == null || hasOtherWord(name, found) ? null : found;
  }

  /**
   * A word that Pharo has as a name, such as "pointer" beside "printer", was typed on purpose. A
   * plural for a singular is still a slip.
   */
  private static boolean hasOtherWord(String name, String meant) {
    List<String> meantWords = words(meant);
    for (String word : words(name)) {
      PharoNames pharo = PharoNames.ANY_VERSION;
      if (!name.equalsIgnoreCase(meant)
          && meantWords.stream().map(NearMiss::singular).noneMatch(singular(word)::equals)
          && (pharo.hasSelector(word)
              || pharo.hasSelector(word + ":")
              || pharo.hasVariable(word))) {
        return true;
      }
    }
    return false;
  }

  private static List<String> words(String name) {
    return List.of(name.replaceAll("(?=\\p{Lu})", ":").toLowerCase(Locale.ROOT).split(":+"));
  }

  /** A word with no vowel, such as "https", is no plural. */
  private static String singular(String word) {
    return word.replaceFirst("([aeiouy].*)s$", "$1");
  }

  /** Another digit, colon or capital makes another name, as in Point2D and Point3D. */
  private static boolean isTypoOf(String name, String meant) {
    return name.equalsIgnoreCase(meant)
        || (name.length() >= MIN_LENGTH
            && Math.abs(name.length() - meant.length()) <= 1
            && sharedEnds(name, meant) >= name.length() - 2
            && Spelling.distance(name, meant) == 1
            && name.replaceAll("\\p{Ll}", "").equals(meant.replaceAll("\\p{Ll}", "")));
  }

  /** How many characters two names share at their starts and their ends together. */
  static int sharedEnds(String a, String b) {
    int shorter = Math.min(a.length(), b.length());
    int shared = 0;
    while (shared < shorter && a.charAt(shared) == b.charAt(shared)) {
      shared++;
    }
    for (int i = 1; shared < shorter && a.charAt(a.length() - i) == b.charAt(b.length() - i); i++) {
      shared++;
    }
    return shared;
  }
}
