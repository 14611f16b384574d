package crcbot.writer.sections;

import crcbot.writer.english.Grammar;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.narration.Study;
import crcbot.writer.phrasebook.Facts;
import crcbot.writer.phrasebook.Phrasebook;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The first sentence: what sets the class apart, which its name does not already say. */
public final class Opening {
  private Opening() {}

  /** The sentence, if the evidence tells what the class is or where it belongs. */
  public static Optional<String> telling(Evidence evidence, Deeds deeds, Study study) {
    List<Facts> readings = deeds.readings(study);
    Facts own = readings.get(0);
    Stream<String> ofKind = readings.stream().flatMap(Phrasebook.KINDS::phrases);
    Optional<String> phrase =
        own.get("kin.base").isPresent()
            ? ofKind
                .flatMap(text -> ofSubclasses(text, own).stream())
                .findFirst()
                .or(() -> Phrasebook.BASES.phrases(own).findFirst())
            : ofKind.findFirst().or(() -> Phrasebook.SHAPES.phrases(own).findFirst());
    return phrase.map(text -> sentence(text, deeds));
  }

  /** A true sentence about any class. */
  public static String lastResort(Evidence evidence, Deeds deeds, Study study) {
    Facts own = deeds.readings(study).get(0);
    return sentence(Phrasebook.LAST_RESORTS.phrases(own).findFirst().orElseThrow(), deeds);
  }

  /** What a class of its kind does is, for a superclass, what its subclasses do. */
  private static Optional<String> ofSubclasses(String phrase, Facts facts) {
    String core = phrase.split("(, (?=as|given|with|which|and|such)|: )", 2)[0];
    String kind =
        facts
            .get("name.head")
            .filter(head -> !core.contains(head) && facts.get("agent.verb").isEmpty())
            .map(head -> Words.of(head).plural().text())
            .orElse("classes");
    return facts
        .get("kin.rank")
        .filter(any -> !core.startsWith("am ") && !Words.of(core).all().contains("me"))
        .map(
            rank ->
                "am the "
                    + rank
                    + " superclass of the "
                    + kind
                    + " that "
                    + core.replaceAll("\\bmy ", "their "));
  }

  private static String sentence(String phrase, Deeds deeds) {
    deeds.forgetSaidIn(phrase);
    return "I " + Grammar.withProperNames(phrase) + ".";
  }
}
