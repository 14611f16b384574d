package crcbot.writer;

import static crcbot.writer.Phrases.among;
import static crcbot.writer.Phrases.code;
import static crcbot.writer.Phrases.codes;
import static crcbot.writer.Phrases.first;
import static crcbot.writer.Phrases.list;
import static crcbot.writer.Phrases.message;
import static crcbot.writer.Phrases.messages;
import static crcbot.writer.Phrases.selector;
import static crcbot.writer.Phrases.selectors;
import static crcbot.writer.Phrases.some;
import static crcbot.writer.Phrases.variable;
import static crcbot.writer.Phrases.variables;

import crcbot.codebase.ClassInfo;
import crcbot.facts.Constant;
import crcbot.facts.Conventions;
import crcbot.facts.Hook;
import crcbot.facts.Link.Relation;
import crcbot.facts.Mechanism;
import crcbot.facts.Operation;
import crcbot.facts.Operation.Access;
import crcbot.facts.Product;
import crcbot.facts.Redefinition;
import crcbot.facts.Role;
import crcbot.facts.Visit;
import crcbot.tonel.Method;
import crcbot.writer.Opening.Topic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** What a class knows, does for others and leaves to its subclasses. Never nothing. */
final class Responsibilities {
  private static final int MAX_LINES = 3;

  private final SeenFacts facts;
  private final List<Method> ranked;
  private final List<String> lines = new ArrayList<>();

  /** Lines that are only better than none. */
  private final List<String> minor = new ArrayList<>();

  private Responsibilities(SeenFacts facts, List<Method> ranked) {
    this.facts = facts;
    this.ranked = ranked;
  }

  /** The lines that {@code isValid} accepts, most telling first. */
  static List<String> of(
      SeenFacts facts, List<Method> ranked, Opening opening, Predicate<String> isValid) {
    Responsibilities all = new Responsibilities(facts, ranked);
    facts.role().ifPresent(role -> all.lines.addAll(RoleDuties.of(facts, role)));
    all.lines.addAll(RoleDuties.ofLabels(facts));
    all.contract();
    all.visits();
    all.lifeCycle();
    all.collections();
    all.overrides();
    all.lines.addAll(RoleDuties.ofCapabilities(facts));
    all.announcements();
    all.forwarding();

    if (!facts.subject.isTrait()) {
      all.knowledge(opening.topic() == Topic.VARIABLES);
    }
    all.products();
    if (all.lines.isEmpty()) {
      all.lines.addAll(all.minor);
    }
    all.lines.removeIf(isValid.negate());
    if (all.lines.isEmpty()) {
      all.lastResort();
    }
    return all.lines.subList(0, Math.min(MAX_LINES, all.lines.size()));
  }

  private void knowledge(boolean alreadyNamed) {
    List<String> variables = variables(facts.variables());
    if (facts.isMostlyData() && !facts.hasTellingSuperclass() && lines.isEmpty()) {
      String what = alreadyNamed ? "data" : "data such as my " + list(variables);
      lines.add("I carry " + what + " for my clients, who reach it through accessors.");
    } else if (!alreadyNamed && !variables.isEmpty() && lines.isEmpty()) {
      lines.add("I know my " + list(variables) + ".");
    }
  }

  private void visits() {
    List<String> visited = facts.of(Visit.class).stream().map(Visit::visited).toList();
    if (visited.size() >= 2) {
      lines.add("I visit instances of " + among(codes(visited), 3) + ".");
    }
  }

  private void lifeCycle() {
    Set<String> selectors = new HashSet<>();
    for (Method method : facts.subject.ownMethods()) {
      if (!method.classSide() && !method.body().statements().isEmpty()) {
        selectors.add(method.selector());
      }
    }
    facts.of(Mechanism.class).stream()
        .filter(Mechanism::withdraws)
        .forEach(each -> selectors.remove(each.method().selector()));
    facts.requiredHooks().forEach(each -> selectors.remove(each.selector()));
    facts.of(Constant.class).forEach(each -> selectors.remove(each.method().selector()));
    facts.of(Operation.class).stream()
        .filter(each -> each.access() == Access.GET)
        .forEach(each -> selectors.remove(each.method().selector()));
    List<String> states = new ArrayList<>();
    for (String line : Phrases.WORDS.lines("life cycle")) {
      String[] parts = line.split(" -> ");
      if (selectors.contains(parts[0])) {
        states.add(parts[1]);
      }
    }
    if (states.size() >= 2) {
      lines.add("I can be " + list(states) + ".");
    }
  }

