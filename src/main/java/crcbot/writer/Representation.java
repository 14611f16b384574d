package crcbot.writer;

import static crcbot.writer.Phrases.code;
import static crcbot.writer.Phrases.instance;
import static crcbot.writer.Phrases.selector;

import crcbot.card.Card;
import crcbot.codebase.Kernel;
import crcbot.facts.Cache;
import crcbot.facts.Default;
import crcbot.facts.VariableType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the variables hold, where that is more than a plain value and no collaborator tells it. */
final class Representation {
  private static final int MAX_ENTRIES = 4;
  private static final int MAX_NAMES = 4;

  private static final Map<String, String> PLURALS = Phrases.WORDS.table("plurals");

  private Representation() {}

  static List<Card.Entry> of(SeenFacts facts, List<Card.Entry> collaborators) {
    Set<String> told = new HashSet<>();
    collaborators.forEach(entry -> told.addAll(entry.names()));
    Map<String, List<String>> byText = new LinkedHashMap<>();
    Set<String> cached = new HashSet<>();
    for (Cache cache : facts.of(Cache.class)) {
      if (cached.add(cache.variable())) {
        byText
            .computeIfAbsent(
                "computed on first use, and kept until " + selector(cache.reset().selector()),
                key -> new ArrayList<>())
            .add(cache.variable());
      }
    }
    for (VariableType variable : facts.of(VariableType.class)) {
      String text = cached.contains(variable.variable()) ? "" : describe(variable);
      if (!text.isEmpty()
          && !variable.type().equals(facts.subject.name())
          && !told.contains(variable.type())
          && !told.contains(variable.element())) {
        byText.computeIfAbsent(text, key -> new ArrayList<>()).add(variable.variable());
      }
    }
    for (Default each : facts.of(Default.class)) {
      String value = each.isFlag() ? each.source() : code(each.source());
      byText.computeIfAbsent(value + " by default", key -> new ArrayList<>()).add(each.variable());
    }
    List<Card.Entry> entries = new ArrayList<>();
    for (Map.Entry<String, List<String>> entry : byText.entrySet()) {
      List<String> names = entry.getValue();
      if (entries.size() < MAX_ENTRIES && names.size() <= MAX_NAMES) {
        entries.add(new Card.Entry(names, (names.size() > 1 ? "each " : "") + entry.getKey()));
      }
    }
    return entries;
  }

  private static String describe(VariableType variable) {
    String type = variable.type();
    String holder = type.equals("Collection") ? "a collection" : instance(type);
    if (!variable.element().isEmpty() && !variable.element().equals("Collection")) {
      String plural = PLURALS.get(variable.element());
      if (Kernel.isDictionary(type)) {
        return holder
            + " whose values are "
            + (plural == null ? "instances of " + code(variable.element()) : plural);
      }
      return holder + " of " + (plural == null ? code(variable.element()) : plural);
    }
    boolean isPlain =
        Kernel.isCollection(type)
            ? type.equals("Collection") || type.equals("Array")
            : Kernel.isCommonplace(type) || Collaborators.isSideMatter(type);
    return isPlain ? "" : holder;
  }
}
