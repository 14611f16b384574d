package crcbot.facts;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Kernel;
import crcbot.codebase.types.Type;
import crcbot.codebase.types.Type.Origin;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Assignment;
import crcbot.smalltalk.Node.Send;
import crcbot.tonel.Method;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A class-side method that answers a new instance.
 *
 * @param variables the variable that each argument ends up in; empty unless all are known
 */
public record Constructor(Method method, List<String> variables) implements Fact {
  static List<Constructor> find(ClassInfo subject, FactContext context) {
    List<Constructor> found = new ArrayList<>();
    for (Method method : context.methods(subject)) {
      if (method.classSide() && !Conventions.isPrivate(method)) {
        Type answer = context.types.answerOf(method);
        if (answer.seen()
            && answer.origin() == Origin.NEW_SELF
            && works(method, subject, context, 2)) {
          found.add(new Constructor(method, variablesOf(method, subject, context)));
        }
      }
    }
    return found;
  }

  /** Whether the new object may understand all that it is sent. */
  private static boolean works(Method method, ClassInfo subject, FactContext context, int steps) {
    List<ClassInfo> lineage = context.hierarchy.lineage(subject);
    boolean isAllKnown = lineage.get(lineage.size() - 1).superclassName().equals("Object");
    for (Send send : isAllKnown && steps > 0 ? method.sends() : List.<Send>of()) {
      Type receiver = context.types.of(send.receiver(), method);
      if (receiver.origin() == Origin.SELF || receiver.origin() == Origin.NEW_SELF) {
        Method callee =
            context.hierarchy.lookup(subject, send.selector(), receiver.classSide()).orElse(null);
        boolean fails =
            callee == null
                ? !receiver.classSide()
                    && !Kernel.objectUnderstands(send.selector())
                    && !Kernel.isEverydaySelector(send.selector())
                : callee.classSide() && !works(callee, subject, context, steps - 1);
        if (fails) {
          return false;
        }
      }
    }
    return true;
  }

  private static List<String> variablesOf(Method method, ClassInfo subject, FactContext context) {
    List<String> variables = new ArrayList<>();
    for (String parameter : method.parameters()) {
      String variable = destination(parameter, method, subject, context, 2);
      if (variable == null) {
        return List.of();
      }
      variables.add(variable);
    }
    return variables;
  }

  /** Follows a parameter through messages to the new object until it is assigned. */
  private static @Nullable String destination(
      String parameter, Method method, ClassInfo subject, FactContext context, int steps) {
    for (Node statement : method.body().statements()) {
      if (statement instanceof Assignment assignment
          && assignment.value().isVariable(parameter)
          && context.fieldOf(assignment.target(), method).isPresent()) {
        return assignment.target().name();
      }
    }
    for (Send send : steps == 0 ? List.<Send>of() : method.sends()) {
      for (int i = 0; i < send.arguments().size(); i++) {
        if (!send.argument(i).isVariable(parameter)) {
          continue;
        }
        Type receiver = context.types.of(send.receiver(), method);
        boolean isOwn = receiver.origin() == Origin.SELF || receiver.origin() == Origin.NEW_SELF;
        Method callee =
            context.hierarchy.lookup(subject, send.selector(), receiver.classSide()).orElse(null);
        if (isOwn && callee != null) {
          return destination(callee.parameters().get(i), callee, subject, context, steps - 1);
        }
      }
    }
    return null;
  }
}
