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
