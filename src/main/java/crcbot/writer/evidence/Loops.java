package crcbot.writer.evidence;

import crcbot.smalltalk.Node.Block;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Node.Variable;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import java.util.Optional;
import java.util.Set;

/** Recognises an object that is made once for each element of a collection. */
final class Loops {
  private static final Set<String> OVER_ALL =
      Set.of("do:", "collect:", "withIndexCollect:", "doWithIndex:");

  private Loops() {}

  /** "method", for the creation in {@code self methods collect: [ :each | Row on: each ]}. */
  static Optional<String> elementFor(Spot creation) {
    Spot around = creation.block().orElse(null);
    Send loop = around == null ? null : around.taker().orElse(null);
    if (around == null
        || loop == null
        || !OVER_ALL.contains(loop.selector())
        // Under a condition or in another loop, it may reach only some of the elements.
        || around.block().isPresent()
        || !(loop.argument(0) instanceof Block block)
        || block.parameters().isEmpty()
        || block.statements().stream()
            .noneMatch(
                statement ->
                    statement.start() <= creation.node().start()
                        && statement.end() >= creation.node().end()
                        && statement.contains(
                            node -> node.isVariable(block.parameters().get(0))))) {
      return Optional.empty();
    }
    Words elements =
        loop.receiver() instanceof Variable variable
            ? Words.ofVariable(variable.name())
            : Words.of(
                loop.receiver() instanceof Send send && send.arguments().isEmpty()
                    ? send.selector()
                    : "");
    return Optional.of(elements)
        .filter(words -> words.isPlural() && words.isNoun() && !words.all().contains("of"))
        .map(Words::singular)
        .filter(
            words ->
                !Lexicon.isVagueNoun(words.last())
                    && !words.last().equals("key")
                    && !words.first().equals("other"))
        .map(Words::text);
  }
}
