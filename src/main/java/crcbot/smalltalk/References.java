package crcbot.smalltalk;

import crcbot.smalltalk.Node.Block;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Node.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The names that a method uses, which is all that an index keeps of its syntax tree.
 *
 * @param globals capitalised variables that the method does not declare, each once
 * @param selectors messages sent, each once
 */
public record References(List<String> globals, List<String> selectors) {
  public static final References NONE = new References(List.of(), List.of());

  /**
   * Collects them. This first walk of a tree also bounds its height for all later ones.
   *
   * @throws LimitExceeded if the tree is too high to walk safely
   */
  public static References in(List<String> parameters, Body body) {
    Collector collector = new Collector();
    collector.declare(parameters, 1);
    collector.declare(body.temporaries(), 1);
    collector.visitAll(body.statements(), 0);
    List<String> globals = collector.globals.toList();
    List<String> selectors = collector.selectors.toList();
    return globals.isEmpty() && selectors.isEmpty() ? NONE : new References(globals, selectors);
  }

  private static final class Collector {
    final Distinct globals = new Distinct();
    final Distinct selectors = new Distinct();

    /** How many open scopes declare each name. */
    final Map<String, Integer> capitalizedLocals = new HashMap<>();

    /** {@code change} is 1 as a scope opens and -1 as it closes. */
    void declare(List<String> names, int change) {
      for (int i = 0; i < names.size(); i++) {
        if (Character.isUpperCase(names.get(i).charAt(0))) {
          capitalizedLocals.put(
              names.get(i), capitalizedLocals.getOrDefault(names.get(i), 0) + change);
        }
      }
    }

    void visitAll(List<? extends Node> nodes, int height) {
      for (int i = 0; i < nodes.size(); i++) {
        visit(nodes.get(i), height + 1);
      }
    }

    void visit(Node node, int height) {
      if (height > LimitExceeded.MAX_HEIGHT) {
        throw new LimitExceeded(
            node.start(),
            "an expression chains more than the limit of "
                + LimitExceeded.MAX_HEIGHT
                + " messages");
      }
      if (node instanceof Send send) {
        if (!send.cascaded()) {
          visit(send.receiver(), height + 1);
        }
        selectors.add(send.selector());
        visitAll(send.arguments(), height);
      } else if (node instanceof Variable variable) {
        if (variable.isCapitalized() && capitalizedLocals.getOrDefault(variable.name(), 0) == 0) {
          globals.add(variable.name());
        }
      } else if (node instanceof Block block) {
        declare(block.parameters(), 1);
        declare(block.temporaries(), 1);
        visitAll(block.statements(), height);
        declare(block.parameters(), -1);
        declare(block.temporaries(), -1);
      } else if (!(node instanceof Literal)) {
        visitAll(node.children(), height);
      }
    }
  }

  /** An ordered set that is a plain list while small, as it is for nearly every method. */
  private static final class Distinct {
    private static final int SMALL = 24;
    private final List<String> names = new ArrayList<>();
    private @Nullable Set<String> seen;

    void add(String name) {
      if (seen == null ? names.contains(name) : !seen.add(name)) {
        return;
      }
      names.add(name);
      if (seen == null && names.size() > SMALL) {
        seen = new HashSet<>(names);
      }
    }

    List<String> toList() {
      return switch (names.size()) {
        case 0 -> List.of();
        case 1 -> List.of(names.get(0));
        default -> List.copyOf(names);
      };
    }
  }
}
