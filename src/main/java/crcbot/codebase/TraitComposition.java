package crcbot.codebase;

import crcbot.smalltalk.Body;
import crcbot.smalltalk.LimitExceeded;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.LiteralArray;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Node.Variable;
import crcbot.smalltalk.Parser;
import crcbot.smalltalk.References;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The traits that a class uses, from an expression such as <code>TA + (TB - {#x})</code>.
 *
 * @param excluded for each trait in order, the selectors that are left out of it
 * @param aliases new selectors, and those they stand for
 */
record TraitComposition(Map<String, Set<String>> excluded, Map<String, String> aliases) {
  private static final TraitComposition NONE = new TraitComposition(Map.of(), Map.of());

  static TraitComposition parse(String expression) {
    if (expression.isBlank()) {
      return NONE;
    }
    TraitComposition composition = new TraitComposition(new LinkedHashMap<>(), new HashMap<>());
    try {
      Body body = Parser.body(expression);
      References.in(List.of(), body);
      body.statements().forEach(composition::read);
      return composition;
    } catch (LimitExceeded unreadable) {
      return NONE;
    }
  }

  /** Gives the traits that an operator after this node applies to: the last one named. */
  private List<String> read(Node node) {
    if (node instanceof Variable trait) {
      excluded.putIfAbsent(trait.name(), new HashSet<>());
      return List.of(trait.name());
    }
    if (!(node instanceof Send send)) {
      return List.of();
    }
    List<String> left = read(send.receiver());
    switch (send.selector()) {
      case "+" -> {
        return read(send.argument(0));
      }
      case "-" ->
          left.forEach(
              trait ->
                  excluded
                      .computeIfAbsent(trait, key -> new HashSet<>())
                      .addAll(symbols(send.argument(0))));
      case "@" -> {
        List<String> pairs = symbols(send.argument(0));
        for (int i = 0; i + 1 < pairs.size(); i += 2) {
          aliases.put(pairs.get(i), pairs.get(i + 1));
        }
      }
      default -> {}
    }
    return left;
  }

  private static List<String> symbols(Node node) {
    if (node instanceof Literal literal) {
      return List.of(literal.value());
    }
    List<Node> parts = node instanceof LiteralArray array ? array.elements() : node.children();
    return parts.stream().flatMap(part -> symbols(part).stream()).toList();
  }
}
