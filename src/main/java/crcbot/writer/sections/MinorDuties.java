package crcbot.writer.sections;

import crcbot.codebase.Kernel;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.Return;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.evidence.Holding;
import crcbot.writer.evidence.Kin;
import crcbot.writer.evidence.Message;
import crcbot.writer.narration.Study;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** One modest but true responsibility, for a class of which nothing weightier is known. */
final class MinorDuties {
  private final Evidence evidence;
  private final Deeds deeds;
  private final Study study;
  private final Kin kin;
  private final String opening;

  MinorDuties(Evidence evidence, Deeds deeds, Study study, String opening) {
    this.evidence = evidence;
    this.deeds = deeds;
    this.study = study;
    this.kin = evidence.kin();
    this.opening = opening;
  }

  Optional<String> any() {
    return fulfilling()
        .or(this::storing)
        .or(this::serving)
        .or(this::maintaining)
        .or(this::judging)
        .or(this::exposing)
        .or(this::keeping)
        .or(this::answering);
  }

  /** How to run an example, if they all say so in a script pragma. */
  static Optional<String> ofExamples(Evidence evidence) {
    boolean scripted =
        evidence.subject().ownMethods().stream()
            .filter(method -> method.selector().startsWith("example"))
            .allMatch(
                method ->
                    method.body().pragmas().stream()
                        .anyMatch(pragma -> pragma.selector().startsWith("script")));
    return scripted
        ? Optional.of(
            "I give each example a script pragma, so that one click in the browser runs it.")
        : Optional.empty();
  }

  /** Variables whose names do not read as English can still be named as code. */
  private Optional<String> keeping() {
    List<String> names =
        evidence.state().stream()
            .filter(holding -> !holding.field().shared() && !holding.isSpeakable())
            .map(holding -> Grammar.code(holding.field().name()))
            .filter(name -> !opening.contains(name))
            .toList();
    return names.isEmpty() || names.size() < evidence.state().size()
        ? Optional.empty()
        : Optional.of("I keep my state in " + Grammar.some(names, 4, "more"));
  }

  private Optional<String> answering() {
    List<Method> own = evidence.subject().ownMethods();
    if (kin.superclass().isEmpty()
        && !own.isEmpty()
        && own.stream()
            .allMatch(
                method ->
                    method.body().statements().size() == 1
                        && method.body().statements().get(0) instanceof Return answer
                        && answer.value() instanceof Literal)) {
      return Optional.of("I give a fixed answer to each message that I define");
    }
    // A class with relatives or clients is told by them; only a lone one has just its messages.
    boolean lone =
        kin.superclass().isEmpty() && kin.heirs().isEmpty() && evidence.clients().isEmpty();
    return !lone || evidence.messages().isEmpty() || opening.contains(Opening.topMessages(evidence))
        ? Optional.empty()
        : Optional.of("I answer " + Opening.topMessages(evidence));
  }

  private Optional<String> judging() {
    List<String> qualities =
        evidence.instanceMethods().stream()
            .filter(
                method ->
                    !Message.isConstant(method)
                        && !Study.isAbstract(method)
                        && method.selector().matches("is\\p{Lu}\\p{Ll}+"))
            .map(method -> Words.of(method.selector()).last())
            .filter(Words::isAdjective)
            .limit(3)
            .toList();
    return qualities.isEmpty()
        ? Optional.empty()
        : Optional.of("I can tell whether I am " + Grammar.list(qualities, "or"));
  }

  private Optional<String> fulfilling() {
    List<Method> fulfilled =
        kin.fulfilled().stream()
            .filter(
                method ->
                    !Message.isConstant(method)
                        && !opening.contains(Grammar.selector(method.selector()))
                        && !Message.isPrivate(method)
                        && !method.selector().startsWith("init"))
            .toList();
    return fulfilled.stream()
        .findFirst()
        .flatMap(study::overriddenBy)
        .map(Method::className)
        .map(
            above -> {
              List<String> selectors =
                  fulfilled.stream()
                      .filter(
                          method ->
                              study
                                  .overriddenBy(method)
                                  .map(Method::className)
                                  .equals(Optional.of(above)))
                      .map(Method::selector)
                      .distinct()
                      .toList();
              return "As "
                  + Grammar.withArticle(Grammar.code(above))
                  + ", I implement "
                  + Grammar.first(Grammar.selectors(selectors), 3);
            });
  }

  private Optional<String> storing() {
    List<Method> methods = evidence.instanceMethods();
    boolean onlyData =
        !methods.isEmpty()
            && kin.superclass().isEmpty()
            && evidence.subject().methods().stream()
                .allMatch(
                    method ->
                        method.classSide()
                            || study.fields().isAccessor(method)
                            || Kernel.objectUnderstands(method.selector()));
    return onlyData
        ? Optional.of(
            "I only carry "
                + (evidence.state().size() == 1 ? "this value" : "these values")
                + ", and leave all logic to my clients")
        : Optional.empty();
  }

  /** With nothing else to go by, what it is asked for is what it is responsible for. */
  private Optional<String> serving() {
    List<String> nouns =
        evidence.instanceMethods().stream()
            .filter(
                method ->
                    method.parameters().isEmpty()
                        && !study.fields().isAccessor(method)
                        && !Study.isAbstract(method)
                        && !method.body().statements().isEmpty()
                        && method.body().statements().get(method.body().statements().size() - 1)
                            instanceof Return answer
                        && !answer.value().isNil())
            .map(method -> Words.of(method.selector()))
            .filter(
                words ->
                    words.isOnlyNoun()
                        && !Set.of("new", "next").contains(words.first())
                        && !opening.contains(words.text()))
            .map(Words::text)
            .distinct()
            .toList();
    return nouns.size() < 2
        ? deeds.take(-4).map(deed -> "I " + deed.mine())
        : Optional.of("I can tell my " + Grammar.first(nouns, 3));
  }

  /** The variable that its methods most clearly look after. */
  private Optional<String> maintaining() {
    return evidence.state().stream()
        .filter(
            holding ->
                holding.isSpeakable()
                    && holding.changers().size() >= 2
                    && holding.changers().size() <= 3
                    && holding.changers().stream()
                        .noneMatch(selector -> selector.startsWith("set")))
        .findFirst()
        .map(
            holding ->
                "I update my "
                    + holding.words().text()
                    + " in "
                    + Grammar.list(Grammar.selectors(holding.changers())));
  }

  private Optional<String> exposing() {
    List<Words> open =
        evidence.state().stream()
            .filter(
                holding ->
                    holding.isSpeakable()
                        && Stream.of("", ":")
                            .allMatch(
                                colon ->
                                    evidence
                                        .subject()
                                        .method(holding.field().name() + colon, false)
                                        .filter(method -> !Message.isPrivate(method))
                                        .isPresent()))
            .map(Holding::words)
            .limit(4)
            .toList();
    return open.isEmpty()
        ? Optional.empty()
        : Optional.of("I let clients read and set my " + Deeds.list(open));
  }
}
