package crcbot.writer.narration;

import crcbot.codebase.Kernel;
import crcbot.codebase.types.CollectionMessages;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Block;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.Send;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import java.util.Map;
import java.util.Optional;

/** A message as a step of an outline: what is done, and who is asked to do it. */
final class Orders {
  private static final Map<String, String> STEPS = Conventions.DATA.table("steps");

  private Orders() {}

  static Optional<String> of(Send send, Scene scene) {
    if (send.arguments().stream()
        .anyMatch(given -> given instanceof Block work && work.contains(Send.class::isInstance))) {
      // The block may be the real work.
      return Optional.empty();
    } else if (send.receiver().isSelf() && STEPS.containsKey(send.selector())) {
      // A class may give changed a meaning of its own.
      return Optional.ofNullable(STEPS.get(send.selector()))
          .filter(
              any ->
                  !Kernel.objectUnderstands(send.selector())
                      || scene.study().fields().selfTarget(send, scene.method()).isEmpty());
    } else if (send.receiver().isSelf()) {
      return Paraphrase.ofMessage(send, scene)
          .filter(
              phrase ->
                  Narrator.isNamedForAnAction(send, scene)
                      && !Lexicon.isVagueNoun(Words.of(phrase).last())
                      && !phrase.equals("commit myself"));
    }
    // What is said to a temporary only sets it up.
    return Nouns.simple(send.receiver(), scene)
        .filter(
            target ->
                !target.text().matches("`\\p{Ll}.*")
                    && !(send.receiver() instanceof Literal)
                    && !target.text().matches("an? .*"))
        .flatMap(target -> toOther(send, target, scene));
  }

  private static Optional<String> toOther(Send send, Noun target, Scene scene) {
    if (CollectionMessages.changes(send.selector()) && !send.selector().startsWith("next")) {
      Optional<Node> added = CollectionMessages.added(send);
      String what =
          added
              .or(() -> send.arguments().stream().findFirst())
              .flatMap(element -> Mentions.of(element, scene))
              .map(Noun::asObject)
              .orElse("");
      return Optional.of(
              send.selector().startsWith("remove")
                  ? "remove " + (send.selector().contains("Key") ? "an entry" : what) + " from "
                  : send.selector().startsWith("at:")
                      ? "store " + what + " in "
                      : "add " + what + " to ")
          .filter(phrase -> !what.isEmpty() && target.plural())
          .map(phrase -> phrase + target.text());
    }
    return Paraphrase.ofMessage(send, scene)
        .map(
            phrase ->
                phrase.startsWith("add ") && !phrase.contains(" to ")
                    ? phrase + " to " + target.text()
                    : "ask " + target.text() + " to " + phrase);
  }
}
