package crcbot.writer.sections;

import crcbot.writer.english.Grammar;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.facts.ClassFacts;
import crcbot.writer.facts.Title;
import crcbot.writer.narration.Study;
import crcbot.writer.phrasebook.Facts;
import crcbot.writer.phrasebook.Phrasebook;
import crcbot.writer.work.Repertoire;
import java.util.List;
import java.util.Optional;

/** The facts that a card's sentences draw on, shared so that each is worked out once. */
public final class CardFacts {
  private final Evidence evidence;
  private final Study study;
  private final List<Facts> readings;
  private final Proofreader proofreader;

  public CardFacts(Evidence evidence, Study study) {
    this.evidence = evidence;
    this.study = study;
    this.proofreader = new Proofreader(evidence.subject());
    Repertoire repertoire = new Repertoire(evidence, study);
    this.readings =
        Title.readingsOf(evidence.subject(), study).stream()
            .map(
                title ->
                    Phrasebook.withParts(
                        new ClassFacts(evidence, title, repertoire, study, this::point)))
            .toList();
  }

  /** Once for each reading of the class's name: by its own last word, then by its ancestors'. */
  List<Facts> readings() {
    return readings;
  }

  Proofreader proofreader() {
    return proofreader;
  }

  Facts own() {
    return readings.get(0);
  }

  /** The group {@code point}: what is otherwise an implementation point. */
  private Optional<String> point(String name) {
    return switch (name) {
      case "shared" ->
          Optional.of(SharedInstances.getters(evidence.subject(), study))
              .filter(getters -> getters.size() == 1)
              .map(getters -> Grammar.selector(getters.get(0)));
      case "functions" ->
          Optional.of(Grammar.first(Grammar.codes(Callouts.calledFunctions(evidence.subject())), 3))
              .filter(text -> !text.isEmpty());
      case "forwards" ->
          Optional.of("").filter(any -> Gotchas.forwardsUnknownMessages(evidence.subject()));
      default -> throw new IllegalArgumentException("no such fact: point." + name);
    };
  }
}
