package crcbot.writer.sections;

import crcbot.card.Card;
import crcbot.codebase.ClassInfo;
import crcbot.codebase.types.Type;
import crcbot.smalltalk.Node.Return;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Node.Variable;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Message;
import crcbot.writer.narration.Bodies;
import crcbot.writer.narration.Staleness;
import crcbot.writer.narration.Study;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Entries on a row of methods that are all of one kind, and need no description each. */
final class Rosters {
  private static final int MAX_NAMES = 6;
  private static final int MAX_LONG_NAMES = 3;

  private Rosters() {}

  /** The getters among some messages. */
  static Optional<Card.Entry> accessors(List<Message> messages, ClassInfo subject, Study study) {
    List<Method> getters =
        messages.stream()
            .map(Message::method)
            .filter(
                method ->
                    !method.classSide()
                        && study.fields().readBy(method).isPresent()
                        && !Words.of(method.selector()).first().equals("as"))
            .limit(MAX_NAMES)
            .toList();
    boolean writable =
        getters.stream()
            .allMatch(
                getter ->
                    subject
                        .method(getter.selector() + ":", false)
                        .filter(
                            setter ->
                                !Staleness.ignoresAnArgument(setter) && !Message.isConstant(setter))
                        .isPresent());
    return entry(
        getters,
        getters.size() == 1
            ? (writable ? "Accessor, with a setter." : "Accessor.")
            : writable ? "Accessors, each with a setter." : "Accessors.");
  }

  /** The class-side messages by which clients pick one of its subclasses. */
  static Optional<Card.Entry> variants(List<Message> messages, Study study) {
    List<Method> variants =
        messages.stream()
            .map(Message::method)
            .filter(method -> answersVariant(method, study))
            .toList();
    return variants.size() < 2
        ? Optional.empty()
        : entry(
            variants.stream().limit(MAX_LONG_NAMES).toList(),
            "Answer an instance of one of my subclasses"
                + (variants.size() > MAX_LONG_NAMES ? ". There are more such messages." : "."));
  }

  static boolean answersVariant(Method method, Study study) {
    if (!method.classSide()
        || method.body().statements().size() != 1
        || !(method.body().statements().get(0) instanceof Return answer)) {
      return false;
    }
    Type type = study.types().answerOf(method);
    // An inherited message such as uniqueInstance has the type of the class that defines it.
    String name =
        answer.value() instanceof Send send
                && send.receiver() instanceof Variable global
                && global.isCapitalized()
            ? global.name()
            : type.name();
    return !type.meta()
        && study.types().isKindOf(type.name(), method.className())
        && !name.equals(method.className())
        && study.types().isKindOf(name, method.className());
  }

  static boolean isVisit(Method method) {
    Words words = Words.of(method.selector());
    return !method.classSide()
        && method.parameters().size() == 1
        && words.size() > 1
        && words.first().equals("visit")
        && !method.selector().equals("visitAll:");
  }

  /** The visitor's callbacks that do the most, if there are several. */
  static Optional<Card.Entry> visits(ClassInfo subject) {
    List<Method> visits =
        subject.ownMethods().stream()
            .filter(method -> isVisit(method) && !method.sends().isEmpty())
            .sorted(Comparator.comparingInt(method -> -method.sends().size()))
            .toList();
    return visits.size() < 2
        ? Optional.empty()
        : entry(
            visits.stream().limit(MAX_LONG_NAMES).toList(),
            (subject.ownMethods().stream().filter(Rosters::isVisit).count() > MAX_LONG_NAMES
                    ? "Some of my callbacks"
                    : "My callbacks")
                + " as a visitor, each for one kind of object.");
  }

  /** The first of a class's examples, with what they all answer. */
  static Optional<Card.Entry> examples(ClassInfo subject, Study study) {
    List<Method> examples =
        subject.ownMethods().stream()
            .filter(
                method ->
                    method.parameters().isEmpty()
                        && !method.sends().isEmpty()
                        && (method.selector().startsWith("example")
                            || method.body().pragmas().stream()
                                .anyMatch(
                                    pragma ->
                                        Words.of(pragma.selector()).last().equals("example"))))
            // The one that the others start from is the way in.
            .sorted(
                Comparator.comparingLong(
                        (Method method) ->
                            -subject.ownMethods().stream()
                                .filter(
                                    other ->
                                        other.references().selectors().contains(method.selector()))
                                .count())
                    .thenComparing(Method::selector))
            .toList();
    if (examples.isEmpty()) {
      return scripts(subject);
    }
    List<Type> answers = examples.stream().map(study.types()::answerOf).distinct().toList();
    boolean alike =
        answers.size() == 1
            && examples.size() > 1
            && !answers.get(0).meta()
            && !answers.get(0).name().equals(subject.name())
            && study.codebase().find(answers.get(0).name()).isPresent();
    return entry(
        examples.stream().limit(1).toList(),
        alike
            ? "Answer "
                + Grammar.withArticle(Grammar.code(answers.get(0).name()))
                + ", as each of my examples does."
            : "");
  }

  private static Optional<Card.Entry> scripts(ClassInfo subject) {
    return entry(
        subject.ownMethods().stream()
            .filter(
                method ->
                    !method.sends().isEmpty()
                        && method.body().pragmas().stream()
                            .anyMatch(pragma -> pragma.selector().startsWith("script")))
            .limit(MAX_LONG_NAMES)
            .toList(),
        "Can be run from the browser, as a script.");
  }

  /** The questions that it says yes to, which is all that sets some classes apart. */
  static Optional<Card.Entry> affirmations(List<Message> messages) {
    return entry(
        messages.stream()
            .map(Message::method)
            .filter(method -> !method.classSide() && Bodies.answersTrue(method))
            .limit(MAX_LONG_NAMES)
            .toList(),
        "Answer true.");
  }

  private static Optional<Card.Entry> entry(List<Method> methods, String text) {
    return methods.isEmpty()
        ? Optional.empty()
        : Optional.of(new Card.Entry(methods.stream().map(Candidate::nameOf).toList(), text));
  }
}
