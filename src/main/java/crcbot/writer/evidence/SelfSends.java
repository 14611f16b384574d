package crcbot.writer.evidence;

import crcbot.smalltalk.Node.Send;
import crcbot.tonel.Method;
import crcbot.writer.narration.Study;
import java.util.List;
import java.util.Optional;

/** The messages that a class sends to itself, in the methods that it has or inherits. */
final class SelfSends {
  private final Method origin;
  private final Study study;

  /** The class is that of {@code origin}. */
  SelfSends(Method origin, Study study) {
    this.origin = origin;
    this.study = study;
  }

  /** The expressions that have the answer of this method. */
  List<Spot> answersOf(Method method) {
    return sendersOf(method).stream()
        .flatMap(
            sender ->
                Spot.in(sender, node -> node instanceof Send send && reaches(send, sender, method))
                    .stream())
        .flatMap(spot -> spot.answer().stream())
        .toList();
  }

  /** The methods that the naming class has or inherits, and that send this selector. */
  private List<Method> sendersOf(Method method) {
    return study.codebase().owner(origin).stream()
        .flatMap(owner -> study.hierarchy().providers(owner).stream())
        .flatMap(provider -> provider.methods().stream())
        .filter(
            sender ->
                sender.references().selectors().contains(method.selector())
                    && lookup(sender.selector(), sender).equals(Optional.of(sender))
                    && !Sidelines.holds(sender, study))
        .toList();
  }

  private static boolean reaches(Send send, Method sender, Method target) {
    if (!send.selector().equals(target.selector())) {
      return false;
    }
    return sender.classSide() == target.classSide()
        ? send.receiver().isSelf()
        : target.classSide()
            && send.receiver() instanceof Send inner
            && inner.receiver().isSelf()
            && inner.selector().equals("class");
  }

  Optional<Method> lookup(String selector, Method sender) {
    return study
        .codebase()
        .owner(origin)
        .flatMap(owner -> study.hierarchy().lookup(owner, selector, sender.classSide()));
  }
}
