package crcbot.writer.evidence;

import crcbot.codebase.WordLists;
import crcbot.writer.english.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What the messages of Pharo's frameworks do with a class or a new object that they are given. */
final class Idioms {
  private static final WordLists DATA = new WordLists(Idioms.class, "idioms.txt");
  private static final Map<String, String> GIVEN_A_CLASS = DATA.table("given a class");
  private static final Map<String, String> GIVEN_AN_INSTANCE = DATA.table("given an instance");
  private static final Map<String, String> SENT_TO_A_CLASS = DATA.table("sent to a class");
  private static final Map<String, String> SENT_TO_AN_INSTANCE = DATA.table("sent to an instance");
  private static final Set<String> BRANCHES = DATA.words("branches");
  private static final Set<String> SUBCLASS_QUERIES = DATA.words("subclass queries");
  private static final Set<String> PRAGMA_QUERIES = DATA.words("pragma queries");
  private static final Set<String> SIDELINES = DATA.words("sidelines");

  private static final Set<String> TOOLKITS = DATA.words("toolkits");

  private Idioms() {}

  /** What a message does with its first argument. */
  static Optional<Tie.Link> withArgument(String selector, boolean instance) {
    return link(instance ? GIVEN_AN_INSTANCE : GIVEN_A_CLASS, selector);
  }

  /** What a message does with its receiver. */
  static Optional<Tie.Link> withReceiver(String selector, boolean instance) {
    return link(instance ? SENT_TO_AN_INSTANCE : SENT_TO_A_CLASS, selector);
  }

  private static Optional<Tie.Link> link(Map<String, String> table, String selector) {
    return Optional.ofNullable(table.get(selector)).map(Tie.Link::valueOf);
  }

  /** Whether it answers the value of one of its blocks. */
  static boolean isBranch(String selector) {
    return BRANCHES.contains(selector);
  }

  static boolean asksForSubclasses(String selector) {
    return SUBCLASS_QUERIES.contains(selector);
  }

  /** The messages that find methods by the pragma that is their first argument. */
  static List<String> pragmaQueries() {
    return PRAGMA_QUERIES.stream().sorted().toList();
  }

  static boolean asksForPragma(String selector) {
    return PRAGMA_QUERIES.contains(selector);
  }

  static boolean isOfToolkit(String className) {
    return TOOLKITS.contains(Words.of(className).first());
  }

  /** Whether the name of a class or package marks it as no part of the product. */
  static boolean isSideline(String name) {
    return Words.of(name).all().stream().anyMatch(SIDELINES::contains);
  }
}
