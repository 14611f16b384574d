package crcbot.triage.names;

import crcbot.settings.Spelling;
import java.util.Collection;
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
    return found;
  }

  /** Another digit, colon or capital makes another name, as in Point2D and Point3D. */
  private static boolean isTypoOf(String name, String meant) {
    return name.equalsIgnoreCase(meant)
        || (name.length() >= MIN_LENGTH
            && Math.abs(name.length() - meant.length()) <= 1
            && sharesAnEnd(name, meant)
            && Spelling.distance(name, meant) == 1
            && name.replaceAll("\\p{Ll}", "").equals(meant.replaceAll("\\p{Ll}", "")));
  }

  /** One error spoils only one end of a name, and this is far cheaper than the distance. */
  private static boolean sharesAnEnd(String a, String b) {
    return a.regionMatches(0, b, 0, 3) || a.regionMatches(a.length() - 3, b, b.length() - 3, 3);
  }
}
