package crcbot.writer.sections;

import crcbot.codebase.ClassInfo;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.evidence.Holding;
import crcbot.writer.evidence.Tie;
import crcbot.writer.narration.Summary;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Openings for design patterns. The name suggests one, and the code must then show it. */
final class Patterns {
  private final Evidence evidence;
  private final ClassInfo subject;
  private final Deeds deeds;

  Patterns(Evidence evidence, Deeds deeds) {
    this.evidence = evidence;
    this.subject = evidence.subject();
    this.deeds = deeds;
  }

  Optional<String> phrase() {
    return switch (evidence.noun().last()) {
      case "proxy" -> proxy();
      case "pool" -> pool();
      case "builder" -> builder();
      case "iterator", "enumerator", "cursor" -> iterator();
      default -> classChooser();
    };
  }

  private Optional<String> proxy() {
    return Gotchas.forwardsUnknownMessages(subject)
        ? Optional.of(
            "stand in for another object"
                + heldPartner().map(partner -> ", which I reach through " + partner).orElse("")
                + ", and pass on the messages that I do not understand")
        : Optional.empty();
  }

  private Optional<String> pool() {
    Words before = evidence.noun().upTo(evidence.noun().size() - 1);
    Words lent = Words.of(before.last());
    boolean lends =
        subject.ownMethods().stream()
            .anyMatch(
                method ->
                    Words.of(method.selector()).first().equals(lent.text())
                        && method.selector().contains("Do:")
                        && method.references().selectors().contains("ensure:"));
    return lends && lent.isNoun()
        ? Optional.of("lend out " + lent.plural().text() + ", each for the duration of a block")
        : Optional.empty();
  }

  /** A cart builder that holds a cart. */
  private Optional<String> builder() {
    return evidence.partners().stream()
        .filter(
            tie -> tie.has(Tie.Link.HOLDS) && subject.name().equals(tie.className() + "Builder"))
        .findFirst()
        .map(
            product -> {
              List<Words> parts =
                  deeds.name(
                      deeds.unnamed().stream()
                          .filter(
                              holding ->
                                  !product.names(Tie.Link.HOLDS).contains(holding.field().name()))
                          .toList(),
                      4);
              return "set up "
                  + Grammar.withArticle(Grammar.code(product.className()))
                  + (parts.isEmpty() ? "" : " with its " + Deeds.list(parts));
            });
  }

  private Optional<String> iterator() {
    boolean iterates =
        Stream.of("do:", "next").anyMatch(selector -> subject.method(selector, false).isPresent());
    return evidence.partners().stream()
        .filter(
            tie ->
                iterates
                    && tie.has(Tie.Link.HOLDS)
                    && evidence.noun().all().contains(Words.of(tie.className()).last()))
        .findFirst()
        .map(
            tie ->
                "iterate over the contents of "
                    + Grammar.withArticle(Grammar.code(tie.className())));
  }

  /** A class whose variables each name a class for its owner to use. */
  private Optional<String> classChooser() {
    List<Holding> choices =
        deeds.unnamed().stream()
            .filter(
                holding ->
                    holding.words().size() > 1
                        && holding.words().last().equals("class")
                        && holding.type().meta())
            .toList();
    if (choices.size() < 2 || choices.size() < evidence.state().size() - 1) {
      return Optional.empty();
    }
    List<Words> kinds =
        deeds.name(choices, 4).stream().map(words -> words.upTo(words.size() - 1)).toList();
    return Optional.of(
        "tell "
            + new Place(evidence).owner().orElse("my clients")
            + " which "
            + Deeds.list(kinds)
            + " classes to use");
  }

  /** The one class that it holds and sends messages to. */
  Optional<String> heldPartner() {
    List<Tie> held =
        evidence.partners().stream()
            .filter(tie -> tie.has(Tie.Link.HOLDS) && tie.has(Tie.Link.SENDS))
            .toList();
    return held.stream()
        .max(Comparator.comparingInt(tie -> tie.names(Tie.Link.SENDS).size()))
        .map(tie -> Grammar.withArticle(Grammar.code(tie.className())));
  }

  /** What the author says of the method that sets most of the class going. */
  Optional<String> byEntryPoint() {
    return evidence.messages().stream()
        .limit(1)
        .filter(
            message ->
                !message.method().classSide()
                    && message.summary().source() == Summary.Source.AUTHOR
                    && !message.method().body().comment().isBlank()
                    && 2 * (message.reach() + 1) > evidence.workingMethods()
                    && message.reach() >= 2)
        .map(message -> message.summary().text())
        .filter(
            text ->
                Lexicon.isVerb(Words.of(text).first())
                    && !Set.of("answer", "return").contains(Words.of(text).first())
                    && text.length() < 110
                    && !text.matches(".*\\b(argument|receiver|given|me)\\b.*"))
        .findFirst()
        .map(text -> Character.toLowerCase(text.charAt(0)) + text.substring(1, text.length() - 1));
  }
}
