package crcbot.writer.english;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Articles, lists, verb forms and sentences. */
public final class Grammar {
  private static final Pattern SPELLED_OUT =
      Pattern.compile("(?s)(\\p{Lu}(\\p{Lu}|\\d|\\b)|\\p{Lu}[b-df-hj-np-tv-xz]+\\p{Lu}|[xy]\\b).*");
  private static final Pattern PRONOUNCED_CAPITALS =
      Pattern.compile("(?s)[FLMNRS]\\p{Lu}?[AEIOU][B-DF-HJ-NP-TV-Z]\\p{Lu}?(\\p{Lu}\\p{Ll}|\\b).*");
  private static final Pattern VOWEL = Pattern.compile("(?s)([aeiou]|hour|honest).*");
  private static final Pattern VOWEL_AS_CONSONANT =
      Pattern.compile("(?s)(uni[^nmd]|unary|us[aeu]|uti|eu|one\\b|once).*");
  private static final Pattern HISSING = Pattern.compile(".*(s|x|z|ch|sh)");
  private static final Pattern CONSONANT_AND_Y = Pattern.compile(".*[^aeiou]y");
  private static final Pattern JOINED_VERB =
      Pattern.compile("(?<=^|, | and | then )\\p{Ll}+(?=[ ,])");

  private static final Pattern PLAIN_WORD =
      Pattern.compile("`[^`]*`|(?<= )'[^']*'|git (hub|lab)|\\p{L}+");

  private static final Pattern CODE = Pattern.compile("`[^`]*`");

  private Grammar() {}

  /** "a" or "an" and the phrase, which may start with a name in backticks. */
  public static String withArticle(String phrase) {
    return (startsWithVowelSound(phrase.replace("`", "")) ? "an " : "a ") + phrase;
  }

  private static boolean startsWithVowelSound(String text) {
    // Capitals, or a prefix such as Sp that cannot be pronounced, are read letter by letter.
    if (SPELLED_OUT.matcher(text).matches() && !PRONOUNCED_CAPITALS.matcher(text).matches()) {
      return "AEFHILMNORSX".indexOf(Character.toUpperCase(text.charAt(0))) >= 0;
    }
    String lower = text.toLowerCase(Locale.ROOT);
    return VOWEL.matcher(lower).matches() && !VOWEL_AS_CONSONANT.matcher(lower).matches();
  }

  /** The regular plural of a noun, which is also the third person of a verb. */
  static String withS(String word) {
    if (HISSING.matcher(word).matches()) {
      return word + "es";
    }
    return CONSONANT_AND_Y.matcher(word).matches()
        ? word.substring(0, word.length() - 1) + "ies"
        : word + "s";
  }

  public static String thirdPerson(String verb) {
    return verb.equals("have") ? "has" : verb.endsWith("o") ? verb + "es" : withS(verb);
  }

  /** A phrase that follows "I", as it follows "that": "adds and removes its items". */
  public static String ofOne(String phrase) {
    Matcher verbs = JOINED_VERB.matcher(phrase);
    return verbs
        .replaceAll(
            word ->
                Lexicon.isOnlyVerb(word.group())
                        || word.start() == 0
                        || (Lexicon.isVerb(word.group())
                            && isAmongVerbs(phrase, word.start(), word.end()))
                    ? thirdPerson(word.group())
                    : word.group())
        .replaceAll("\\bmy ", "its ")
        .replaceAll("\\bmyself\\b", "itself");
  }

  /** A word such as "record" is a verb after other verbs, or before an article. */
  private static boolean isAmongVerbs(String phrase, int start, int end) {
    return Words.of(phrase.substring(0, start)).all().stream()
            .allMatch(word -> word.equals("and") || Lexicon.isVerb(word))
        || phrase.substring(end).matches(" (the|an?|my) .*");
  }

  /** Whether it is the past participle of a verb that we know. */
  public static boolean isParticiple(String word) {
    return word.endsWith("ed")
        && Stream.of(
                ending(word, "d", ""),
                ending(word, "ed", ""),
                word.substring(0, Math.max(word.length() - 3, 0)),
                ending(word, "ied", "y"))
            .anyMatch(Lexicon::isVerb);
  }

  /** "answer" for "answers", if it is a verb that we know. */
  public static Optional<String> baseForm(String verb) {
    return Stream.of(ending(verb, "s", ""), ending(verb, "es", ""), ending(verb, "ies", "y"))
        .filter(base -> Lexicon.isVerb(base) && thirdPerson(base).equals(verb))
        .findFirst();
  }

  /** "close" for "closing", if it is a verb that we know. */
  public static Optional<String> verbOfGerund(String word) {
    String stem = ending(word, "ing", "");
    return Stream.of(stem + "e", stem, stem.replaceFirst("(.)\\1$", "$1"))
        .filter(verb -> word.endsWith("ing") && Lexicon.isVerb(verb))
        .findFirst();
  }

  private static String ending(String word, String old, String replacement) {
    return word.endsWith(old)
        ? word.substring(0, word.length() - old.length()) + replacement
        : word;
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

  /** With capitals for names such as Pharo, outside code and quotes. */
  public static String withProperNames(String text) {
    return withProperNames(text, Set.of());
  }

  /** The same, with more names, given in lower case. */
  public static String withProperNames(String text, Set<String> more) {
    return PLAIN_WORD
        .matcher(text)
        .replaceAll(
            word ->
                Matcher.quoteReplacement(
                    Lexicon.PROPER_NAMES.getOrDefault(
                        word.group(),
                        more.contains(word.group()) ? capitalized(word.group()) : word.group())));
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

  /** The spans in backticks, with them. */
  public static Stream<String> codeIn(String text) {
    return CODE.matcher(text).results().map(MatchResult::group);
  }

  public static String withoutCode(String text) {
    return CODE.matcher(text).replaceAll("");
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

  /** Whether {@link #withProperNames} would give it a capital. */
  public static boolean isProperName(String word) {
    return !withProperNames(word).equals(word);
  }
}
