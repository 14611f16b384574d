package crcbot.writer.sections;

import crcbot.writer.english.Words;
import crcbot.writer.phrasebook.Facts;
import crcbot.writer.phrasebook.Phrasebook;
import java.util.Optional;
import java.util.stream.Stream;

/** The first sentence: what sets the class apart, which its name does not already say. */
public final class Opening {

  private Opening() {}

  /** The sentence, if the evidence tells what the class is or where it belongs. */
  public static Optional<String> telling(CardFacts facts) {
    Facts own = facts.own();
    Optional<String> phrase =
        own.get("kin.base").isPresent() && own.get("kin.one-heir").isEmpty()
            ? first(
                    byEachReading(Phrasebook.KINDS, facts)
                        .flatMap(text -> ofSubclasses(text, own).stream()),
                    facts)
                .or(() -> Phrasebook.BASES.phrases(own).findFirst())
            : first(byEachReading(Phrasebook.KINDS, facts), facts)
                .or(() -> first(Phrasebook.SHAPES.phrases(own), facts))
                .or(() -> first(Phrasebook.PLACES.phrases(own), facts))
                .or(() -> first(byEachReading(Phrasebook.MEMBERS, facts), facts));
    return phrase.map(facts.proofreader()::sentence);
  }

  /** A true sentence about any class. */
  public static String lastResort(CardFacts facts) {
    return facts
        .proofreader()
        .sentence(first(Phrasebook.LAST_RESORTS.phrases(facts.own()), facts).orElseThrow());
  }

  private static Optional<String> first(Stream<String> phrases, CardFacts facts) {
    return phrases.filter(facts.proofreader()::passes).findFirst();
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
