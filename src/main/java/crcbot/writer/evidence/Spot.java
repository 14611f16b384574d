package crcbot.writer.evidence;

import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Block;
import crcbot.smalltalk.Node.Cascade;
import crcbot.smalltalk.Node.Send;
import crcbot.tonel.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A node of a method, and the way up from it to its statement. */
final class Spot {
  private final Method method;
  private final Node node;
  private final @Nullable Spot parent;

  private Spot(Method method, Node node, @Nullable Spot parent) {
    this.method = method;
    this.node = node;
    this.parent = parent;
  }

  /** The places where a method has such a node, in source order. */
  static List<Spot> in(Method method, Predicate<Node> wanted) {
    List<Spot> found = new ArrayList<>();
    for (Node statement : method.body().statements()) {
      new Spot(method, statement, null).collect(wanted, found);
    }
    return found;
  }

  private void collect(Predicate<Node> wanted, List<Spot> found) {
    if (wanted.test(node)) {
      found.add(this);
    }
    for (Node child : node.children()) {
      new Spot(method, child, this).collect(wanted, found);
    }
  }

  Method method() {
    return method;
  }

  Node node() {
    return node;
  }

  Optional<Spot> parent() {
    return Optional.ofNullable(parent);
  }

  /** Whether this is the very node, which equality of records would be slow to tell. */
  boolean is(Node other) {
    return node.start() == other.start() && node.end() == other.end();
  }

  /** The messages that it is the receiver of: one, or all of a cascade. */
  List<Spot> messages() {
    if (parent == null || !(parent.node instanceof Send send) || !is(send.receiver())) {
      return List.of();
    }
    Spot above = parent.parent;
    return above != null && above.node instanceof Cascade cascade
        ? cascade.messages().stream().map(each -> new Spot(method, each, above)).toList()
        : List.of(parent);
  }

  /** For a message, the expression that has its answer; only a cascade's last message has one. */
  Optional<Spot> answer() {
    if (parent != null && parent.node instanceof Cascade cascade) {
      return is(cascade.last()) ? Optional.of(parent) : Optional.empty();
    }
    return Optional.of(this);
  }

  /** The innermost block around it. */
  Optional<Spot> block() {
    Spot above = parent;
    while (above != null && !(above.node instanceof Block)) {
      above = above.parent;
    }
    return Optional.ofNullable(above);
  }

  /** For a block, the message that it is an argument of. */
  Optional<Send> taker() {
    return parent != null && parent.node instanceof Send send && !is(send.receiver())
        ? Optional.of(send)
        : Optional.empty();
  }

  /** Whether it runs only in some cases, other than that of a variable that is still nil. */
  boolean isConditional() {
    return block()
        .filter(block -> block.taker().filter(Spot::asksForNil).isEmpty() || block.isConditional())
        .isPresent();
  }

  private static boolean asksForNil(Send send) {
    return send.selector().equals("ifNil:")
        || (send.receiver() instanceof Send test
            && test.selector().equals("isNil")
            && send.selector().equals("ifTrue:"));
  }
}
