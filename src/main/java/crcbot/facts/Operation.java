package crcbot.facts;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Kernel;
import crcbot.codebase.types.Accessors;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Block;
import crcbot.smalltalk.Node.Return;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Selectors;
import crcbot.tonel.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A method that is one standard access to a variable, or that always adds or removes its argument.
 *
 * @param key the message that a search sends to each element, that is passed on, or that an added
 *     or removed object also gets; else empty
 */
public record Operation(Method method, Access access, String variable, String key) implements Fact {

  public enum Access {
    GET,
    SET,
    /** Adds its one argument. */
    ADD,
    /** Removes its one argument. */
    REMOVE,
    /** Answers what is stored under its one argument. */
    AT,
    /** Stores its second argument under its first. */
    PUT,
    /** Evaluates its argument for each element. */
    EACH,
    /** Answers the elements that answer true to the key. */
    SELECT,
    /** Answers the elements whose key equals its argument. */
    SELECT_BY,
    /** Answers the first element whose key equals its argument. */
    DETECT_BY,
    /** The same, or nil. */
    DETECT_BY_OR_NIL,
    /** Answers whether the variable is nil. */
    IS_NIL,
    IS_NOT_NIL,
    IS_EMPTY,
    SIZE,
    /** Answers whether its argument is an element. */
    INCLUDES,
    /** Answers whether the variable is less than its argument. */
    IS_LESS,
    IS_GREATER,
    /** Sends the key with all its own arguments. */
    FORWARD
  }

  static List<Operation> find(ClassInfo subject, FactContext context) {
    List<Operation> found = new ArrayList<>();
    for (Method method : context.methods(subject)) {
      Operation operation = of(method, context);
      if (operation != null && context.types.assignments().isField(subject, operation.variable())) {
        found.add(operation);
      }
    }
    return found;
  }

  private static @Nullable Operation of(Method method, FactContext context) {
    Optional<String> read = Accessors.read(method);
    Optional<String> written = Accessors.written(method);
    if (read.isPresent()) {
      return new Operation(method, Access.GET, read.get(), "");
    } else if (written.isPresent()) {
      return new Operation(method, Access.SET, written.get(), "");
    }
    if (!(FactContext.onlyExpression(method) instanceof Send send)) {
      return change(method, context);
    }
    String variable = context.fieldOf(send.receiver(), method).orElse(null);
    if (variable == null) {
      return null;
    }
    Operation search = search(method, send, variable);
    if (search != null) {
      return search;
    }
    Access access = access(method, send);
    return access == null
        ? null
        : new Operation(method, access, variable, access == Access.FORWARD ? send.selector() : "");
  }

  /** The one addition or removal among the statements that no early return can skip. */
  private static @Nullable Operation change(Method method, FactContext context) {
    List<Operation> changes = new ArrayList<>();
    for (Node statement : method.body().statements()) {
      if (statement.withoutReturn() instanceof Send send) {
        Access access = access(method, send);
        if (access == Access.ADD || access == Access.REMOVE) {
          context
              .fieldOf(send.receiver(), method)
              .ifPresent(
                  name -> changes.add(new Operation(method, access, name, alsoSent(method))));
        }
      }
      if (statement.contains(node -> node instanceof Return)) {
        break;
      }
    }
    return changes.size() == 1 ? changes.get(0) : null;
  }

  /** The unary message that one of two statements sends to the argument, or empty. */
  private static String alsoSent(Method method) {
    List<Node> statements = method.body().statements();
    for (Node statement : statements.size() == 2 ? statements : List.<Node>of()) {
      if (statement instanceof Send send && isUnaryTo(method.parameters().get(0), send)) {
        return send.selector();
      }
    }
    return "";
  }

  private static @Nullable Access access(Method method, Send send) {
    List<Node> arguments = send.arguments();
    if (send.selector().equals("remove:ifAbsent:") && isNilBlock(send.argument(1))) {
      arguments = arguments.subList(0, 1);
    }
    if (arguments.size() != method.parameters().size()) {
      return null;
    }
    for (int i = 0; i < arguments.size(); i++) {
      if (!arguments.get(i).isVariable(method.parameters().get(i))) {
        return null;
      }
    }
    boolean answers = FactContext.answers(method);
    return switch (send.selector()) {
      case "add:", "addLast:" -> Access.ADD;
      case "remove:" -> Access.REMOVE;
      case "remove:ifAbsent:" -> arguments.size() == 1 ? Access.REMOVE : Access.FORWARD;
      case "at:" -> answers ? Access.AT : null;
      case "at:put:" -> Access.PUT;
      case "do:" -> Access.EACH;
      case "isEmpty" -> answers ? Access.IS_EMPTY : null;
      case "size" -> answers ? Access.SIZE : null;
      case "includes:" -> answers ? Access.INCLUDES : null;
      case "<" -> answers ? Access.IS_LESS : null;
      case ">" -> answers ? Access.IS_GREATER : null;
      case "isNil" -> answers ? Access.IS_NIL : null;
      case "notNil", "isNotNil" -> answers ? Access.IS_NOT_NIL : null;
      default ->
          Kernel.objectUnderstands(send.selector()) || Selectors.isBinary(send.selector())
              ? null
              : Access.FORWARD;
    };
  }

  private static @Nullable Operation search(Method method, Send send, String variable) {
    Access access =
        switch (send.selector()) {
          case "select:" -> Access.SELECT_BY;
          case "detect:" -> Access.DETECT_BY;
          case "detect:ifNone:" -> isNilBlock(send.argument(1)) ? Access.DETECT_BY_OR_NIL : null;
          default -> null;
        };
    if (access == null
        || !FactContext.answers(method)
        || !(send.argument(0) instanceof Block block)
        || block.parameters().size() != 1
        || block.statements().size() != 1
        || !(block.statements().get(0) instanceof Send test)) {
      return null;
    }
    String each = block.parameters().get(0);
    if (access == Access.SELECT_BY && isUnaryTo(each, test)) {
      return new Operation(method, Access.SELECT, variable, test.selector());
    } else if (test.selector().equals("=")
        && method.parameters().size() == 1
        && test.argument(0).isVariable(method.parameters().get(0))
        && test.receiver() instanceof Send key
        && isUnaryTo(each, key)) {
      return new Operation(method, access, variable, key.selector());
    }
    return null;
  }

  private static boolean isUnaryTo(String variable, Send send) {
    return send.receiver().isVariable(variable) && send.arguments().isEmpty();
  }

  private static boolean isNilBlock(Node node) {
    return node instanceof Block block && block.statements().stream().allMatch(Node::isNil);
  }
}
