package crcbot.model;

import crcbot.facts.Certainty;
import crcbot.facts.Fact;
import crcbot.facts.Facts;
import crcbot.tonel.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;

/**
 * Prints facts for a model: a table for each kind, with the record's components as columns. It
 * knows no kind, so a new one reaches the brief by itself.
 */
final class FactTable {
  private static final int MAX_CELL = 120;

  private FactTable() {}

  /**
   * The facts of one certainty, in about {@code limit} characters. The kinds take turns, and facts
   * that another class shows come first, since the brief holds the class's own source anyway.
   */
  static String of(Facts facts, Certainty certainty, int limit) {
    Map<Class<?>, List<Fact>> foreign = new LinkedHashMap<>();
    Map<Class<?>, List<Fact>> own = new LinkedHashMap<>();
    for (Fact fact : facts.all()) {
      Method method = fact.method();
      boolean isOwn = method == null || method.className().equals(facts.subject().name());
      if (fact.certainty() == certainty) {
        (isOwn ? own : foreign).computeIfAbsent(fact.getClass(), k -> new ArrayList<>()).add(fact);
      }
    }
    Map<String, Set<String>> tables = new LinkedHashMap<>();
    int used = addRows(Excerpts.inTurns(foreign.values()), tables, limit / 2);
    addRows(Excerpts.inTurns(own.values()), tables, limit - used);
    StringJoiner text = new StringJoiner("\n\n");
    tables.forEach((heading, rows) -> text.add(heading + "\n" + String.join("\n", rows)));
    return text.toString();
  }

  /** Adds rows under their headings until the room is spent; answers the characters used. */
  private static int addRows(List<Fact> facts, Map<String, Set<String>> tables, int room) {
    int used = 0;
    for (Fact fact : facts) {
      StringJoiner heading = new StringJoiner(" | ", fact.getClass().getSimpleName() + ": ", "");
      StringJoiner row = new StringJoiner(" | ");
      for (RecordComponent component : fact.getClass().getRecordComponents()) {
        if (component.getType() != Certainty.class) {
          heading.add(component.getName());
          row.add(cell(component, fact));
        }
      }
      int length = row.length() + (tables.containsKey(heading.toString()) ? 0 : heading.length());
      if (used + length > room) {
        break;
      }
      used += length;
      tables.computeIfAbsent(heading.toString(), key -> new LinkedHashSet<>()).add(row.toString());
    }
    return used;
  }

  private static String cell(RecordComponent component, Fact fact) {
    try {
      String text = Objects.toString(component.getAccessor().invoke(fact), "");
      return text.isEmpty() || text.equals("[]")
          ? "-"
          : ReplyReader.oneLine(Excerpts.clip(text, MAX_CELL));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("a fact must be a public record", e);
    }
  }
}
