package crcbot.writer.sections;

import crcbot.card.Card;
import crcbot.codebase.ClassInfo;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Selectors;
import crcbot.tonel.Method;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.evidence.Message;
import crcbot.writer.narration.Bodies;
import crcbot.writer.narration.Instantiation;
import crcbot.writer.narration.Study;
import crcbot.writer.narration.Summaries;
import crcbot.writer.narration.Summary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The ways to get an instance: a class's own, and the inherited ones that its clients use. */
final class Constructors {
  private static final int MAX_REFERRERS = 40;

  private Constructors() {}

  /** The most used first, one of each family and wording. */
  static List<Card.Entry> of(Evidence evidence, Study study) {
    ClassInfo subject = evidence.subject();
    Set<String> seen = new HashSet<>();
    List<Card.Entry> entries = new ArrayList<>();
    Stream<Method> own =
        evidence.messages().stream()
            .filter(message -> message.method().classSide() && !Bodies.isExample(message.method()))
            .sorted(
                Comparator.comparingInt(
                    message -> -message.weight() - message.method().parameters().size()))
            .map(Message::method);
    Stream.concat(own, inherited(subject, study))
        .forEach(
            method ->
                describe(method, evidence, study)
                    .filter(
                        text ->
                            !seen.contains(text)
                                && seen.add(Selectors.firstKeyword(method.selector()))
                                && seen.add(text))
                    .ifPresent(
                        text ->
                            entries.add(
                                new Card.Entry(
                                    subject.name() + " class>>#" + method.selector(), text))));
    return entries;
  }

  private static Optional<String> describe(Method method, Evidence evidence, Study study) {
    Optional<Message> own =
        evidence.messages().stream().filter(message -> message.method().equals(method)).findFirst();
    Optional<String> told =
        SharedInstances.isGetter(method, study)
            ? Optional.of(
                SharedInstances.areSeveral(evidence.subject(), study)
                    ? "Answer one of my shared instances."
                    : "Answer my shared instance.")
            : Instantiation.tell(method, study);
    return own.filter(message -> told.isPresent() || message.constructor())
        .map(found -> Summaries.of(found.method(), study))
        .filter(summary -> summary.source() == Summary.Source.AUTHOR)
        .map(Summary::text)
        .or(() -> told);
  }

  private static Stream<Method> inherited(ClassInfo subject, Study study) {
    return study.codebase().referrers(subject.name()).stream()
        .limit(MAX_REFERRERS)
        .flatMap(referrer -> referrer.sends().stream())
        .filter(
            send -> send.receiver().isVariable(subject.name()) && !send.selector().equals("new"))
        .map(Send::selector)
        .distinct()
        .flatMap(selector -> study.hierarchy().lookup(subject, selector, true).stream())
        .filter(
            method ->
                !method.className().equals(subject.name())
                    && !Message.isPrivate(method)
                    && !Bodies.isDeprecated(method))
        .limit(1);
  }
}
