package crcbot.writer.narration;

import crcbot.smalltalk.Node.Block;
import crcbot.writer.english.Grammar;
import java.util.List;
import java.util.Optional;
import crcbot.smalltalk.Node.Send;
import java.util.Set;
/** Messages of Pharo's blocks and processes, as verb phrases. */
final class Idioms {
  private static final Set<String> EVALUATIONS = Set.of("value", "value:", "value:value:", "cull:", "cull:cull:");
  private static final Set<String> FORKS = Set.of("fork", "forkAt:", "forkNamed:", "forkAt:named:");

  private Idioms() {}

  static Optional<String> of(Send send, Scene scene) {
    if (EVALUATIONS.contains(send.selector())) {
      return evaluation(send, scene);
    } else if (FORKS.contains(send.selector()) && send.receiver() instanceof Block work) {
      return Optional.of(
          work.statements().size() == 1 && work.statements().get(0) instanceof Send only && only.receiver().isSelf()
              ? "fork a process that runs " + Grammar.selector(only.selector())
              : "fork a process");
    }
    return Optional.empty();
  }

  private static Optional<String> evaluation(Send send, Scene scene) {
    List<String> given = send.arguments().stream().flatMap(argument -> Nouns.simple(argument, scene).stream()).map(noun -> noun.equals(Noun.ME) ? "myself" : noun.text()).toList();
    return Nouns.simple(send.receiver(), scene)
        .filter(block -> block.text().endsWith("block") || block.text().endsWith("Block`") || block.text().endsWith("action") || scene.type(send.receiver()).isInstanceOf("BlockClosure"))
        .map(block -> "evaluate " + block.text() + (given.isEmpty() || given.size() < send.arguments().size() ? "" : " with " + Grammar.list(given)));
  }
}