  private void contract() {
    String heirs = facts.subject.isTrait() ? "the classes that use me" : "my subclasses";
    List<Method> required = facts.requiredHooks();
    if (!required.isEmpty()) {
      List<Method> instanceSideFirst = new ArrayList<>(required);
      instanceSideFirst.sort(Comparator.comparing(Method::classSide));
      lines.add(
          "I expect "
              + heirs
              + " to implement "
              + messages(instanceSideFirst, names -> among(names, required.size() > 5 ? 3 : 5))
              + caller(required)
              + ".");
    }
    List<Hook> optional = facts.of(Hook.class);
    optional.removeIf(hook -> hook.required() || Conventions.isInitializer(hook.method()));
    optional.sort(Comparator.comparingInt(Hook::overrides).reversed());
    if (!optional.isEmpty() && required.size() < 3) {
      List<Method> methods = optional.stream().limit(3).map(Hook::method).toList();
      lines.add(
          "I give a default for "
              + messages(methods, Phrases::list)
              + ", which "
              + heirs
              + " may override.");
    }
  }

  /** The method that sends a sole hook shows when it runs. */
  private String caller(List<Method> required) {
    for (Hook hook : facts.of(Hook.class)) {
      if (required.equals(List.of(hook.method())) && hook.callers().size() == 1) {
        return ", which I send from " + selector(hook.callers().get(0));
      }
    }
    return "";
  }

  private void overrides() {
    Map<String, List<Redefinition>> fulfilled = new LinkedHashMap<>();
    List<String> constants = new ArrayList<>();
    List<Method> others = new ArrayList<>();
    Map<Method, String> values = new HashMap<>();
    for (Constant constant : facts.of(Constant.class)) {
      if (constant.source().matches("(?!nil|true|false|\\d)[^`\\n]{1,40}")) {
        values.put(constant.method(), constant.source());
      }
    }
    for (Redefinition each : facts.of(Redefinition.class)) {
      Method method = each.method();
      if (method.selector().matches("(visit|accept).*") || isLabel(method)) {
        continue;
      }
      if (values.containsKey(method)) {
        constants.add(code(values.get(method)) + " to " + message(method));
      } else if (each.fulfils()
          && !(method.classSide() && method.parameters().isEmpty())
          && !method.selector().matches("is\\p{Lu}\\w*")) {
        fulfilled.computeIfAbsent(each.replaced().className(), key -> new ArrayList<>()).add(each);
      } else if (Conventions.isForClients(method) && !method.classSide()) {
        others.add(method);
      }
    }
    fulfilled.values().stream()
        .max(Comparator.comparingInt(List::size))
        .ifPresent(this::fulfilment);
    if (!constants.isEmpty()) {
      minor.add("I answer " + first(constants, 2) + ".");
    } else if (!others.isEmpty()) {
      minor.add("I override " + among(messages(others), 4) + ".");
    }
  }

  private void fulfilment(List<Redefinition> contract) {
    List<Method> methods = new ArrayList<>(contract.stream().map(Redefinition::method).toList());

    methods.sort(Comparator.comparing(method -> Integer.toUnsignedLong(ranked.indexOf(method))));
    Method caller = contract.size() == 1 ? contract.get(0).caller() : null;
    String why =
        caller == null
            ? code(contract.get(0).replaced().className()) + " requires"
            : code(caller.toString()) + " sends";
    List<Method> shown = methods.size() > 4 ? methods.subList(0, 3) : methods;
    lines.add(
        "I implement "
            + (methods.size() > 4 ? "messages such as " : "")
            + messages(shown, Phrases::list)
            + ", which "
            + why
            + ".");
  }

  /** A role's opening or the description quotes these. */
  private boolean isLabel(Method method) {
    return !facts.of(Role.class).isEmpty() && !facts.label(method.selector()).isEmpty();
  }

