package crcbot.writer.sections;

import crcbot.card.Card;
import crcbot.codebase.ClassInfo;
import crcbot.codebase.Kernel;
import crcbot.smalltalk.Node.Return;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Selectors;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.evidence.Message;
import crcbot.writer.narration.Bodies;
import crcbot.writer.narration.Study;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The inherited method that clients send, where a class itself only fills in its steps. */
final class InheritedEntry {
  private static final int MAX_CLIMB = 3;
  private static final int MAX_SENDERS = 200;

  private static final Set<String> WHOLE_JOBS = Set.of("execute", "run", "evaluate", "build");

  private InheritedEntry() {}

  static Optional<Card.Entry> of(Evidence evidence, Study study) {
    ClassInfo subject = evidence.subject();
    Map<Method, List<String>> hooksByEntry = new LinkedHashMap<>();
    for (Method hook : subject.ownMethods()) {
      if (!hook.classSide()
          && Message.works(hook, study)
          && !Kernel.objectUnderstands(hook.selector())
          && study.overriddenBy(hook).isPresent()) {
        for (Method entry : entriesAbove(hook, subject, study)) {
          if (!isGetter(hook) || WHOLE_JOBS.contains(entry.selector())) {
            hooksByEntry.computeIfAbsent(entry, key -> new ArrayList<>()).add(hook.selector());
          }
        }
      }
    }
    return hooksByEntry.entrySet().stream()
        .max(
            Comparator.comparingInt(
                    (Map.Entry<Method, List<String>> each) -> each.getValue().size())
                .thenComparingInt(each -> -each.getKey().selector().length()))
        .map(
            best ->
                new Card.Entry(
                    best.getKey().selector(),
                    "Inherited from "
                        + Grammar.code(best.getKey().className())
                        + "; it calls my "
                        + Grammar.some(Grammar.selectors(best.getValue()), 3, "others")
                        + "."));
  }

  /** Much that is inherited asks for such a value, so no one caller is the way in. */
  private static boolean isGetter(Method hook) {
    return hook.parameters().isEmpty()
        && !Lexicon.isOnlyVerb(Words.of(hook.selector()).first())
        && hook.body().statements().stream()
            .anyMatch(statement -> statement.contains(Return.class::isInstance));
  }

  /** The public inherited methods that lead to a hook by {@code self} sends. */
  private static List<Method> entriesAbove(Method hook, ClassInfo subject, Study study) {
    Set<Method> callers = new LinkedHashSet<>();
    List<Method> level = List.of(hook);
    for (int i = 0; i < MAX_CLIMB; i++) {
      level =
          level.stream()
              .flatMap(called -> inheritedCallers(called, subject, study))
              .filter(callers::add)
              .toList();
    }
    return callers.stream().filter(caller -> isEntry(caller, subject, study)).toList();
  }

  private static Stream<Method> inheritedCallers(Method called, ClassInfo subject, Study study) {
    return study.codebase().senders(called.selector()).stream()
        .limit(MAX_SENDERS)
        .filter(
            sender ->
                !sender.classSide()
                    && !study.fields().isAccessor(sender)
                    && !sender.className().equals(subject.name())
                    && study.types().isKindOf(subject.name(), sender.className())
                    && study
                        .hierarchy()
                        .lookup(subject, sender.selector(), false)
                        .equals(Optional.of(sender))
                    && sender.sends().stream()
                        .anyMatch(
                            send ->
                                send.receiver().isSelf()
                                    && send.selector().equals(called.selector())
                                    && !isInCallback(send, sender)));
  }

  private static boolean isInCallback(Send send, Method sender) {
    return sender.sends().stream()
        .filter(subscription -> subscription.selector().startsWith("when"))
        .flatMap(subscription -> subscription.arguments().stream())
        .anyMatch(block -> block.start() < send.start() && block.end() >= send.end());
  }

  /** Named for an action, and sent to something other than {@code self} by someone. */
  private static boolean isEntry(Method method, ClassInfo subject, Study study) {
    Words words = Words.of(Selectors.firstKeyword(method.selector()));
    return Lexicon.isVerb(words.first())
        && words.beforeFunctionWord().size() == 1
        && !Set.of("initialize", "print", "visit", "accept", "set", "update", "add", "remove")
            .contains(words.first())
        && !Message.isPrivate(method)
        && !Bodies.isDeprecated(method)
        && inheritedCallers(method, subject, study).allMatch(caller -> words.size() == 1)
        && study.codebase().senders(method.selector()).stream()
            .limit(MAX_SENDERS)
            .flatMap(sender -> sender.sends().stream())
            .anyMatch(
                send ->
                    send.selector().equals(method.selector())
                        && !send.receiver().isSelf()
                        && !send.receiver().isVariable("super"));
  }
}
