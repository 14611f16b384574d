package crcbot.writer.work;

import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Return;
import crcbot.smalltalk.Selectors;
import crcbot.tonel.Method;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import crcbot.writer.narration.Conventions;
import crcbot.writer.narration.Parameters;
import crcbot.writer.narration.Study;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the name of a method says that it does.
 *
 * @param verb such as "write" or "react to"
 * @param object such as "pages" or "my stream"; empty if it has none
 * @param tail such as "to a stream"; empty if it has none
 */
record Act(String verb, String object, String tail, Kind kind) {
  private Act(String verb, String object, Kind kind) {
    this(verb, object, "", kind);
  }

  boolean hasObject() {
    return !object.isEmpty();
  }

  enum Kind {
    ORDER,
    MEASURE,
    LOOKUP,

    REACTION
  }

  private static final Set<String> RANKS = Set.of("basic", "private", "priv", "internal", "do");
  private static final Set<String> PARTICLES = Set.of("up", "out", "off", "down", "back");
  private static final Set<String> LINKS =
      Set.of("on", "to", "from", "in", "into", "for", "of", "against");
  private static final Set<String> NO_OBJECTS =
      Set.of("block", "id", "ids", "self", "class", "key", "keys", "details");
  private static final Pattern EVENT =
      Pattern.compile("(?:when |on |handle )?((?:\\w+ ){1,3})event(?: on)?");

  static Optional<Act> of(Method method, Study study) {
    if (Selectors.isBinary(method.selector())) {
      return Optional.empty();
    }
    Words all = Words.of(Selectors.firstKeyword(method.selector()));
    Words words =
        RANKS.contains(all.first()) && Lexicon.isVerb(all.from(1).first()) ? all.from(1) : all;
    return reaction(words, method)
        .or(
            () ->
                isOrder(words, method, study)
                    ? order(words, method, study)
                    : measure(words, method).or(() -> lookup(words, method, study)));
  }

  private static Optional<Act> reaction(Words words, Method method) {
    Matcher event = EVENT.matcher(words.text());
    if (!event.matches() || method.parameters().isEmpty() || Study.answersOther(method)) {
      return Optional.empty();
    }
    Words name = Words.of(event.group(1));
    // In installSkinEvent: and its like, the verb is part of the event's name.
    return Optional.of(
            Lexicon.isGesture(name.first())
                ? new Act("react to", name.text() + " events", Kind.REACTION)
                : new Act("react to", "", Kind.REACTION))
        .filter(any -> Lexicon.isGesture(name.first()) || name.size() > 1);
  }

  /** Names such as {@code recordCount} and {@code sortBlock:} look like orders but are none. */
  private static boolean isOrder(Words words, Method method, Study study) {
    String verb = words.first();
    boolean answers = Study.answersOther(method);
    if (method.parameters().size() == 1 && method.parameters().get(0).matches("(?i)(an?)?bool.*")) {
      return false;
    } else if (verb.equals("get")) {
      return !method.parameters().isEmpty();
    } else if (verb.equals("new") || Lexicon.isOnlyVerb(verb)) {
      return !(answers && method.parameters().isEmpty() && words.last().matches(".*(er|or)"))
          && !(hasGetter(method, study) && !answers);
    }
    return Lexicon.isVerb(verb)
        && !hasGetter(method, study)
        && (!answers
            || words.beforeFunctionWord().size() == 1
            || (!method.parameters().isEmpty()
                && Lexicon.verbOfAgent(Words.of(method.className()).last())
                    .equals(Optional.of(verb)))
            || (Lexicon.answersResult(verb) && !method.parameters().isEmpty()));
  }

  private static boolean hasGetter(Method method, Study study) {
    return method.parameters().size() == 1
        && study
            .codebase()
            .owner(method)
            .flatMap(
                owner ->
                    study
                        .hierarchy()
                        .lookup(
                            owner, Selectors.firstKeyword(method.selector()), method.classSide()))
            .filter(Study::hasReturn)
            .isPresent();
  }

