package crcbot.writer.narration;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Kernel;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Assignment;
import crcbot.smalltalk.Node.Cascade;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Node.Variable;
import crcbot.tonel.Method;
import crcbot.writer.english.Words;
import java.util.Optional;
import java.util.function.Predicate;

/** Recognises the expressions that make a new object. */
public final class Creations {
  private static final int MAX_DETOURS = 4;

  private Creations() {}

  /** The class named in {@code Foo new}, {@code Foo on: x} or {@code Foo new bar; yourself}. */
  public static Optional<String> classCreatedBy(Node node, Method method, Study study) {
    if (node instanceof Cascade cascade) {
      return classCreatedBy(cascade.receiver(), method, study)
          .filter(
              name ->
                  cascade.last().selector().equals("yourself")
                      || isSetter(cascade.last(), name, study));
    }
    if (!(node instanceof Send send)) {
      return Optional.empty();
    }
    if (send.receiver() instanceof Variable global && global.isCapitalized()) {
      return creates(send, global.name(), method, study)
          ? Optional.of(global.name())
          : Optional.empty();
    }
    return classCreatedBy(send.receiver(), method, study)
        .filter(
            name ->
                !send.selector().equals("copy")
                    && (study.types().of(send, method).isInstanceOf(name)
                        || isSetter(send, name, study))
                    && !send.arguments().isEmpty());
  }

  private static boolean isSetter(Send send, String className, Study study) {
    // Of a class from elsewhere only the spelling is known.
    return study
        .codebase()
        .find(className)
        .map(
            found ->
                study
                    .hierarchy()
                    .lookup(found, send.selector(), false)
                    .filter(
                        target ->
                            study.fields().writtenBy(target).isPresent()
                                && !Bodies.hasReturn(target))
                    .isPresent())
        .orElseGet(
            () ->
                send.arguments().size() == 1
                    && Words.of(send.selector()).isOnlyNoun()
                    && !Kernel.isEverydaySelector(send.selector()));
  }

  /** Whether a message to a class makes an instance, rather than finding one that exists. */
  public static boolean creates(Send send, String className, Method sender, Study study) {
    if (!study.types().of(send, sender).isInstanceOf(className)) {
      return false;
    }
    return study
        .codebase()
        .find(className)
        .map(found -> allocates(found, send.selector(), MAX_DETOURS, study))
        .orElse(true);
  }

  /** Whether a class-side message leads to {@code new}, by messages to {@code self}. */
  private static boolean allocates(ClassInfo subject, String selector, int detours, Study study) {
    Method target = study.hierarchy().lookup(subject, selector, true).orElse(null);
    if (selector.matches("(basic|external)New:?")) {
      return true;
    } else if (target == null) {
      return Kernel.isConstructor(selector);
    }
    // A singleton may redefine even new to answer the instance that it keeps.
    return detours > 0
        && !isCached(target, study)
        && target.sends().stream()
            .anyMatch(
                send ->
                    (send.receiver().isSelf()
                            || send.receiver().isVariable("super")
                            || send.receiver().isVariable(subject.name()))
                        && ((send.selector().matches("new:?")
                                && send.receiver().isVariable("super"))
                            || allocates(subject, send.selector(), detours - 1, study)));
  }

  /** Whether a class-side method keeps what it answers in a variable. */
  public static boolean isCached(Method method, Study study) {
    return method.body().statements().stream()
        .anyMatch(statement -> isCached(statement, method, study));
  }

  private static boolean isCached(Node statement, Method method, Study study) {
    Predicate<Node> isField = node -> study.fields().of(node, method).isPresent();
    return isField.test(Bodies.unwrap(statement))
        || statement.contains(
            node -> node instanceof Assignment assignment && isField.test(assignment.target()))
        || (statement.contains(isField)
            && statement.contains(
                node -> node instanceof Send send && send.selector().contains("ifAbsentPut:")));
  }
}
