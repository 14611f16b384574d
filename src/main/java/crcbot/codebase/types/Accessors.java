package crcbot.codebase.types;

import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Assignment;
import crcbot.smalltalk.Node.Return;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Node.Variable;
import crcbot.tonel.Method;
import java.util.List;
import java.util.Optional;

/** Recognises the methods that only read or write one variable. */
public final class Accessors {
  private Accessors() {}

  /** The variable that a method answers, perhaps after giving it a default. */
  public static Optional<String> read(Method method) {
    List<Node> statements = method.body().statements();
    if (!statements.isEmpty()
        && statements.get(0) instanceof Send remark
        && remark.selector().equals("flag:")) {
      statements = statements.subList(1, statements.size());
    }
    if (!method.parameters().isEmpty()
        || statements.isEmpty()
        || statements.size() > 2
        || !(statements.get(statements.size() - 1) instanceof Return answer)) {
      return Optional.empty();
    }
    Node value =
        answer.value() instanceof Send send && send.selector().equals("ifNil:")
            ? send.receiver()
            : answer.value();
    if (!(value instanceof Variable variable) || variable.isSelf()) {
      return Optional.empty();
    }
    boolean plain = statements.size() == 1 || isNilTest(statements.get(0), variable.name());
    return plain ? Optional.of(variable.name()) : Optional.empty();
  }

  /** Whether the node is {@code x ifNil: [...]} or {@code x isNil ifTrue: [...]}. */
  public static boolean isNilTest(Node node, String variable) {
    if (!(node instanceof Send send)) {
      return false;
    }
    return (send.selector().equals("ifNil:") && send.receiver().isVariable(variable))
        || (send.selector().equals("ifTrue:")
            && send.receiver() instanceof Send test
            && test.selector().equals("isNil")
            && test.receiver().isVariable(variable));
  }

  /** The variable that a method sets to its one argument, doing nothing else. */
  public static Optional<String> written(Method method) {
    List<Node> statements = method.body().statements();
    if (method.parameters().size() != 1
        || statements.isEmpty()
        || (statements.size() > 1
            && !(statements.get(1) instanceof Return last && last.value() instanceof Variable))) {
      return Optional.empty();
    }
    return statements.get(0).withoutReturn() instanceof Assignment assignment
            && assignment.value().isVariable(method.parameters().get(0))
        ? Optional.of(assignment.target().name())
        : Optional.empty();
  }
}
