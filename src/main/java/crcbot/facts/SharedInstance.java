package crcbot.facts;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.types.Accessors;
import crcbot.codebase.types.Type.Origin;
import crcbot.smalltalk.Node.Assignment;
import crcbot.tonel.Method;
import java.util.ArrayList;
import java.util.List;

/** A class-side method that creates an instance on first use and answers the same one after. */
public record SharedInstance(Method method, String variable) implements Fact {
  static List<SharedInstance> find(ClassInfo subject, FactContext context) {
    List<SharedInstance> found = new ArrayList<>();
    for (Method method : context.methods(subject)) {
      String variable = method.classSide() ? Accessors.read(method).orElse(null) : null;
      if (variable != null && assignsNewInstance(method, variable, context)) {
        found.add(new SharedInstance(method, variable));
      }
    }
    return found;
  }

  private static boolean assignsNewInstance(Method method, String variable, FactContext context) {
    return method
        .body()
        .statements()
        .get(0)
        .contains(
            node ->
                node instanceof Assignment assignment
                    && assignment.target().isVariable(variable)
                    && context.types.of(assignment.value(), method).origin() == Origin.NEW_SELF);
  }
}
