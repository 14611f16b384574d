package crcbot.writer.sections;

import crcbot.codebase.Kernel;
import crcbot.codebase.types.Type;
import crcbot.smalltalk.Node.Send;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Frameworks;
import crcbot.writer.evidence.Message;
import crcbot.writer.narration.Parameters;
import crcbot.writer.narration.Study;
import crcbot.writer.narration.Summary;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Describes the class-side methods that make an instance. */
final class Constructors {
  private Constructors() {}

  static Optional<String> describe(Message message, Study study) {
    Method method = message.method();
    if (message.summary().source() == Summary.Source.AUTHOR) {
      return Optional.of(message.summary().text());
    }
    List<String> arguments =
        IntStream.range(0, method.parameters().size())
            .mapToObj(index -> argument(method, index, study))
            .flatMap(Optional::stream)
            .distinct()
            .toList();
    if (arguments.isEmpty() || arguments.size() < method.parameters().size()) {
      return Optional.empty();
    }
    String lead = Words.of(method.selector()).first();
    String link =
        Set.of("from", "for", "on").contains(lead)
            ? lead
            : method.selector().contains("From:") ? "from" : "with";
    return Lexicon.isVerb(lead) && !Lexicon.answersResult(lead) && !lead.equals("read")
        ? Optional.empty()
        : Optional.of("Create an instance " + link + " " + Grammar.list(arguments) + ".");
  }

  private static Optional<String> argument(Method method, int index, Study study) {
    String name = method.parameters().get(index);
    Optional<Words> role = Parameters.role(study, method, index);
    List<Send> takers =
        method.sends().stream()
            .filter(
                send ->
                    send.arguments().stream()
                        .anyMatch(argument -> argument.contains(node -> node.isVariable(name))))
            .toList();
    if (!method.body().statements().stream()
            .anyMatch(statement -> statement.contains(node -> node.isVariable(name)))
        || role.filter(words -> goesElsewhere(words, takers, method, study)).isPresent()) {
      return Optional.empty();
    }
    Type type = study.types().ofParameter(method, index);
    if (!type.meta()
        && !Kernel.isCommonplace(type.name())
        && study
            .codebase()
            .find(type.name())
            .filter(
                found ->
                    name.endsWith(found.name()) || study.hierarchy().superclass(found).isEmpty())
            .isPresent()) {
      return Optional.of(Grammar.withArticle(Grammar.code(type.name())));
    }
    return role.filter(words -> !words.last().equals("block") || type.isInstanceOf("BlockClosure"))
        .map(Words::indefinite)
        .or(() -> Frameworks.plainWordFor(type.name()).map(Grammar::withArticle));
  }

  /** Whether the class has a setter of that name, and yet the argument is given to another. */
  private static boolean goesElsewhere(Words role, List<Send> takers, Method method, Study study) {
    Predicate<String> named = selector -> Words.of(selector).equals(role);
    return takers.stream().noneMatch(send -> Words.of(send.selector()).text().contains(role.last()))
        && study.codebase().owner(method).stream()
            .flatMap(owner -> owner.variableNames().stream())
            .anyMatch(named)
        && takers.stream()
            .anyMatch(
                send ->
                    study
                        .codebase()
                        .owner(method)
                        .flatMap(owner -> owner.method(send.selector(), false))
                        .flatMap(study.fields()::writtenBy)
                        .isPresent());
  }
}
