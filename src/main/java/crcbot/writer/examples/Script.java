package crcbot.writer.examples;

import crcbot.codebase.Codebase;
import crcbot.facts.Conventions;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Block;
import crcbot.smalltalk.Node.Cascade;
import crcbot.smalltalk.Node.Send;
import crcbot.tonel.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * What a test runs, as a flat list: {@code setUp} first, and assertions reduced to their subjects.
 */
final class Script {
  private Script() {}

  static List<ScriptLine> of(Method test, Codebase codebase) {
    List<ScriptLine> lines = new ArrayList<>();
    if (!test.classSide() && test.selector().startsWith("test")) {
      codebase
          .owner(test)
          .flatMap(owner -> codebase.hierarchy().lookup(owner, "setUp", false))
          .ifPresent(setUp -> addAll(setUp, lines, codebase, 0));
    }
    addAll(test, lines, codebase, 0);
    return lines;
  }

  private static void addAll(Method method, List<ScriptLine> lines, Codebase codebase, int depth) {
    for (Node statement : method.body().statements()) {
      add(statement.withoutReturn(), method, lines, codebase, depth);
    }
  }

  private static void add(
      Node node, Method method, List<ScriptLine> lines, Codebase codebase, int depth) {
    if (node instanceof Cascade cascade && cascade.receiver().isSelf()) {
      cascade.messages().forEach(message -> add(message, method, lines, codebase, depth));
    } else if (node instanceof Send send && send.receiver().isVariable("super")) {
      codebase
          .owner(method)
          .flatMap(
              owner ->
                  codebase.hierarchy().lookupAbove(owner, method.selector(), method.classSide()))
          .filter(
              above ->
                  depth < 4
                      && Conventions.isTest(above, codebase)
                      && !above.className().equals("TestCase"))
          .ifPresent(above -> addAll(above, lines, codebase, depth + 1));
    } else if (node instanceof Send send
        && send.receiver().isSelf()
        && send.selector().matches("(assert|deny)\\w*:.*")
        && !(send.argument(0) instanceof Block)) {
      lines.add(new ScriptLine(method, subjectOf(send.argument(0))));
    } else if (node instanceof Send send
        && send.selector().equals("ensure:")
        && send.receiver() instanceof Block block
        && block.temporaries().isEmpty()) {
      block
          .statements()
          .forEach(inner -> add(inner.withoutReturn(), method, lines, codebase, depth));
    } else {
      lines.add(new ScriptLine(method, node));
    }
  }

  /** {@code a = b} and {@code a notNil} are about {@code a}. */
  private static Node subjectOf(Node asserted) {
    return asserted instanceof Send send
            && Set.of(
                    "=",
                    "==",
                    "~=",
                    "~~",
                    "not",
                    "isNil",
                    "notNil",
                    "isNotNil",
                    "class",
                    "isKindOf:",
                    "<",
                    ">",
                    "closeTo:")
                .contains(send.selector())
        ? subjectOf(send.receiver())
        : asserted;
  }
}
