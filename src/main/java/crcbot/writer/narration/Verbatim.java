package crcbot.writer.narration;

import crcbot.codebase.Kernel;
import crcbot.codebase.types.CollectionMessages;
import crcbot.smalltalk.LiteralKind;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Assignment;
import crcbot.smalltalk.Node.Block;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.LiteralArray;
import crcbot.smalltalk.Node.Return;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Node.Variable;
import crcbot.smalltalk.Selectors;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Lets selectors and short code stand in where an expression cannot be put in plain words. */
final class Verbatim {
  private static final int MAX_SELECTOR = 48;

  private Verbatim() {}

  /** A formula as code, or "the result of sending `#tokenAt:` to my parser". */
  static Optional<Noun> noun(Node node, Scene scene) {
    if (!(node instanceof Send send)
        || CollectionMessages.changes(send.selector())
        || send.selector().startsWith("if")
        || send.selector().endsWith(":add:")
        || send.contains(
            part ->
                part.isVariable("super")
                    || (part instanceof Send side && side.selector().equals("class")))) {
      return Optional.empty();
    }
    Optional<Noun> quoted = scene.quoteAlone(send).map(Noun::of);
    if (Kernel.isEverydaySelector(send.selector())
        || Selectors.isBinary(send.selector())
        || (send.receiver() instanceof Variable global && global.isCapitalized())) {
      return quoted;
    }
    return send.receiver().isSelf() || send.arguments().stream().anyMatch(Block.class::isInstance)
        ? quoted
        : receiver(send, scene)
            .filter(target -> !target.isCode() || quoted.isEmpty())
            .map(
                target ->
                    Noun.of(
                        "the result of sending "
                            + Grammar.selector(send.selector())
                            + " to "
                            + target.text()))
            .or(() -> quoted);
  }

  /** Whether it is a message that is named for an action. */
  static boolean isOrder(Node node) {
    if (!(node instanceof Send send)) {
      return false;
    }
    Words words = Words.of(Selectors.firstKeyword(send.selector()));
    return CollectionMessages.changes(send.selector())
        || (Lexicon.isOnlyVerb(words.first()) && !Kernel.isEverydaySelector(send.selector()))
        || (Lexicon.isVerb(words.first())
            && words.size() == 1
            && !Kernel.isEverydaySelector(send.selector()));
  }

  /** "send `#checkout:` to my branch", or "run `#validatePath`". */
  static Optional<String> order(Send send, Scene scene) {
    String selector = Grammar.selector(send.selector());
    if (Set.of("add:", "addLast:", "addFirst:").contains(send.selector())
        && scene.field(send.receiver()).isPresent()) {
      return Nouns.simple(send.receiver(), scene)
          .filter(Noun::plural)
          .map(target -> "add an element to " + target.text());
    } else if (send.selector().length() > MAX_SELECTOR
        || Selectors.isBinary(send.selector())
        || Kernel.isEverydaySelector(send.selector())
        || send.arguments().stream().anyMatch(Verbatim::holdsWork)
        || scene.method().sends().stream()
                .filter(other -> other.selector().equals(send.selector()))
                .count()
            > 1) {
      return Optional.empty();
    } else if (isOwnSetter(send, scene)) {
      return Optional.of("set my " + Words.of(send.selector()).text());
    } else if (send.receiver().isSelf()) {
      return Optional.of("run " + selector);
    }
    Words words = Words.of(send.selector());
    boolean setter = send.arguments().size() == 1 && words.size() == 1 && words.isOnlyNoun();
    return receiver(send, scene)
        .filter(target -> !target.text().startsWith("a new "))
        .map(
            target ->
                setter && !target.isCode()
                    ? "set the " + words.text() + " of " + target.text()
                    : "send " + selector + " to " + target.text() + passing(send, scene));
  }

  private static boolean isOwnSetter(Send send, Scene scene) {
    return send.arguments().size() == 1
        && Words.of(send.selector()).isOnlyNoun()
        && scene.study().fields().selfTarget(send, scene.method()).stream()
            .flatMap(target -> target.body().statements().stream())
            .anyMatch(
                statement ->
                    statement instanceof Assignment assignment
                        && assignment
                            .target()
                            .name()
                            .equals(Selectors.firstKeyword(send.selector())));
  }

  /** What a lone message is given, unless that is just what the method was given. */
  private static String passing(Send send, Scene scene) {
    if (scene.method().body().statements().size() > 1
        || send.cascaded()
        || send.arguments().size() > 2
        || send.arguments().stream().allMatch(argument -> scene.local(argument).isPresent())) {
      return "";
    }
    List<String> given =
        send.arguments().stream()
            .flatMap(argument -> Nouns.simple(argument, scene).stream())
            .map(Noun::asObject)
            .toList();
    return given.size() == send.arguments().size() ? " with " + Grammar.list(given) : "";
  }

  /** What a block does may matter more than the message that takes it. */
  private static boolean holdsWork(Node argument) {
    return argument instanceof Block block && block.contains(Send.class::isInstance);
  }

  private static Optional<Noun> receiver(Send send, Scene scene) {
    return send.receiver() instanceof Literal || send.selector().length() > MAX_SELECTOR
        ? Optional.empty()
        : Nouns.of(send.receiver(), scene.plain())
            .filter(noun -> !noun.text().contains(",") && !noun.text().startsWith("an "))
            .or(
                () ->
                    send.receiver() instanceof Send service
                            && service.arguments().isEmpty()
                            && service.receiver() instanceof Variable global
                            && global.isCapitalized()
                        ? scene.quote(service).map(Noun::of)
                        : Optional.empty());
  }

  /** What a method answers if that is a name or a literal that tells something. */
  static Optional<String> constant(Scene scene) {
    List<Node> statements = scene.method().body().statements();
    if (statements.size() != 1 || !(statements.get(0) instanceof Return answer)) {
      return Optional.empty();
    }
    boolean telling =
        answer.value() instanceof Literal literal
            ? !literal.isNil()
                && literal.kind() != LiteralKind.BOOLEAN
                && !literal.value().isBlank()
            : (answer.value() instanceof Variable name && name.isCapitalized())
                || (answer.value() instanceof LiteralArray array && !array.elements().isEmpty());
    return scene.quote(answer.value()).filter(code -> telling).map(code -> "Answer " + code + ".");
  }
}
