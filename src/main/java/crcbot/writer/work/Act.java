package crcbot.writer.work;

import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Return;
import crcbot.smalltalk.Selectors;
import crcbot.tonel.Method;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import crcbot.writer.narration.Bodies;
import crcbot.writer.narration.Conventions;
import crcbot.writer.narration.Parameters;
import crcbot.writer.narration.Study;
import java.util.List;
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
  enum Kind {
    ORDER,
    MEASURE,
    LOOKUP,
    REACTION
  }

  private static final Pattern EVENT =
      Pattern.compile("(?:when |on |handle )?((?:\\w+ ){1,3})event(?: on)?");
  private static final Set<String> NO_OBJECTS =
      Set.of("block", "id", "ids", "self", "class", "key", "keys", "details", "content");

  static Optional<Act> of(Method method, Study study) {
    if (Selectors.isBinary(method.selector())) {
      return Optional.empty();
    }
    Words words = Words.of(Selectors.firstKeyword(method.selector())).withoutRank();
    Order order = new Order(words, method, study);
    return reaction(words, method)
        .or(
            () ->
                order.isOrder()
                    ? order.act()
                    : measure(words, method).or(() -> lookup(words, method, study)));
  }

  boolean hasObject() {
    return !object.isEmpty();
  }

  /** In {@code installSkinEvent:}, the verb is part of the event's name, and no deed. */
  private static Optional<Act> reaction(Words words, Method method) {
    Matcher event = EVENT.matcher(words.text());
    if (!event.matches() || method.parameters().isEmpty() || Bodies.answersOther(method)) {
      return Optional.empty();
    }
    Words name = Words.of(event.group(1));
    boolean gesture = Lexicon.isGesture(name.first());
    return Optional.of(
            new Act("react to", gesture ? name.text() + " events" : "", "", Kind.REACTION))
        .filter(any -> gesture || name.size() > 1);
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
    return Optional.of(new Act("compute", "my " + named.text(), "", Kind.MEASURE))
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
        || !(Bodies.hasReturn(method) || Bodies.isAbstract(method))) {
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
                    "",
                    Kind.LOOKUP));
  }

  private static boolean calculates(Method method) {
    List<String> sent = method.references().selectors();
    // Paths and PetitParser's choices are written with a slash too.
    return sent.stream().anyMatch(Conventions::isArithmetic)
        || (sent.contains("/") && sent.contains("size"));
  }

  static boolean isObject(Words words) {
    return words.isNoun()
        && words.size() <= 3
        && !words.first().endsWith("ly")
        && !words.upTo(words.size() - 1).isPlural()
        && !(words.size() == 1 && Lexicon.isVagueNoun(words.singular().text()))
        && !NO_OBJECTS.contains(words.last());
  }
}
