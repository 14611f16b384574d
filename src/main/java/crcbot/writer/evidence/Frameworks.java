package crcbot.writer.evidence;

import crcbot.codebase.WordLists;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** What the writer knows of Pharo's own frameworks, kept as data. */
public final class Frameworks {
  private static final WordLists DATA = new WordLists(Frameworks.class, "frameworks.txt");
  private static final Map<String, String> ROLES = DATA.table("roles");
  private static final Map<String, String> WIDGETS = DATA.table("widgets");
  private static final Map<String, String> VALUES = DATA.table("values");

  private Frameworks() {}

  /** The role of every class below this one. */
  static Optional<Role> roleBelow(String className) {
    return Optional.ofNullable(ROLES.get(className)).map(Role::valueOf);
  }

  /** What a class can do, given which messages it really implements: a phrase for each topic. */
  public static List<String> abilities(Predicate<String> implemented) {
    Map<String, String> byTopic = new LinkedHashMap<>();
    for (String line : DATA.lines("abilities")) {
      String[] sides = line.split(" -> ");
      List<String> words = List.of(sides[0].split(" "));
      if (words.stream().skip(1).allMatch(implemented)) {
        byTopic.putIfAbsent(words.get(0), sides[1]);
      }
    }
    return List.copyOf(byTopic.values());
  }

  /** "list" for Spec's {@code newList}. */
  public static Optional<String> widgetMadeBy(String selector) {
    return Optional.ofNullable(WIDGETS.get(selector));
  }

  /** "block" for {@code BlockClosure}: the plain word for a kernel class. */
  public static Optional<String> plainWordFor(String className) {
    return Optional.ofNullable(VALUES.get(className));
  }
}
