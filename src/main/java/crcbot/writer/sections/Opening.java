package crcbot.writer.sections;

import crcbot.writer.english.Grammar;
import crcbot.writer.english.Words;
import crcbot.writer.phrasebook.Facts;
import crcbot.writer.phrasebook.Phrasebook;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The first sentence: what sets the class apart, which its name does not already say. */
public final class Opening {
  private static final Pattern LIST_OR_QUOTE = Pattern.compile("[,:']| (with|by|and|such) ");

  private Opening() {}

  /** The sentence, if the evidence tells what the class is or where it belongs. */
  public static Optional<String> telling(CardFacts facts) {
    Facts own = facts.own();
    Optional<String> phrase =
        own.get("kin.base").isPresent() && own.get("kin.one-heir").isEmpty()
            ? first(
                    byEachReading(Phrasebook.KINDS, facts)
                        .flatMap(text -> ofSubclasses(text, own).stream()))
                .or(() -> Phrasebook.BASES.phrases(own).findFirst())
            : first(byEachReading(Phrasebook.KINDS, facts))
                .or(() -> first(Phrasebook.SHAPES.phrases(own)))
                .or(() -> first(Phrasebook.PLACES.phrases(own)))
                .or(() -> first(byEachReading(Phrasebook.MEMBERS, facts)));
    return phrase.map(Opening::sentence);
  }

  /** A true sentence about any class. */
  public static String lastResort(CardFacts facts) {
    return sentence(Phrasebook.LAST_RESORTS.phrases(facts.own()).findFirst().orElseThrow());
  }

  private static Stream<String> byEachReading(Phrasebook rules, CardFacts facts) {
    return facts.readings().stream().flatMap(rules::phrases);
  }

  private static Optional<String> first(Stream<String> phrases) {
    return phrases.filter(phrase -> !isCircular(phrase)).findFirst();
  }

  /** As in "the handler that handles events". */
  private static boolean isCircular(String phrase) {
    String[] sides = LIST_OR_QUOTE.split(phrase, 2)[0].split(" that | can ", 2);
    return phrase.startsWith("am ")
        && sides.length == 2
        && !Collections.disjoint(roots(sides[0]), roots(sides[1]));
  }

  private static List<String> roots(String text) {
    return Stems.ofProse(text).map(stem -> stem.replaceFirst("(?<=...)(er|or)$", "")).toList();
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

  private static String sentence(String phrase) {
    return "I " + Grammar.withProperNames(phrase) + ".";
  }
}
