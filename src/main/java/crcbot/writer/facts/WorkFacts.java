package crcbot.writer.facts;

import crcbot.codebase.ClassInfo;
import crcbot.smalltalk.Selectors;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.evidence.Message;
import crcbot.writer.narration.Bodies;
import crcbot.writer.narration.Study;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What a class's methods do and answer, taken together. */
final class WorkFacts {
  private final Evidence evidence;
  private final ClassInfo subject;
  private final Study study;

  WorkFacts(Evidence evidence, Study study) {
    this.evidence = evidence;
    this.subject = evidence.subject();
    this.study = study;
  }

  Optional<String> get(String name) {
    return switch (name) {
      case "operations" -> operations();
      case "states" -> states();
      case "messages" -> Optional.of(topMessages());
      default -> throw new IllegalArgumentException("no such fact: work." + name);
    };
  }

  private Stream<Method> doing() {
    return evidence.instanceMethods().stream()
        .filter(
            method ->
                !Message.isConstant(method)
                    && !study.fields().isAccessor(method)
                    && !Bodies.isRefused(method)
                    && !actsOnSelection(method));
  }

  /** In a tool, {@code delete} removes what the user selected, not the tool. */
  private static boolean actsOnSelection(Method method) {
    return method.references().selectors().stream()
        .anyMatch(sent -> sent.matches("(?i).*select(ed|ion).*"));
  }

  /** "load, audit and unload": verbs that are whole selectors, and so act on the receiver. */
  private Optional<String> operations() {
    List<String> verbs =
        doing()
            .filter(
                method ->
                    !Bodies.isAbstract(method)
                        && (!Bodies.hasReturn(method)
                            || (Lexicon.isOnlyVerb(method.selector())
                                && method.references().selectors().stream()
                                    .anyMatch(sent -> sent.startsWith(method.selector())))))
            .map(Method::selector)
            .filter(Lexicon::actsOnReceiver)
            .sorted(Comparator.comparingInt(Lexicon::lifecycleOrder))
            .limit(4)
            .toList();
    return Optional.of(Grammar.list(verbs, "or"))
        .filter(
            any ->
                verbs.stream()
                        .filter(
                            verb ->
                                !Set.of("pause", "resume", "flush", "reset", "clear")
                                    .contains(verb))
                        .count()
                    >= 2);
  }

  private Optional<String> states() {
    List<String> states =
        doing()
            .filter(method -> !Bodies.answersOther(method) && !Bodies.isAbstract(method))
            .map(Method::selector)
            .sorted(Comparator.comparingInt(Lexicon::lifecycleOrder))
            .flatMap(verb -> Lexicon.participle(verb).stream())
            .toList();
    return ClassFacts.list(states, 4).filter(any -> states.size() >= 2);
  }

  private String topMessages() {
    List<String> selectors =
        evidence.messages().stream()
            .filter(
                message ->
                    !Bodies.isAbstract(message.method())
                        && !message.method().body().statements().isEmpty())
            .sorted(
                Comparator.comparing((Message message) -> message.method().classSide())
                    .thenComparing(message -> Message.isConstant(message.method())))
            .map(Message::selector)
            .filter(selector -> !Selectors.isBinary(selector))
            .distinct()
            .toList();
    selectors =
        selectors.isEmpty()
            ? subject.ownMethods().stream().map(Method::selector).distinct().toList()
            : selectors;
    return selectors.isEmpty()
        ? "no messages of my own"
        : (selectors.size() > 3 ? "messages such as " : "")
            + Grammar.first(Grammar.selectors(selectors), selectors.size() > 3 ? 2 : 3);
  }
}
