package crcbot.writer.facts;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.types.Field;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Kin;
import crcbot.writer.narration.Bodies;
import crcbot.writer.narration.Study;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds the one class that holds any member of a family, as a loader holds one of its strategies.
 */
final class FamilyOwner {
  private static final int MAX_FAMILY = 40;
  private static final int MAX_REFERRERS = 30;

  private FamilyOwner() {}

  static Optional<String> of(ClassInfo subject, Study study) {
    String head = study.nounOf(subject.name()).last();
    for (ClassInfo base : study.hierarchy().lineage(subject)) {
      List<ClassInfo> family = study.hierarchy().family(base);
      if (Kin.isBland(base.name())
          || family.size() > MAX_FAMILY
          || !study.nounOf(base.name()).last().equals(head)) {
        break;
      }
      List<String> owners = family.size() < 3 ? List.of() : holders(base, family, study);
      if (!owners.isEmpty()) {
        return Optional.of(owners.get(0))
            .filter(any -> owners.size() == 1 && Lexicon.isPluggable(head));
      }
    }
    return Optional.empty();
  }

  /** The one variable, named as an ancestor is, that collects its kind. */
  static Optional<Field> collection(ClassInfo subject, Study study) {
    for (ClassInfo base : study.hierarchy().lineage(subject)) {
      if (Kin.isBland(base.name())) {
        break;
      }
      Words noun = Title.spoken(base.name(), study);
      List<Field> homes =
          Stream.of(noun.plural(), noun.from(noun.size() - 1).plural())
              .distinct()
              .filter(Words::isNoun)
              .flatMap(words -> study.variablesCalled(words).stream())
              .filter(
                  field ->
                      !study.isTest(field.owner())
                          && !field.owner().name().endsWith("Examples")
                          && !field.owner().name().matches(".*(er|or)")
                          && !study.types().isKindOf(field.owner().name(), base.name())
                          && collects(field, base, study))
              .toList();
      if (!homes.isEmpty()) {
        return Optional.of(homes.get(0)).filter(any -> homes.size() == 1 && !base.equals(subject));
      }
    }
    return Optional.empty();
  }

  private static boolean collects(Field field, ClassInfo base, Study study) {
    String element = study.types().of(field).element();
    return element.equals(base.name());
  }

  /** The outsiders that name a member and have a variable named as the family is. */
  private static List<String> holders(ClassInfo base, List<ClassInfo> family, Study study) {
    String noun = " " + Title.spoken(base.name(), study).text();
    return family.stream()
        .flatMap(member -> study.codebase().referrers(member.name()).stream().limit(MAX_REFERRERS))
        .filter(method -> !study.isTest(method) && !Bodies.isExample(method))
        .flatMap(method -> study.codebase().owner(method).stream())
        .distinct()
        .filter(client -> !family.contains(client))
        .filter(
            client ->
                client.header().instanceVariables().stream()
                    .anyMatch(slot -> noun.endsWith(" " + Words.of(slot.name()).text())))
        .map(ClassInfo::name)
        .toList();
  }
}
