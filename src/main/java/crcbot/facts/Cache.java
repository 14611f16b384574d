package crcbot.facts;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.types.Accessors;
import crcbot.codebase.types.Assignments.Site;
import crcbot.smalltalk.Node.Assignment;
import crcbot.tonel.Method;
import java.util.ArrayList;
import java.util.List;

/**
 * A variable that its getter computes on first use.
 *
 * @param reset another method that does nothing but set variables to nil, this one among them
 */
public record Cache(Method method, String variable, Method reset) implements Fact {
  static List<Cache> find(ClassInfo subject, FactContext context) {
    List<Cache> found = new ArrayList<>();
    for (Method method : context.methods(subject)) {
      String variable = method.classSide() ? null : Accessors.read(method).orElse(null);
      if (variable == null) {
        continue;
      }
      List<Site> sites = context.types.assignments().to(subject, variable);
      if (sites.stream().anyMatch(site -> site.method().equals(method))) {
        sites.stream()
            .filter(site -> site.value().isNil() && onlyClears(site.method()))
            .findFirst()
            .ifPresent(site -> found.add(new Cache(method, variable, site.method())));
      }
    }
    return found;
  }

  private static boolean onlyClears(Method method) {
    return !Conventions.isInitializer(method)
        && method.body().statements().stream()
            .allMatch(each -> each instanceof Assignment cleared && cleared.value().isNil());
  }
}
