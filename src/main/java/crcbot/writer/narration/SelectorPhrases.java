package crcbot.writer.narration;

import crcbot.codebase.types.Locals;
import crcbot.smalltalk.LiteralKind;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Node.Variable;
import crcbot.smalltalk.Selectors;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** A message as the verb phrase that its selector spells. */
final class SelectorPhrases {
  private static final Set<String> SAY_NOTHING =
      Set.of(
          "do", "answer", "accept", "perform", "assert", "let", "look", "return", "signal",
          "resume", "handle", "use", "ensure", "try", "get", "process", "set");

  private static final Set<String> ENLISTING = Set.of("add", "remove", "register", "unregister");

  private SelectorPhrases() {}

  /** {@code writePage: p on: s} gives "write the page on my stream". */
  static Optional<String> of(Send send, Scene scene) {
    List<String> keywords = Selectors.keywords(send.selector());
    Words words = Words.of(keywords.get(0));
    words =
        words.first().equals("basic") || words.first().equals("private") ? words.from(1) : words;
    String verb = words.first();
    // In removeClass:selector:, the second keyword changes what the first one means.
    boolean whole =
        keywords.stream()
            .skip(1)
            .allMatch(keyword -> Lexicon.isFunctionWord(Words.of(keyword).first()));
    if (!Lexicon.isVerb(verb) || SAY_NOTHING.contains(verb) || !whole || !isTellable(send, scene)) {
      return Optional.empty();
    }
    boolean all = words.from(1).first().equals("all");
    Words rest = words.from(all ? 2 : 1);
    Words object = rest.beforeFunctionWord();
    Words link = rest.from(object.size());
    Words goal = link.from(1);
    boolean linked =
        link.isEmpty()
            || (Lexicon.isPreposition(link.first())
                && (goal.isEmpty()
                    ? !send.arguments().isEmpty()
                    : goal.isNoun() && !object.isEmpty()));
    if ((!object.isEmpty() && !object.isNoun())
        || object.upTo(object.size() - 1).isPlural()
        || (object.size() > 2
            && object.all().get(1).endsWith("ing")
            && Lexicon.isVerb(object.first()))
        || !linked
        || (object.size() > 1 && object.last().length() == 1)
        || (all && object.isEmpty())) {
      return Optional.empty();
    } else if (!goal.isEmpty()
        && send.arguments().stream()
            .anyMatch(
                given ->
                    given instanceof Literal
                        || isUntold(given, Locals.Local::isTemporary, scene))) {
      // "From the string" would be taken for an argument of the method.
      return Optional.empty();
    } else if (!goal.isEmpty()) {
      return Optional.of(
          verb
              + " "
              + (all ? "all " : owned(object, send, scene))
              + object.text()
              + " "
              + link.first()
              + " "
              + owned(goal, send, scene)
              + goal.text());
    }
    return withArgument(verb, all, object, link, send, scene)
        .map(text -> text + secondKeyword(keywords, send, scene));
  }

  /** The first keyword, whose argument is its object or follows its closing preposition. */
  private static Optional<String> withArgument(
      String verb, boolean all, Words object, Words link, Send send, Scene scene) {
    Optional<Noun> argument =
        send.arguments().isEmpty() || send.argument(0) instanceof Literal
            ? Optional.empty()
            : Nouns.simple(send.argument(0), scene);
    if (!send.arguments().isEmpty()
        && argument.isEmpty()
        && (!link.isEmpty() || send.argument(0) instanceof Literal)) {
      // "Select the index" would leave out which.
      return Optional.empty();
    }
    Optional<String> head;
    if (object.isEmpty()) {
      head =
          link.isEmpty()
              ? argument
                  .filter(noun -> !noun.text().endsWith("block"))
                  .map(noun -> verb + " " + reflexive(noun, send))
              : Optional.empty();
    } else if (link.isEmpty()
        && argument.equals(Optional.of(Noun.ME))
        && ENLISTING.contains(verb)) {
      head = Optional.of(verb + " " + reflexive(Noun.ME, send));
    } else {
      String named = all ? "all " + object.text() : owned(object, send, scene) + object.text();
      boolean same =
          link.isEmpty()
              && (send.receiver().isSelf() || !verb.equals("update"))
              && argument
                  .filter(
                      noun ->
                          noun.text().endsWith(object.last())
                              || ((verb.equals("visit") || ENLISTING.contains(verb))
                                  && noun.isPossessive()))
                  .isPresent();
      head =
          Optional.of(
              verb
                  + " "
                  + (same ? argument.get().text() : named)
                  + (link.isEmpty()
                      ? ""
                      : argument
                          .map(noun -> " " + link.first() + " " + reflexive(noun, send))
                          .orElse("")));
    }
    return head;
  }

  /**
   * In {@code self select: (all without: x)}, the meaning lies in an argument that we cannot tell.
   */
  private static boolean isTellable(Send send, Scene scene) {
    return !isAttribute(send.selector(), scene)
        && !(send.arguments().size() == 1 && isSwitch(send.argument(0)))
        && !send.selector().contains(":if")
        // In a helper, what it was given may be something that the told method has made.
        && !(scene.depth() > 0
            && send.arguments().stream()
                .anyMatch(given -> isUntold(given, Locals.Local::isMethodParameter, scene)))
        && !(send.selector().startsWith("send") && send.receiver().isSelf())
        && send.arguments().stream()
            .allMatch(given -> given instanceof Variable || Nouns.simple(given, scene).isPresent());
  }

  /** With a boolean, {@code showHeader:} may as well hide it. */
  static boolean isSwitch(Node argument) {
    return argument instanceof Literal literal
        ? literal.kind() == LiteralKind.BOOLEAN
        : argument instanceof Variable variable
            && Words.of(variable.name()).last().startsWith("bool");
  }

  /** {@code sortBlock:} and {@code readVersion} are spelled like actions, but only set and get. */
  static boolean isAttribute(String selector, Scene scene) {
    return scene.study().codebase().implementors(selector).stream()
        .limit(20)
        .anyMatch(scene.study().fields()::isAccessor);
  }

  private static String secondKeyword(List<String> keywords, Send send, Scene scene) {
    Words second = Words.of(keywords.size() > 1 ? keywords.get(1) : "");
    boolean linked =
        Lexicon.isPreposition(second.first())
            && (second.size() == 1
                || (second.size() == 2
                    && second.from(1).isNoun()
                    && !(send.argument(1) instanceof Literal)
                    && !second.last().equals("name")));
    return linked
        ? Nouns.simple(send.argument(1), scene)
            .map(noun -> " " + second.first() + " " + reflexive(noun, send))
            .orElse("")
        : "";
  }

  private static String reflexive(Noun noun, Send send) {
    return noun.equals(Noun.ME) && send.receiver().isSelf() ? "myself" : noun.text();
  }

  /** Whether it is a local of that kind for which the told method has no words. */
  private static boolean isUntold(Node node, Predicate<Locals.Local> kind, Scene scene) {
    return scene.local(node).filter(kind).isPresent() && Nouns.simple(node, scene).isEmpty();
  }

  private static String owned(Words object, Send send, Scene scene) {
    return send.receiver().isSelf() && scene.hasVariable(object) ? "my " : "the ";
  }
}
