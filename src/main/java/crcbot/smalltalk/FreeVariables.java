package crcbot.smalltalk;

import crcbot.smalltalk.Node.Assignment;
import crcbot.smalltalk.Node.Block;
import crcbot.smalltalk.Node.Variable;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;

/** Finds the variables that code reads without giving them a value first. */
public final class FreeVariables {
  private final Set<String> free = new LinkedHashSet<>();
  private final Set<String> assigned = new HashSet<>();

  private FreeVariables() {}

  /** In order of use; {@code self} and globals are among them. */
  public static Set<String> of(Body body) {
    FreeVariables finder = new FreeVariables();
    body.statements().forEach(statement -> finder.visit(statement, Set.of()));
    return finder.free;
  }

  public static Set<String> of(Node node) {
    FreeVariables finder = new FreeVariables();
    finder.visit(node, Set.of());
    return finder.free;
  }

  private void visit(Node node, Set<String> bound) {
    if (node instanceof Variable variable) {
      if (!bound.contains(variable.name()) && !assigned.contains(variable.name())) {
        free.add(variable.name());
      }
    } else if (node instanceof Assignment assignment) {
      visit(assignment.value(), bound);
      assigned.add(assignment.target().name());
    } else if (node instanceof Block block) {
      Set<String> inner = new HashSet<>(bound);
      inner.addAll(block.parameters());
      inner.addAll(block.temporaries());
      block.statements().forEach(statement -> visit(statement, inner));
    } else {
      node.children().forEach(child -> visit(child, bound));
    }
  }
}
