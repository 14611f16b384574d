package crcbot.writer;

import static crcbot.writer.Phrases.codes;
import static crcbot.writer.Phrases.first;
import static crcbot.writer.Phrases.list;
import static crcbot.writer.Phrases.selectors;

import crcbot.codebase.Kernel;
import crcbot.codebase.types.Accessors;
import crcbot.facts.Conventions;
import crcbot.facts.Link;
import crcbot.facts.Link.Relation;
import crcbot.facts.Product;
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

  /** Empty if there is nothing worth saying. */
  String describe(List<Link> incoming, List<Link> outgoing) {
    List<String> parts = new ArrayList<>(List.of(theirPart(incoming), myPart(outgoing)));
    parts.removeIf(String::isEmpty);
    return parts.isEmpty() ? "" : String.join("; ", parts) + ".";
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
    } else if (methods(created).size() == 1
        && facts.of(Product.class).stream()
            .anyMatch(
                each ->
                    methods(created).contains(each.method())
                        && each.className().equals(created.get(0).to()))) {
      addPlace(parts, "create and answer one", created);
    } else if (!created.isEmpty()) {
      many = methods(created).size() > 1;
      addPlace(parts, many ? "create instances" : "create one", created);
    }
    String sent = sent(links, Relation.SENDS);
    if (!sent.isEmpty()) {
      parts.add(parts.isEmpty() ? "send it " + sent : "send " + (many ? "them " : "it ") + sent);
    } else if (!read(links).isEmpty()) {
      parts.add((many ? "read their " : "read its ") + read(links));
    } else if (parts.isEmpty() && !sent(links, Relation.SENDS_TO_CLASS).isEmpty()) {
      parts.add("send the class " + sent(links, Relation.SENDS_TO_CLASS));
    } else if (parts.isEmpty()) {
      addPlace(parts, "name it", with(links, Relation.ANSWERS_CLASS));
    }
    return parts.isEmpty() ? "" : "I " + clauses(parts);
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
    } else if (!read(links).isEmpty()) {
      parts.add("reads my " + read(links));
    } else if (parts.isEmpty() && !sent(links, Relation.SENDS_TO_CLASS).isEmpty()) {
      parts.add("sends my class " + sent(links, Relation.SENDS_TO_CLASS));
    } else if (parts.isEmpty()) {
      addPlace(parts, "names me", with(links, Relation.ANSWERS_CLASS));
    }
    return clauses(parts);
  }

  /** A comma keeps the last clause apart from a list in one of them. */
  private static String clauses(List<String> parts) {
    int last = parts.size() - 1;
    return last > 0 && String.join("", parts).contains(" and ")
        ? String.join(", ", parts.subList(0, last)) + ", and " + parts.get(last)
        : list(parts);
  }

  /**
   * The messages sent most. Setters are left out, and so is all that only sets up an object that
   * was just created.
   */
  private String sent(List<Link> links, Relation relation) {
    Set<Method> creating = methods(with(links, Relation.CREATES));
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (Link link : with(links, relation)) {
      Method called = facts.called(link).orElse(null);
      boolean isAccessor =
          called != null
              && (Accessors.read(called).isPresent() || Accessors.written(called).isPresent());
      boolean setsUp =
          creating.contains(link.method())
              && (called == null || link.selector().startsWith("initialize"));
      boolean isEveryday =
          Kernel.objectUnderstands(link.selector()) || link.selector().startsWith("subclass:");
      if (!isAccessor
          && !setsUp
          && !isEveryday
          && (called == null || !Conventions.isPrivate(called))) {
        counts.merge(
            link.selector(), called == null ? 1 : 2 + called.sends().size() / 4, Integer::sum);
      }
    }
    List<String> selectors = new ArrayList<>(counts.keySet());
    selectors.sort(Comparator.comparing(selector -> -counts.getOrDefault(selector, 0)));
    return first(selectors(selectors), MAX_SELECTORS);
  }

  /** The variables that are read through getters. */
  private String read(List<Link> links) {
    List<String> names = new ArrayList<>();
    for (Link link : with(links, Relation.SENDS)) {
      facts.called(link).flatMap(Accessors::read).ifPresent(names::add);
    }
    return first(Phrases.variables(names), 3);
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

  /** Adds what the links do, and where. */
  private static void addPlace(List<String> parts, String verb, List<Link> links) {
    List<String> places = selectors(methods(links).stream().map(Method::selector).toList());
    if (!links.isEmpty()) {
      parts.add(
          verb
              + " in "
              + (places.size() <= 2 ? first(places, 2) : "methods such as " + places.get(0)));
    }
  }
}
