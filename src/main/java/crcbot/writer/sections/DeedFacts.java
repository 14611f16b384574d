package crcbot.writer.sections;

import crcbot.writer.english.Grammar;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.facts.ClassFacts;
import crcbot.writer.facts.Title;
import crcbot.writer.narration.Study;
import crcbot.writer.phrasebook.Facts;
import crcbot.writer.phrasebook.Phrasebook;
import java.util.List;
import java.util.Optional;

/** The facts of the group {@code deed}: what the names of a class's methods spell. */
final class DeedFacts {
  private final Evidence evidence;
  private final Study study;

  private DeedFacts(Evidence evidence, Study study) {
    this.evidence = evidence;
    this.study = study;
  }

  /** All the facts about a class, once for each reading of its name. */
  static List<Facts> readings(Evidence evidence, Study study) {
    return Title.readingsOf(evidence.subject(), study).stream()
        .map(
            title ->
                Phrasebook.withParts(
                    new ClassFacts(evidence, title, study, new DeedFacts(evidence, study)::get)))
        .toList();
  }

  private Optional<String> get(String name) {
    Deeds deeds = new Deeds(evidence);
    return switch (name) {
      case "calling" -> deeds.calling().map(Deeds.Deed::mine);
      case "central" -> deeds.takeCentral().map(Deeds.Deed::mine);
      case "own" -> {
        deeds.forgetPrescribed(evidence.kin());
        deeds.forgetUnsent(study);
        yield deeds.takeMain();
      }
      case "requested" -> {
        deeds.forgetAbstract();
        deeds.forgetPrescribed(evidence.kin());
        yield deeds.takeRequested();
      }
      case "shared" ->
          Optional.of(SharedInstances.getters(evidence.subject(), study))
              .filter(getters -> getters.size() == 1)
              .map(getters -> Grammar.selector(getters.get(0)));
      case "functions" ->
          Optional.of(Grammar.first(Grammar.codes(Callouts.calledFunctions(evidence.subject())), 3))
              .filter(text -> !text.isEmpty());
      case "forwards" ->
          Optional.of("").filter(any -> Gotchas.forwardsUnknownMessages(evidence.subject()));
      default -> throw new IllegalArgumentException("no such fact: deed." + name);
    };
  }
}
