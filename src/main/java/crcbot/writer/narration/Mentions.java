package crcbot.writer.narration;

import crcbot.smalltalk.Node;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import java.util.Optional;

/** What to call a value in an outline, where a temporary's own name will do. */
final class Mentions {
  private Mentions() {}

  static Optional<Noun> of(Node node, Scene scene) {
    return Nouns.simple(node, scene).or(() -> byName(node, scene));
  }

  private static Optional<Noun> byName(Node node, Scene scene) {
    return scene
        .local(node)
        .map(local -> Words.ofVariable(local.name()))
        .filter(
            words ->
                words.isOnlyNoun()
                    && words.last().length() > 2
                    && !Lexicon.isVagueNoun(words.singular().last()))
        .map(Noun::the);
  }
}
