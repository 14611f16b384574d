package crcbot.writer.evidence;

import crcbot.smalltalk.Node.Send;
import crcbot.tonel.Method;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** How one class deals with another. Each link lists the selectors or variables that show it. */
public final class Tie {
  /** What the using class does with the used one, and how much that says about them. */
  public enum Link {
    /** In these variables. */
    HOLDS(8),
    /** In the collections of these variables. */
    COLLECTS(8),
    /** Those of {@link #HOLDS} and {@link #COLLECTS} that get an instance of its own making. */
    FILLS(0),
    /** As the first value of these variables, which can be given others. */
    DEFAULTS(3),
    /** As one of several things that these variables are set to. */
    ADOPTS(1),
    /** In these methods of the user; likewise all down to {@link #PICKS}. */
    CREATES(5),
    SIGNALS(5),
    ANNOUNCES(6),
    /** As a Beacon signal, which goes to a log rather than to subscribers. */
    EMITS(3),
    HANDLES(4),
    SUBSCRIBES(5),
    /** Opens or runs the instance that it has just created. */
    OPENS(1),
    RUNS(1),
    /** Creates it as a part of its own user interface. */
    EMBEDS(0),
    /** Makes it a command of a menu or toolbar. */
    OFFERS(5),
    /** Has the class in an array, or adds it to something. */
    LISTS(3),
    /** Always answers the class itself. */
    NAMES(3),
    /** Answers the class itself in some cases. */
    PICKS(3),
    /** As the result of these methods, which create it. */
    ANSWERS(0),
    /** Creates one for each thing that has this name, such as "method". */
    EACH(1),
    /** The methods in which it does so. */
    REPEATS(0),
    /** Looks through the subclasses of this class, in the method of {@link #FINDS}. */
    ENUMERATES(3),
    /** Looks for methods with this pragma, in the method of {@link #FINDS}. */
    SCANS(3),
    FINDS(0),
    /** Can be given it for these variables, which take any of its siblings too. */
    ACCEPTS(1),
    /** Passes itself, for the other to keep in these variables. */
    INTRODUCES(0),
    /** Runs these methods of its own when the other is announced. */
    REACTS(0),
    /** Is visited with these messages. */
    VISITED(4),
    /** These messages, to instances. */
    SENDS(2),
    /** Those of {@link #SENDS} whose answer it ignores. */
    ORDERS(0),
    /** Those of {@link #SENDS} that go to a variable of the user. */
    TO_KEPT(0),
    /**
     * Those of {@link #SENDS} that go to a temporary or an expression, where the class is named.
     */
    TO_MADE(0),
    /** These messages, to the class. */
    CALLS(2);

    private final int weight;

    Link(int weight) {
      this.weight = weight;
    }
  }

  /** In place of a method, for what happens at some later time. */
  public static final String NO_PLACE = "";

  static final Comparator<Tie> CLOSEST_FIRST =
      Comparator.comparingInt(Tie::weight).reversed().thenComparing(Tie::className);

  private final String className;
  private final Map<Link, Map<String, Integer>> links = new EnumMap<>(Link.class);

  Tie(String className) {
    this.className = className;
  }

  /** The tie to a class that is not dealt with at all. */
  public static Tie none(String className) {
    return new Tie(className);
  }

  void add(Link link, String name) {
    links.computeIfAbsent(link, key -> new LinkedHashMap<>()).merge(name, 1, Integer::sum);
  }

  void addSend(Send send, Method sender) {
    add(Link.SENDS, send.selector());
    if (!links.getOrDefault(Link.ORDERS, Map.of()).containsKey(send.selector())
        && Timing.isForEffect(send, sender)) {
      add(Link.ORDERS, send.selector());
    }
  }

  /** Whether the user creates an instance, but keeps none. */
  public boolean isPassing() {
    return has(Link.CREATES) && !has(Link.HOLDS) && !has(Link.COLLECTS);
  }

  /** Whether the user signals, announces or emits the other. */
  public boolean raises() {
    return has(Link.SIGNALS) || has(Link.ANNOUNCES) || has(Link.EMITS);
  }

  /** The other class. */
  public String className() {
    return className;
  }

  public boolean has(Link link) {
    return links.containsKey(link);
  }

  /** Whether one method or variable shows the link several times. */
  public boolean repeats(Link link) {
    return links.getOrDefault(link, Map.of()).values().stream().anyMatch(count -> count > 1);
  }

  /** The most frequent first. */
  public List<String> names(Link link) {
    return links.getOrDefault(link, Map.of()).entrySet().stream()
        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }

  public int weight() {
    return links.keySet().stream().mapToInt(this::shareOf).sum();
  }

  /** The share of one link in the weight. */
  public int shareOf(Link link) {
    int count = links.getOrDefault(link, Map.of()).size();
    return count == 0 || link.weight == 0 ? 0 : link.weight + Math.min(count - 1, 4);
  }

  /** The variables in which the user keeps the other. */
  public List<String> variables() {
    return Stream.of(Link.HOLDS, Link.COLLECTS, Link.DEFAULTS)
        .flatMap(link -> names(link).stream())
        .toList();
  }

  /** After "I hold one" or "I create one", only what that one is sent can follow. */
  public Link sendsToItsOwn() {
    if (has(Link.COLLECTS)) {
      return Link.SENDS;
    }
    return has(Link.HOLDS) || has(Link.DEFAULTS) || has(Link.ADOPTS)
        ? Link.TO_KEPT
        : has(Link.CREATES) ? Link.TO_MADE : Link.SENDS;
  }
}
