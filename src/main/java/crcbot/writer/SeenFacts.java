package crcbot.writer;

import static crcbot.writer.Phrases.variables;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.codebase.Hierarchy;
import crcbot.facts.Constant;
import crcbot.facts.Constructor;
import crcbot.facts.Conventions;
import crcbot.facts.Default;
import crcbot.facts.EntryPoint;
import crcbot.facts.Fact;
import crcbot.facts.Facts;
import crcbot.facts.Hook;
import crcbot.facts.Label;
import crcbot.facts.Link;
import crcbot.facts.Link.Relation;
import crcbot.facts.Operation;
import crcbot.facts.Role;
import crcbot.facts.SharedInstance;
import crcbot.facts.VariableType;
import crcbot.smalltalk.Node.Variable;
import crcbot.tonel.Method;
import crcbot.tonel.Slot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The seen facts of one class, as the sections of a card ask for them. No guess gets through. */
final class SeenFacts {
  private static final int MAX_VARIABLES = 4;

  final ClassInfo subject;
  final Codebase codebase;
  private final Facts facts;
  private final List<Link> links;
  private final Map<String, VariableType> types = new HashMap<>();
  private final Set<Method> waysIn = new HashSet<>();
  private final List<String> heirs;
  private final List<String> variables;

  SeenFacts(Facts facts, Codebase codebase) {
    this.subject = facts.subject();
    this.codebase = codebase;
    this.facts = facts;
    this.links = facts.seen(Link.class);
    facts.seen(VariableType.class).forEach(type -> types.put(type.variable(), type));
    facts.seen(Constructor.class).forEach(each -> waysIn.add(each.method()));
    facts.seen(SharedInstance.class).forEach(each -> waysIn.add(each.method()));
    this.heirs = findHeirs();
    this.variables = findVariables();
  }

  /** Whether a client gets an instance by this method. */
  boolean isWayIn(Method method) {
    return waysIn.contains(method);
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

  /**
   * Its direct subclasses or, for a trait, its users; no deprecated ones, and those of tests only
   * if it is one.
   */
  List<String> heirs() {
    return heirs;
  }

  private List<String> findHeirs() {
    Hierarchy hierarchy = codebase.hierarchy();
    boolean isTest = Conventions.isTest(subject, codebase);
    Set<String> names = new LinkedHashSet<>();
    for (ClassInfo each :
        subject.isTrait() ? hierarchy.users(subject) : hierarchy.subclasses(subject)) {
      if ((isTest || !Conventions.isTest(each, codebase))
          && each.method("isDeprecated", true).isEmpty()) {
        names.add(each.name());
      }
    }
    return List.copyOf(names);
  }

  /**
   * Its own instance variables that tell most: those that a constructor fills, then the most used.
   * Flags and widgets tell little, and are left out.
   */
  List<String> variables() {
    return variables;
  }

  private List<String> findVariables() {
    Map<String, Integer> uses = new HashMap<>();
    for (Method method : subject.ownMethods()) {
      Set<String> names = new HashSet<>(method.references().selectors());
      method
          .body()
          .walk(
              node -> {
                if (node instanceof Variable variable) {
                  names.add(variable.name());
                }
              });
      names.forEach(name -> uses.merge(name, 1, Integer::sum));
    }
    for (Constructor constructor : of(Constructor.class)) {
      constructor.variables().forEach(name -> uses.merge(name, 100, Integer::sum));
    }
    of(Default.class).stream()
        .filter(Default::isFlag)
        .forEach(flag -> uses.remove(flag.variable()));
    List<String> declared = new ArrayList<>();
    for (Slot slot : subject.header().instanceVariables()) {
      String type = typeOf(slot.name()).map(VariableType::type).orElse("");
      if (uses.containsKey(slot.name())
          && !type.equals("Boolean")
          && !Collaborators.isSideMatter(type)) {
        declared.add(slot.name());
      }
    }
    List<String> ranked = new ArrayList<>(declared);
    ranked.sort(Comparator.comparing(name -> -uses.getOrDefault(name, 0)));
    declared.retainAll(ranked.subList(0, Math.min(ranked.size(), MAX_VARIABLES)));
    return List.copyOf(declared);
  }

  List<String> labels(Label.Place place) {
    return of(Label.class).stream()
        .filter(each -> each.place() == place)
        .map(Label::text)
        .distinct()
        .toList();
  }

  /** The method of the project that a link's message runs. */
  Optional<Method> called(Link link) {
    boolean classSide = link.relation() != Relation.SENDS;
    return codebase
        .find(link.to())
        .flatMap(target -> codebase.hierarchy().lookup(target, link.selector(), classSide));
  }

  Optional<VariableType> typeOf(String variable) {
    return Optional.ofNullable(types.get(variable));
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

  /** Whether it has variables, and nine in ten of its methods are their accessors. */
  boolean isMostlyData() {
    Set<Method> plain = new HashSet<>();
    for (Operation operation : of(Operation.class)) {
      if (operation.access() == Operation.Access.GET
          || operation.access() == Operation.Access.SET) {
        plain.add(operation.method());
      }
    }
    int others = 0;
    for (Method method : subject.methods()) {
      if (!method.classSide()
          && !plain.contains(method)
          && !method.selector().equals("initialize")) {
        others++;
      }
    }
    return plain.size() > 9 * others && !variables().isEmpty();
  }

  List<Method> visitMethods() {
    List<Method> methods = new ArrayList<>(subject.ownMethods());
    methods.removeIf(method -> !method.selector().matches("visit\\p{Lu}\\w*:"));
    methods.removeAll(requiredHooks());
    return methods;
  }
}
