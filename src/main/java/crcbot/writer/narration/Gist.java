package crcbot.writer.narration;

import java.util.Comparator;
import crcbot.codebase.types.Field;
import crcbot.writer.english.Grammar;
import crcbot.codebase.Kernel;
import crcbot.writer.english.Lexicon;
import java.util.LinkedHashSet;
import java.util.List;
import crcbot.tonel.Method;
import java.util.Optional;
import crcbot.smalltalk.Selectors;
import crcbot.smalltalk.Node.Send;
import java.util.Set;
import java.util.stream.Stream;
import crcbot.smalltalk.Node.Variable;
import crcbot.writer.english.Words;
/**
 * Tells a method that is too involved to tell whole. It gives what the method is for, as far as its
 * name shows, and sure facts from its body, worded so that they do not pass for all of it.
 */
final class Gist {
  private static final int MAX_MEANS = 3;
  private static final Set<String> REFLEXIVE_VERBS = Conventions.DATA.words("reflexive verbs");

  private final Scene scene;
  private final Method method;
  private final Study study;

  private Gist(Scene scene) {
    this.scene = scene;
    this.method = scene.method();
    this.study = scene.study();
  }

  static Optional<String> of(Scene scene) {
    Gist gist = new Gist(scene);
    return gist.streaming().or(gist::tell).map(text -> Grammar.sentence(text) + gist.failure());
  }

  private Optional<String> tell() {
    Optional<String> convention = Conventions.meaningOf(method, study);
    Optional<String> deed = convention.or(() -> SelectorPhrases.ofOwn(scene)).or(this::reflexiveDeed);
    Optional<String> result = Results.of(scene);
    if (result.isPresent()) {
      return deed.filter(text -> !text.startsWith("answer "))
          .map(text -> text + ", and answer " + result.get())
          .or(() -> Optional.of("answer " + result.get() + inputs()).filter(text -> !Lexicon.isOnlyVerb(Words.of(method.selector()).first()) || isMaker()));
    }
    Optional<String> steps = Results.isQuery(method) ? Optional.empty() : Highlights.of(scene);
    if (steps.isPresent()) {
      return steps;
    }
    List<String> means = means();
    if (means.isEmpty()) {
      return convention;
    }
    String using = Grammar.some(means, MAX_MEANS, "more");
    return deed.map(text -> text + ", using " + using)
        .or(() -> Optional.of((Results.isQuery(method) ? "Worked out with " : "Done with the help of ") + using));
  }

  private boolean isMaker() {
    return Lexicon.answersResult(Words.of(method.selector()).first());
  }

  private Optional<String> reflexiveDeed() {
    return REFLEXIVE_VERBS.contains(method.selector()) && !method.classSide()
        ? Optional.of(method.selector() + " me")
        : Optional.empty();
  }

  /** " for the page", where the answer is made for the one argument. */
  private String inputs() {
    return method.parameters().size() == 1 && !AuthorsWords.ignoresAnArgument(method)
        ? " for " + Parameters.noun(study, method, 0).text()
        : "";
  }

  /** Writing to and reading from a stream, which goes variable by variable. */
  private Optional<String> streaming() {
    boolean writes = method.selector().equals("writeOn:");
    if ((!writes && !method.selector().equals("readFrom:")) || Conventions.meaningOf(method, study).isEmpty()) {
      return Optional.empty();
    }
    Set<Field> fields = new LinkedHashSet<>();
    method.body().walk(node -> (writes ? scene.field(node) : study.fields().assignedBy(node, method)).filter(field -> !field.shared()).ifPresent(fields::add));
    return fields.isEmpty()
        ? Optional.empty()
        : Optional.of((writes ? "write myself to" : "read myself from") + " the stream, including " + Noun.listOf(fields));
  }

  /** What does the work: its own helpers, the classes it instantiates, or its collaborators. */
  private List<String> means() {
    List<Send> sends = method.sends().stream().filter(send -> !Kernel.isEverydaySelector(send.selector()) && !Selectors.isBinary(send.selector())).sorted(Comparator.comparingInt(Send::end)).toList();
    List<String> helpers = sends.stream().filter(this::isHelper).map(send -> Grammar.selector(send.selector())).distinct().toList();
    List<String> made =
        method.sends().stream()
            .filter(send -> send.receiver() instanceof Variable)
            .flatMap(send -> Creations.classCreatedBy(send, method, study).stream())
            .filter(name -> Results.isNotable(name, scene) && study.codebase().find(name).isPresent() && !Failures.isException(name, study))
            .distinct()
            .map(name -> Grammar.withArticle(Grammar.code(name)))
            .toList();
    List<String> asked =
        sends.stream()
            .filter(send -> Verbatim.isOrder(send) || send.arguments().size() > 1)
            .flatMap(send -> scene.field(send.receiver()).filter(field -> !scene.isCollection(send.receiver()) && Noun.isSpeakable(field)).map(field -> Noun.ofField(field).text() + "'s " + Grammar.selector(send.selector())).stream())
            .distinct()
            .toList();
    return Stream.of(made, helpers, asked).flatMap(List::stream).toList();
  }

  private boolean isHelper(Send send) {
    return study.fields().selfTarget(send, method)
        .filter(target -> !target.equals(method) && !study.fields().isAccessor(target) && !study.alwaysFails(target))
        .filter(target -> !Predicates.isTest(send) && (Study.isAbstract(target) || target.sends().size() > 2))
        .filter(target -> !send.arguments().isEmpty() || Lexicon.isVerb(Words.of(send.selector()).first()))
        .isPresent();
  }

  private String failure() {
    return method.sends().stream()
        .flatMap(send -> Failures.signalledBy(send, method, study).stream())
        .findFirst()
        .map(exception -> " May " + Failures.phrase(exception) + ".")
        .orElse("");
  }
}
