package crcbot.writer.narration;

import crcbot.codebase.Kernel;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Block;
import crcbot.smalltalk.Node.Cascade;
import crcbot.smalltalk.Node.Send;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Messages of Pharo's blocks and processes, as verb phrases. */
final class Idioms {
  private static final Set<String> EVALUATIONS =
      Set.of("value", "value:", "value:value:", "cull:", "cull:cull:");
  private static final Set<String> FORKS = Set.of("fork", "forkAt:", "forkNamed:", "forkAt:named:");

  private Idioms() {}

  static Optional<String> of(Send send, Scene scene) {
    if (EVALUATIONS.contains(send.selector())) {
      return evaluation(send, scene);
    } else if (FORKS.contains(send.selector()) && send.receiver() instanceof Block work) {
      return work.statements().size() == 1
              && work.statements().get(0) instanceof Send only
              && only.receiver().isSelf()
          ? Optional.of("fork a process that runs " + Grammar.selector(only.selector()))
          : Optional.empty();
    }
    return send.cascaded() ? Optional.empty() : delegation(send, scene);
  }

  /** A helper object that is made, set up and given one order. */
  static Optional<String> delegation(Node statement, Scene scene) {
    Send order = statement instanceof Cascade cascade ? cascade.last() : (Send) statement;
    Node receiver = order.receiver();
    String first = Words.of(order.selector()).first();
    if (!Lexicon.isVerb(first) || Lexicon.isVagueVerb(first) || first.equals("add")) {
      return Optional.empty();
    }
    return Creations.classCreatedBy(receiver, scene.method(), scene.study())
        .filter(name -> !Kernel.isCommonplace(name))
        .map(name -> "a new " + Grammar.code(name) + errand(statement))
        .map(
            helper ->
                first.equals("open") || first.equals("execute") || order.selector().equals("run")
                    ? first + " " + helper
                    : "send " + Grammar.selector(order.selector()) + " to " + helper);
  }

  /** " whose block sends `#fetch`", for an object that is set up with one short block. */
  static String errand(Node setUp) {
    List<Node> blocks =
        setUp instanceof Cascade cascade
            ? cascade.messages().stream()
                .flatMap(message -> message.arguments().stream())
                .filter(Block.class::isInstance)
                .toList()
            : List.of();
    return blocks.size() == 1
            && blocks.get(0).children().size() == 1
            && blocks.get(0).children().get(0) instanceof Send work
            && Lexicon.isVerb(Words.of(work.selector()).first())
            && !Kernel.isEverydaySelector(work.selector())
        ? " whose block sends " + Grammar.selector(work.selector())
        : "";
  }

  private static Optional<String> evaluation(Send send, Scene scene) {
    List<String> given =
        send.arguments().stream()
            .flatMap(argument -> Nouns.simple(argument, scene).stream())
            .map(Noun::asObject)
            .toList();
    return Nouns.simple(send.receiver(), scene)
        .filter(
            block ->
                block.text().endsWith("block")
                    || block.text().endsWith("Block`")
                    || block.text().endsWith("action")
                    || scene.type(send.receiver()).isInstanceOf("BlockClosure"))
        .map(
            block ->
                "evaluate "
                    + block.text()
                    + (given.isEmpty() || given.size() < send.arguments().size()
                        ? ""
                        : " with " + Grammar.list(given)));
  }
}
