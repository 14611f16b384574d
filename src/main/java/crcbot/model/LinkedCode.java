package crcbot.model;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.codebase.Kernel;
import crcbot.facts.Certainty;
import crcbot.facts.Conventions;
import crcbot.facts.EntryPoint;
import crcbot.facts.FactFinder;
import crcbot.facts.Facts;
import crcbot.facts.Link;
import crcbot.facts.Redefinition;
import crcbot.smalltalk.Node;
import crcbot.tonel.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * The methods at the other end of a class's links: those of its clients, and those that it calls.
 *
 * <p>A client names the class or a near subclass, or sends a message to a receiver that facts show
 * to be one. A message to a near superclass or subclass counts if this class has a method for it.
 * Sharing a selector is never enough: an inferred link counts only if something else ties the
 * sender to the class.
 */
final class LinkedCode {
  /** More than a brief can hold; the rest are not even parsed. */
  private static final int MAX_METHODS = 60;

  private static final int MAX_RELATIVES = 8;

  private final Codebase codebase;
  private final ClassInfo subject;
  private final Facts facts;
  private final Set<Method> clients = new LinkedHashSet<>();
  private final Set<Method> probableClients = new LinkedHashSet<>();
  private final Set<String> names = new HashSet<>();
  private final Set<String> sentSelectors = new HashSet<>();

  LinkedCode(Codebase codebase, FactFinder finder, Facts facts) {
    this.codebase = codebase;
    this.subject = facts.subject();
    this.facts = facts;
    addClients(facts);
    addReferrers(subject);
    for (ClassInfo relative : nearRelatives()) {
      addClients(finder.of(relative));
      if (codebase.hierarchy().inheritsFrom(relative, subject.name())) {
        addReferrers(relative);
      }
    }
    clients.removeIf(method -> method.className().equals(subject.name()));
    probableClients.removeAll(clients);
  }

  private List<ClassInfo> nearRelatives() {
    Set<ClassInfo> relatives = new LinkedHashSet<>();
    for (Redefinition redefinition : facts.all(Redefinition.class)) {
      codebase.owner(redefinition.replaced()).ifPresent(relatives::add);
    }
    relatives.addAll(codebase.hierarchy().family(subject));
    relatives.removeIf(
        each ->
            each.equals(subject)
                || each.name().equals("Object")
                || Conventions.isTest(each, codebase));
    return relatives.stream().limit(MAX_RELATIVES).toList();
  }

  private void addReferrers(ClassInfo named) {
    names.add(named.name());
    clients.addAll(codebase.referrers(named.name()));
  }

  private void addClients(Facts of) {
    for (Link link : of.all(Link.class)) {
      Method method = link.method();
      boolean reachesSubject =
          of.subject().equals(subject)
              || subject
                  .method(link.selector(), link.relation() != Link.Relation.SENDS)
                  .isPresent();
      if (method == null
          || !reachesSubject
          || !link.to().equals(of.subject().name())
          || link.from().equals(subject.name())) {
        continue;
      }
      if (link.certainty() == Certainty.SEEN) {
        clients.add(method);
        sentSelectors.add(link.selector());
      } else if (isTiedByName(link, method)) {
        probableClients.add(method);
        sentSelectors.add(link.selector());
      }
    }
  }

  /** Whether the sender's class names the target, or calls the receiver by a word of its name. */
  private boolean isTiedByName(Link link, Method sender) {
    for (Method referrer : codebase.referrers(link.to())) {
      if (referrer.className().equals(link.from())) {
        return true;
      }
    }
    for (Node.Send send : sender.sends()) {
      if (send.selector().equals(link.selector())) {
        String lastWord =
            sender.sourceOf(send.receiver()).replaceFirst("(?s).*(?=\\p{Lu})|.*\\s", "");
        if (lastWord.length() > 2
            && link.to().toLowerCase(Locale.ROOT).contains(lastWord.toLowerCase(Locale.ROOT))) {
          return true;
        }
      }
    }
    return false;
  }

  /** The messages that clients send to the class. */
  Set<String> sentSelectors() {
    return sentSelectors;
  }

  List<String> clients() {
    return excerpts(clients, false);
  }

  List<String> probableClients() {
    return excerpts(probableClients, false);
  }

  /**
   * Tests and examples that use the class. An example must also define its variables, so for one,
   * tests that get their instance from elsewhere are added, each class of them with its setUp.
   */
  List<String> testsAndExamples(boolean forExample) {
    Set<Method> tests = new LinkedHashSet<>(clients);
    for (EntryPoint entry : forExample ? facts.all(EntryPoint.class) : List.<EntryPoint>of()) {
      for (Method sender : codebase.senders(entry.method().selector())) {
        if (entry.tests() > 0
            && Conventions.isTest(sender, codebase)
            && !Kernel.isEverydaySelector(entry.method().selector())) {
          codebase
              .owner(sender)
              .flatMap(test -> codebase.hierarchy().lookup(test, "setUp", false))
              .ifPresent(tests::add);
          tests.add(sender);
        }
      }
    }
    return excerpts(tests, true);
  }

  /** Each class has a turn before any has two. */
  private List<String> excerpts(Set<Method> methods, boolean ofTests) {
    Map<String, List<Method>> byClass = new LinkedHashMap<>();
    for (Method method : methods) {
      if (ofTests == (Conventions.isTest(method, codebase) || Conventions.isExample(method))) {
        byClass.computeIfAbsent(method.className(), key -> new ArrayList<>()).add(method);
      }
    }
    return Excerpts.inTurns(byClass.values()).stream()
        .limit(MAX_METHODS)
        .map(method -> Excerpts.statementsWith(method, this::isUse))
        .toList();
  }

  private boolean isUse(Node node) {
    return (node instanceof Node.Variable variable && names.contains(variable.name()))
        || (node instanceof Node.Send send
            && !Kernel.objectUnderstands(send.selector())
            && codebase.hierarchy().understands(subject, send.selector()));
  }

  /**
   * The methods of collaborators that the class calls, other than plain accessors: first those that
   * it is seen to call, then theirs for any other message that it sends.
   */
  List<String> called() {
    Map<ClassInfo, List<Method>> seen = new LinkedHashMap<>();
    Set<ClassInfo> collaborators = new LinkedHashSet<>();
    for (Link link : facts.seen(Link.class)) {
      ClassInfo target = codebase.find(link.to()).orElse(null);
      if (target != null && link.from().equals(subject.name())) {
        collaborators.add(target);
        codebase
            .hierarchy()
            .lookup(target, link.selector(), link.relation() != Link.Relation.SENDS)
            .ifPresent(
                method -> seen.computeIfAbsent(target, key -> new ArrayList<>()).add(method));
      }
    }
    Set<Method> called = new LinkedHashSet<>(Excerpts.inTurns(seen.values()));
    for (Method own : subject.ownMethods()) {
      for (Node.Send send : own.sends()) {
        if (!send.receiver().isSelf() && !Kernel.isEverydaySelector(send.selector())) {
          collaborators.forEach(each -> each.method(send.selector(), false).ifPresent(called::add));
        }
      }
    }
    called.removeIf(method -> method.references().selectors().isEmpty());
    return called.stream().map(Excerpts::whole).toList();
  }
}
