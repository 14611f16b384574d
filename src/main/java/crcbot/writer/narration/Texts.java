package crcbot.writer.narration;

import crcbot.smalltalk.LiteralKind;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.BraceArray;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.Send;
import crcbot.writer.english.Grammar;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Strings that are put together, as noun phrases. */
final class Texts {
  private static final int MAX_PARTS = 5;

  private Texts() {}

  static Optional<Noun> of(Send send, Scene scene) {
    if (send.selector().equals(",")) {
      return joined(send, scene);
    } else if (send.selector().equals("format:") && send.argument(0) instanceof BraceArray values) {
      return filledIn(send.receiver(), values.elements(), scene);
    } else if (send.selector().startsWith("expandMacrosWith:")) {
      return filledIn(send.receiver(), send.arguments(), scene);
    }
    return Optional.empty();
  }

  /** The operands of a run of commas, in order. */
  static List<Node> parts(Node node) {
    Deque<Node> parts = new ArrayDeque<>();
    Node rest = node;
    for (; rest instanceof Send link && link.selector().equals(","); rest = link.receiver()) {
      parts.addFirst(link.argument(0));
    }
    parts.addFirst(rest);
    return List.copyOf(parts);
  }

  private static Optional<Noun> joined(Send send, Scene scene) {
    List<Node> parts = parts(send);
    return parts.size() == 2 && parts.stream().anyMatch(Texts::isString)
        ? named(parts, scene).map(names -> Noun.of(names.get(0) + ", followed by " + names.get(1)))
        : Optional.empty();
  }

  private static Optional<Noun> filledIn(Node template, List<Node> values, Scene scene) {
    return isString(template) && !values.isEmpty()
        ? scene
            .quote(template)
            .flatMap(
                code ->
                    named(values, scene)
                        .map(names -> Noun.of(code + ", filled in with " + Grammar.list(names))))
        : Optional.empty();
  }

  private static Optional<List<String>> named(List<Node> parts, Scene scene) {
    List<String> names =
        parts.stream()
            .limit(MAX_PARTS)
            .flatMap(part -> Nouns.simple(printed(part), scene).stream())
            .map(Noun::text)
            .toList();
    return names.size() == parts.size() ? Optional.of(names) : Optional.empty();
  }

  private static Node printed(Node part) {
    return part instanceof Send send && Set.of("asString", "printString").contains(send.selector())
        ? send.receiver()
        : part;
  }

  private static boolean isString(Node node) {
    return node instanceof Literal literal && literal.kind() == LiteralKind.STRING;
  }

  static String withBlanks(List<Node> parts, Function<Node, String> blank) {
    return parts.stream()
        .map(
            part ->
                part instanceof Literal text && isString(text)
                    ? text.value()
                    : blank.apply(printed(part)))
        .collect(Collectors.joining());
  }
}
