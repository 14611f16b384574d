package crcbot.writer.work;

import crcbot.smalltalk.Selectors;
import crcbot.tonel.Method;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import crcbot.writer.narration.Bodies;
import crcbot.writer.narration.Parameters;
import crcbot.writer.narration.Study;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A selector that starts with a verb, read as that verb and what it is done to. */
final class Order {

  private static final Set<String> LINKS =
      Set.of("on", "to", "from", "in", "into", "for", "of", "against");
  private static final Set<String> MAKING =
      Set.of(
          "new",
          "create",
          "build",
          "make",
          "generate",
          "prepare",
          "run",
          "execute",
          "parse",
          "send");
  private static final Set<String> ADDING = Set.of("add", "remove");
  private static final Set<String> OPERATORS = Set.of("add", "subtract", "multiply", "divide");
  private static final Map<String, String> SPELLED = Map.of("new", "create", "lookup", "look up");

  private final Words words;
  private final Method method;
  private final Study study;

  /** The words are those of the method's first keyword. */
  Order(Words words, Method method, Study study) {
    this.words = words;
    this.method = method;
    this.study = study;
  }

  Optional<Act> act() {
    String verb = SPELLED.getOrDefault(words.first(), words.first());
    Words rest =
        new Words(words.from(1).all().stream().dropWhile(Set.of("all", "new")::contains).toList());
    Words named = rest.beforeFunctionWord();
    Words goal = rest.from(named.size());
    // In logError:, the noun is a level or a channel, not what is logged.
    if (verb.equals("log")
        || Lexicon.isEmptyVerb(verb)
        || isDoubleDispatch(verb)
        || Lexicon.isParticle(goal.first())
        || Lexicon.isParticle(named.last())) {
      return Optional.empty();
    }
    Optional<Words> object =
        (rest.isEmpty()
                ? given(verb)
                : Optional.of(named.last().equals("named") ? named.upTo(named.size() - 1) : named))
            .filter(Act::isObject)
            .filter(thing -> !Lexicon.isExtremity(thing.text()) && !thing.text().equals("return"))
            .filter(any -> goal.isEmpty() || Lexicon.isPreposition(goal.first()));
    String what = object.map(this::spoken).orElse("");
    String where =
        object
            .filter(any -> !what.startsWith("my "))
            .flatMap(thing -> tail(goal).filter(text -> !text.endsWith(thing.singular().last())))
            .orElse("");
    return Optional.of(new Act(verb, what, where, Act.Kind.ORDER));
  }

  /** For a verb alone, as in {@code write: aPage}, the argument is the object. */
  private Optional<Words> given(String verb) {
    return method.parameters().isEmpty() || !Lexicon.takesAnyObject(verb)
        ? Optional.empty()
        : Parameters.role(study, method, 0)
            .map(role -> role.first().matches("new|old") ? role.from(1) : role)
            .filter(this::isOfItsClass);
  }

  /** Names such as {@code recordCount} and {@code sortBlock:} look like orders but are none. */
  boolean isOrder() {
    String verb = words.first();
    boolean answers = Bodies.answersOther(method);
    if (method.parameters().size() == 1 && method.parameters().get(0).matches("(?i)(an?)?bool.*")) {
      return false;
    } else if (answers
        && method.parameters().isEmpty()
        && Lexicon.isNamedForItsDeed(words.last())
        && words.size() > 1
        && !MAKING.contains(verb)) {
      // deleteQuery answers the query that deletes.
      return false;
    } else if (verb.equals("get")) {
      return !method.parameters().isEmpty();
    } else if (verb.equals("new") || Lexicon.isOnlyVerb(verb)) {
      return !(answers && method.parameters().isEmpty() && words.last().matches(".*(er|or)"))
          && !(hasGetter() && !answers);
    }
    return Lexicon.isVerb(verb)
        && !hasGetter()
        && (!answers
            || words.beforeFunctionWord().size() == 1
            || (!method.parameters().isEmpty()
                && Lexicon.verbOfAgent(Words.of(method.className()).last())
                    .equals(Optional.of(verb)))
            || (Lexicon.answersResult(verb) && !method.parameters().isEmpty()));
  }

  private boolean hasGetter() {
    return study.withoutArgument(method).filter(Bodies::hasReturn).isPresent();
  }

  /** An argument's name tells what a class works on only if the class uses the word elsewhere. */
  private boolean isOfItsClass(Words role) {
    return study.codebase().owner(method).stream()
        .flatMap(
            owner ->
                Stream.of(
                        Stream.of(owner.name()),
                        owner.variableNames().stream(),
                        owner.ownMethods().stream().map(Method::selector))
                    .flatMap(names -> names))
        .anyMatch(
            name ->
                Words.of(name).all().contains(role.singular().last())
                    || Words.of(name).all().contains(role.plural().last()));
  }

  /** "on a table", from the rest of the first keyword, or else from the second keyword. */
  private Optional<String> tail(Words rest) {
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
                Act.isObject(goal)
                    && LINKS.contains(link.first())
                    && !Lexicon.isPlumbing(goal.last())
                    && !Words.isKnownAcronym(goal.last()))
        .map(goal -> link.first() + " " + goal.indefinite());
  }

  /** With an argument, it is done to any number of things; without, to a certain one. */
  private String spoken(Words object) {
    if (study.hasVariable(method, object)
        && (method.parameters().isEmpty() || !object.isPlural())) {
      return "my " + object.text();
    }
    return !method.parameters().isEmpty() || object.isPlural() || ADDING.contains(words.first())
        ? object.plural().text()
        : "the " + object.text();
  }

  /** In a class with arithmetic, {@code addFraction:} is only the second half of {@code +}. */
  private boolean isDoubleDispatch(String verb) {
    return OPERATORS.contains(verb)
        && study
            .codebase()
            .owner(method)
            .filter(
                owner ->
                    study.hierarchy().understands(owner, "+")
                        && study.hierarchy().understands(owner, "*"))
            .isPresent();
  }
}
