package crcbot.writer.facts;

import crcbot.codebase.ClassInfo;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Readings;
import crcbot.writer.english.Words;
import crcbot.writer.narration.Study;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A class's name read as a clause: an order, something that happened, or a claim. */
final class SentenceFacts {
  private static final Set<String> WIDGETS =
      Set.of("list", "tree", "table", "panel", "pane", "toolbar");

  private final Title title;
  private final ClassInfo subject;
  private final Study study;
  private final Words topic;

  SentenceFacts(Title title, ClassInfo subject, Study study) {
    this.title = title;
    this.subject = subject;
    this.study = study;
    // A "rename list presenter" shows a list for a renaming, and renames no list.
    boolean endsInWidget =
        title.head().equals("presenter") && WIDGETS.contains(title.topic().last());
    this.topic =
        endsInWidget || title.topic().last().equals("preview") ? Words.of("") : title.plainTopic();
  }

  Optional<String> get(String name) {
    return switch (name) {
      case "order" ->
          Readings.asOrder(withoutFamily())
              .filter(
                  any ->
                      title.inherited()
                          ? Readings.commands(topic)
                          : !Lexicon.isMostlyNoun(topic.first()))
              .or(() -> Readings.asAction(topic));
      case "sure-order" ->
          Readings.asOrder(topic)
              .filter(any -> Lexicon.isOnlyVerb(topic.first()) && speaks(topic.first()));
      case "later-order" ->
          Readings.asLaterOrder(topic).filter(order -> speaks(Words.of(order).first()));
      case "verb" -> Optional.of(topic.text()).filter(Lexicon::isOnlyVerb);
      case "plain-order" ->
          Readings.asOrder(topic)
              .filter(any -> Readings.commands(topic))
              .or(() -> Readings.asAction(topic));
      case "sourced" -> Readings.asDerivation(topic);
      case "conversion" -> Readings.asConversion(topic);
      case "happening" -> Readings.asHappening(topic).or(() -> Readings.asHappening(title.noun()));
      case "fault" -> Readings.asFault(topic);
      case "advice" -> Readings.asAdvice(topic);
      case "claim" -> Readings.asClaim(topic, claimant());
      default -> throw new IllegalArgumentException("no such fact: says." + name);
    };
  }

  /** Whether a method of the class has or sends a selector with this word. */
  private boolean speaks(String verb) {
    return subject.ownMethods().stream()
        .flatMap(
            method ->
                Stream.concat(
                    Stream.of(method.selector()), method.references().selectors().stream()))
        .anyMatch(selector -> Words.of(selector).first().equals(verb));
  }

  /** Whom a family's checks are about. In "class name condition", it could be either word. */
  private Words claimant() {
    Words family = FamilyFacts.topicOf(title, subject, study);
    return family.size() == 1 ? family : Words.of("");
  }

  /** Among completion actions, a "replace text completion action" replaces text. */
  private Words withoutFamily() {
    Words family = FamilyFacts.topicOf(title, subject, study);
    return family.last().endsWith("tion") && topic.last().equals(family.last())
        ? Title.without(topic, family.all())
        : topic;
  }
}
