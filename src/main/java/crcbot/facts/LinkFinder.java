package crcbot.facts;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.codebase.Kernel;
import crcbot.codebase.Memo;
import crcbot.codebase.types.Assignments.Site;
import crcbot.codebase.types.Type;
import crcbot.codebase.types.Type.Origin;
import crcbot.codebase.types.Types;
import crcbot.facts.Link.Relation;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Assignment;
import crcbot.smalltalk.Node.Block;
import crcbot.smalltalk.Node.Cascade;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Node.Variable;
import crcbot.smalltalk.Selectors;
import crcbot.tonel.Method;
import crcbot.tonel.Slot;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Finds the links between classes.
 *
 * <p>Links are read from the acting end only: from the messages of a method and the variables of a
 * class. The links to a class are those of the methods that name it or send one of its selectors,
 * and of the classes of these methods, that turn out to lead to it.
 */
final class LinkFinder {
  /** A selector with more senders than this says little about who uses one class. */
  private static final int MAX_SENDERS = 30;

  private static final int MAX_REFERRERS = 150;

  private static final Pattern EXCEPTION_NAME =
      Pattern.compile(
          "Error|Exception|Warning|Notification|NotFound|Fail|Abort|OutOf|Empty|Invalid|Timed?[oO]ut");

  private final Codebase codebase;
  private final Types types;
  private final Memo<Method, List<Link>> byMethod = new Memo<>();
  private final Memo<ClassInfo, List<Link>> byHolder = new Memo<>();
  private final Memo<ClassInfo, List<Link>> byTarget = new Memo<>();

  LinkFinder(Codebase codebase, Types types) {
    this.codebase = codebase;
    this.types = types;
  }

  /** The links from other classes, tests and examples included. */
  List<Link> to(ClassInfo subject) {
    return byTarget.get(subject, this::findTo);
  }

  private List<Link> findTo(ClassInfo subject) {
    List<Method> referrers = codebase.referrers(subject.name());
    Set<Method> candidates =
        new LinkedHashSet<>(referrers.subList(0, Math.min(referrers.size(), MAX_REFERRERS)));
    for (Method method : subject.ownMethods()) {
      List<Method> senders = codebase.senders(method.selector());
      if (senders.size() <= MAX_SENDERS && !Kernel.isEverydaySelector(method.selector())) {
        candidates.addAll(senders);
      }
    }
    List<Link> links = new ArrayList<>();
    Set<ClassInfo> owners = new HashSet<>();
    for (Method method : candidates) {
      ClassInfo owner = codebase.owner(method).orElse(null);
      if (method.className().equals(subject.name()) || method.faulty()) {
        continue;
      }
      addLeadingTo(subject, in(method), links);
      if (owner != null && owners.add(owner) && !Conventions.isTest(owner, codebase)) {
        addLeadingTo(subject, heldBy(owner), links);
      }
    }
    return links;
  }

  private static void addLeadingTo(ClassInfo subject, List<Link> candidates, List<Link> links) {
    for (Link link : candidates) {
      if (link.to().equals(subject.name())) {
        links.add(link);
      }
    }
  }

  /** What the class's own instance variables hold. */
  List<Link> heldBy(ClassInfo holder) {
    return byHolder.get(holder, this::findHeldBy);
  }

  private List<Link> findHeldBy(ClassInfo holder) {
    List<Link> links = new ArrayList<>();
    for (Slot slot : holder.header().instanceVariables()) {
      Type type = types.ofVariable(holder, slot.name());
      Type held = type.isCollection() ? type.elements() : type;
      if (held.isInstance() && !Kernel.isCommonplace(held.name())) {
        Relation relation = type.isCollection() ? Relation.COLLECTS : Relation.HOLDS;
        List<Site> sites = types.assignments().to(holder, slot.name());
        Method method = sites.isEmpty() ? null : sites.get(0).method();
        Certainty certainty = Certainty.of(held.seen());
        links.add(
            new Link(holder.name(), relation, held.name(), slot.name(), "", method, certainty));
      }
    }
    return links;
  }

  /** What one method does with other classes. */
  List<Link> in(Method method) {
    return byMethod.get(method, this::findIn);
  }

