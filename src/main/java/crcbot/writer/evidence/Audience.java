package crcbot.writer.evidence;

import java.util.ArrayList;
import crcbot.codebase.ClassInfo;
import crcbot.codebase.Kernel;
import java.util.List;
import crcbot.tonel.Method;
import crcbot.smalltalk.Selectors;
import crcbot.writer.narration.Study;
import crcbot.codebase.types.Type;
import crcbot.writer.english.Words;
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
    boolean traceable = all.size() <= MAX_TRACED && !Kernel.isEverydaySelector(selector);
    List<Method> outside = traceable ? sendersFromOutside(method, subject, study) : List.of();
    if (clients.senders(selector) > 0 || !outside.isEmpty()) {
      return new Audience(Kind.CLIENTS, outside);
    }
    List<Method> inherited = new ArrayList<>();
    boolean own = false;
    for (ClassInfo provider : study.hierarchy().providers(subject)) {
      for (Method sender : traceable || provider.equals(subject) ? provider.ownMethods() : List.<Method>of()) {
        if (sendsToSelf(sender, method)) {
          if (provider.equals(subject)) {
            own |= !Selectors.firstKeyword(sender.selector()).equals(Selectors.firstKeyword(selector));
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

  private static boolean sendsToSelf(Method sender, Method method) {
    return sender.classSide() == method.classSide()
        && sender.references().selectors().contains(method.selector())
        && !sender.selector().equals(method.selector())
        && sender.sends().stream().anyMatch(send -> send.receiver().isSelf() && send.selector().equals(method.selector()));
  }

  /** A receiver of unknown type is one of ours if no unrelated class has the message. */
  private static List<Method> sendersFromOutside(Method method, ClassInfo subject, Study study) {
    boolean ours = isOnlyInFamily(method, study);
    return study.codebase().senders(method.selector()).stream()
        .filter(sender -> !sender.className().equals(subject.name()) && (study.isTest(subject) || !study.isTest(sender)) && !Study.isExample(sender))
        .filter(sender -> sender.sends().stream().anyMatch(send ->
            send.selector().equals(method.selector())
                && !send.receiver().isSelf()
                && !send.receiver().isVariable("super")
                && mayReach(study.types().of(send.receiver(), sender), method, ours, study)))
        .toList();
  }

  private static boolean mayReach(Type receiver, Method method, boolean ours, Study study) {
    return receiver.isKnown()
        ? receiver.meta() == method.classSide()
            && (study.types().isKindOf(method.className(), receiver.name()) || study.types().isKindOf(receiver.name(), method.className()))
            && !Kernel.isCommonplace(receiver.name())
        : ours;
  }

  /** A selector of one word may well be one of Pharo's, whose implementors we do not see. */
  private static boolean isOnlyInFamily(Method method, Study study) {
    List<Method> implementors = study.codebase().implementors(method.selector());
    if (implementors.size() > MAX_TRACED || Words.of(method.selector()).size() < 2) {
      return false;
    }
    String root = rootOf(method, study);
    return implementors.stream().allMatch(other -> other.classSide() == method.classSide() && rootOf(other, study).equals(root));
  }

  private static String rootOf(Method method, Study study) {
    return study.codebase().owner(method).stream()
        .flatMap(owner -> study.hierarchy().lineage(owner).stream())
        .map(ClassInfo::name)
        .filter(name -> !Kernel.isCommonplace(name))
        .reduce(method.className(), (below, above) -> above);
  }
}
