package crcbot.writer.narration;

import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Assignment;
import crcbot.smalltalk.Node.Cascade;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Node.Variable;
import crcbot.tonel.Method;
import java.util.Optional;

/** Recognises the expressions that make a new object. */
public final class Creations {
  private Creations() {}

  /** The class named in {@code Foo new}, {@code Foo on: x} or {@code Foo new bar; yourself}. */
  public static Optional<String> classCreatedBy(Node node, Method method, Study study) {
    if (node instanceof Cascade cascade) {
      return cascade.last().selector().equals("yourself")
          ? classCreatedBy(cascade.receiver(), method, study)
          : Optional.empty();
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
                    && study.types().of(send, method).isInstanceOf(name)
                    && !send.arguments().isEmpty());
  }

  /** Whether a message to a class makes an instance, rather than finding one that exists. */
  public static boolean creates(Send send, String className, Method sender, Study study) {
    if (!study.types().of(send, sender).isInstanceOf(className)) {
      return false;
    }
    Optional<Method> target =
        study
            .codebase()
            .find(className)
            .flatMap(found -> study.hierarchy().lookup(found, send.selector(), true));
    return send.selector().startsWith("new")
        || target.filter(method -> isCached(method, study)).isEmpty();
  }

  /** Whether a class-side method keeps what it answers in a variable. */
  public static boolean isCached(Method method, Study study) {
    return method.body().statements().stream()
        .anyMatch(
            statement ->
                statement.contains(
                    node ->
                        study.fields().of(node, method).isPresent()
                            && (Study.unwrap(statement).equals(node)
                                || statement.contains(
                                    other ->
                                        other instanceof Assignment assignment
                                            && assignment.target().equals(node))
                                || statement.contains(
                                    other ->
                                        other instanceof Send send
                                            && send.selector().contains("ifAbsentPut:")))));
  }
}
