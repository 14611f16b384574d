package crcbot.writer.sections;

import crcbot.writer.english.Words;
import crcbot.writer.phrasebook.Facts;
import crcbot.writer.phrasebook.Phrasebook;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The first sentence: what sets the class apart, which its name does not already say. */
public final class Opening {

  private Opening() {}

  /** The sentence, if the evidence tells what the class is or where it belongs. */
  public static Optional<String> telling(CardFacts facts) {
    Facts own = facts.own();
    boolean base = own.get("kin.base").isPresent() && own.get("kin.one-heir").isEmpty();
    Proofreader reader = facts.proofreader();
    Function<Stream<String>, Optional<String>> first =
        phrases -> phrases.filter(reader::passes).findFirst();
    Optional<String> phrase =
        base
            ? first
                .apply(
                    byEachReading(Phrasebook.KINDS, facts)
                        .flatMap(text -> ofSubclasses(text, own).stream()))
                .or(() -> Phrasebook.BASES.phrases(own).findFirst())
            : first
                .apply(byEachReading(Phrasebook.KINDS, facts))
                .or(() -> first.apply(Phrasebook.SHAPES.phrases(own)))
                .or(() -> first.apply(Phrasebook.PLACES.phrases(own)))
                .or(() -> first.apply(byEachReading(Phrasebook.MEMBERS, facts)));
    return phrase.map(reader::sentence);
  }

  /** A true sentence about any class. */
  public static String lastResort(CardFacts facts) {
    Proofreader reader = facts.proofreader();
    return reader.sentence(
        Phrasebook.LAST_RESORTS
            .phrases(facts.own())
            .filter(reader::passes)
            .findFirst()
            .orElseThrow());
  }

  private static Stream<String> byEachReading(Phrasebook rules, CardFacts facts) {
    return facts.readings().stream().flatMap(rules::phrases);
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
                    + " superclass of "
                    + kind
                    + " that "
                    + core.replaceAll("\\bmy ", "their "));
  }
}
