package crcbot.codebase.types;

import crcbot.smalltalk.LiteralKind;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Block;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.Send;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What Pharo's collection messages do with elements. */
public final class CollectionMessages {
  private static final Set<String> ADDING =
      Set.of("add:", "addFirst:", "addLast:", "addIfNotPresent:", "push:", "nextPut:", "at:put:");
  private static final Set<String> ITERATING =
      Set.of(
          "do:",
          "reverseDo:",
          "valuesDo:",
          "do:separatedBy:",
          "withIndexDo:",
          "doWithIndex:",
          "collect:",
          "flatCollect:",
          "select:",
          "reject:",
          "detect:",
          "detect:ifNone:",
          "anySatisfy:",
          "allSatisfy:",
          "noneSatisfy:",
          "count:",
          "sum:");
  private static final Set<String> PICKING =
      Set.of(
          "first",
          "last",
          "anyOne",
          "top",
          "pop",
          "at:",
          "detect:",
          "removeFirst",
          "removeLast",
          "at:ifAbsentPut:");
  private static final Set<String> REMOVING =
      Set.of(
          "remove:",
          "remove:ifAbsent:",
          "removeKey:",
          "removeKey:ifAbsent:",
          "removeFirst",
          "removeLast",
          "removeAll",
          "removeAll:",
          "removeAllSuchThat:",
          "pop");

  private CollectionMessages() {}

  /** The element that a message puts into its receiver. */
  public static Optional<Node> added(Send send) {
    if (send.selector().equals("at:ifAbsentPut:")) {
      return Optional.of(
          send.argument(1) instanceof Block block && !block.statements().isEmpty()
              ? block.statements().get(block.statements().size() - 1)
              : send.argument(1));
    }
    return ADDING.contains(send.selector())
        ? Optional.of(send.argument(send.arguments().size() - 1))
        : Optional.empty();
  }

  /** Whether it evaluates its first argument with each element. */
  public static boolean iterates(String selector) {
    return ITERATING.contains(selector);
  }

  /** Whether it answers one element. */
  static boolean picks(String selector) {
    return PICKING.contains(selector);
  }

  public static boolean changes(String selector) {
    return ADDING.contains(selector)
        || REMOVING.contains(selector)
        || selector.equals("at:ifAbsentPut:")
        || selector.equals("addAll:");
  }

  /** The selectors that an iteration sends to each element. */
  public static List<String> sentToElements(Send send) {
    if (!iterates(send.selector())) {
      return List.of();
    }
    List<String> selectors = new ArrayList<>();
    if (send.argument(0) instanceof Literal symbol && symbol.kind() == LiteralKind.SYMBOL) {
      selectors.add(symbol.value());
    } else if (send.argument(0) instanceof Block block && !block.parameters().isEmpty()) {
      block.walk(
          node -> {
            if (node instanceof Send inner
                && inner.receiver().isVariable(block.parameters().get(0))) {
              selectors.add(inner.selector());
            }
          });
    }
    return selectors;
  }
}
