package crcbot.writer.evidence;

import crcbot.codebase.Kernel;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Cascade;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Node.Variable;
import crcbot.tonel.Method;
import crcbot.writer.narration.Bodies;
import crcbot.writer.narration.Creations;
import crcbot.writer.narration.Failures;
import crcbot.writer.narration.Study;
import java.util.List;

/** What a message does when it is sent to a class, or to an instance of it. */
final class UsedClass {
  private final String className;
  private final Study study;

  UsedClass(String className, Study study) {
    this.className = className;
    this.study = study;
  }

  boolean defines(String selector) {
    return study
        .codebase()
        .find(className)
        .filter(found -> study.hierarchy().understands(found, selector))
        .isPresent();
  }

  boolean creates(Send send, Method method) {
    return study.codebase().find(className).isPresent()
        ? Creations.creates(direct(send), className, method, study)
        : Kernel.isConstructor(send.selector());
  }

  boolean answersItself(Send send) {
    return study
        .codebase()
        .find(className)
        .flatMap(found -> study.hierarchy().lookup(found, send.selector(), false))
        .filter(target -> !Bodies.isAbstract(target) && !Bodies.answersOther(target))
        .isPresent();
  }

  boolean answersInstance(Send send, Method method) {
    return study.types().of(direct(send), method).isInstanceOf(className);
  }

  boolean signals(Send send, Method method) {
    return send.selector().startsWith("signal")
        && Failures.signalledBy(direct(send), method, study).isPresent();
  }

  /** Many exceptions have a class-side message that both makes and signals them. */
  boolean signalsNewInstance(String selector, Method origin) {
    return study
            .codebase()
            .find(className)
            .flatMap(found -> study.hierarchy().lookup(found, selector, true))
            .filter(target -> target.body().statements().size() == 1)
            .map(target -> Bodies.unwrap(target.body().statements().get(0)))
            .map(node -> node instanceof Cascade cascade ? cascade.last() : node)
            .filter(
                node ->
                    node instanceof Send last
                        && last.selector().startsWith("signal")
                        && last.receiver().contains(Node::isSelf))
            .isPresent()
        && isException(origin);
  }

  boolean isException(Method origin) {
    return study.codebase().find(className).isPresent()
        && signals(
            new Send(new Variable(className, -1, -1), "signal", List.of(), false, -1, -1), origin);
  }

  /** As if the class were named right there, though it may have come by a hook or a temporary. */
  private Send direct(Send send) {
    return new Send(
        new Variable(className, -1, -1), send.selector(), send.arguments(), false, -1, -1);
  }

  /** A message to a class of the project that it has no method for may be a leftover. */
  boolean mayUnderstand(String selector) {
    return study
        .codebase()
        .find(className)
        .map(found -> study.hierarchy().lookup(found, selector, true).isPresent())
        .orElse(true);
  }
}
