package crcbot.facts;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Kernel;
import crcbot.smalltalk.Node.Send;
import crcbot.tonel.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A method that subclasses, or the users of a trait, supply.
 *
 * @param required whether it has no body of its own; otherwise several of them override it
 * @param callers the selectors of the class's own methods that send it to {@code self}
 */
public record Hook(Method method, boolean required, int overrides, List<String> callers)
    implements Fact {
  private static final Set<String> MARKERS =
      Set.of("subclassResponsibility", "explicitRequirement", "requirement");

  static List<Hook> find(ClassInfo subject, FactContext context) {
    List<Hook> found = new ArrayList<>();
    List<ClassInfo> family = new ArrayList<>(context.hierarchy.family(subject));
    family.removeIf(each -> each.equals(subject) || Conventions.isTest(each, context.codebase));
    for (Method method : context.methods(subject)) {
      int overrides = 0;
      for (ClassInfo each : family) {
        overrides += each.method(method.selector(), method.classSide()).isPresent() ? 1 : 0;
      }
      boolean required = isRequired(method);
      if (required || (overrides >= 2 && !Kernel.objectUnderstands(method.selector()))) {
        found.add(new Hook(method, required, overrides, callers(method, subject)));
      }
    }
    return found;
  }

  static boolean isRequired(Method method) {
    return !Collections.disjoint(MARKERS, method.references().selectors())
        && FactContext.onlyExpression(method) instanceof Send send
        && send.receiver().isSelf()
        && MARKERS.contains(send.selector());
  }

  static List<String> callers(Method hook, ClassInfo subject) {
    Set<String> callers = new LinkedHashSet<>();
    for (Method method : subject.ownMethods()) {
      if (method.classSide() == hook.classSide()
          && method.references().selectors().contains(hook.selector())) {
        for (Send send : method.sends()) {
          if (send.receiver().isSelf() && send.selector().equals(hook.selector())) {
            callers.add(method.selector());
          }
        }
      }
    }
    return List.copyOf(callers);
  }
}
