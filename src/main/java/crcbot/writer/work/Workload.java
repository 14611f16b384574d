package crcbot.writer.work;

import crcbot.codebase.types.Fields;
import crcbot.smalltalk.Node.Send;
import crcbot.tonel.Method;
import crcbot.writer.evidence.Audience;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.evidence.Message;
import crcbot.writer.narration.Bodies;
import crcbot.writer.narration.Conventions;
import crcbot.writer.narration.Study;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How a class's code divides among the jobs that it is asked to do. A helper's code counts for the
 * methods that it serves, so a small method that sets much going outweighs a row of adders.
 */
final class Workload {
  /** A longer method is mostly tables or layout, and says no more about its class. */
  private static final int MAX_SIZE = 30;

  /** What having a method at all counts for, in messages sent. */
  private static final int BASE_SIZE = 3;

  /** What subclasses will write for a method that is left to them. */
  private static final int ABSTRACT_SIZE = 6;

  /** More methods than this tell no more, and a huge class stays cheap. */
  private static final int MAX_METHODS = 200;

  private static final int MAX_DEPTH = 4;

  /** An act, and the part of the class's code that it accounts for. */
  record Share(Act act, double part) {}

  private final Evidence evidence;
  private final Study study;
  private final Map<Method, List<Method>> helpers = new LinkedHashMap<>();
  private final Map<Method, Integer> callers = new HashMap<>();
  private final List<Map<Method, Double>> weights =
      Stream.<Map<Method, Double>>generate(HashMap::new).limit(MAX_DEPTH + 1).toList();

  private final List<Method> entries;
  private final double total;

  Workload(Evidence evidence, Study study) {
    this.evidence = evidence;
    this.study = study;
    Set<Method> working =
        evidence.subject().ownMethods().stream()
            .filter(this::isWork)
            .limit(MAX_METHODS)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    Set<Method> asked = askedOf(evidence);
    for (Method method : working) {
      List<Method> called =
          method.sends().stream()
              .flatMap(send -> target(send, method).stream())
              .filter(other -> working.contains(other) && !other.equals(method))
              .filter(other -> !asked.contains(other) || isLongerForm(other, method))
              .distinct()
              .toList();
      helpers.put(method, called);
      called.forEach(helper -> callers.merge(helper, 1, Integer::sum));
    }
    // Where instances do the work, the class side only keeps house.
    boolean instancesWork = 3 * size(working, false) > size(working, true);
    entries =
        working.stream()
            .filter(method -> !callers.containsKey(method))
            .filter(method -> !method.classSide() || !instancesWork)
            .filter(method -> !isLeftOver(method))
            .toList();
    total = entries.stream().mapToDouble(entry -> weight(entry, 0)).sum();
  }

  private static Set<Method> askedOf(Evidence evidence) {
    return Stream.concat(
            evidence.messages().stream()
                .filter(message -> message.audience() == Audience.CLIENTS)
                .map(Message::method),
            Stream.concat(evidence.kin().fulfilled().stream(), evidence.kin().required().stream()))
        .collect(Collectors.toSet());
  }

  private static boolean isLongerForm(Method other, Method method) {
    return other.selector().startsWith(method.selector())
        && other.parameters().size() > method.parameters().size();
  }

  private boolean isWork(Method method) {
    return !method.faulty()
        && (Message.works(method, study) || Bodies.isAbstract(method))
        && !isSwitch(method)
        && !Message.isTooling(method)
        && !Message.isPlumbing(method)
        && !Bodies.isExample(method)
        && !Bodies.isDeprecated(method)
        && !Conventions.isTrimming(method)
        && !Message.isConstructor(method, evidence.subject(), study);
  }

  /** Such as {@code ignoreCase}, which only sets an option for the real work. */
  private boolean isSwitch(Method method) {
    return method.body().statements().stream()
        .allMatch(
            statement ->
                study.fields().assignedBy(statement, method).isPresent()
                    && Fields.assignedValue(statement).children().isEmpty());
  }

