package crcbot.smalltalk;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** An expression or statement. Offsets point into the parsed text and take in parentheses. */
public sealed interface Node {
  int start();

  int end();

  /** The nodes directly below this one, in source order. */
  default List<Node> children() {
    return List.of();
  }

  /** Visits this node and then everything below it. */
  default void walk(Consumer<Node> visitor) {
    visitor.accept(this);
    List<Node> children = children();
    for (int i = 0; i < children.size(); i++) {
      children.get(i).walk(visitor);
    }
  }

  default boolean contains(Predicate<Node> test) {
    if (test.test(this)) {
      return true;
    }
    for (Node child : children()) {
      if (child.contains(test)) {
        return true;
      }
    }
    return false;
  }

  default boolean isVariable(String name) {
    return this instanceof Variable variable && variable.name().equals(name);
  }

  /** What a statement evaluates, without its {@code ^}. */
  default Node withoutReturn() {
    return this instanceof Return answer ? answer.value() : this;
  }

  default boolean isSelf() {
    return isVariable("self");
  }

  default boolean isNil() {
    return this instanceof Literal literal && literal.kind() == LiteralKind.NIL;
  }

  /** A name, {@code self}, {@code super} and {@code thisContext} included. */
  record Variable(String name, int start, int end) implements Node {
    public boolean isCapitalized() {
      return Character.isUpperCase(name.charAt(0));
    }
  }

  /** A constant. The value of a string, symbol or character has no quotes or prefix. */
  record Literal(LiteralKind kind, String value, int start, int end) implements Node {}

  /** {@code #(a 1 $b)}. Its elements are data, so they are not among its children. */
  record LiteralArray(List<Node> elements, int start, int end) implements Node {}

  /** <code>{ a. b }</code>. */
  record BraceArray(List<Node> elements, int start, int end) implements Node {
    @Override
    public List<Node> children() {
      return elements;
    }
  }

  /** {@code [ :a | | t | ... ]}. */
  record Block(
      List<String> parameters, List<String> temporaries, List<Node> statements, int start, int end)
      implements Node {
    @Override
    public List<Node> children() {
      return statements;
    }
  }

  /** {@code a := b}. */
  record Assignment(Variable target, Node value, int start, int end) implements Node {
    @Override
    public List<Node> children() {
      return List.of(target, value);
    }
  }

  /**
   * A message. Those of a cascade share one receiver node.
   *
   * @param cascaded whether an earlier message of the cascade already has the receiver as a child
   */
  record Send(
      Node receiver, String selector, List<Node> arguments, boolean cascaded, int start, int end)
      implements Node {
    @Override
    public List<Node> children() {
      if (cascaded) {
        return arguments;
      }
      List<Node> children = new ArrayList<>(arguments.size() + 1);
      children.add(receiver);
      children.addAll(arguments);
      return children;
    }

    /** The same order as {@link #children()}, without making a list of them for every message. */
    @Override
    public void walk(Consumer<Node> visitor) {
      visitor.accept(this);
      if (!cascaded) {
        receiver.walk(visitor);
      }
      for (int i = 0; i < arguments.size(); i++) {
        arguments.get(i).walk(visitor);
      }
    }

    public Node argument(int index) {
      return arguments.get(index);
    }
  }

  /** {@code a b; c}. */
  record Cascade(Node receiver, List<Send> messages, int start, int end) implements Node {
    @Override
    public List<Node> children() {
      return Collections.unmodifiableList(messages);
    }

    public Send last() {
      return messages.get(messages.size() - 1);
    }
  }

  /** {@code ^ a}. */
  record Return(Node value, int start, int end) implements Node {
    @Override
    public List<Node> children() {
      return List.of(value);
    }
  }
}
