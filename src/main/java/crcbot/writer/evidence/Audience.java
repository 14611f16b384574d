package crcbot.writer.evidence;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Kernel;
import crcbot.codebase.types.Type;
import crcbot.smalltalk.Node.Block;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Selectors;
import crcbot.tonel.Method;
import crcbot.writer.english.Words;
import crcbot.writer.narration.Bodies;
import crcbot.writer.narration.Study;
import java.util.List;

/** Who a method is there for. */
public enum Audience {
  /** Other classes send it. */
  CLIENTS,
  /** Nothing shows who sends it, as for the API of a library or a superclass's hook. */
  ANYONE,
  /** Only its own class sends it. */
  ITSELF;

  /** Past this many senders or implementors, a selector is too common to trace. */
  private static final int MAX_TRACED = 60;

  static Audience of(Method method, ClassInfo subject, Clients clients, Study study) {
    String selector = method.selector();
    List<Method> senders = study.codebase().senders(selector);
    boolean traceable =
        senders.size() <= MAX_TRACED
            && !study.fields().isAccessor(method)
            && !Kernel.isEverydaySelector(selector);
    if (clients.senders(selector) > 0 || (traceable && isSentFromOutside(method, subject, study))) {
      return CLIENTS;
    }
    boolean helper =
        study.overriddenBy(method).isEmpty()
            && senders.stream()
                .filter(sender -> sender.path().equals(subject.file().path()))
                .anyMatch(sender -> isStepOf(sender, method));
    return helper ? ITSELF : ANYONE;
  }

  /** A shorter form of the same message does not make it a helper. */
  private static boolean isStepOf(Method sender, Method method) {
    return sendsToSelf(sender, method)
        && !isCallback(sender, method)
        && !Selectors.firstKeyword(sender.selector())
            .equals(Selectors.firstKeyword(method.selector()));
  }

  /** Whether it is the action of a button or the like, and so what a user asks of the class. */
  private static boolean isCallback(Method sender, Method method) {
    return sender.sends().stream()
        .filter(send -> send.selector().endsWith("ction:") || send.selector().startsWith("when"))
        .flatMap(send -> send.arguments().stream())
        .anyMatch(
            argument ->
                argument instanceof Block
                    && argument.contains(
                        node ->
                            node instanceof Send send
                                && send.selector().equals(method.selector())));
  }

  private static boolean sendsToSelf(Method sender, Method method) {
    return sender.classSide() == method.classSide()
        && sender.sends().stream()
            .anyMatch(
                send -> send.receiver().isSelf() && send.selector().equals(method.selector()));
  }

  /** A receiver of unknown type is one of ours if no unrelated class has the message. */
  private static boolean isSentFromOutside(Method method, ClassInfo subject, Study study) {
    boolean ours = isOnlyInFamily(method, study);
    return study.codebase().senders(method.selector()).stream()
        .filter(
            sender ->
                !sender.className().equals(subject.name())
                    && (study.isTest(subject) || !study.isTest(sender))
                    && !Bodies.isExample(sender))
        .anyMatch(sender -> reaches(sender, method, ours, study));
  }

  private static boolean reaches(Method sender, Method method, boolean ifUntyped, Study study) {
    return sender.sends().stream()
        .anyMatch(
            send ->
                send.selector().equals(method.selector())
                    && !send.receiver().isSelf()
                    && !send.receiver().isVariable("super")
                    && mayReach(
                        study.types().of(send.receiver(), sender), method, ifUntyped, study));
  }

  private static boolean mayReach(Type receiver, Method method, boolean ifUntyped, Study study) {
    return receiver.isKnown()
        ? receiver.meta() == method.classSide()
            && (study.types().isKindOf(method.className(), receiver.name())
                || study.types().isKindOf(receiver.name(), method.className()))
            && !Kernel.isCommonplace(receiver.name())
        : ifUntyped;
  }

  /** A selector of one word may well be one of Pharo's, whose implementors we do not see. */
  private static boolean isOnlyInFamily(Method method, Study study) {
    List<Method> implementors = study.codebase().implementors(method.selector());
    if (implementors.size() > MAX_TRACED || Words.of(method.selector()).size() < 2) {
      return false;
    }
    String root = rootOf(method, study);
    return implementors.stream()
        .allMatch(
            other -> other.classSide() == method.classSide() && rootOf(other, study).equals(root));
  }

  private static String rootOf(Method method, Study study) {
    return study.codebase().owner(method).stream()
        .flatMap(owner -> study.hierarchy().lineage(owner).stream())
        .map(ClassInfo::name)
        .filter(name -> !Kernel.isCommonplace(name))
        .reduce(method.className(), (below, above) -> above);
  }
}
