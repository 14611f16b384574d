package crcbot.writer.english;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Articles, lists, verb forms and sentences. */
public final class Grammar {
  private Grammar() {}

  /** "a" or "an" and the phrase, which may start with a name in backticks. */
  public static String withArticle(String phrase) {
    return (startsWithVowelSound(phrase.replace("`", "")) ? "an " : "a ") + phrase;
  }

  private static boolean startsWithVowelSound(String text) {
    // Capitals, or a prefix such as Sp that cannot be pronounced, are read letter by letter.
    if (text.matches("(?s)(\\p{Lu}(\\p{Lu}|\\d|\\b)|\\p{Lu}[b-df-hj-np-tv-xz]+\\p{Lu}|[xy]\\b).*")
        && !text.matches(
            "(?s)[FLMNRS]\\p{Lu}?[AEIOU][B-DF-HJ-NP-TV-Z]\\p{Lu}?(\\p{Lu}\\p{Ll}|\\b).*")) {
      return "AEFHILMNORSX".indexOf(Character.toUpperCase(text.charAt(0))) >= 0;
    }
    String lower = text.toLowerCase(Locale.ROOT);
    return lower.matches("(?s)([aeiou]|hour|honest).*")
        && !lower.matches("(?s)(uni[^nmd]|us[aeu]|uti|eu|one\\b|once).*");
  }

  /** The regular plural of a noun, which is also the third person of a verb. */
  static String withS(String word) {
    if (word.matches(".*(s|x|z|ch|sh)")) {
      return word + "es";
    }
    return word.matches(".*[^aeiou]y") ? word.substring(0, word.length() - 1) + "ies" : word + "s";
  }

  public static String thirdPerson(String verb) {
    return verb.equals("have") ? "has" : verb.endsWith("o") ? verb + "es" : withS(verb);
  }

  /** "answer" for "answers", if it is a verb that we know. */
  public static Optional<String> baseForm(String verb) {
    return Stream.of(
            verb.replaceFirst("s$", ""),
            verb.replaceFirst("es$", ""),
            verb.replaceFirst("ies$", "y"))
        .filter(base -> Lexicon.isVerb(base) && thirdPerson(base).equals(verb))
        .findFirst();
  }

  /** "a, b and c". A comma comes before the "and" where the items hold one themselves. */
  public static String list(List<String> items) {
    return list(items, "and");
  }

  public static String list(List<String> items, String conjunction) {
    if (items.size() <= 1) {
      return String.join("", items);
    }
    boolean nested = items.stream().anyMatch(item -> item.contains(" and ") || item.contains(", "));
    return String.join(", ", items.subList(0, items.size() - 1))
        + (nested ? ", " : " ")
        + conjunction
        + " "
        + items.get(items.size() - 1);
  }

  /** The first few, and then a word for the rest: "a, b and others". */
  public static String some(List<String> items, int most, String rest) {
    return items.size() <= most
        ? list(items)
        : list(Stream.concat(items.stream().limit(most), Stream.of(rest)).toList());
  }

  /** The first few only, for where the list is plainly one of examples. */
  public static String first(List<String> items, int most) {
    return list(items.subList(0, Math.min(most, items.size())));
  }

  /** With a capital and a full stop. */
  public static String sentence(String clause) {
    return capitalized(clause) + (clause.endsWith(".") ? "" : ".");
  }

  public static String capitalized(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  public static String code(String name) {
    return "`" + name + "`";
  }

  public static List<String> codes(Collection<String> names) {
    return names.stream().map(Grammar::code).toList();
  }

  public static String selector(String selector) {
    return "`#" + selector + "`";
  }

  public static List<String> selectors(Collection<String> selectors) {
    return selectors.stream().map(Grammar::selector).toList();
  }
}
