package crcbot.writer.facts;

import crcbot.codebase.ClassInfo;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Kin;
import crcbot.writer.narration.Study;
import java.util.List;
import java.util.Optional;

/** Finds parallel hierarchies: a {@code SliderPainter} for each widget such as {@code Slider}. */
final class Peers {
  private static final int MAX_SIBLINGS = 30;

  /** One match may be chance. */
  private static final int MIN_PAIRS = 3;

  private Peers() {}

  /** The class that is called just what sets this one apart from its siblings. */
  static Optional<String> of(ClassInfo subject, Words variant, Study study) {
    List<String> shared = Title.without(study.nounOf(subject.name()), variant.all()).all();
    List<ClassInfo> siblings = study.hierarchy().withSiblings(subject);
    return named(variant, subject, study)
        .filter(
            peer ->
                siblings.stream()
                        .limit(MAX_SIBLINGS)
                        .flatMap(
                            sibling ->
                                named(
                                    Title.without(study.nounOf(sibling.name()), shared),
                                    sibling,
                                    study)
                                    .stream())
                        .filter(other -> rootOf(other, study).equals(rootOf(peer, study)))
                        .count()
                    >= MIN_PAIRS)
        .map(ClassInfo::name);
  }

  private static Optional<ClassInfo> named(Words noun, ClassInfo subject, Study study) {
    String prefix = Words.of(subject.name()).first();

    return study
        .codebase()
        .find(
            subject.name().substring(0, Math.min(prefix.length(), subject.name().length()))
                + noun.capitalized())
        .filter(found -> !noun.isEmpty() && !study.isTest(found))
        .filter(found -> !rootOf(found, study).equals(rootOf(subject, study)));
  }

  private static ClassInfo rootOf(ClassInfo member, Study study) {
    return study.hierarchy().lineage(member).stream()
        .filter(above -> !Kin.isBland(above.name()))
        .reduce(member, (below, above) -> above);
  }
}