  private static Optional<Act> order(Words words, Method method, Study study) {
    String verb =
        Map.of("new", "create", "lookup", "look up").getOrDefault(words.first(), words.first());
    Words rest = words.from(1);
    while (Set.of("all", "new").contains(rest.first())) {
      rest = rest.from(1);
    }
    Words named = rest.beforeFunctionWord();
    String link = rest.from(named.size()).first();
    if (Lexicon.isEmptyVerb(verb) || PARTICLES.contains(link) || PARTICLES.contains(named.last())) {
      return Optional.empty();
    }
    named = named.last().equals("named") ? named.upTo(named.size() - 1) : named;
    Words object =
        rest.isEmpty() && !method.parameters().isEmpty() && Lexicon.takesAnyObject(verb)
            ? Parameters.role(study, method, 0).orElse(named)
            : named;
    boolean whole = link.isEmpty() || Lexicon.isPreposition(link);
    boolean counted = !method.parameters().isEmpty() && (link.isEmpty() || !named.isEmpty());
    if (!whole || (!isObject(object) && !named.isEmpty())) {
      return Optional.of(new Act(verb, "", Kind.ORDER));
    }
    String what = isObject(object) ? spoken(object, counted, method, study) : "";
    Words goal = rest.from(named.size());
    return Optional.of(
        new Act(
            verb,
            what,
            what.isEmpty() || what.startsWith("my ")
                ? ""
                : tail(goal, method, study)
                    .filter(text -> !text.endsWith(Words.of(what).singular().last()))
                    .orElse(""),
            Kind.ORDER));
  }

  /** "on a table", from the rest of the first keyword, or else from the second keyword. */
  private static Optional<String> tail(Words rest, Method method, Study study) {
    List<String> keywords = Selectors.keywords(method.selector());
    int index = rest.isEmpty() ? 1 : 0;
    if (index >= method.parameters().size()) {
      return Optional.empty();
    }
    Words link = index == 0 ? rest : Words.of(keywords.get(1));
    return Optional.of(link.from(1))
        .filter(Act::isObject)
        .or(() -> Parameters.role(study, method, index).filter(any -> link.size() == 1))
        .filter(
            goal ->
                isObject(goal)
                    && LINKS.contains(link.first())
                    && !Lexicon.isPlumbing(goal.last())
                    && !Words.isKnownAcronym(goal.last()))
        .map(goal -> link.first() + " " + goal.indefinite());
  }

  private static Optional<Act> measure(Words words, Method method) {
    Words named = words.first().equals("get") ? words.from(1) : words;
    List<Node> statements = method.body().statements();
    boolean reads =
        isObject(named)
            && !Set.of("default", "next", "basic").contains(named.first())
            && named.isOnlyNoun()
            && statements.get(statements.size() - 1) instanceof Return last
            && !last.value().isSelf()
            && method.parameters().isEmpty();
    return Optional.of(new Act("compute", "my " + named.text(), Kind.MEASURE))
        .filter(any -> reads && calculates(method));
  }

  /** "work out the neighbors of a node", for {@code neighborsOf: aNode}. */
  private static Optional<Act> lookup(Words words, Method method, Study study) {
    Words named = words.beforeFunctionWord();
    Words rest = words.from(named.size());
    if (!isObject(named)
        || !named.isOnlyNoun()
        || !Set.of("of", "for", "from").contains(rest.first())
        || method.parameters().size() != 1
        || !(Study.hasReturn(method) || Study.isAbstract(method))) {
      return Optional.empty();
    }
    return Optional.of(rest.from(1))
        .filter(Act::isObject)
        .or(() -> Parameters.role(study, method, 0).filter(any -> rest.size() == 1))
        .filter(given -> !Lexicon.isPlumbing(given.last()))
        .map(
            given ->
                new Act(
                    "work out",
                    "the " + named.text() + " " + rest.first() + " " + given.indefinite(),
                    Kind.LOOKUP));
  }

  private static boolean calculates(Method method) {
    List<String> sent = method.references().selectors();
    // Paths and PetitParser's choices are written with a slash too.
    return sent.stream().anyMatch(Conventions::isArithmetic)
        || (sent.contains("/") && sent.contains("size"));
  }

  private static boolean isObject(Words words) {
    return words.isNoun()
        && words.size() <= 3
        && !words.first().endsWith("ly")
        && !words.upTo(words.size() - 1).isPlural()
        && !(words.size() == 1 && Lexicon.isVagueNoun(words.singular().text()))
        && !NO_OBJECTS.contains(words.last());
  }

  /** With an argument, it is done to any number of things; without, to a certain one. */
  private static String spoken(Words object, boolean counted, Method method, Study study) {
    boolean mine =
        study.codebase().owner(method).stream()
            .flatMap(owner -> study.hierarchy().providers(owner).stream())
            .flatMap(provider -> provider.header().instanceVariables().stream())
            .anyMatch(slot -> Words.of(slot.name()).equals(object));
    if (mine && (method.parameters().isEmpty() || !object.isPlural())) {
      return "my " + object.text();
    }
    return counted || object.isPlural() ? object.plural().text() : "the " + object.text();
  }
}
