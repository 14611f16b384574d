package crcbot.writer.sections;

import crcbot.smalltalk.Node.Send;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.evidence.Message;
import crcbot.writer.narration.Failures;
import crcbot.writer.narration.Study;
import crcbot.writer.narration.Summaries;
import java.util.List;
import java.util.Optional;

/** When a method of the class signals an exception. */
final class FailingMethods {
  private static final int MAX_LENGTH = 120;

  private FailingMethods() {}

  /** The first public method that fails under a condition which we can state. */
  static Optional<String> first(Evidence evidence, Study study) {
    return evidence.messages().stream()
        .map(Message::method)
        .filter(
            method ->
                !Lexicon.examines(Words.of(method.selector()).first())
                    && !method.selector().startsWith("default"))
        .flatMap(
            method ->
                failureOf(method, study)
                    .filter(any -> !Summaries.of(method, study).text().contains("ignal "))
                    .stream())
        .filter(sentence -> sentence.length() <= MAX_LENGTH && !sentence.contains(" a new `"))
        .findFirst();
  }

  /** Of several ways to fail, one alone would read as the only one. */
  private static Optional<String> failureOf(Method method, Study study) {
    List<Send> signals =
        method.sends().stream()
            .filter(send -> Failures.signalledBy(send, method, study).isPresent())
            .toList();
    if (signals.size() != 1) {
      return Optional.empty();
    }
    String exception = Failures.signalledBy(signals.get(0), method, study).orElseThrow();
    return Summaries.conditionOf(signals.get(0), method, study)
        .map(
            when ->
                Grammar.selector(method.selector())
                    + " signals "
                    + (exception.equals("Error") ? "an error" : Grammar.code(exception))
                    + " if "
                    + when);
  }
}
