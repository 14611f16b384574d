package crcbot.writer.english;

import crcbot.codebase.WordLists;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
  static final Set<String> SPELLINGS = DATA.words("spellings");
  static final Set<String> ACRONYMS = DATA.words("acronyms");
  static final Map<String, String> ABBREVIATIONS = DATA.table("abbreviations");
  static final Map<String, String> PLURALS = DATA.table("plurals");
  static final Map<String, String> PROPER_NAMES =
      DATA.words("proper names").stream()
          .collect(
              Collectors.toMap(
                  name -> name.replace('-', ' ').toLowerCase(Locale.ROOT),
                  name -> name.replace("-", "")));
  private static final Map<String, String> PARTICIPLES = DATA.table("verbs done to the receiver");
  private static final Set<String> VAGUE_VERBS = DATA.words("vague verbs");
  private static final Set<String> VAGUE_NOUNS = DATA.words("vague nouns");
  private static final Set<String> PRODUCING_VERBS = DATA.words("verbs that answer a result");

  private static final Set<String> DOERS = DATA.words("doers");

  private static final Set<String> COMPOUND_HEADS = DATA.words("compound heads");
  private static final Set<String> HELPERS = DATA.words("helpers");
  private static final Map<String, String> TOOLS = DATA.table("tools");
  private static final Set<String> PRODUCING = DATA.words("verbs of input and output");
  private static final Map<String, String> ACTIONS = DATA.table("actions");
  private static final Map<String, String> OPPOSITES = DATA.table("opposites");
  private static final Set<String> MOSTLY_NOUNS =
      DATA.words("verbs that mostly start a name as nouns");
  private static final Map<String, String> SERVICES = DATA.table("services");
  private static final Set<String> STEPS = DATA.words("steps");
  private static final Set<String> ROUTINE = DATA.words("routine verbs");
  private static final Set<String> MEANS = DATA.words("means");
  private static final Set<String> PLUGGABLE = DATA.words("pluggable parts");
  private static final List<String> OPERATIONS =
      List.of(String.join(" ", DATA.lines("operations")).split(" "));
  private static final Set<String> NO_AGENTS = DATA.words("no agents");
  private static final Map<String, String> FORMATS = DATA.table("formats");

  private static final Set<String> EMPTY_VERBS = DATA.words("empty verbs");
  private static final Set<String> TRANSITIVE = DATA.words("transitive verbs");
  private static final Set<String> VAGUE_KINDS = DATA.words("vague kinds");
  private static final Set<String> PLUMBING = DATA.words("plumbing");
  private static final Set<String> EXAMINING = DATA.words("verbs that examine");

  private static final Set<String> DEED_BEARERS = DATA.words("things named for a deed");
  private static final Set<String> GESTURES = DATA.words("gestures");
  private static final Set<String> FIRST_VERBS = DATA.words("verbs that come first");

  private static final Set<String> LAYERS = DATA.words("layers");

  private static final Set<String> OBJECT_FIRST =
      DATA.words("verbs whose doer is named after its object");
  private static final Set<String> CONTAINERS = DATA.words("containers");
  private static final Set<String> EXTREMITIES = DATA.words("extremities");

  private static final Set<String> PARTICLES = DATA.words("particles");

  private static final Set<String> OPTION_VERBS = DATA.words("verbs that set an option");

  private Lexicon() {}

  /** Such as "show" in {@code showLabels}. */
  public static boolean setsAnOption(String verb) {
    return OPTION_VERBS.contains(verb);
  }

  /** Such as "perform": even with an object, it does not say what is done. */
  public static boolean isEmptyVerb(String verb) {
    return EMPTY_VERBS.contains(verb);
  }

  /** Such as "validate": what it is given is what it is done to, unlike with "start". */
  public static boolean takesAnyObject(String verb) {
    return TRANSITIVE.contains(verb);
  }

  /** Such as "entity": as the name of a family, it does not say what its members are. */
  public static boolean isVagueKind(String noun) {
    return VAGUE_KINDS.contains(noun);
  }

  /** Such as "builder": handed to a method as a tool, and not as what the method is about. */
  public static boolean isPlumbing(String noun) {
    return PLUMBING.contains(noun);
  }

  /** Such as "validate": it is expected to fail, and the noun after it may be only an aspect. */
  public static boolean examines(String verb) {
    return EXAMINING.contains(verb);
  }

  /** Such as "button": a verb before it says what it is for, not what is done to it. */
  public static boolean isNamedForItsDeed(String noun) {
    return DEED_BEARERS.contains(noun);
  }

  /** Such as "mouse": it starts the name of something that a user does. */
  public static boolean isGesture(String word) {
    return GESTURES.contains(word);
  }

  /** Such as "open", which is said before "close". */
  public static boolean comesFirst(String verb) {
    return FIRST_VERBS.contains(verb);
  }

  /** Such as "view model": several words that name one kind of thing. */
  public static boolean isCompoundHead(String words) {
    return COMPOUND_HEADS.contains(words.replace(' ', '-'));
  }

  /** Such as "stream": in a "stream logger" it tells how or where, not what. */
  public static boolean isMeans(String word) {
    return MEANS.contains(word);
  }

  /** Such as "strategy": one of a family is plugged into an owner, which it serves. */
  public static boolean isPluggable(String word) {
    return PLUGGABLE.contains(word) || verbOfAgent(word).isPresent();
  }

  /** Such as "manager": named for a service, so it represents nothing. */
  public static boolean isHelper(String word) {
    return HELPERS.contains(word);
  }

  /** Such as "load": sent alone, it is done to the receiver. */
  public static boolean actsOnReceiver(String verb) {
    return OPERATIONS.contains(verb);
  }

  /** Less for "open" than for "close". */
  public static int lifecycleOrder(String verb) {
    return OPERATIONS.contains(verb) ? OPERATIONS.indexOf(verb) : OPERATIONS.size() / 2;
  }

  /** Such as "write" and "parse". */
  public static boolean produces(String verb) {
    return PRODUCING.contains(verb);
  }

  /** Such as "print": its object is what goes in. */
  public static boolean writes(String verb) {
    return produces(verb) && !Set.of("generate", "import", "parse", "read").contains(verb);
  }

  /**
   * "create" for "creation". A word such as "definition" mostly names a thing, and is not listed.
   */
  public static Optional<String> verbOfAction(String noun) {
    return Optional.ofNullable(ACTIONS.get(noun));
  }

  /** Such as "search" and "analysis": something that is done, and has an outcome. */
  public static boolean isActivity(String noun) {
    return isVerb(noun) || ACTIONS.containsKey(noun) || noun.equals("query");
  }

  /** "vertical" for "horizontal". */
  public static Optional<String> opposite(String word) {
    return Optional.ofNullable(OPPOSITES.get(word));
  }

  /** Such as "list": at the start of a class's name, it is seldom a verb. */
  public static boolean isMostlyNoun(String word) {
    return MOSTLY_NOUNS.contains(word);
  }

  /** "GitHub" for "git hub". */
  public static Optional<String> service(String words) {
    return Optional.ofNullable(SERVICES.get(words.replace(" ", "")));
  }

  /** Such as "add": alone, it names a step of something else. */
  public static boolean isStep(String verb) {
    return STEPS.contains(verb);
  }

  /** Such as "copy": classes of every kind have rows of such methods. */
  public static boolean isRoutine(String verb) {
    return ROUTINE.contains(verb);
  }

  /** "Markdown" for "markdown". */
  public static Optional<String> format(String word) {
    return Optional.ofNullable(FORMATS.get(word.toLowerCase(Locale.ROOT)));
  }

  /** "choose" for "chooser": what a person does with such a part of a user interface. */
  public static Optional<String> verbOfTool(String noun) {
    return Optional.ofNullable(TOOLS.get(noun));
  }

  /** "scan" for "scanner". */
  public static Optional<String> verbOfAgent(String noun) {
    if (NO_AGENTS.contains(noun) || !(noun.endsWith("er") || noun.endsWith("or"))) {
      return Optional.empty();
    }
    String stem = noun.substring(0, noun.length() - 2);
    return Stream.of(
            stem + "e", stem, stem.replaceFirst("(.)\\1$", "$1"), stem.replaceFirst("i$", "y"))
        .filter(verb -> isVerb(verb) && !isVagueVerb(verb))
        .findFirst();
  }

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

  /** Such as "Core": in a package's name, it tells a layer and no subject. */
  public static boolean isLayer(String segment) {
    return LAYERS.contains(segment.toLowerCase(Locale.ROOT));
  }

  /**
   * Such as "generate": a lattice generator generates lattices, but a file logger logs no files.
   */
  public static boolean isNamedAfterItsObject(String verb) {
    return OBJECT_FIRST.contains(verb);
  }

  /** Such as "dictionary": what stands before it in a name, it has many of. */
  public static boolean holdsMany(String noun) {
    return CONTAINERS.contains(noun);
  }

  /** Such as "end": after "the", it means something else than an argument called so. */
  public static boolean isExtremity(String noun) {
    return EXTREMITIES.contains(noun);
  }

  /** Such as "up" in "pull up": it belongs to the verb before it. */
  public static boolean isParticle(String word) {
    return PARTICLES.contains(word);
  }
}
