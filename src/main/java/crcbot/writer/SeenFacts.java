package crcbot.writer;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.codebase.Hierarchy;
import crcbot.codebase.types.Accessors;
import crcbot.facts.Constant;
import crcbot.facts.Conventions;
import crcbot.facts.EntryPoint;
import crcbot.facts.Fact;
import crcbot.facts.Facts;
import crcbot.facts.Hook;
import crcbot.facts.Link;
import crcbot.facts.Link.Relation;
import crcbot.facts.Operation;
import crcbot.facts.Role;
import crcbot.facts.VariableType;
import crcbot.smalltalk.Node.Variable;
import crcbot.tonel.Method;
import crcbot.tonel.Slot;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The seen facts of one class, as the sections of a card ask for them. No guess gets through. */
final class SeenFacts {
  final ClassInfo subject;
  final Codebase codebase;
  private final Facts facts;
  private final List<Link> links;

  SeenFacts(Facts facts, Codebase codebase) {
    this.subject = facts.subject();
    this.codebase = codebase;
    this.facts = facts;
    this.links = facts.seen(Link.class);
  }

  <F extends Fact> List<F> of(Class<F> kind) {
    return facts.seen(kind);
  }

  /** Likely callers too, since these only order messages and are never printed. */
  List<EntryPoint> entryPoints() {
    return facts.all(EntryPoint.class);
  }

  List<Link> outgoing(Relation... relations) {
    return links(true, List.of(relations));
  }

  List<Link> incoming(Relation... relations) {
    return links(false, List.of(relations));
  }

  private List<Link> links(boolean outgoing, List<Relation> relations) {
    List<Link> found = new ArrayList<>();
    for (Link link : links) {
      if (link.from().equals(subject.name()) == outgoing && relations.contains(link.relation())) {
        found.add(link);
      }
    }
    return found;
  }

  static List<String> sources(List<Link> links) {
    return links.stream().map(Link::from).distinct().toList();
  }

  static List<String> targets(List<Link> links) {
    return links.stream().map(Link::to).distinct().toList();
  }

  /** Its direct subclasses or, for a trait, its users; those of tests only if it is one. */
  List<String> heirs() {
    Hierarchy hierarchy = codebase.hierarchy();
    boolean isTest = Conventions.isTest(subject, codebase);
    Set<String> names = new LinkedHashSet<>();
    for (ClassInfo each :
        subject.isTrait() ? hierarchy.users(subject) : hierarchy.subclasses(subject)) {
      if (isTest || !Conventions.isTest(each, codebase)) {
        names.add(each.name());
      }
    }
    return List.copyOf(names);
  }

  /** Its own instance variables, less those that no method of its own uses. */
  List<String> variables() {
    Set<String> used = new HashSet<>();
    for (Method method : subject.ownMethods()) {
      method
          .body()
          .walk(
              node -> {
                if (node instanceof Variable variable) {
                  used.add(variable.name());
                }
              });
    }
    List<String> names = new ArrayList<>();
    for (Slot slot : subject.header().instanceVariables()) {
      if (used.contains(slot.name())) {
        names.add(slot.name());
      }
    }
    return names;
  }

  Optional<VariableType> typeOf(String variable) {
    return of(VariableType.class).stream()
        .filter(type -> type.variable().equals(variable))
        .findFirst();
  }

  List<Method> requiredHooks() {
    return of(Hook.class).stream().filter(Hook::required).map(Hook::method).toList();
  }

  /** The string that the first of these methods answers, or empty. */
  String label(String... selectors) {
    List<Constant> constants = of(Constant.class);
    for (String selector : selectors) {
      for (Constant constant : constants) {
        if (constant.method().selector().equals(selector) && !constant.text().isBlank()) {
          return constant.text();
        }
      }
    }
    return "";
  }

  /** Whether its superclass says anything about it. */
  boolean hasTellingSuperclass() {
    return !Set.of("", "nil", "Object", "ProtoObject", "Model").contains(subject.superclassName());
  }

  Optional<Role> role() {
    return of(Role.class).stream().findFirst();
  }

  /** Whether a link's message only reads or sets a variable, or is not the project's. */
  boolean isPlain(Link link) {
    return codebase
        .find(link.to())
        .flatMap(
            target ->
                codebase
                    .hierarchy()
                    .lookup(target, link.selector(), link.relation() != Relation.SENDS))
        .map(method -> Accessors.read(method).isPresent() || Accessors.written(method).isPresent())
        .orElse(true);
  }

  /** Whether it has variables and no method but their accessors and initializers. */
  boolean isOnlyData() {
    Set<Method> plain = new HashSet<>();
    for (Operation operation : of(Operation.class)) {
      if (operation.access() == Operation.Access.GET
          || operation.access() == Operation.Access.SET) {
        plain.add(operation.method());
      }
    }
    for (Method method : subject.methods()) {
      if (!method.classSide()
          && !plain.contains(method)
          && !method.selector().equals("initialize")) {
        return false;
      }
    }
    return !plain.isEmpty() && !variables().isEmpty();
  }

  List<Method> visitMethods() {
    List<Method> methods = new ArrayList<>(subject.ownMethods());
    methods.removeIf(method -> !method.selector().matches("visit\\p{Lu}\\w*:"));
    methods.removeAll(requiredHooks());
    return methods;
  }
}
