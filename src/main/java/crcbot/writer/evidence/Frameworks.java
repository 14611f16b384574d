package crcbot.writer.evidence;

import crcbot.codebase.WordLists;
import java.util.Map;
import java.util.Optional;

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

  /** "list" for Spec's {@code newList}. */
  public static Optional<String> widgetMadeBy(String selector) {
    return Optional.ofNullable(WIDGETS.get(selector));
  }

  /** "block" for {@code BlockClosure}: the plain word for a kernel class. */
  public static Optional<String> plainWordFor(String className) {
    return Optional.ofNullable(VALUES.get(className));
  }
}
