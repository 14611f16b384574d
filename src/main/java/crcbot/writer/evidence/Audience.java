package crcbot.writer.evidence;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Kernel;
import crcbot.codebase.types.Type;
import crcbot.smalltalk.Node.Block;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Selectors;
import crcbot.tonel.Method;
import crcbot.writer.english.Words;
import crcbot.writer.narration.Study;
import java.util.ArrayList;
import java.util.List;

/**
 * Who a method is there for.
 *
 * @param senders the methods outside its class that surely send it, tests aside
 */
public record Audience(Kind kind, List<Method> senders) {
  /** Past this many senders or implementors, a selector is too common to trace. */
  private static final int MAX_TRACED = 60;

  /** From the most public to the least. */
  public enum Kind {
    /** Other classes send it. */
    CLIENTS,
    /** Nothing shows who sends it, as for the API of a library. */
    ANYONE,
    /** Only inherited methods send it, to {@code self}. */
    SUPERCLASS,
    /** Only its own class sends it. */
    ITSELF
  }

  static Audience of(Method method, ClassInfo subject, Clients clients, Study study) {
    String selector = method.selector();
    List<Method> all = study.codebase().senders(selector);
    boolean traceable =
        all.size() <= MAX_TRACED
            && !study.fields().isAccessor(method)
            && !Kernel.isEverydaySelector(selector);
    List<Method> outside = traceable ? sendersFromOutside(method, subject, study) : List.of();
    if (clients.senders(selector) > 0 || !outside.isEmpty()) {
      return new Audience(
          Kind.CLIENTS, outside.stream().filter(sender -> isSure(sender, method, study)).toList());
    }
    List<Method> inherited = new ArrayList<>();
    boolean own = false;
    for (ClassInfo provider : study.hierarchy().providers(subject)) {
      for (Method sender : traceable || provider.equals(subject) ? all : List.<Method>of()) {
        if (sender.path().equals(provider.file().path()) && sendsToSelf(sender, method)) {
          if (provider.equals(subject)) {
            own |=
                !isCallback(sender, method)
                    && !Selectors.firstKeyword(sender.selector())
                        .equals(Selectors.firstKeyword(selector));
          } else {
            inherited.add(sender);
          }
        }
      }
    }
    boolean overrides = study.overriddenBy(method).isPresent();
    if (!inherited.isEmpty() && (overrides || !own)) {
      return new Audience(Kind.SUPERCLASS, inherited);
    }
    return new Audience(own && !overrides ? Kind.ITSELF : Kind.ANYONE, List.of());
  }

  /** Without a receiver's type, only a neighbour that sends a selector of this class is sure. */
  private static boolean isSure(Method sender, Method method, Study study) {
    // A one-word selector is sent to so much that a loosely inferred type proves little.
    return (reaches(sender, method, false, study)
            && (Words.of(method.selector()).size() > 1 || study.overriddenBy(method).isEmpty()))
        || (study.overriddenBy(method).isEmpty()
            && study.codebase().implementors(method.selector()).stream()
                .allMatch(other -> study.types().isKindOf(other.className(), method.className()))
            && (Words.of(method.selector()).size() > 2
                || ClassInfo.folderOf(sender.path()).equals(ClassInfo.folderOf(method.path()))));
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
        && !sender.selector().equals(method.selector())
        && sender.sends().stream()
            .anyMatch(
                send -> send.receiver().isSelf() && send.selector().equals(method.selector()));
  }

  /** A receiver of unknown type is one of ours if no unrelated class has the message. */
  private static List<Method> sendersFromOutside(Method method, ClassInfo subject, Study study) {
    boolean ours = isOnlyInFamily(method, study);
    return study.codebase().senders(method.selector()).stream()
        .filter(
            sender ->
                !sender.className().equals(subject.name())
                    && (study.isTest(subject) || !study.isTest(sender))
                    && !Study.isExample(sender))
        .filter(sender -> reaches(sender, method, ours, study))
        .toList();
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
