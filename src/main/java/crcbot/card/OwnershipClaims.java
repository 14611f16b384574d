package crcbot.card;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.codebase.Hierarchy;
import crcbot.facts.Facts;
import crcbot.facts.Link;
import crcbot.smalltalk.Node;
import crcbot.tonel.Method;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tests claims about who creates or holds whom. Each answers a fault, or null. */
final class OwnershipClaims {
  private final Codebase codebase;
  private final Hierarchy hierarchy;
  private final Facts facts;
  private final ClassInfo subject;
  private final HierarchyClaims classes;

  OwnershipClaims(Codebase codebase, Facts facts, HierarchyClaims classes) {
    this.codebase = codebase;
    this.hierarchy = codebase.hierarchy();
    this.facts = facts;
    this.subject = facts.subject();
    this.classes = classes;
  }

  @Nullable String owns(String verbs, String name) {
    return reversal(subject, verbs, classes.find(name));
  }

  @Nullable String ownedBy(String verbs, String name) {
    return reversal(classes.find(name), verbs, subject);
  }

  /**
   * Refuses "A creates, owns or holds B" only if an instance of B is seen to create A, and nothing
   * leads from A to B. A missing link alone proves nothing: A may create a class that it is given,
   * or hold B in a variable of unknown type.
   */
  private @Nullable String reversal(@Nullable ClassInfo a, String verbs, @Nullable ClassInfo b) {
    if (a == null || b == null || !isSeen(b, a, Link.Relation.CREATES) || leadsTo(a, b)) {
      return null;
    }
    String fault = "the code shows that " + b + " %s " + a + ", not the reverse";
    if (verbs.contains("creat") || verbs.contains("instantiat")) {
      boolean createsUnnamed =
          classes.sends(
              a, s -> s.selector().matches("(basicN|n)ew.*|instantiate:.*") && !isToClass(s));
      return createsUnnamed ? null : fault.formatted("creates");
    }
    // A part may hold the whole that handed itself over, but does not own it.
    boolean mayHold =
        !verbs.contains("own")
            && classes.sends(
                b, s -> s.arguments().stream().anyMatch(each -> each.isVariable("self")));
    return !mayHold && (isSeen(b, a, Link.Relation.HOLDS) || isSeen(b, a, Link.Relation.COLLECTS))
        ? fault.formatted("holds")
        : null;
  }

  private static boolean isToClass(Node.Send send) {
    Node receiver = send.receiver();
    if (receiver instanceof Node.Send inner && inner.selector().equals("class")) {
      receiver = inner.receiver();
    }
    return receiver instanceof Node.Variable name
        && (name.isCapitalized() || name.isVariable("self"));
  }

  private boolean isSeen(ClassInfo from, ClassInfo to, Link.Relation relation) {
    for (Link link : facts.seen(Link.class)) {
      if (link.from().equals(from.name())
          && link.to().equals(to.name())
          && link.relation() == relation
          && (link.method() == null || !link.method().classSide())) {
        return true;
      }
    }
    return false;
  }

  /** Whether one has a link to the other, or it or a relative names the other or a subclass. */
  private boolean leadsTo(ClassInfo from, ClassInfo to) {
    Set<ClassInfo> relatives = new LinkedHashSet<>(hierarchy.providers(from));
    relatives.addAll(hierarchy.family(from));
    for (ClassInfo target : hierarchy.family(to)) {
      for (Method method : codebase.referrers(target.name())) {
        if (relatives.contains(classes.find(method.className()))) {
          return true;
        }
      }
    }
    return facts.all(Link.class).stream()
        .anyMatch(link -> link.from().equals(from.name()) && link.to().equals(to.name()));
  }
}
