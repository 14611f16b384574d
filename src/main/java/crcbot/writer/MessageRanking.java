package crcbot.writer;

import crcbot.facts.Certainty;
import crcbot.facts.Constant;
import crcbot.facts.Constructor;
import crcbot.facts.Conventions;
import crcbot.facts.EntryPoint;
import crcbot.facts.Hook;
import crcbot.facts.Mechanism;
import crcbot.facts.MethodComment;
import crcbot.facts.Operation;
import crcbot.facts.Operation.Access;
import crcbot.facts.Redefinition;
import crcbot.facts.Workload;
import crcbot.tonel.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Orders the messages of a class by their use to a client. */
final class MessageRanking {
  private MessageRanking() {}

  /** The public methods worth naming, the most useful to a client first. */
  static List<Method> of(SeenFacts facts) {
    Map<Method, Integer> scores = new LinkedHashMap<>();
    Set<String> sentByItself = new HashSet<>();
    for (Method method : facts.subject.ownMethods()) {
      sentByItself.addAll(method.references().selectors());
    }
    for (Method method : facts.subject.ownMethods()) {
      if (Conventions.isForClients(method)) {
        scores.put(method, sentByItself.contains(method.selector()) ? 0 : 3);
      }
    }
    Set<Method> usedByProduct = new HashSet<>();
    for (EntryPoint entry : facts.entryPoints()) {
      int use = 2 * Math.min(entry.clients(), 4) + (int) Math.ceil(2 * Math.log1p(entry.tests()));
      add(scores, entry.method(), use + (entry.certainty() == Certainty.SEEN ? 6 : 2));
      if (entry.clients() > 0) {
        usedByProduct.add(entry.method());
      }
    }
    for (Workload each : facts.of(Workload.class)) {
      boolean isRoot = !sentByItself.contains(each.method().selector());
      add(scores, each.method(), Math.min(each.reached(), 4) + each.percent() / (isRoot ? 8 : 20));
    }
    for (Method method : facts.subject.ownMethods()) {
      add(
          scores,
          method,
          Phrases.ACTIONS.contains(method.selector()) ? 10 : method.sends().isEmpty() ? -1 : 0);
    }
    // The class side is mostly configuration, unless it gives instances or clients call it.
    for (Method method : facts.subject.ownMethods()) {
      if (method.classSide() && !facts.isWayIn(method) && !usedByProduct.contains(method)) {
        add(scores, method, -4);
      }
    }
    facts.of(MethodComment.class).forEach(each -> add(scores, each.method(), 3));
    facts.of(Hook.class).forEach(each -> add(scores, each.method(), 2));
    facts.of(Constructor.class).forEach(each -> add(scores, each.method(), 3));
    facts.of(Constant.class).forEach(each -> add(scores, each.method(), -6));
    facts
        .of(Redefinition.class)
        .forEach(each -> add(scores, each.method(), each.fulfils() ? 4 : 1));
    for (Operation each : facts.of(Operation.class)) {
      if (each.access() != Access.GET && each.access() != Access.SET) {
        add(scores, each.method(), each.access() == Access.FORWARD ? -2 : 3);
      } else if (!facts.isWayIn(each.method())) {
        scores.computeIfPresent(
            each.method(), (method, score) -> usedByProduct.contains(method) ? score / 4 : -1);
      }
    }
    for (Mechanism each : facts.of(Mechanism.class)) {
      if (each.withdraws()) {
        scores.remove(each.method());
      }
    }
    List<Method> ranked = new ArrayList<>(scores.keySet());
    ranked.sort(Comparator.comparing(method -> -scores.getOrDefault(method, 0)));
    List<Method> best = new ArrayList<>(ranked);
    best.removeIf(method -> scores.getOrDefault(method, 0) <= 0);
    return best.isEmpty() ? ranked : best;
  }

  private static void add(Map<Method, Integer> scores, Method method, int points) {
    scores.computeIfPresent(method, (key, score) -> score + points);
  }
}