  private List<Link> findIn(Method method) {
    Set<Link> links = new LinkedHashSet<>();
    if (FactContext.onlyExpression(method) instanceof Variable name
        && name.isCapitalized()
        && !method.selector().equals("species")
        && codebase.find(name.name()).isPresent()) {
      add(links, method, Relation.ANSWERS_CLASS, types.of(name, method), "", "");
    }
    for (Send send : method.sends()) {
      String selector = send.selector();
      if (selector.equals("announce:")) {
        add(links, method, Relation.ANNOUNCES, types.of(send.argument(0), method), "", "");
      } else if (selector.startsWith("when:do:") || selector.startsWith("when:send:")) {
        addClass(links, method, Relation.SUBSCRIBES, send.argument(0));
      } else if (selector.equals("on:do:") && send.receiver() instanceof Block) {
        addClass(links, method, Relation.HANDLES, send.argument(0));
      } else if (selector.startsWith("instantiate:")) {
        add(links, method, Relation.CREATES, types.of(send, method), target(send, method), "");
      } else {
        addMessage(links, method, send);
      }
    }
    return List.copyOf(links);
  }

  private void addClass(Set<Link> links, Method method, Relation relation, Node node) {
    if (node instanceof Send set && set.selector().equals(",")) {
      addClass(links, method, relation, set.receiver());
      addClass(links, method, relation, set.argument(0));
    } else if (types.of(node, method).classSide()) {
      add(links, method, relation, types.of(node, method), "", "");
    }
  }

  private void addMessage(Set<Link> links, Method method, Send send) {
    Type receiver = types.of(send.receiver(), method);
    String selector = send.selector();
    if (!receiver.isKnown() || Kernel.isCommonplace(receiver.name())) {
      return;
    }
    if (selector.startsWith("signal") && isException(receiver.name())) {
      add(links, method, Relation.SIGNALS, receiver, "", "");
    } else if (receiver.classSide()) {
      Type result = types.of(send, method);
      if (result.isNew() && result.name().equals(receiver.name())) {
        add(links, method, Relation.CREATES, result, target(send, method), selector);
      } else if (!Kernel.objectUnderstands(selector) && !Selectors.isBinary(selector)) {
        add(links, method, Relation.SENDS_TO_CLASS, receiver, "", selector);
      }
    } else if (!Kernel.objectUnderstands(selector) || defines(receiver, selector)) {
      String variable = types.assignments().fieldOf(send.receiver(), method).orElse("");
      add(links, method, Relation.SENDS, receiver, variable, selector);
    }
  }

  /** The variable of the class that the new object is assigned to, or empty. */
  private String target(Send creation, Method method) {
    List<Assignment> assignments = new ArrayList<>();
    method
        .body()
        .walk(
            node -> {
              if (node instanceof Assignment assignment
                  && startsWith(assignment.value(), creation)) {
                assignments.add(assignment);
              }
            });
    for (Assignment assignment : assignments) {
      Type assigned = types.of(assignment.value(), method);
      if (assigned.isNew() && assigned.name().equals(types.of(creation, method).name())) {
        return types.assignments().fieldOf(assignment.target(), method).orElse("");
      }
    }
    return "";
  }

  private static boolean startsWith(Node expression, Send first) {
    Node each = expression instanceof Cascade cascade ? cascade.receiver() : expression;
    while (each instanceof Send send
        && (send.start() != first.start() || send.end() != first.end())) {
      each = send.receiver();
    }
    return each instanceof Send;
  }

  private boolean defines(Type receiver, String selector) {
    return !selector.equals("initialize")
        && codebase
            .find(receiver.name())
            .flatMap(found -> found.method(selector, false))
            .isPresent();
  }

  /** Semaphores and callbacks also understand {@code signal}. */
  private boolean isException(String name) {
    ClassInfo known = codebase.find(name).orElse(null);
    if (known == null) {
      return EXCEPTION_NAME.matcher(name).find();
    }
    Role.Framework role = Role.frameworkOf(known, codebase.hierarchy());
    return role == Role.Framework.ERROR || role == Role.Framework.EXCEPTION;
  }

  private static void add(
      Set<Link> links,
      Method method,
      Relation relation,
      Type to,
      String variable,
      String selector) {
    boolean isSelf = to.origin() == Origin.SELF || to.origin() == Origin.NEW_SELF;
    if (to.isKnown() && !isSelf && !Kernel.isCommonplace(to.name())) {
      Certainty certainty = Certainty.of(to.seen());
      links.add(
          new Link(method.className(), relation, to.name(), variable, selector, method, certainty));
    }
  }
}
