package crcbot.facts;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Hierarchy;
import crcbot.codebase.Kernel;
import crcbot.smalltalk.Node.Send;
import crcbot.tonel.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A method that takes the place of one that the class would get from a superclass or trait.
 *
 * @param fulfils whether the replaced method requires this of its subclasses or users
 * @param callsSuper whether it also runs the replaced method
 * @param caller the one inherited method that sends it to {@code self}, if there is just one
 */
public record Redefinition(
    Method method, Method replaced, boolean fulfils, boolean callsSuper, @Nullable Method caller)
    implements Fact {
  static List<Redefinition> find(ClassInfo subject, FactContext context) {
    List<Redefinition> found = new ArrayList<>();
    for (Method method : context.methods(subject)) {
      Method replaced = replaced(method, subject, context.hierarchy);
      if (replaced != null
          && !Kernel.objectUnderstands(method.selector())
          && !Mechanism.isStub(method)) {
        found.add(
            new Redefinition(
                method,
                replaced,
                Hook.isRequired(replaced),
                callsSuper(method),
                caller(subject, replaced, context)));
      }
    }
    return found;
  }

  private static @Nullable Method replaced(Method method, ClassInfo subject, Hierarchy hierarchy) {
    for (ClassInfo trait : hierarchy.traits(subject)) {
      Optional<Method> found = hierarchy.lookup(trait, method.selector(), method.classSide());
      if (found.isPresent()) {
        return found.get();
      }
    }
    return hierarchy.lookupAbove(subject, method.selector(), method.classSide()).orElse(null);
  }

  private static @Nullable Method caller(ClassInfo subject, Method replaced, FactContext context) {
    ClassInfo owner = context.codebase.owner(replaced).orElse(null);
    List<String> callers = owner == null ? List.of() : Hook.callers(replaced, owner);
    if (callers.size() != 1) {
      return null;
    }
    return context
        .hierarchy
        .lookup(subject, callers.get(0), replaced.classSide())
        .filter(found -> found.className().equals(replaced.className()))
        .orElse(null);
  }

  private static boolean callsSuper(Method method) {
    for (Send send : method.sends()) {
      if (send.receiver().isVariable("super") && send.selector().equals(method.selector())) {
        return true;
      }
    }
    return false;
  }
}
