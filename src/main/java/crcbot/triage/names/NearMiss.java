package crcbot.triage.names;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Finds the name that a typing error was meant to be. */
final class NearMiss {
  /** Shorter names differ by one letter too often to tell a slip from another word. */
  private static final int MIN_LENGTH = 7;

  private NearMiss() {}

  /** The only candidate that differs in case alone, or by one letter or one swap of two. */
  static @Nullable String among(String name, Collection<String> candidates) {
    String found = null;
    for (String candidate : candidates) {
      if (Math.abs(name.length() - candidate.length()) <= 1 && isSlip(name, candidate)) {
        if (found != null && !found.equals(candidate)) {
          return null;
        }
        found = candidate;
      }
    }
    return found;
  }

  private static boolean isSlip(String name, String meant) {
    if (name.equalsIgnoreCase(meant)) {
      return !name.equals(meant);
    }
    int differing = Math.max(name.length(), meant.length()) - sharedEnds(name, meant);
    if (differing > 2 || name.length() < MIN_LENGTH) {
      return false;
    }
    int at = sharedStart(name, meant);
    String typed = name.substring(at, Math.min(name.length(), at + differing));
    String right = meant.substring(at, Math.min(meant.length(), at + differing));
    // A digit, a colon or a capital makes another name, as in Point2D and Point3D.
    if (!(typed + right).matches("\\p{Ll}+")) {
      return name.length() != meant.length()
          && differing == 1
          && isInsertedSmallLetter(name, meant, at);
    }
    return differing == 1
        || (name.length() == meant.length()
            && new StringBuilder(typed).reverse().toString().equals(right));
  }

  private static boolean isInsertedSmallLetter(String a, String b, int at) {
    return Character.isLowerCase((a.length() > b.length() ? a : b).charAt(at));
  }

  /** How many characters two names share at their starts and their ends together. */
  static int sharedEnds(String a, String b) {
    int shared = sharedStart(a, b);
    int shorter = Math.min(a.length(), b.length());
    for (int i = 1; shared < shorter && a.charAt(a.length() - i) == b.charAt(b.length() - i); i++) {
      shared++;
    }
    return shared;
  }

  private static int sharedStart(String a, String b) {
    int at = 0;
    while (at < a.length() && at < b.length() && a.charAt(at) == b.charAt(at)) {
      at++;
    }
    return at;
  }
}
