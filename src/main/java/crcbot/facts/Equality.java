package crcbot.facts;

import crcbot.codebase.ClassInfo;
import crcbot.smalltalk.Node.Send;
import crcbot.tonel.Method;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The variables that {@code =} compares, where it compares nothing else but the class. */
public record Equality(Method method, List<String> variables) implements Fact {
  private static final Set<String> STRUCTURE =
      Set.of(
          "=",
          "==",
          "~=",
          "~~",
          "&",
          "and:",
          "or:",
          "not",
          "class",
          "species",
          "isKindOf:",
          "ifTrue:",
          "ifFalse:");

  static List<Equality> find(ClassInfo subject, FactContext context) {
    Method method = subject.method("=", false).orElse(null);
    if (method == null || method.faulty()) {
      return List.of();
    }
    Set<String> variables = new LinkedHashSet<>();
    for (Send send : method.sends()) {
      if (send.receiver().isVariable("super")) {
        return List.of();
      } else if (send.selector().equals("=") || send.selector().equals("==")) {
        context.fieldOf(send.receiver(), method).ifPresent(variables::add);
        context.fieldOf(send.argument(0), method).ifPresent(variables::add);
      }
    }
    for (String selector : method.references().selectors()) {
      if (!STRUCTURE.contains(selector) && !variables.contains(selector)) {
        return List.of();
      }
    }
    return variables.isEmpty() ? List.of() : List.of(new Equality(method, List.copyOf(variables)));
  }
}