  /** A private method that nothing sends was left behind. */
  private boolean isLeftOver(Method method) {
    return Message.isPrivate(method)
        && study.codebase().senders(method.selector()).isEmpty()
        && study.overriddenBy(method).isEmpty()
        && !method.selector().startsWith("prim");
  }

  private Optional<Method> target(Send send, Method sender) {
    boolean toClass =
        send.receiver() instanceof Send inner
            && inner.receiver().isSelf()
            && inner.selector().equals("class");
    return send.receiver().isSelf() || toClass
        ? evidence.subject().method(send.selector(), toClass || sender.classSide())
        : Optional.empty();
  }

  private static int size(Set<Method> methods, boolean classSide) {
    return methods.stream()
        .filter(method -> method.classSide() == classSide)
        .mapToInt(Workload::size)
        .sum();
  }

  private static int size(Method method) {
    return BASE_SIZE
        + (Bodies.isAbstract(method) ? ABSTRACT_SIZE : Math.min(method.sends().size(), MAX_SIZE));
  }

  private List<Method> helpersOf(Method method) {
    return helpers.getOrDefault(method, List.of());
  }

  /** Kept, as a dense call graph would otherwise be walked once for each path through it. */
  private double weight(Method method, int depth) {
    Map<Method, Double> known = weights.get(depth);
    Double weight = known.get(method);
    if (weight == null) {
      weight = (double) size(method);
      for (Method helper : depth < MAX_DEPTH ? helpersOf(method) : List.<Method>of()) {
        weight += weight(helper, depth + 1) / callers.getOrDefault(helper, 1);
      }
      known.put(method, weight);
    }
    return weight;
  }

  /** The part of the code that each method with a readable name accounts for. */
  List<Share> shares() {
    List<Share> shares = new ArrayList<>();
    entries.forEach(entry -> collect(entry, shares));
    return shares;
  }

  /** What each method does, helpers too; the largest first. */
  List<Act> acts() {
    return helpers.keySet().stream()
        .filter(method -> !isLeftOver(method))
        .sorted(Comparator.comparingDouble(method -> -weight(method, 0)))
        .flatMap(method -> Act.of(method, study).stream())
        .toList();
  }

  /** A name such as {@code run} tells nothing, so its steps speak for it. */
  private void collect(Method method, List<Share> shares) {
    Optional<Act> act = Act.of(method, study);
    if (act.filter(Act::hasObject).isEmpty() && weight(method, 0) > total / 3) {
      double left = weight(method, 0);
      for (Method step : helpersOf(method)) {
        Optional<Act> told =
            Act.of(step, study)
                .filter(found -> found.kind() == Act.Kind.ORDER && found.hasObject());
        if (told.isPresent()) {
          double served = weight(step, 1) / callers.getOrDefault(step, 1);
          shares.add(new Share(told.get(), served / total));
          left -= served;
        }
      }
      double own = left;
      act.ifPresent(found -> shares.add(new Share(found, own / total)));
    } else {
      act.ifPresent(found -> shares.add(new Share(found, weight(method, 0) / total)));
    }
  }

  /** The part of the code that leads to this message or class. */
  double partUsing(String name) {
    Set<Method> users =
        helpers.keySet().stream()
            .filter(
                method ->
                    method.references().globals().contains(name)
                        || method.references().selectors().contains(name))
            .collect(Collectors.toCollection(HashSet::new));
    for (int depth = 0; depth < MAX_DEPTH && !users.isEmpty(); depth++) {
      users.addAll(
          helpers.keySet().stream()
              .filter(method -> !Collections.disjoint(helpersOf(method), users))
              .toList());
    }
    return entries.stream()
        .filter(users::contains)
        .mapToDouble(entry -> weight(entry, 0) / total)
        .sum();
  }

  /** The one method that sets most of the code going. */
  Optional<Method> chief() {
    return entries.stream().filter(entry -> weight(entry, 0) > total / 2).findFirst();
  }

  /** The size of all its work, in messages sent. */
  double total() {
    return total;
  }
}
