package crcbot.model;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.codebase.Hierarchy;
import crcbot.codebase.Kernel;
import crcbot.smalltalk.Node;
import crcbot.tonel.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The methods above and below a class in its hierarchy that its behaviour depends on. */
final class InheritedCode {
  private static final Set<String> ROOTS =
      Set.of("ProtoObject", "Object", "Behavior", "ClassDescription", "Class");

  private static final int MAX_WAYS_IN = 4;

  private final Codebase codebase;
  private final Hierarchy hierarchy;
  private final ClassInfo subject;

  InheritedCode(Codebase codebase, ClassInfo subject) {
    this.codebase = codebase;
    this.hierarchy = codebase.hierarchy();
    this.subject = subject;
  }

  /**
   * The inherited methods that matter, most telling first: those that clients send to it or to its
   * kin; those that drive the class by sending a message that it defines; those that it sends to
   * itself; the commented ones that it overrides; and then, one step further, those that drive the
   * drivers or that any of these send.
   */
  List<Method> above(Set<String> sentByClients) {
    List<Method> inherited = inheritedMethods();
    List<Method> drivers = sendersOf(subject.methods(), inherited);
    Set<Method> found = new LinkedHashSet<>(inherited);
    found.removeIf(method -> !sentByClients.contains(method.selector()));
    found.addAll(waysIn(inherited));
    found.addAll(drivers);
    found.addAll(sentBy(subject.ownMethods()));
    for (Method own : subject.ownMethods()) {
      Method overridden =
          hierarchy.lookupAbove(subject, own.selector(), own.classSide()).orElse(null);
      if (overridden != null && !overridden.body().comment().isEmpty()) {
        found.add(overridden);
      }
    }
    List<Method> nearest = List.copyOf(found);
    found.addAll(sendersOf(drivers, inherited));
    found.addAll(sentBy(nearest));
    if (subject.ownMethods().size() <= 2) {
      // Nearly all that such a class does is inherited.
      found.addAll(inherited);
    }
    found.removeIf(
        method -> method.className().equals(subject.name()) || ROOTS.contains(method.className()));
    return List.copyOf(found);
  }

  /** The class-side methods that are sent most, by name, to any class that inherits them. */
  private List<Method> waysIn(List<Method> inherited) {
    Map<Method, Integer> uses = new LinkedHashMap<>();
    for (Method method : inherited) {
      if (!method.classSide() || Kernel.objectUnderstands(method.selector())) {
        continue;
      }
      for (Method sender : codebase.senders(method.selector())) {
        for (Node.Send send : sender.sends()) {
          if (send.selector().equals(method.selector())
              && send.receiver() instanceof Node.Variable receiver
              && codebase
                  .find(receiver.name())
                  .flatMap(kin -> hierarchy.lookup(kin, method.selector(), true))
                  .equals(Optional.of(method))) {
            uses.merge(method, 1, Integer::sum);
          }
        }
      }
    }
    List<Method> ranked = new ArrayList<>(uses.keySet());
    ranked.sort(Comparator.comparingInt(method -> -uses.getOrDefault(method, 0)));
    return ranked.subList(0, Math.min(ranked.size(), MAX_WAYS_IN));
  }

  /** The methods of superclasses and traits that the class does not override, nearest first. */
  private List<Method> inheritedMethods() {
    List<Method> inherited = new ArrayList<>();
    for (ClassInfo provider : hierarchy.providers(subject)) {
      if (provider.equals(subject) || ROOTS.contains(provider.name())) {
        continue;
      }
      for (Method method : provider.methods()) {
        if (method.equals(
            hierarchy.lookup(subject, method.selector(), method.classSide()).orElse(null))) {
          inherited.add(method);
        }
      }
    }
    return inherited;
  }

  private static List<Method> sendersOf(List<Method> targets, List<Method> candidates) {
    Set<String> selectors = new HashSet<>();
    targets.forEach(target -> selectors.add(target.selector()));
    List<Method> senders = new ArrayList<>();
    for (Method candidate : candidates) {
      if (!Collections.disjoint(selectors, candidate.references().selectors())
          && candidate.sends().stream()
              .anyMatch(send -> selectors.contains(send.selector()) && isToSelf(send))) {
        senders.add(candidate);
      }
    }
    return senders;
  }

  private List<Method> sentBy(List<Method> methods) {
    List<Method> sent = new ArrayList<>();
    for (Method method : methods) {
      for (Node.Send send : method.sends()) {
        if (send.receiver().isVariable("super")) {
          superMethod(method, send.selector()).ifPresent(sent::add);
        } else if (isToSelf(send)) {
          // "self class" and "self new" lead to the other side.
          boolean classSide = method.classSide() == send.receiver().isSelf();
          hierarchy.lookup(subject, send.selector(), classSide).ifPresent(sent::add);
        }
      }
    }
    return sent;
  }

  private Optional<Method> superMethod(Method sender, String selector) {
    for (ClassInfo each : hierarchy.lineage(subject)) {
      if (each.name().equals(sender.className())) {
        return hierarchy.lookupAbove(each, selector, sender.classSide());
      }
    }
    return Optional.empty();
  }

  /** Whether the receiver is {@code self}, {@code self class} or a new instance of self. */
  private static boolean isToSelf(Node.Send send) {
    return send.receiver().isSelf()
        || (send.receiver() instanceof Node.Send inner
            && inner.receiver().isSelf()
            && List.of("class", "new", "basicNew").contains(inner.selector()));
  }

  /** For each of its methods that a subclass or trait user overrides, the overriding methods. */
  Map<Method, List<Method>> below() {
    Map<Method, List<Method>> overrides = new LinkedHashMap<>();
    for (Method own : subject.ownMethods()) {
      for (ClassInfo heir : hierarchy.family(subject)) {
        Optional<Method> override = heir.method(own.selector(), own.classSide());
        if (!heir.equals(subject) && override.isPresent()) {
          overrides.computeIfAbsent(own, key -> new ArrayList<>()).add(override.get());
        }
      }
    }
    return overrides;
  }
}
