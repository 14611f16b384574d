package crcbot.writer.english;

import crcbot.codebase.WordLists;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The English that the writer knows, kept as data. */
public final class Lexicon {
  private static final WordLists DATA = new WordLists(Lexicon.class, "lexicon.txt");

  static final Set<String> PURE_VERBS = DATA.words("verbs");
  static final Set<String> VERBS_OR_NOUNS = DATA.words("verbs that are also nouns");
  static final Set<String> PREPOSITIONS = DATA.words("prepositions");
  static final Set<String> FUNCTION_WORDS = DATA.words("other function words");
  static final Set<String> ADJECTIVES = DATA.words("adjectives");
  static final Set<String> ODD_NOUNS = DATA.words("nouns that look like something else");
  static final Set<String> SHORT_WORDS = DATA.words("short words");
  static final Set<String> COMPOUNDS = DATA.words("compounds");
  static final Set<String> UNCOUNTABLE = DATA.words("uncountable");
  static final Set<String> ACRONYMS = DATA.words("acronyms");
  static final Map<String, String> ABBREVIATIONS = DATA.table("abbreviations");
  static final Map<String, String> PLURALS = DATA.table("plurals");
  private static final Map<String, String> PARTICIPLES = DATA.table("verbs done to the receiver");
  private static final Set<String> VAGUE_VERBS = DATA.words("vague verbs");
  private static final Set<String> VAGUE_NOUNS = DATA.words("vague nouns");
  private static final Set<String> PRODUCING_VERBS = DATA.words("verbs that answer a result");

  private static final Set<String> DOERS = DATA.words("doers");

  private Lexicon() {}

  /** Such as "command": a class named "remove method command" removes methods. */
  public static boolean isDoer(String word) {
    return DOERS.contains(word);
  }

  public static boolean isVerb(String word) {
    return PURE_VERBS.contains(word) || VERBS_OR_NOUNS.contains(word);
  }

  /**
   * A verb that cannot start a noun phrase: "remove" is one, but "read" in "read version" is not.
   */
  public static boolean isOnlyVerb(String word) {
    return PURE_VERBS.contains(word);
  }

  public static boolean isPreposition(String word) {
    return PREPOSITIONS.contains(word);
  }

  /** A preposition, conjunction, pronoun or auxiliary. */
  public static boolean isFunctionWord(String word) {
    return PREPOSITIONS.contains(word) || FUNCTION_WORDS.contains(word);
  }

  /** "closed" for "close": only for verbs whose object, when sent alone, is the receiver. */
  public static Optional<String> participle(String verb) {
    return Optional.ofNullable(PARTICIPLES.get(verb));
  }

  /** Such as "handle": a sentence built on it says nothing. */
  public static boolean isVagueVerb(String word) {
    return VAGUE_VERBS.contains(word);
  }

  /** Such as "object" and "string": it names a type at best, not a role. */
  public static boolean isVagueNoun(String word) {
    return VAGUE_NOUNS.contains(word);
  }

  /** Such as "parse": a method can do it and yet change nothing. */
  public static boolean answersResult(String verb) {
    return PRODUCING_VERBS.contains(verb);
  }
}
