package crcbot.writer;

import static crcbot.writer.Phrases.among;
import static crcbot.writer.Phrases.code;
import static crcbot.writer.Phrases.codes;
import static crcbot.writer.Phrases.list;
import static crcbot.writer.Phrases.message;
import static crcbot.writer.Phrases.selectors;

import crcbot.card.Card;
import crcbot.facts.Link;
import crcbot.facts.Link.Relation;
import crcbot.tonel.Method;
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
  private static final Pattern SIDE_MATTER =
      Pattern.compile("(Log|Logger|Layout|Constraints?|Icons?|Theme|LogEvent|Signal)$");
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
      return Collaborators.weight(outgoing) + Collaborators.weight(incoming);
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
    List<Link> incoming = facts.incoming(TOLD);
    // A role's opening names those that signal it.
    incoming.removeIf(link -> link.relation() == Relation.SIGNALS);
    incoming.addAll(facts.incoming(Relation.SUBSCRIBES));
    for (Link link : incoming) {
      pairs.computeIfAbsent(link.from(), Collaborators::pair).incoming().add(link);
    }
    List<Pair> ranked = new ArrayList<>(pairs.values());
    ranked.removeIf(pair -> isSideMatter(pair.name()) && !isSideMatter(facts.subject.name()));
    ranked.sort(Comparator.comparingInt(Pair::weight).reversed());
    List<Card.Entry> entries = new ArrayList<>();
    int clients = 0;
    for (Pair pair : ranked) {
      if (entries.size() == MAX_ENTRIES
          || (pair.outgoing().isEmpty() && ++clients > MAX_MERE_CLIENTS)) {
        continue;
      }
      List<String> parts = new ArrayList<>();
      if (!pair.incoming().isEmpty()) {
        parts.add(theirPart(pair.incoming()));
      }
      if (!pair.outgoing().isEmpty()) {
        parts.add(myPart(pair.outgoing()));
      }
      entries.add(new Card.Entry(pair.name(), String.join("; ", parts) + "."));
    }
    return entries;
  }

  private static Pair pair(String name) {
    return new Pair(name, new ArrayList<>(), new ArrayList<>());
  }

  private static int weight(List<Link> links) {
    int weight = Math.min(links.size(), 4);
    for (Relation relation : links.stream().map(Link::relation).distinct().toList()) {
      weight +=
          switch (relation) {
            case HOLDS, COLLECTS -> 6;
            case CREATES, SIGNALS, SUBSCRIBES -> 3;
            case SENDS, ANSWERS_CLASS, HANDLES -> 2;
            default -> 1;
          };
    }
    return weight;
  }

  private static String myPart(List<Link> links) {
    boolean many = !with(links, Relation.COLLECTS).isEmpty();
    List<String> parts = new ArrayList<>();
    boolean held = many || !with(links, Relation.HOLDS).isEmpty();
    List<Link> created = with(links, Relation.CREATES);
    if (!created.isEmpty() && with(links, Relation.SIGNALS).isEmpty()) {
      parts.add((many ? "create instances" : "create one") + (held ? "" : where(created)));
    }
    String them = many ? "them" : "it";
    for (Link link : firstTwo(with(links, Relation.COLLECTS))) {
      parts.add("keep " + (parts.isEmpty() ? "instances" : them) + " in " + code(link.variable()));
    }
    List<Link> holding = with(links, Relation.HOLDS);
    if (!holding.isEmpty()) {
      String one = parts.isEmpty() || many || holding.size() > 1 ? "one" : them;
      parts.add("hold " + one + " in " + variables(holding));
    }
    if (!with(links, Relation.SENDS).isEmpty()) {
      parts.add(
          "send " + (parts.isEmpty() ? "instances" : them) + " " + sent(links, Relation.SENDS));
    } else if (!with(links, Relation.SENDS_TO_CLASS).isEmpty()) {
      parts.add("send the class " + sent(links, Relation.SENDS_TO_CLASS));
    }
    addPlace(parts, "signal it", with(links, Relation.SIGNALS));
    addPlace(parts, "handle it", with(links, Relation.HANDLES));
    addPlace(parts, "answer the class", with(links, Relation.ANSWERS_CLASS));
    return "I " + list(parts);
  }

  private static String theirPart(List<Link> links) {
    List<String> parts = new ArrayList<>();
    List<Link> collecting = with(links, Relation.COLLECTS);
    List<Link> holding = with(links, Relation.HOLDS);
    List<Link> created = with(links, Relation.CREATES);
    if (!created.isEmpty()) {
      parts.add("creates me" + (collecting.isEmpty() && holding.isEmpty() ? where(created) : ""));
    }
    if (!collecting.isEmpty()) {
      parts.add("keeps me in its " + variables(collecting));
    }
    if (!holding.isEmpty()) {
      parts.add("holds me in " + variables(holding));
    }
    if (!with(links, Relation.SENDS).isEmpty()) {
      parts.add("sends me " + sent(links, Relation.SENDS));
    } else if (!with(links, Relation.SENDS_TO_CLASS).isEmpty()) {
      parts.add("sends my class " + sent(links, Relation.SENDS_TO_CLASS));
    }
    addPlace(parts, "handles me", with(links, Relation.HANDLES));
    addPlace(parts, "subscribes to me", with(links, Relation.SUBSCRIBES));
    addPlace(parts, "answers my class", with(links, Relation.ANSWERS_CLASS));
    return list(parts);
  }

  private static List<Link> with(List<Link> links, Relation relation) {
    return links.stream().filter(link -> link.relation() == relation).toList();
  }

  private static List<Link> firstTwo(List<Link> links) {
    return links.subList(0, Math.min(2, links.size()));
  }

  private static void addPlace(List<String> parts, String verb, List<Link> links) {
    if (!links.isEmpty()) {
      parts.add(verb + where(links));
    }
  }

  /** Names the method, if there is only one. */
  private static String where(List<Link> links) {
    Method method = links.get(0).method();
    boolean isOnly = links.stream().map(Link::method).distinct().count() == 1;
    return method != null && isOnly ? " in " + message(method) : "";
  }

  private static String variables(List<Link> links) {
    return among(codes(links.stream().map(Link::variable).toList()), 3);
  }

  private static String sent(List<Link> links, Relation relation) {
    return among(selectors(with(links, relation).stream().map(Link::selector).toList()), 3);
  }
}
