package crcbot.writer.sections;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.types.CollectionMessages;
import crcbot.codebase.types.Field;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Words;
import crcbot.writer.narration.Parameters;
import crcbot.writer.narration.Study;
import java.util.List;
import java.util.Optional;

/** The instances that a class keeps on its class side. */
final class SharedInstances {
  private SharedInstances() {}

  /** The class-side methods that answer an instance which the class keeps. */
  static List<String> getters(ClassInfo subject, Study study) {
    return subject.ownMethods().stream()
        .filter(method -> isGetter(method, study))
        .map(Method::selector)
        .toList();
  }

  /** Two getters of one variable answer one instance. */
  static boolean areSeveral(ClassInfo subject, Study study) {
    return subject.ownMethods().stream()
            .filter(method -> isGetter(method, study))
            .map(study.fields()::readBy)
            .distinct()
            .count()
        > 1;
  }

  static boolean isGetter(Method method, Study study) {
    return method.classSide()
        && study.fields().readBy(method).filter(field -> !holdsTheLatest(field, study)).isPresent()
        && study.types().answerOf(method).isInstanceOf(method.className());
  }

  /** Where each new instance puts itself there, none is shared. */
  private static boolean holdsTheLatest(Field field, Study study) {
    return study.fields().uses(field).values().stream()
        .anyMatch(use -> use.method().selector().equals("initialize") && use.node().isSelf());
  }

  /** A class-side method that makes an instance for its argument once, and then keeps it. */
  static Optional<String> perKey(ClassInfo subject, Study study) {
    return subject.ownMethods().stream()
        .filter(
            method ->
                method.classSide()
                    && method.parameters().size() == 1
                    && method.sends().stream()
                        .anyMatch(
                            send ->
                                send.selector().equals("at:ifAbsentPut:")
                                    && study.fields().of(send.receiver(), method).isPresent()
                                    && send.argument(0)
                                        .contains(
                                            node -> node.isVariable(method.parameters().get(0)))
                                    && CollectionMessages.added(send)
                                        .filter(
                                            made ->
                                                study
                                                    .types()
                                                    .of(made, method)
                                                    .isInstanceOf(subject.name()))
                                        .isPresent()))
        .findFirst()
        .map(
            method ->
                Grammar.selector(method.selector())
                    + " keeps one shared instance for each "
                    + Parameters.role(study, method, 0).map(Words::text).orElse("argument"));
  }
}
