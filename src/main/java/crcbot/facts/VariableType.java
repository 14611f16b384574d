package crcbot.facts;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.types.Assignments.Site;
import crcbot.codebase.types.Type;
import crcbot.tonel.Method;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a variable of the class holds when it is not nil: an instance of the type or of a subclass.
 *
 * @param element the class of a collection's elements or of a dictionary's values, or empty
 */
public record VariableType(
    String variable, String type, String element, @Nullable Method method, Certainty certainty)
    implements Fact {
  static List<VariableType> find(ClassInfo subject, FactContext context) {
    List<VariableType> found = new ArrayList<>();
    for (String variable : subject.variableNames()) {
      Type type = context.types.ofVariable(subject, variable);
      if (!type.isInstance()) {
        continue;
      }
      List<Site> sites = context.types.assignments().to(subject, variable);
      Method method = sites.isEmpty() ? null : sites.get(0).method();
      Type elements = type.elements();
      String element = elements.isInstance() ? elements.name() : "";
      if (type.seen()) {
        String seenElement = elements.seen() ? element : "";
        found.add(new VariableType(variable, type.name(), seenElement, method, Certainty.SEEN));
      }
      if (!type.seen() || (elements.isInstance() && !elements.seen())) {
        found.add(new VariableType(variable, type.name(), element, method, Certainty.INFERRED));
      }
    }
    return found;
  }
}
