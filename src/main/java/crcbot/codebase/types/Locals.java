package crcbot.codebase.types;

import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Assignment;
import crcbot.smalltalk.Node.Block;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Node.Variable;
import crcbot.tonel.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The arguments and temporaries of one method, each with what is assigned and sent to it. */
public final class Locals {
  /** One declared name. */
  public static final class Local {
    private final String name;
    private final int parameterIndex;
    private final @Nullable Send blockTaker;
    private final boolean ofBlock;
    private final List<Node> values = new ArrayList<>(1);
    private final List<Send> received = new ArrayList<>(2);

    private Local(String name, int parameterIndex, boolean ofBlock, @Nullable Send blockTaker) {
      this.name = name;
      this.parameterIndex = parameterIndex;
      this.ofBlock = ofBlock;
      this.blockTaker = blockTaker;
    }

    public String name() {
      return name;
    }

    public boolean isTemporary() {
      return parameterIndex < 0;
    }

    public boolean isMethodParameter() {
      return parameterIndex >= 0 && !ofBlock;
    }

    /** Its place among the arguments of its method or block. */
    public int parameterIndex() {
      return parameterIndex;
    }

    /** For a block's argument, the message that the block is an argument of. */
    public Optional<Send> blockTaker() {
      return Optional.ofNullable(blockTaker);
    }

    public List<Node> values() {
      return values;
    }

    public List<Send> received() {
      return received;
    }
  }

  private final Map<Integer, Local> byOffset = new HashMap<>();
  private final Map<String, Local> inScope = new HashMap<>();

  Locals(Method method) {
    for (int i = 0; i < method.parameters().size(); i++) {
      inScope.put(
          method.parameters().get(i), new Local(method.parameters().get(i), i, false, null));
    }
    method
        .body()
        .temporaries()
        .forEach(name -> inScope.put(name, new Local(name, -1, false, null)));
    method.body().statements().forEach(statement -> visit(statement, null));
  }

  /** What a node names, if it is a local variable. */
  public Optional<Local> of(Node node) {
    return node instanceof Variable
        ? Optional.ofNullable(byOffset.get(node.start()))
        : Optional.empty();
  }

  public Optional<Local> named(String name) {
    return Optional.ofNullable(inScope.get(name));
  }

  private void visit(Node node, @Nullable Send taker) {
    if (node instanceof Variable variable) {
      named(variable.name()).ifPresent(local -> byOffset.put(variable.start(), local));
    } else if (node instanceof Block block) {
      visitBlock(block, taker);
    } else {
      node.children()
          .forEach(
              child ->
                  visit(
                      child,
                      node instanceof Send send && child.start() > send.receiver().start()
                          ? send
                          : null));
      if (node instanceof Assignment assignment) {
        of(assignment.target()).ifPresent(local -> local.values.add(assignment.value()));
      } else if (node instanceof Send send) {
        of(send.receiver()).ifPresent(local -> local.received.add(send));
      }
    }
  }

  private void visitBlock(Block block, @Nullable Send taker) {
    Map<String, Local> shadowed = new HashMap<>();
    List<String> names =
        Stream.concat(block.parameters().stream(), block.temporaries().stream()).toList();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      named(name).ifPresent(outer -> shadowed.putIfAbsent(name, outer));
      inScope.put(name, new Local(name, i < block.parameters().size() ? i : -1, true, taker));
    }
    block.statements().forEach(statement -> visit(statement, null));
    names.forEach(inScope::remove);
    inScope.putAll(shadowed);
  }
}
