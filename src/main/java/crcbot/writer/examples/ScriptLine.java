package crcbot.writer.examples;

import crcbot.smalltalk.FreeVariables;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Assignment;
import crcbot.smalltalk.Node.Cascade;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Node.Variable;
import crcbot.tonel.Method;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A statement or expression, and the method that it was found in. */
record ScriptLine(Method method, Node node) {
  Set<String> freeVariables() {
    return FreeVariables.of(node);
  }

  /** The variable that it assigns. */
  Optional<String> target() {
    return node instanceof Assignment assignment
        ? Optional.of(assignment.target().name())
        : Optional.empty();
  }

  /** The variable at the far left of its messages. */
  Optional<String> root() {
    Node root = node instanceof Assignment assignment ? assignment.value() : node;
    while (root instanceof Send || root instanceof Cascade) {
      root = root instanceof Send send ? send.receiver() : ((Cascade) root).receiver();
    }
    return root instanceof Variable variable ? Optional.of(variable.name()) : Optional.empty();
  }

  boolean mentions(String name) {
    return node.contains(part -> part.isVariable(name));
  }

  /** As written, but with continuation lines indented by one tab. */
  String source() {
    List<String> lines =
        method
            .sourceOf(node)
            .lines()
            .map(String::stripTrailing)
            .filter(line -> !line.isEmpty())
            .toList();
    if (node.contains(part -> part instanceof Literal && method.sourceOf(part).contains("\n"))) {
      return method.sourceOf(node);
    }
    String joined = lines.stream().map(String::strip).collect(Collectors.joining(" "));
    return joined.length() <= 80
            && !(node instanceof Assignment assignment ? assignment.value() : node)
                .getClass()
                .equals(Cascade.class)
        ? joined
        : lines.stream().map(String::strip).collect(Collectors.joining("\n\t"));
  }
}
