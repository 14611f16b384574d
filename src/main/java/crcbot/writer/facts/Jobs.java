package crcbot.writer.facts;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Kernel;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Cascade;
import crcbot.smalltalk.Node.Send;
import crcbot.tonel.Method;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Kin;
import crcbot.writer.evidence.Message;
import crcbot.writer.evidence.Sidelines;
import crcbot.writer.narration.Bodies;
import crcbot.writer.narration.Creations;
import crcbot.writer.narration.Study;
import java.util.List;
import java.util.Optional;

/** Finds the method whose work a class does: one that only makes an instance and sets it going. */
final class Jobs {
  private static final int MAX_STATEMENTS = 3;
  private static final int MAX_REFERRERS = 12;

  private Jobs() {}

  /** Empty unless all that name the class are of one other class, which keeps no instance. */
  static Optional<Method> doneBy(ClassInfo subject, Study study) {
    List<Method> referrers =
        study.codebase().referrers(subject.name()).stream()
            .filter(
                method ->
                    !study.isTest(method)
                        && !Bodies.isExample(method)
                        && !study.types().isKindOf(method.className(), subject.name()))
            .limit(MAX_REFERRERS)
            .toList();
    boolean oneClient =
        referrers.stream().map(Method::className).distinct().count() == 1
            && !study.codebase().isDuplicated(subject.name());
    return referrers.stream()
        .filter(
            method ->
                oneClient
                    && !Sidelines.holds(method.className())
                    && !isSibling(method, subject, study)
                    && referrers.size() <= 2
                    && !Message.isPrivate(method)
                    && !method.selector().matches("(init|gt|inspect|visit).*"))
        .filter(
            method ->
                method.body().statements().size() <= MAX_STATEMENTS
                    && method.references().globals().stream()
                        .filter(
                            name ->
                                study.isNotable(name, subject)
                                    && study.codebase().find(name).isPresent())
                        .findAny()
                        .isEmpty()
                    && setsGoing(method, subject, study))
        .findFirst();
  }

  /** A sibling that makes one hands over to it for good, as a state does to the next. */
  private static boolean isSibling(Method method, ClassInfo subject, Study study) {
    return !Kin.isBland(subject.superclassName())
        && study.types().isKindOf(method.className(), subject.superclassName());
  }

  private static boolean setsGoing(Method method, ClassInfo subject, Study study) {
    List<Node> statements = method.body().statements();
    Node last = Bodies.unwrap(statements.get(statements.size() - 1));
    Node sent = last instanceof Cascade cascade ? cascade.last() : last;
    return sent instanceof Send send
        && (study.types().of(send.receiver(), method).isInstanceOf(subject.name())
            || send.receiver().isVariable(subject.name()))
        && study.fields().of(send.receiver(), method).isEmpty()
        && !Creations.creates(send, subject.name(), method, study)
        && study
            .hierarchy()
            .lookup(subject, send.selector(), send.receiver().isVariable(subject.name()))
            .filter(
                target ->
                    !study.fields().isAccessor(target)
                        && Lexicon.isVerb(Words.of(target.selector()).first())
                        && !target.selector().startsWith("start")
                        && (!target.classSide()
                            || target.references().selectors().stream()
                                .anyMatch(Kernel::isConstructor)
                            || !target.parameters().isEmpty()))
            .isPresent();
  }
}
