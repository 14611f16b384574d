package crcbot.facts;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Kernel;
import crcbot.facts.Link.Relation;
import crcbot.tonel.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A public method that other classes call. It is inferred if they only send its selector, to a
 * receiver of unknown class.
 *
 * @param clients how many classes of the product call it
 * @param tests how many test and example methods call it
 */
public record EntryPoint(Method method, int clients, int tests, Certainty certainty)
    implements Fact {
  private static final int MAX_IMPLEMENTORS = 3;
  private static final int MAX_SENDERS = 30;

  static List<EntryPoint> find(ClassInfo subject, FactContext context) {
    Map<Method, Set<Method>> callers = new HashMap<>();
    for (Link link : context.links.to(subject)) {
      Method caller = link.method();
      if (caller != null && link.certainty() == Certainty.SEEN) {
        subject
            .method(link.selector(), link.relation() != Relation.SENDS)
            .ifPresent(
                called -> callers.computeIfAbsent(called, key -> new HashSet<>()).add(caller));
      }
    }
    List<EntryPoint> found = new ArrayList<>();
    for (Method method : context.methods(subject)) {
      Set<Method> seen = callers.get(method);
      Collection<Method> senders = seen == null ? likelySenders(method, subject, context) : seen;
      if (senders.isEmpty() || Conventions.isPrivate(method)) {
        continue;
      }
      Set<String> clients = new HashSet<>();
      int tests = 0;
      for (Method sender : senders) {
        if (Conventions.isTestOrExample(sender, context.codebase)) {
          tests++;
        } else {
          clients.add(sender.className());
        }
      }
      found.add(new EntryPoint(method, clients.size(), tests, Certainty.of(seen != null)));
    }
    return found;
  }

  /** The senders outside its hierarchy, if few unrelated classes have the selector. */
  private static List<Method> likelySenders(Method method, ClassInfo subject, FactContext context) {
    List<Method> senders = context.codebase.senders(method.selector());
    if (Kernel.isEverydaySelector(method.selector())) {
      return List.of();
    }
    int unrelated = 0;
    for (Method other : context.codebase.implementors(method.selector())) {
      if (!isRelated(other, subject, context) && ++unrelated >= MAX_IMPLEMENTORS) {
        return List.of();
      }
    }
    return senders.stream()
        .filter(sender -> !isRelated(sender, subject, context))
        .limit(MAX_SENDERS)
        .toList();
  }

  private static boolean isRelated(Method method, ClassInfo subject, FactContext context) {
    ClassInfo owner = context.codebase.owner(method).orElse(null);
    return owner != null && context.hierarchy.areRelated(owner, subject);
  }
}
