package crcbot.writer;

import crcbot.card.Card;
import crcbot.facts.Link;
import crcbot.facts.Link.Relation;
import crcbot.facts.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The classes that a class deals with most, each with what the two do to one another. */
final class Collaborators {
  private static final int MAX_ENTRIES = 4;
  private static final int MAX_MERE_CLIENTS = 2;

  /** The weight of holding a class, or of using it in several methods. */
  private static final int STRONG = 6;

  private static final Pattern SIDE_MATTER =
      Pattern.compile(
          "(Log|Logger|Layout|Constraints?|Icons?|Theme|LogEvent|Signal|Border|Port)$|^Sp\\w+Presenter$");
  private static final Relation[] TOLD = {
    Relation.CREATES,
    Relation.HOLDS,
    Relation.COLLECTS,
    Relation.SENDS,
    Relation.SENDS_TO_CLASS,
    Relation.ANSWERS_CLASS,
    Relation.SIGNALS,
    Relation.HANDLES
  };

  /** The links in each direction between the subject and one other class. */
  private record Pair(String name, List<Link> outgoing, List<Link> incoming) {
    int weight() {
      // Who uses a class says more about it than what it makes in passing.
      return Collaborators.weight(outgoing)
          + Collaborators.weight(incoming)
          + (incoming.isEmpty() ? 0 : 2);
    }
  }

  private Collaborators() {}

  static boolean isSideMatter(String className) {
    return SIDE_MATTER.matcher(className).find();
  }

  static List<Card.Entry> of(SeenFacts facts) {
    Map<String, Pair> pairs = new LinkedHashMap<>();
    for (Link link : facts.outgoing(TOLD)) {
      pairs.computeIfAbsent(link.to(), Collaborators::pair).outgoing().add(link);
    }
    List<Link> incoming = facts.incoming(Relation.values());
    for (Link link : incoming) {
      pairs.computeIfAbsent(link.from(), Collaborators::pair).incoming().add(link);
    }
    boolean isPresenter =
        facts.role().filter(role -> role.framework() == Role.Framework.PRESENTER).isPresent();
    List<Pair> ranked = new ArrayList<>(pairs.values());
    ranked.removeIf(pair -> !isTelling(pair.name(), facts) && (isPresenter || !isKept(pair)));
    ranked.sort(Comparator.comparingInt(Pair::weight).reversed());
    int clientsLeft = MAX_MERE_CLIENTS;
    Map<String, List<String>> entries = new LinkedHashMap<>();
    for (Pair pair : ranked) {
      boolean isStrong = pair.weight() >= STRONG || (entries.size() < 2 && pair.weight() >= 4);
      if (entries.values().stream().mapToInt(List::size).sum() == MAX_ENTRIES || !isStrong) {
        break;
      }
      String text = new LinkPhrases(facts).describe(pair.incoming(), pair.outgoing());
      if (!text.isEmpty() && (!pair.outgoing().isEmpty() || clientsLeft-- > 0)) {
        entries.computeIfAbsent(text, key -> new ArrayList<>()).add(pair.name());
      }
    }
    List<Card.Entry> lines = new ArrayList<>();
    entries.forEach(
        (text, names) ->
            lines.add(
                new Card.Entry(
                    names, (names.size() > 1 && !text.startsWith("I ") ? "each " : "") + text)));
    return lines;
  }

  /** Whether a class is the project's own, and no logger or the like. */
  static boolean isTelling(String className, SeenFacts facts) {
    return facts.codebase.find(className).isPresent()
        && (!isSideMatter(className) || isSideMatter(facts.subject.name()));
  }

  /** A dependency's class counts if the subject holds or signals it, and it is no widget. */
  private static boolean isKept(Pair pair) {
    for (Link link : pair.outgoing()) {
      if (link.relation() == Relation.HOLDS || link.relation() == Relation.SIGNALS) {
        return !isSideMatter(pair.name());
      }
    }
    return false;
  }

  private static Pair pair(String name) {
    return new Pair(name, new ArrayList<>(), new ArrayList<>());
  }

  private static int weight(List<Link> links) {
    int weight = (int) Math.min(links.stream().map(Link::method).distinct().count(), 4);
    for (Relation relation : links.stream().map(Link::relation).distinct().toList()) {
      weight +=
          switch (relation) {
            case HOLDS, COLLECTS, SIGNALS, ANNOUNCES, SUBSCRIBES -> 6;
            case CREATES -> links.stream().anyMatch(link -> !link.variable().isEmpty()) ? 4 : 2;
            case SENDS, HANDLES, ANSWERS_CLASS -> 2;
            case SENDS_TO_CLASS -> 1;
          };
    }
    return weight;
  }
}
