package crcbot.writer.sections;

import crcbot.smalltalk.Selectors;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Words;
import crcbot.writer.narration.Study;
import java.util.List;
import java.util.Optional;

/** The messages that pass between two classes, in words where they only read or set attributes. */
final class Exchanges {
  private Exchanges() {}

  /** "send `#a` and `#b`" with the receiver in it, "read my name", or "set my name". */
  static Optional<String> phrase(
      List<String> selectors,
      String receiver,
      int most,
      String object,
      String possessive,
      Study study) {
    List<String> shown =
        selectors.stream()
            .filter(
                selector ->
                    !selector.matches("(_|basic\\p{Lu}|priv).*")
                        && !Selectors.isBinary(selector)
                        && selector.length() <= 45)
            .toList();
    List<String> actions =
        shown.stream().filter(selector -> attribute(selector, receiver, study).isEmpty()).toList();
    if (!actions.isEmpty()
        && (actions.size() > 1 || !actions.get(0).startsWith("is") || shown.size() == 1)) {
      return Optional.of("send " + object + " " + Grammar.first(Grammar.selectors(actions), most));
    }
    List<String> read = shown.stream().filter(Selectors::isUnary).toList();
    List<String> nouns =
        (read.isEmpty() ? shown : read)
            .stream()
                .flatMap(selector -> attribute(selector, receiver, study).stream())
                .map(Words::text)
                .distinct()
                .toList();
    return nouns.isEmpty()
        ? Optional.empty()
        : Optional.of(
            (read.isEmpty() ? "set " : "read ")
                + possessive
                + " "
                + Grammar.first(nouns, most + 1));
  }

  private static Optional<Words> attribute(String selector, String receiver, Study study) {
    Words words = Words.of(selector.replaceFirst("^[gs]et(?=\\p{Lu})", ""));
    boolean accessor =
        study
            .codebase()
            .find(receiver)
            .flatMap(found -> study.hierarchy().lookup(found, selector, false))
            .filter(study.fields()::isAccessor)
            .isPresent();
    return words.isNoun() && accessor ? Optional.of(words) : Optional.empty();
  }
}
