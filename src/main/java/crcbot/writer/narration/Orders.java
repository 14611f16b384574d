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

  private static final Map<String, String> CHANGES =
      Map.of(
          "add:",
          "add %s to %s",
          "addLast:",
          "add %s to %s",
          "remove:",
          "remove %s from %s",
          "at:put:",
          "store %s in %s");

  private Orders() {}

  static Optional<String> of(Send send, Scene scene) {
    if (send.arguments().stream().anyMatch(Orders::mayBeTheRealWork)) {
      return Optional.empty();
    } else if (send.receiver().isSelf()) {
      return toSelf(send, scene);
    }
    // What is said to a temporary or to a new object only sets it up.
    return Nouns.simple(send.receiver(), scene)
        .filter(
            target ->
                !(send.receiver() instanceof Literal)
                    && !target.text().matches("`\\p{Ll}.*|an? .*"))
        .flatMap(
            target ->
                CollectionMessages.changes(send.selector())
                    ? toCollection(send, target, scene)
                    : toOther(send, target, scene));
  }

  private static boolean mayBeTheRealWork(Node argument) {
    return argument instanceof Block && argument.contains(Send.class::isInstance);
  }

  private static Optional<String> toSelf(Send send, Scene scene) {
    String known = STEPS.get(send.selector());
    if (known != null) {
      boolean redefined =
          Kernel.objectUnderstands(send.selector())
              && scene.study().fields().selfTarget(send, scene.method()).isPresent();
      return Optional.of(known).filter(any -> !redefined);
    }
    return Paraphrase.ofMessage(send, scene)
        .filter(
            phrase ->
                Narrator.isNamedForAnAction(send, scene)
                    && !Lexicon.isVagueNoun(Words.of(phrase).last()));
  }

  private static Optional<String> toCollection(Send send, Noun target, Scene scene) {
    return Optional.ofNullable(CHANGES.get(send.selector()))
        .filter(any -> target.plural())
        .flatMap(
            change ->
                Mentions.of(send.argument(send.arguments().size() - 1), scene)
                    .map(element -> change.formatted(element.asObject(), target.text())));
  }

  private static Optional<String> toOther(Send send, Noun target, Scene scene) {
    return Paraphrase.ofMessage(send, scene)
        .map(
            phrase ->
                phrase.startsWith("add ") && !phrase.contains(" to ")
                    ? phrase + " to " + target.text()
                    : "ask " + target.text() + " to " + phrase);
  }
}
