package crcbot.writer;

import static crcbot.writer.Phrases.among;
import static crcbot.writer.Phrases.code;
import static crcbot.writer.Phrases.codes;
import static crcbot.writer.Phrases.list;
import static crcbot.writer.Phrases.message;
import static crcbot.writer.Phrases.messages;
import static crcbot.writer.Phrases.quote;
import static crcbot.writer.Phrases.selectors;
import static crcbot.writer.Phrases.some;

import crcbot.codebase.ClassInfo;
import crcbot.facts.Constant;
import crcbot.facts.Conventions;
import crcbot.facts.Hook;
import crcbot.facts.Link.Relation;
import crcbot.facts.Operation;
import crcbot.facts.Operation.Access;
import crcbot.facts.Redefinition;
import crcbot.facts.Role;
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
  private static final int MAX_LINES = 4;

  private final SeenFacts facts;
  private final List<String> lines = new ArrayList<>();

  private Responsibilities(SeenFacts facts) {
    this.facts = facts;
  }

  /** The lines that {@code isValid} accepts, most telling first. */
  static List<String> of(SeenFacts facts, Opening opening, Predicate<String> isValid) {
    Responsibilities all = new Responsibilities(facts);
    all.description();
    all.contract();
    if (opening.topic() != Topic.OVERRIDES) {
      all.overrides(opening.topic() == Topic.VISITS);
    }
    all.collections();
    all.announcements();
    all.forwarding();
    if (opening.topic() != Topic.VARIABLES && !facts.variables().isEmpty()) {
      all.lines.add("I know my " + some(codes(facts.variables()), 6) + ".");
    }
    all.lines.removeIf(isValid.negate());
    if (all.lines.isEmpty()) {
      all.lastResort();
    }
    return all.lines.subList(0, Math.min(MAX_LINES, all.lines.size()));
  }

  private void description() {
    String text = facts.label("defaultDescription", "rationale");
    if (!text.isEmpty()) {
      lines.add("I describe myself as " + quote(text) + ".");
    }
  }

  private void contract() {
    String heirs = facts.subject.isTrait() ? "the classes that use me" : "my subclasses";
    List<Method> required = facts.requiredHooks();
    if (!required.isEmpty()) {
      lines.add("I expect " + heirs + " to implement " + some(messages(required), 7) + ".");
    }
    List<Hook> optional = facts.of(Hook.class);
    optional.removeIf(hook -> hook.required() || Conventions.isInitializer(hook.method()));
    optional.sort(Comparator.comparingInt(Hook::overrides).reversed());
    if (!optional.isEmpty()) {
      List<Method> methods = optional.stream().limit(3).map(Hook::method).toList();
      lines.add(
          "I give a default for "
              + list(messages(methods))
              + ", which "
              + heirs
              + " may override.");
    }
  }

  private void overrides(boolean exceptVisits) {
    Map<String, List<Method>> fulfilled = new LinkedHashMap<>();
    List<String> constants = new ArrayList<>();
    List<Method> others = new ArrayList<>();
    Map<Method, String> values = new HashMap<>();
    for (Constant constant : facts.of(Constant.class)) {
      if (constant.source().matches("[^`\\n]{1,40}")) {
        values.put(constant.method(), constant.source());
      }
    }
    for (Redefinition each : facts.of(Redefinition.class)) {
      Method method = each.method();
      if ((exceptVisits && method.selector().startsWith("visit")) || isLabel(method)) {
        continue;
      }
      if (values.containsKey(method) && constants.size() < 3) {
        constants.add(code(values.get(method)) + " to " + message(method));
      } else if (each.fulfils()) {
        fulfilled
            .computeIfAbsent(each.replaced().className(), key -> new ArrayList<>())
            .add(method);
      } else if (!Conventions.isInitializer(method) && !method.selector().startsWith("accept")) {
        others.add(method);
      }
    }
    for (Map.Entry<String, List<Method>> entry : fulfilled.entrySet()) {
      String methods = among(messages(entry.getValue()), 4);
      lines.add("I implement " + methods + ", which " + code(entry.getKey()) + " requires.");
    }
    if (!constants.isEmpty()) {
      lines.add("I answer " + list(constants) + ".");
    }
    if (!others.isEmpty() && fulfilled.size() < 2) {
      lines.add("I override " + among(messages(others), 4) + ".");
    }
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
        (entry.getValue().size() == 2 ? changing : growing).add(code(entry.getKey()));
      }
    }
    if (!changing.isEmpty()) {
      lines.add("I let clients add to and remove from my " + among(changing, 3) + ".");
    }
    if (!growing.isEmpty()) {
      lines.add("I let clients add to my " + among(growing, 3) + ".");
    }
    for (Map.Entry<String, Set<String>> entry : keys.entrySet()) {
      String by = list(selectors(entry.getValue()), "or");
      lines.add("I look up my " + code(entry.getKey()) + " by " + by + ".");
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

  private void forwarding() {
    Map<String, List<Method>> byVariable = new LinkedHashMap<>();
    for (Operation operation : facts.of(Operation.class)) {
      if (operation.access() == Access.FORWARD
          && operation.key().equals(operation.method().selector())) {
        byVariable
            .computeIfAbsent(operation.variable(), key -> new ArrayList<>())
            .add(operation.method());
      }
    }
    for (Map.Entry<String, List<Method>> entry : byVariable.entrySet()) {
      if (entry.getValue().size() >= 3) {
        String methods = among(messages(entry.getValue()), 3);
        lines.add("I pass " + methods + " on to my " + code(entry.getKey()) + ".");
        return;
      }
    }
  }

  private void lastResort() {
    List<Method> offered = KeyMessages.ranked(facts);
    List<String> creations = SeenFacts.targets(facts.outgoing(Relation.CREATES));
    creations = creations.stream().filter(name -> !Collaborators.isSideMatter(name)).toList();
    ClassInfo subject = facts.subject;
    if (!creations.isEmpty()) {
      lines.add("I create instances of " + among(codes(creations), 3) + ".");
    } else if (!offered.isEmpty()) {
      lines.add("I provide " + among(messages(offered), 3) + ".");
    } else if (!subject.methods().isEmpty()) {
      lines.add("I implement " + some(messages(subject.methods()), 4) + ".");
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
