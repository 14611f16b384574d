package crcbot.writer;

import static crcbot.writer.Phrases.codes;
import static crcbot.writer.Phrases.first;
import static crcbot.writer.Phrases.list;
import static crcbot.writer.Phrases.messages;
import static crcbot.writer.Phrases.selectors;

import crcbot.facts.Link;
import crcbot.facts.Link.Relation;
import crcbot.tonel.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Words the links between a class and one collaborator. */
final class LinkPhrases {
  private static final int MAX_SELECTORS = 2;

  private final SeenFacts facts;

  LinkPhrases(SeenFacts facts) {
    this.facts = facts;
  }

  String describe(List<Link> incoming, List<Link> outgoing) {
    List<String> parts = new ArrayList<>();
    if (!incoming.isEmpty()) {
      parts.add(theirPart(incoming));
    }
    if (!outgoing.isEmpty()) {
      parts.add(myPart(outgoing));
    }
    return String.join("; ", parts) + ".";
  }

  private String myPart(List<Link> links) {
    List<String> parts = new ArrayList<>();
    addPlace(parts, "signal it", with(links, Relation.SIGNALS));
    addPlace(parts, "handle it", with(links, Relation.HANDLES));
    if (!parts.isEmpty()) {
      return "I " + list(parts);
    }
    List<Link> collecting = with(links, Relation.COLLECTS);
    List<Link> holding = with(links, Relation.HOLDS);
    List<Link> created = with(links, Relation.CREATES);
    List<Link> createdAs = inVariables(created);
    boolean many = !collecting.isEmpty();
    if (many) {
      parts.add(created.isEmpty() ? "keep instances" + in(collecting) : "create instances");
      if (!created.isEmpty()) {
        parts.add("keep them" + in(collecting));
      }
    } else if (!createdAs.isEmpty()) {
      many = variables(createdAs).size() > 1;
      parts.add(
          (many ? "create instances as my " : "create one as my ")
              + first(variables(createdAs), 3));
    } else if (!holding.isEmpty()) {
      many = holding.size() > 1;
      parts.add((many ? "hold instances" : "hold one") + in(holding));
    } else if (!created.isEmpty()) {
      many = methods(created).size() > 1;
      addPlace(parts, many ? "create instances" : "create one", created);
    }
    String sent = sent(links, Relation.SENDS);
    if (!sent.isEmpty()) {
      parts.add(parts.isEmpty() ? "send it " + sent : "send " + (many ? "them " : "it ") + sent);
    } else if (parts.isEmpty() && !with(links, Relation.SENDS_TO_CLASS).isEmpty()) {
      parts.add("send the class " + sent(links, Relation.SENDS_TO_CLASS));
    } else if (parts.isEmpty()) {
      addPlace(parts, "answer the class", links);
    }
    return "I " + list(parts);
  }

  private String theirPart(List<Link> links) {
    List<String> parts = new ArrayList<>();
    addPlace(parts, "signals me", with(links, Relation.SIGNALS));
    addPlace(parts, "announces me", with(links, Relation.ANNOUNCES));
    addPlace(parts, "handles me", with(links, Relation.HANDLES));
    addPlace(parts, "subscribes to me", with(links, Relation.SUBSCRIBES));
    if (!parts.isEmpty()) {
      return list(parts);
    }
    List<Link> collecting = with(links, Relation.COLLECTS);
    List<Link> holding = with(links, Relation.HOLDS);
    List<Link> created = with(links, Relation.CREATES);
    if (!inVariables(created).isEmpty() && collecting.isEmpty()) {
      parts.add("creates me as its " + first(variables(inVariables(created)), 3));
    } else if (collecting.isEmpty() && holding.isEmpty()) {
      addPlace(parts, "creates me", created);
    } else {
      if (!created.isEmpty()) {
        parts.add("creates me");
      }
      parts.add(collecting.isEmpty() ? "holds me" + in(holding) : "keeps me" + in(collecting));
    }
    String sent = sent(links, Relation.SENDS);
    if (!sent.isEmpty()) {
      parts.add("sends me " + sent);
    } else if (parts.isEmpty() && !with(links, Relation.SENDS_TO_CLASS).isEmpty()) {
      parts.add("sends my class " + sent(links, Relation.SENDS_TO_CLASS));
    } else if (parts.isEmpty()) {
      addPlace(parts, "answers my class", links);
    }
    return list(parts);
  }

  /** The messages sent most, without those that only set up an object that was just created. */
  private String sent(List<Link> links, Relation relation) {
    Set<Method> creating = methods(with(links, Relation.CREATES));
    Map<String, Integer> weights = new LinkedHashMap<>();
    for (Link link : with(links, relation)) {
      boolean isPlain = facts.isPlain(link);
      boolean setsUp =
          creating.contains(link.method()) && (isPlain || link.selector().startsWith("initialize"));
      if (!setsUp) {
        weights.merge(link.selector(), isPlain ? 1 : 4, Integer::sum);
      }
    }
    List<String> selectors = new ArrayList<>(weights.keySet());
    selectors.sort(Comparator.comparing(selector -> -weights.getOrDefault(selector, 0)));
    return selectors.size() > MAX_SELECTORS + 1
        ? "messages such as " + first(selectors(selectors), MAX_SELECTORS)
        : list(selectors(selectors));
  }

  private static List<Link> with(List<Link> links, Relation relation) {
    return links.stream().filter(link -> link.relation() == relation).toList();
  }

  private static List<Link> inVariables(List<Link> links) {
    return links.stream()
        .filter(
            link ->
                !link.variable().isEmpty() && link.method() != null && !link.method().classSide())
        .toList();
  }

  private static List<String> variables(List<Link> links) {
    return codes(links.stream().map(Link::variable).distinct().toList());
  }

  private static String in(List<Link> links) {
    return " in " + first(variables(links), 3);
  }

  private static Set<Method> methods(List<Link> links) {
    Set<Method> methods = new LinkedHashSet<>();
    for (Link link : links) {
      if (link.method() != null) {
        methods.add(link.method());
      }
    }
    return methods;
  }

  /** Adds what the links do, with their methods if these are few. */
  private static void addPlace(List<String> parts, String verb, List<Link> links) {
    Set<Method> methods = methods(links);
    if (!links.isEmpty()) {
      parts.add(verb + (methods.size() <= 2 ? " in " + list(messages(methods)) : ""));
    }
  }
}
