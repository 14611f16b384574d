package crcbot.writer.narration;

import crcbot.codebase.Kernel;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Block;
import crcbot.smalltalk.Node.Send;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The exceptions and announcements that a method sends out, itself or through {@code self} sends.
 */
final class Signals {
  private static final int MAX_DEPTH = 2;
  private static final int MAX_METHODS = 12;
  private static final int MAX_NAMED = 2;

  private final Study study;
  private final Set<Method> visited = new HashSet<>();
  private final Set<String> announcements = new LinkedHashSet<>();
  private final Set<String> exceptions = new LinkedHashSet<>();

  Signals(Method method, Study study) {
    this.study = study;
    enter(method, 0);
  }

  /** Whole sentences; none if it sends out nothing that can be named. */
  List<String> sentences() {
    return Stream.concat(announcement().stream(), failure().stream()).toList();
  }

  private Optional<String> announcement() {
    return announcements.stream()
        .filter(any -> announcements.size() == 1)
        .map(name -> "May announce " + Grammar.withArticle(Grammar.code(name)) + ".")
        .findFirst();
  }

  private void enter(Method method, int depth) {
    if (visited.size() < MAX_METHODS && !method.faulty() && visited.add(method)) {
      method.body().statements().forEach(statement -> visit(statement, method, depth));
    }
  }

  private void visit(Node node, Method method, int depth) {
    if (node instanceof Send send) {
      note(send, method, depth);
    }
    for (Node child : node.children()) {
      if (!(child instanceof Block block)
          || (node instanceof Send taker && reachesCaller(block, taker))) {
        visit(child, method, depth);
      }
    }
  }

  /** A handler may catch what its block signals, and a callback runs after the method has ended. */
  private static boolean reachesCaller(Block block, Send taker) {
    return Blocks.runsAtOnce(taker)
        && !(taker.selector().equals("on:do:") && taker.receiver().start() == block.start());
  }

  private void note(Send send, Method method, int depth) {
    if (send.selector().equals("announce:")) {
      Creations.classCreatedBy(send.argument(0), method, study).ifPresent(announcements::add);
    }
    Failures.signalledBy(send, method, study)
        .filter(name -> !Kernel.isCommonplace(name))
        .ifPresent(exceptions::add);
    if (depth < MAX_DEPTH) {
      study
          .fields()
          .selfTarget(send, method)
          .filter(target -> !study.isOverridden(target))
          .ifPresent(target -> enter(target, depth + 1));
    }
  }

  Optional<String> failure() {
    return Optional.of(exceptions)
        .filter(any -> !exceptions.isEmpty() && exceptions.size() <= MAX_NAMED)
        .map(any -> "May signal " + Grammar.list(Grammar.codes(exceptions), "or") + ".");
  }
}
