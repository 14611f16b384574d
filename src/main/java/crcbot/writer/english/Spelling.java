package crcbot.writer.english;

import crcbot.codebase.WordLists;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells English words from typing slips and abbreviations. */
public final class Spelling {
  private static final Set<String> WORDS =
      new WordLists(Spelling.class, "spelling.txt").words("words");
  private static final List<String> ENDINGS = List.of("s", "es", "ed", "ing", "ly");

  /** These also make words that no one uses, such as "edger", so no slip is measured by them. */
  private static final List<String> RARER_ENDINGS = List.of("er", "ers", "able");

  private static final List<String> BEGINNINGS = List.of("un", "re", "sub", "de", "pre", "non");

  private static final Pattern LONG_WORD = Pattern.compile("\\b\\p{Ll}{7,}\\b");

  private Spelling() {}

  /** Whether a word in lower case is unknown, but one keystroke away from a known one. */
  public static boolean isSlip(String word) {
    return isNear(word, true);
  }

  /**
   * Whether prose has a long word with a letter too many, too few or swapped. Unlike {@link
   * #isSlip}, it spares the rare words that identifiers are full of, such as "truck" beside
   * "track".
   */
  public static boolean hasEvidentSlip(String text) {
    return LONG_WORD
        .matcher(Grammar.withoutCode(text))
        .results()
        .anyMatch(word -> isNear(word.group(), false));
  }

  private static boolean isNear(String word, boolean replacing) {
    return !isCorrect(word)
        && oneKeystrokeFrom(word, replacing).anyMatch(near -> isFormed(near, ENDINGS));
  }

  private static Stream<String> oneKeystrokeFrom(String word, boolean replacing) {
    List<String> near = new ArrayList<>();
    for (int at = 0; at < word.length(); at++) {
      String before = word.substring(0, at);
      String after = word.substring(at + 1);
      near.add(before + after);
      if (!after.isEmpty()) {
        near.add(before + after.charAt(0) + word.charAt(at) + after.substring(1));
      }
      for (char letter = 'a'; letter <= 'z'; letter++) {
        near.add(before + letter + word.substring(at));
        if (replacing) {
          near.add(before + letter + after);
        }
      }
    }
    return near.stream();
  }

  /** The word is in lower case. */
  public static boolean isCorrect(String word) {
    return isInflected(word)
        || BEGINNINGS.stream()
            .anyMatch(
                start ->
                    word.startsWith(start)
                        && word.length() > start.length() + 3
                        && isInflected(word.substring(start.length())));
  }

  private static boolean isInflected(String word) {
    return isFormed(word, ENDINGS) || isFormed(word, RARER_ENDINGS);
  }

  private static boolean isFormed(String word, List<String> endings) {
    return isKnown(word)
        || endings.stream()
            .filter(ending -> word.endsWith(ending) && word.length() > ending.length() + 1)
            .flatMap(ending -> stems(word.substring(0, word.length() - ending.length()), ending))
            .anyMatch(Spelling::isKnown);
  }

  /** "copi" is from "copy", "stor" from "store" and "stopp" from "stop". */
  private static Stream<String> stems(String rest, String ending) {
    String shorter = rest.substring(0, rest.length() - 1);
    return ending.equals("s") || ending.equals("ly")
        ? Stream.of(rest)
        : Stream.of(
            rest,
            rest + "e",
            rest.endsWith("i") ? shorter + "y" : rest,
            shorter.endsWith(rest.substring(shorter.length())) ? shorter : rest);
  }

  private static boolean isKnown(String word) {
    return WORDS.contains(word.replace("isation", "ization"))
        || WORDS.contains(word)
        || Lexicon.isVerb(word)
        || Lexicon.ADJECTIVES.contains(word)
        || Lexicon.SHORT_WORDS.contains(word)
        || Lexicon.ODD_NOUNS.contains(word)
        || Lexicon.PROPER_NAMES.containsKey(word)
        || Words.isKnownAcronym(word);
  }
}
