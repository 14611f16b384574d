package crcbot.writer.facts;

import crcbot.smalltalk.Selectors;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.evidence.Message;
import crcbot.writer.narration.Parameters;
import crcbot.writer.narration.Study;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a constructor's keywords say of an instance, as {@code persistingTo: aStore} does. */
final class MakingFacts {
  private final Evidence evidence;
  private final Study study;

  MakingFacts(Evidence evidence, Study study) {
    this.evidence = evidence;
    this.study = study;
  }

  Optional<String> get(String name) {
    return switch (name) {
      case "how" -> ClassFacts.only(phrases().distinct().toList());
      default -> throw new IllegalArgumentException("no such fact: made." + name);
    };
  }

  /** Only what every constructor says is true of every instance. */
  private Stream<String> phrases() {
    return evidence.messages().stream()
        .filter(Message::constructor)
        .map(Message::method)
        .map(
            method ->
                Grammar.first(
                    IntStream.range(0, method.parameters().size())
                        .mapToObj(index -> phrase(method, index))
                        .flatMap(Optional::stream)
                        .toList(),
                    2))
        .filter(text -> !text.isEmpty());
  }

  /** "controlled by a response". */
  private Optional<String> phrase(Method constructor, int index) {
    Words keyword = Words.of(Selectors.keywords(constructor.selector()).get(index));
    Words given = Words.ofVariable(constructor.parameters().get(index));
    boolean reads =
        keyword.size() == 2
            && Lexicon.isPreposition(keyword.last())
            && (Grammar.isParticiple(keyword.first())
                || keyword.first().matches("\\p{L}{4,}ing|based|controlled"))
            && given.isNoun()
            && Parameters.role(study, constructor, index).isPresent()
            && !Set.of("block", "action", "configuration", "command").contains(given.last());
    return Optional.of(keyword.text() + " " + given.indefinite()).filter(any -> reads);
  }
}
