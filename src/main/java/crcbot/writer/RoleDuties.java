package crcbot.writer;

import static crcbot.writer.Phrases.codes;
import static crcbot.writer.Phrases.quote;
import static crcbot.writer.Phrases.sentence;
import static crcbot.writer.Phrases.some;

import crcbot.facts.Role;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The responsibilities that come with a role in one of Pharo's frameworks. */
final class RoleDuties {
  private static final Map<String, String> WIDGETS = Phrases.WORDS.table("widgets");

  private RoleDuties() {}

  static List<String> of(SeenFacts facts, Role role) {
    List<String> members = codes(role.members());
    List<String> variables = codes(facts.variables());
    return switch (role.framework()) {
      case ERROR, EXCEPTION -> line("I carry ", variables, " to my handler");
      case ANNOUNCEMENT -> line("I carry ", variables, " to my subscribers");
      case PRESENTER -> line("I show ", widgets(role.members()), "");
      case COMMAND ->
          quoted("I describe myself to the user as ", facts.label("defaultDescription"));
      case CRITIC_RULE -> quoted("I give the rationale ", facts.label("rationale"));
      case GRAMMAR -> line("I define the productions ", members, "");
      case SHARED_POOL -> line("I define ", members, "");
      case FFI_STRUCTURE -> line("I declare the fields ", members, "");
      case FFI_ENUMERATION -> line("I declare the values ", members, "");
      case EXAMPLES ->
          line("I show how to use ", members.subList(0, Math.min(3, members.size())), "");
      case FFI_LIBRARY, TEST -> List.of();
    };
  }

  private static List<String> line(String start, List<String> parts, String end) {
    return parts.isEmpty() ? List.of() : List.of(start + some(parts, 5) + end + ".");
  }

  private static List<String> quoted(String start, String label) {
    return label.isEmpty() ? List.of() : List.of(sentence(start + quote(label)));
  }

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
    return widgets;
  }
}
