package crcbot.settings;

import java.util.BitSet;

/**
 * A pattern in which {@code *} and {@code ?} stay within a folder and {@code **} does not.
 *
 * <p>JGit's ignore rules cannot replace it. They give {@code [}, {@code !} and the backslash a
 * meaning, keep {@code **Mock} within a folder, and take seconds on a pattern of many stars.
 */
public record Glob(String pattern) {
  /** As in .gitignore: a folder covers its files, and a pattern with no slash fits at any depth. */
  boolean matchesPath(String path) {
    String trimmed = pattern.replaceAll("/+$", "");
    String rooted = trimmed.contains("/") ? trimmed.replaceFirst("^\\.?/", "") : "**/" + trimmed;
    return new Glob(rooted).matches(path) || new Glob(rooted + "/**").matches(path);
  }

  /** Tracks every position the pattern can reach, so no pattern backtracks without bound. */
  boolean matches(String text) {
    BitSet reached = new BitSet();
    reached.set(0);
    int i = 0;
    while (i < pattern.length() && !reached.isEmpty()) {
      String step =
          pattern.startsWith("**/", i)
              ? "**/"
              : pattern.startsWith("**", i) ? "**" : pattern.substring(i, i + 1);
      reached = advance(reached, step, text);
      i += step.length();
    }
    return reached.get(text.length());
  }

  private static BitSet advance(BitSet from, String step, String text) {
    BitSet to = step.startsWith("*") ? (BitSet) from.clone() : new BitSet();
    for (int at = from.nextSetBit(0); at < text.length(); at++) {
      char c = text.charAt(at);
      boolean consumes =
          switch (step) {
            case "**" -> true;
            case "**/" -> c == '/';
            case "*" -> to.get(at) && c != '/';
            case "?" -> from.get(at) && c != '/';
            default -> from.get(at) && c == step.charAt(0);
          };
      if (consumes) {
        to.set(at + 1);
      }
    }
    return to;
  }
}
