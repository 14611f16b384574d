package crcbot.writer.evidence;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How one class deals with another. Each link lists the selectors or variables that show it. */
public final class Tie {
  /** What the using class does with the used one, and how much that says about them. */
  public enum Link {
    /** In these variables. */
    HOLDS(8),
    /** In the collections of these variables. */
    COLLECTS(8),
    /** In these methods of the user; likewise the next four. */
    CREATES(5),
    SIGNALS(5),
    ANNOUNCES(6),
    HANDLES(4),
    SUBSCRIBES(5),
    /** As the result of these methods, which create it. */
    ANSWERS(0),
    /** Is visited with these messages. */
    VISITED(4),
    /** These messages, to instances. */
    SENDS(2),
    /** These messages, to the class. */
    CALLS(2);

    private final int weight;

    Link(int weight) {
      this.weight = weight;
    }
  }

  static final Comparator<Tie> CLOSEST_FIRST =
      Comparator.comparingInt(Tie::weight).reversed().thenComparing(Tie::className);

  private final String className;
  private final Map<Link, Map<String, Integer>> links = new EnumMap<>(Link.class);

  Tie(String className) {
    this.className = className;
  }

  void add(Link link, String name) {
    links.computeIfAbsent(link, key -> new LinkedHashMap<>()).merge(name, 1, Integer::sum);
  }

  /** The other class. */
  public String className() {
    return className;
  }

  public boolean has(Link link) {
    return links.containsKey(link);
  }

  /** The most frequent first. */
  public List<String> names(Link link) {
    return links.getOrDefault(link, Map.of()).entrySet().stream()
        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }

  public int weight() {
    return links.entrySet().stream()
        .mapToInt(link -> link.getKey().weight + Math.min(link.getValue().size() - 1, 4))
        .sum();
  }
}
