package crcbot.writer.sections;

import crcbot.writer.english.Grammar;
import crcbot.writer.english.Words;
import crcbot.writer.phrasebook.Facts;
import crcbot.writer.phrasebook.Phrasebook;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The first sentence: what sets the class apart, which its name does not already say. */
public final class Opening {
  private Opening() {}

  /** The sentence, if the evidence tells what the class is or where it belongs. */
  public static Optional<String> telling(CardFacts facts) {
    List<Facts> readings = facts.readings();
    Facts own = facts.own();
    Stream<String> ofKind = readings.stream().flatMap(Phrasebook.KINDS::phrases);
    Optional<String> phrase =
        own.get("kin.base").isPresent() && own.get("kin.one-heir").isEmpty()
            ? ofKind
                .flatMap(text -> ofSubclasses(text, own).stream())
                .findFirst()
                .or(() -> Phrasebook.BASES.phrases(own).findFirst())
            : ofKind
                .findFirst()
                .or(() -> Phrasebook.SHAPES.phrases(own).findFirst())
                .or(() -> Phrasebook.PLACES.phrases(own).findFirst())
                .or(() -> readings.stream().flatMap(Phrasebook.MEMBERS::phrases).findFirst());
    return phrase.map(Opening::sentence);
  }

  /** A true sentence about any class. */
  public static String lastResort(CardFacts facts) {
    return sentence(Phrasebook.LAST_RESORTS.phrases(facts.own()).findFirst().orElseThrow());
  }

  /** What a class of its kind does is, for a superclass, what its subclasses do. */
  private static Optional<String> ofSubclasses(String phrase, Facts facts) {
    String core = phrase.split("(, (?=as|given|with|which|and|such|in|titled)|: )", 2)[0];
    String kind =
        facts
            .get("name.head")
            .filter(
                head ->
                    !core.contains(head)
                        && !head.startsWith(Words.of(core).first().replaceFirst("e$", "")))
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

  private static String sentence(String phrase) {
    return "I " + Grammar.withProperNames(phrase) + ".";
  }
}
