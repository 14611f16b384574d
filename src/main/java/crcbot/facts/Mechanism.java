package crcbot.facts;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.types.Types;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Block;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.LiteralArray;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Pragma;
import crcbot.tonel.Method;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A method uses something of the runtime that its callers should know about.
 *
 * @param detail the lock's variable, the C function or the compiler's options; else empty
 */
public record Mechanism(Method method, Technique technique, String detail) implements Fact {
  private static final Set<String> FORKS = Set.of("fork", "forkAt:", "forkNamed:", "forkAt:named:");

  public enum Technique {
    LOCK,
    FORK,
    FFI_CALLOUT,
    PRIMITIVE,
    COMPILER_OPTIONS,
    /** The whole body is {@code self shouldNotImplement}. */
    REFUSAL,
    DEPRECATION
  }

  static List<Mechanism> find(ClassInfo subject, FactContext context) {
    Set<Mechanism> found = new LinkedHashSet<>();
    for (Method method : context.methods(subject)) {
      if (isRefusal(method)) {
        found.add(new Mechanism(method, Technique.REFUSAL, ""));
      }
      for (Node statement : method.body().statements()) {
        if (statement.withoutReturn() instanceof Send send
            && send.receiver().isSelf()
            && send.selector().startsWith("deprecated:")) {
          found.add(new Mechanism(method, Technique.DEPRECATION, ""));
        }
      }
      for (Pragma pragma : method.body().pragmas()) {
        if (pragma.isPrimitive()) {
          found.add(new Mechanism(method, Technique.PRIMITIVE, ""));
        } else if (pragma.selector().equals("compilerOptions:")) {
          String options = method.sourceOf(pragma.arguments().get(0));
          found.add(new Mechanism(method, Technique.COMPILER_OPTIONS, options));
        }
      }
      for (Send send : method.sends()) {
        if (send.selector().equals("critical:")) {
          context
              .fieldOf(send.receiver(), method)
              .ifPresent(lock -> found.add(new Mechanism(method, Technique.LOCK, lock)));
        } else if (FORKS.contains(send.selector()) && send.receiver() instanceof Block) {
          found.add(new Mechanism(method, Technique.FORK, ""));
        } else if (send.selector().startsWith("ffiCall:")) {
          found.add(new Mechanism(method, Technique.FFI_CALLOUT, function(send.argument(0))));
        }
      }
    }
    return List.copyOf(found);
  }

  /** Whether clients should not send the message. */
  public boolean withdraws() {
    return technique == Technique.REFUSAL || technique == Technique.DEPRECATION;
  }

  static boolean isRefusal(Method method) {
    return FactContext.onlyExpression(method) instanceof Send send
        && send.selector().equals("shouldNotImplement");
  }

  /** Whether the method does nothing but fail, as an abstract or unfinished one does. */
  static boolean isStub(Method method) {
    return FactContext.onlyExpression(method) instanceof Send send && Types.neverAnswers(send);
  }

  /** In a C signature, the name stands before the list of parameters. */
  private static String function(Node signature) {
    List<Node> parts = signature instanceof LiteralArray array ? array.elements() : List.of();
    for (int i = 1; i < parts.size(); i++) {
      if (parts.get(i) instanceof LiteralArray && parts.get(i - 1) instanceof Literal name) {
        return name.value();
      }
    }
    return "";
  }
}
