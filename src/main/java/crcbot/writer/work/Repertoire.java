package crcbot.writer.work;

import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.narration.Study;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What most of a class's code does, as clauses such as "read and write pages". */
public final class Repertoire {
  private static final int MAX_JOINED = 4;
  private static final int MAX_CLAUSES = 6;
  private static final double GOOD_PART = 0.4;

  /**
   * Verbs with their objects.
   *
   * @param tail such as "to a stream", where all its methods have that; else empty
   * @param part how much of the class's code it accounts for, from 0 to 1
   */
  public record Clause(List<String> verbs, List<String> objects, String tail, double part) {
    /** As after "I". */
    public String text() {
      return (Grammar.list(verbs) + " " + objectList() + " " + tail).strip();
    }

    /** A shared article is said once; else those with one go last, so that it is not shared. */
    public String objectList() {

      for (String lead : List.of("my ", "the ")) {
        if (!verbs.contains("work out")
            && objects.stream().allMatch(object -> object.startsWith(lead))) {
          return lead
              + Grammar.list(objects.stream().map(text -> text.substring(lead.length())).toList());
        }
      }
      if (objects.stream().allMatch(object -> object.endsWith(" events"))) {
        return Grammar.list(objects.stream().map(text -> text.replace(" events", "")).toList())
            + " events";
      }
      return Grammar.list(
          objects.stream().sorted(Comparator.comparing(Repertoire::isDefinite)).toList());
    }
  }

  private final Workload workload;
  private final List<Workload.Share> shares;
  private final List<Clause> clauses = new ArrayList<>();

  /** Worked out on first use, as many cards never ask about a verb. */
  private @Nullable List<Workload.Share> everyAct;

  public Repertoire(Evidence evidence, Study study) {
    workload = new Workload(evidence, study);
    shares = workload.shares();
    List<Workload.Share> left =
        new ArrayList<>(
            shares.stream()
                .filter(share -> share.act().hasObject() && share.act().kind() != Act.Kind.MEASURE)
                .toList());
    while (!left.isEmpty() && clauses.size() < MAX_CLAUSES) {
      List<Workload.Share> best = heaviestGroup(left);
      clauses.add(clauseOf(best));
      left.removeAll(best);
    }
  }

  /** The weightiest first. */
  public List<Clause> clauses() {
    return clauses;
  }

  public Optional<Method> chief() {
    return workload.chief();
  }

  public double size() {
    return workload.total();
  }

  /** Whether a good part of its code leads to this message or class. */
  public boolean reliesOn(String name) {
    return workload.partUsing(name) >= GOOD_PART;
  }

  /** The values that it calculates. */
  public Optional<Clause> measures() {
    return clauseOf(shares.stream(), act -> act.kind() == Act.Kind.MEASURE);
  }

  /** What it does with one verb. Its helpers add to the objects, but not to the part. */
  public Optional<Clause> with(String verb) {
    if (everyAct == null) {
      everyAct = workload.acts().stream().map(act -> new Workload.Share(act, 0)).toList();
    }
    return clauseOf(
        Stream.concat(shares.stream(), everyAct.stream()),
        act -> act.kind() == Act.Kind.ORDER && act.verb().equals(verb));
  }

  private static Optional<Clause> clauseOf(Stream<Workload.Share> shares, Predicate<Act> wanted) {
    List<Workload.Share> group =
        shares.filter(share -> wanted.test(share.act()) && share.act().hasObject()).toList();
    return group.isEmpty() ? Optional.empty() : Optional.of(clauseOf(group));
  }

  /** The verbs of its orders, with or without an object, and their parts; the weightiest first. */
  public Map<String, Double> verbs() {
    return ranked(
        shares.stream().filter(share -> share.act().kind() == Act.Kind.ORDER).toList(), Act::verb);
  }

  /** Those that share a verb, or those that share an object. */
  private static List<Workload.Share> heaviestGroup(List<Workload.Share> shares) {
    return Stream.concat(
            groups(shares, Act::verb),
            groups(
                shares.stream().filter(share -> share.act().kind() == Act.Kind.ORDER).toList(),
                act -> thing(act.object())))
        .max(Comparator.comparingDouble(Repertoire::partOf))
        .map(group -> withMirrors(group, shares))
        .orElseThrow();
  }

  /** "I load diagrams and models" would hide that it saves the same. */
  private static List<Workload.Share> withMirrors(
      List<Workload.Share> group, List<Workload.Share> all) {
    Set<String> things = thingsOf(group);
    return Stream.concat(
            group.stream(),
            groups(all, Act::verb)
                .filter(other -> other.get(0).act().kind() == Act.Kind.ORDER)
                .filter(other -> things.size() > 1 && thingsOf(other).equals(things))
                .flatMap(List::stream))
        .distinct()
        .toList();
  }

  private static Set<String> thingsOf(List<Workload.Share> group) {
    return group.stream().map(share -> thing(share.act().object())).collect(Collectors.toSet());
  }

  private static Stream<List<Workload.Share>> groups(
      List<Workload.Share> shares, Function<Act, String> key) {
    return shares.stream()
        .collect(
            Collectors.groupingBy(
                share -> key.apply(share.act()), LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream();
  }

  private static double partOf(List<Workload.Share> group) {
    return group.stream().mapToDouble(Workload.Share::part).sum();
  }

  private static Map<String, Double> ranked(
      List<Workload.Share> shares, Function<Act, String> key) {
    Map<String, Double> parts = new LinkedHashMap<>();
    groups(shares, key)
        .sorted(Comparator.comparingDouble(group -> -partOf(group)))
        .forEach(group -> parts.put(key.apply(group.get(0).act()), partOf(group)));
    return parts;
  }

  private static Clause clauseOf(List<Workload.Share> group) {
    List<String> objects = List.copyOf(ranked(group, Act::object).keySet());
    Set<String> tails = ranked(group, Act::tail).keySet();
    Set<String> seen = new HashSet<>();
    return new Clause(
        inOrderOfUse(ranked(group, Act::verb).keySet().stream().limit(MAX_JOINED)),
        objects.stream()
            // "preconditions" covers "applicability preconditions".
            .filter(
                object ->
                    objects.stream().noneMatch(other -> thing(object).endsWith(" " + thing(other))))
            .filter(object -> seen.add(thing(object)))
            .limit(
                group.get(0).act().kind() == Act.Kind.ORDER
                        || group.get(0).act().kind() == Act.Kind.MEASURE
                    ? MAX_JOINED
                    : 2)
            .toList(),
        tails.size() == 1 ? tails.iterator().next() : "",
        partOf(group));
  }

  /** "add and remove", "encode and decode". */
  public static List<String> inOrderOfUse(Stream<String> verbs) {
    return verbs.sorted(Comparator.comparing(verb -> !Lexicon.comesFirst(verb))).toList();
  }

  private static boolean isDefinite(String object) {
    return object.startsWith("my ") || object.startsWith("the ");
  }

  private static String thing(String object) {
    return Words.of(object.replaceFirst("^(my|the) ", "")).singular().text();
  }
}
