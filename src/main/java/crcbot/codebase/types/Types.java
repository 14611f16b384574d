package crcbot.codebase.types;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.codebase.Memo;
import crcbot.codebase.TestCode;
import crcbot.codebase.types.Type.Origin;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Assignment;
import crcbot.smalltalk.Node.Block;
import crcbot.smalltalk.Node.BraceArray;
import crcbot.smalltalk.Node.Cascade;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.LiteralArray;
import crcbot.smalltalk.Node.Return;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Node.Variable;
import crcbot.smalltalk.Pragma;
import crcbot.tonel.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Works out the types of expressions. Safe to share between threads.
 *
 * <p>A type starts at a literal, a class name or {@code self}, and flows through messages and
 * assignments. A variable has the common type of all that is assigned to it, a message that of all
 * that its method and the overriding ones answer, and a parameter that of what its callers pass.
 * One unknown among them makes the whole unknown.
 *
 * <p>Each step into another method is answered by a second evaluator with one step less to spend,
 * and the last knows nothing of other methods. That ends every cycle, and lets each remember its
 * results whatever the order of the questions.
 */
public final class Types {
  private static final int STEPS = 9;
  private static final int MAX_OVERRIDES = 8;
  private static final Set<String> FAILURES =
      Set.of(
          "subclassResponsibility",
          "explicitRequirement",
          "shouldNotImplement",
          "shouldBeImplemented",
          "notYetImplemented",
          "error:");

  private final Codebase codebase;
  private final Assignments assignments;
  private final @Nullable Types next;
  private final Memo<Method, Type> answers = new Memo<>();
  private final MessageTypes messages;
  private final VariableTypes variables;

  public Types(Codebase codebase) {
    this(codebase, new Assignments(codebase), STEPS);
  }

  private Types(Codebase codebase, Assignments assignments, int steps) {
    this.codebase = codebase;
    this.assignments = assignments;
    this.next = steps == 0 ? null : new Types(codebase, assignments, steps - 1);
    this.messages = new MessageTypes(codebase, this);
    this.variables = new VariableTypes(codebase, assignments, this, next);
  }

  public Assignments assignments() {
    return assignments;
  }

  /** The type of an expression of the method. */
  public Type of(Node node, Method method) {
    if (node instanceof Variable variable) {
      return variables.of(variable, method);
    } else if (node instanceof Send send) {
      return messages.of(send, method);
    } else if (node instanceof Cascade cascade) {
      return messages.of(cascade.last(), method);
    } else if (node instanceof Assignment assignment) {
      return of(assignment.value(), method);
    } else if (node instanceof Literal literal) {
      return switch (literal.kind()) {
        case NIL -> Type.NONE;
        case NUMBER -> Type.instanceOf("Number");
        case STRING -> Type.instanceOf("String");
        case SYMBOL -> Type.instanceOf("Symbol");
        case CHARACTER -> Type.instanceOf("Character");
        case BOOLEAN -> Type.instanceOf("Boolean");
        case BYTE_ARRAY -> Type.instanceOf("ByteArray");
      };
    } else if (node instanceof BraceArray array) {
      return Type.instanceOf("Array").holding(join(array.elements(), method));
    } else if (node instanceof LiteralArray array) {
      return Type.instanceOf("Array")
          .holding(array.elements().isEmpty() ? Type.NONE : Type.UNKNOWN);
    }
    return node instanceof Block ? Type.instanceOf("BlockClosure") : Type.NONE;
  }

  /** The type of an instance or class variable, as the class and its subclasses use it. */
  public Type ofVariable(ClassInfo subject, String name) {
    return variables.ofField(subject, name);
  }

  /** The type of what a method answers. */
  public Type answerOf(Method method) {
    return next == null ? Type.UNKNOWN : answers.get(method, next::joinReturns);
  }

  /** The type of what a method or one that overrides it below the class answers. */
  Type answerOf(Method method, ClassInfo receiver) {
    Type type = answerOf(method);
    List<ClassInfo> family = codebase.hierarchy().family(receiver);
    int overrides = 0;
    for (int i = 1; i < family.size() && (type.isKnown() || type.isNone()); i++) {
      Method override = family.get(i).method(method.selector(), method.classSide()).orElse(null);
      if (override != null && !TestCode.holds(override)) {
        type = ++overrides > MAX_OVERRIDES ? Type.UNKNOWN : type.join(answerOf(override), codebase);
      }
    }
    // A method that only fails or answers nil is there for others to override.
    return type.isNone() ? Type.UNKNOWN : type;
  }

  private Type joinReturns(Method method) {
    if (method.faulty() || method.body().pragmas().stream().anyMatch(Pragma::isPrimitive)) {
      return Type.UNKNOWN;
    }
    List<Node> values = new ArrayList<>();
    method
        .body()
        .walk(
            node -> {
              if (node instanceof Return answer) {
                values.add(answer.value());
              }
            });
    Type type = join(values, method);
    List<Node> statements = method.body().statements();
    boolean answersSelf = statements.isEmpty() || !ends(statements.get(statements.size() - 1));
    return answersSelf ? type.join(selfIn(method), codebase) : type;
  }

  /** Whether the node is a message to self that always fails. */
  public static boolean neverAnswers(Node node) {
    return node instanceof Send send
        && send.receiver().isSelf()
        && FAILURES.contains(send.selector());
  }

  /** Whether control never passes the statement. */
  private static boolean ends(Node statement) {
    if (statement instanceof Send send && MessageTypes.isTwoWayBranch(send.selector())) {
      for (Node branch : send.arguments()) {
        if (!(branch instanceof Block block)
            || block.statements().isEmpty()
            || !ends(block.statements().get(block.statements().size() - 1))) {
          return false;
        }
      }
      return true;
    }
    return statement instanceof Return || neverAnswers(statement);
  }

  Type join(List<Node> nodes, Method method) {
    Type type = Type.NONE;
    for (int i = 0; i < nodes.size() && (type.isKnown() || type.isNone()); i++) {
      type = type.join(of(nodes.get(i), method), codebase);
    }
    return type;
  }

  /** The type of what a block evaluates to. */
  Type valueOf(Node node, Method method) {
    if (!(node instanceof Block block)) {
      return Type.UNKNOWN;
    }
    List<Node> statements = block.statements();
    return statements.isEmpty() ? Type.NONE : of(statements.get(statements.size() - 1), method);
  }

  static Type selfIn(Method method) {
    return new Type(method.className(), method.classSide(), Origin.SELF, true, null);
  }
}
