package crcbot.settings;

import java.util.Collection;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Finds what a mistyped name was meant to be. */
public final class Spelling {
  private static final int MOST_SLIPS = 2;
  private static final int LETTERS_A_SLIP = 4;

  private Spelling() {}

  /**
   * The candidate that the fewest slips turn the word into, if there are at most two, and one in
   * four letters. More would match any class with the project's prefix. Failing that, the only
   * candidate that is the word with a prefix.
   */
  public static Optional<String> nearest(String word, Collection<String> candidates) {
    String typed = word.toLowerCase(Locale.ROOT);
    int fewest = Math.min(MOST_SLIPS, (typed.length() + 1) / LETTERS_A_SLIP) + 1;
    String nearest = null;
    Set<String> prefixed = new HashSet<>();
    for (String candidate : candidates) {
      String lower = candidate.toLowerCase(Locale.ROOT);
      int slips =
          Math.abs(lower.length() - typed.length()) < fewest ? distance(typed, lower) : fewest;
      if (slips < fewest) {
        fewest = slips;
        nearest = candidate;
      }
      if (typed.length() >= LETTERS_A_SLIP && candidate.endsWith(word)) {
        prefixed.add(candidate);
      }
    }
    if (nearest == null && prefixed.size() == 1) {
      nearest = prefixed.iterator().next();
    }
    return Optional.ofNullable(nearest);
  }

  /** The edit distance, in which swapping two neighbours is one edit. */
  public static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replaced = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replaced, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
