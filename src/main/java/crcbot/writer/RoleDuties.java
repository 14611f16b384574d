package crcbot.writer;

import static crcbot.writer.Phrases.among;
import static crcbot.writer.Phrases.codes;
import static crcbot.writer.Phrases.first;
import static crcbot.writer.Phrases.messages;
import static crcbot.writer.Phrases.quote;
import static crcbot.writer.Phrases.selector;
import static crcbot.writer.Phrases.selectors;
import static crcbot.writer.Phrases.sentence;
import static crcbot.writer.Phrases.some;
import static crcbot.writer.Phrases.variables;

import crcbot.facts.Capability;
import crcbot.facts.Conventions;
import crcbot.facts.Label;
import crcbot.facts.Role;
import crcbot.tonel.Method;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The responsibilities that come with one of Pharo's frameworks or protocols. */
final class RoleDuties {
  private static final Map<String, String> WIDGETS = Phrases.WORDS.table("widgets");

  private RoleDuties() {}

  static List<String> of(SeenFacts facts, Role role) {
    List<String> members = codes(role.members());
    List<String> variables = variables(facts.variables());
    return switch (role.framework()) {
      case ERROR, EXCEPTION -> line("I carry my ", variables, " to my handler");
      case ANNOUNCEMENT -> line("I carry my ", variables, " to my subscribers");
      case PRESENTER ->
          ofLabels(facts).isEmpty() ? line("I show ", widgets(role.members()), "") : List.of();
      case COMMAND ->
          quoted("I describe myself to the user as ", facts.label("defaultDescription"));
      case CRITIC_RULE -> quoted("I give the rationale ", facts.label("rationale"));
      case GRAMMAR -> List.of("I define each of my productions in a method of its own.");
      case METAMODEL_GENERATOR ->
          quoted("I start the names of the generated classes with ", facts.label("prefix"));
      case SHARED_POOL -> line("I define ", members, "");
      case FFI_STRUCTURE -> line("I declare the fields ", members, "");
      case FFI_ENUMERATION -> line("I declare the values ", members, "");
      case EXAMPLES ->
          List.of(
              members.isEmpty()
                  ? "I provide examples such as " + first(selectors(examples(facts)), 2) + "."
                  : "I show how to use " + first(members, 3) + ".");
      case FFI_LIBRARY, TEST, GENERATED_PARSER, GENERATED_SCANNER -> List.of();
    };
  }

  static List<String> ofLabels(SeenFacts facts) {
    List<String> lines = new ArrayList<>();
    lines.addAll(labelled("I show the column", facts.labels(Label.Place.COLUMN)));
    lines.addAll(labelled("I offer the button", facts.labels(Label.Place.BUTTON)));
    return lines;
  }

  private static List<String> labelled(String start, List<String> labels) {
    List<String> quotes = labels.stream().map(Phrases::quote).toList();
    return labels.isEmpty()
        ? List.of()
        : List.of(start + (labels.size() == 1 ? " " : "s ") + among(quotes, 5) + ".");
  }

  /** What it does for one of Pharo's own protocols. */
  static List<String> ofCapabilities(SeenFacts facts) {
    Map<Capability.Service, List<Method>> methods = new EnumMap<>(Capability.Service.class);
    for (Capability each : facts.of(Capability.class)) {
      methods.computeIfAbsent(each.service(), key -> new ArrayList<>()).add(each.method());
    }
    List<String> lines = new ArrayList<>();
    methods.forEach(
        (service, shownBy) ->
            lines.add(
                switch (service) {
                  case UNKNOWN_MESSAGES -> "I intercept the messages that I do not understand.";
                  case ENUMERATION -> "I can be enumerated with `#do:`.";
                  case STON -> "I define how I am written to STON.";
                  case JSON -> "I can be written as JSON.";
                  case VISITORS ->
                      "I accept visitors, and call them back with "
                          + selector(shownBy.get(0).sends().get(0).selector())
                          + ".";
                  case WORLD_MENU -> "I add to the world menu.";
                  case SETTINGS -> "I declare settings for the Settings Browser.";
                  case SUBSCRIPTION ->
                      "I let clients register blocks with " + among(messages(shownBy), 3) + ".";
                }));
    return lines;
  }

  private static List<String> examples(SeenFacts facts) {
    return facts.subject.ownMethods().stream()
        .filter(Conventions::isRunnableExample)
        .map(Method::selector)
        .toList();
  }

  private static List<String> line(String start, List<String> parts, String end) {
    return parts.isEmpty() ? List.of() : List.of(start + some(parts, 5) + end + ".");
  }

  private static List<String> quoted(String start, String label) {
    return label.isEmpty() ? List.of() : List.of(sentence(start + quote(label)));
  }

  /** A single kind of widget would give a wrong picture. */
  private static List<String> widgets(List<String> factories) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (String factory : factories) {
      if (WIDGETS.containsKey(factory)) {
        counts.merge(WIDGETS.get(factory), 1, Integer::sum);
      }
    }
    List<String> widgets = new ArrayList<>();
    counts.forEach(
        (name, count) ->
            widgets.add(count == 1 ? "a " + name : name + (name.endsWith("x") ? "es" : "s")));
    return widgets.size() < 2 ? List.of() : widgets;
  }
}