  private void collections() {
    Map<String, Set<Access>> accesses = new LinkedHashMap<>();
    Map<String, Set<String>> keys = new LinkedHashMap<>();
    for (Operation operation : facts.of(Operation.class)) {
      if (!Conventions.isPrivate(operation.method())) {
        switch (operation.access()) {
          case ADD, REMOVE ->
              accesses
                  .computeIfAbsent(operation.variable(), key -> new HashSet<>())
                  .add(operation.access());
          case SELECT_BY, DETECT_BY, DETECT_BY_OR_NIL ->
              keys.computeIfAbsent(operation.variable(), key -> new LinkedHashSet<>())
                  .add(operation.key());
          default -> {}
        }
      }
    }

    List<String> growing = new ArrayList<>();
    List<String> changing = new ArrayList<>();
    for (Map.Entry<String, Set<Access>> entry : accesses.entrySet()) {
      if (entry.getValue().contains(Access.ADD)) {
        (entry.getValue().size() == 2 ? changing : growing).add(variable(entry.getKey()));
      }
    }
    if (!growing.isEmpty()) {
      growing.addAll(changing);
      lines.add("I collect " + first(growing, 4) + ".");
    } else if (!changing.isEmpty()) {
      lines.add("I add and remove " + first(changing, 4) + ".");
    }
    for (Map.Entry<String, Set<String>> entry : keys.entrySet()) {
      String by = list(entry.getValue().stream().map(Phrases::key).toList(), "or");
      lines.add("I look up " + variable(entry.getKey()) + " by " + by + ".");
    }
  }

  private void announcements() {
    List<String> announced = SeenFacts.targets(facts.outgoing(Relation.ANNOUNCES));
    List<String> awaited = SeenFacts.targets(facts.outgoing(Relation.SUBSCRIBES));
    if (!announced.isEmpty()) {
      lines.add("I announce " + among(codes(announced), 3) + ".");
    }
    if (!awaited.isEmpty()) {
      lines.add("I subscribe to " + among(codes(awaited), 3) + ".");
    }
  }

  private void products() {
    Set<String> products = new LinkedHashSet<>();
    for (Product product : facts.of(Product.class)) {
      if (Conventions.isForClients(product.method())
          && !product.method().selector().startsWith("default")
          && Collaborators.isTelling(product.className(), facts)
          && SeenFacts.targets(facts.outgoing(Relation.CREATES)).contains(product.className())) {
        products.add(product.className());
      }
    }
    if (lines.isEmpty() && !products.isEmpty()) {
      lines.add("I create instances of " + among(codes(products), 3) + ".");
    }
  }

  private void forwarding() {
    Map<String, List<Method>> byVariable = new LinkedHashMap<>();
    for (Operation operation : facts.of(Operation.class)) {
      if (operation.access() == Access.FORWARD
          && !operation.method().classSide()
          && operation.key().equals(operation.method().selector())) {
        byVariable
            .computeIfAbsent(operation.variable(), key -> new ArrayList<>())
            .add(operation.method());
      }
    }
    for (Map.Entry<String, List<Method>> entry : byVariable.entrySet()) {
      if (entry.getValue().size() >= 3) {
        String methods = among(messages(entry.getValue()), 3);
        lines.add("I pass " + methods + " on to my " + variable(entry.getKey()) + ".");
        return;
      }
    }
  }

  private void lastResort() {

    ClassInfo subject = facts.subject;
    if (!ranked.isEmpty()) {
      boolean classSide = ranked.get(0).classSide();
      List<String> selectors =
          ranked.stream()
              .filter(method -> method.classSide() == classSide)
              .map(Method::selector)
              .toList();
      String such = selectors.size() > 3 ? "messages such as " : "";
      String verb = classSide ? "My class answers " : "I respond to ";
      lines.add(
          (subject.isTrait() ? "I give the classes that use me " : verb)
              + such
              + first(selectors(selectors), 3)
              + ".");
    } else if (!subject.methods().isEmpty()) {
      lines.add("I implement " + messages(subject.methods(), names -> some(names, 4)) + ".");
    } else {
      List<String> providers = new ArrayList<>(facts.codebase.hierarchy().traitNames(subject));
      if (!subject.superclassName().isEmpty()) {
        providers.add(0, subject.superclassName());
      }
      String from = providers.isEmpty() ? "" : " to those of " + some(codes(providers), 4);
      lines.add("I add no methods" + from + ".");
    }
  }
}
