package crcbot.writer.evidence;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Kernel;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Pragma;
import crcbot.tonel.Method;
import crcbot.writer.english.Words;
import crcbot.writer.narration.Bodies;
import crcbot.writer.narration.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Who finds a class by reflection, and so uses it without naming it. */
final class Discoveries {
  /** Past this many, the subclasses of a class are a whole library rather than a set of choices. */
  private static final int MAX_FAMILY = 150;

  /** {@code finder} asks for the subclasses of, or the methods marked with, {@code key}. */
  record Discovery(Method finder, Tie.Link link, String key) {}

  private Discoveries() {}

  static List<Discovery> of(ClassInfo subject, Study study) {
    List<Discovery> found = new ArrayList<>();
    if (study.hierarchy().subclasses(subject).isEmpty()
        && subject.method("isAbstract", true).isEmpty()) {
      study.hierarchy().lineage(subject).stream()
          .skip(1)
          .takeWhile(
              above ->
                  !Kernel.isCommonplace(above.name())
                      && study.hierarchy().family(above).size() <= MAX_FAMILY)
          .flatMap(above -> amongSubclasses(subject, above, study))
          .findFirst()
          .ifPresent(found::add);
    }
    subject.ownMethods().stream()
        .filter(method -> !Message.isTooling(method))
        .flatMap(method -> method.body().pragmas().stream())
        .map(Pragma::selector)
        .distinct()
        .flatMap(pragma -> byPragma(pragma, study).stream())
        .findFirst()
        .ifPresent(found::add);
    return found;
  }

  private static Stream<Discovery> amongSubclasses(
      ClassInfo subject, ClassInfo above, Study study) {
    boolean direct = subject.superclassName().equals(above.name());
    return Stream.concat(
            study.codebase().referrers(above.name()).stream(),
            above.ownMethods().stream().filter(Method::classSide))
        .filter(
            method ->
                method.references().selectors().stream().anyMatch(Idioms::asksForSubclasses)
                    && isLookup(method, study)
                    // A sibling that looks through its family has a purpose of its own.
                    && (method.className().equals(above.name())
                        || !study.types().isKindOf(method.className(), above.name()))
                    && canBeDetected(subject, above, method, study)
                    && method.sends().stream()
                        .anyMatch(
                            send ->
                                Idioms.asksForSubclasses(send.selector())
                                    && (direct || !send.selector().startsWith("subclasses"))
                                    && isClass(send.receiver(), above, method, study)))
        .map(method -> new Discovery(method, Tie.Link.ENUMERATES, above.name()));
  }

  private static boolean isClass(Node receiver, ClassInfo expected, Method method, Study study) {
    return receiver.isVariable(expected.name())
        || (receiver.isSelf()
            && method.classSide()
            && method.className().equals(expected.name())
            && study.codebase().senders(method.selector()).stream()
                .anyMatch(sender -> namesClass(sender, expected)));
  }

  /** Otherwise {@code self} may be any of its subclasses. */
  private static boolean namesClass(Method sender, ClassInfo expected) {
    return sender.references().globals().contains(expected.name())
        || (sender.classSide() && sender.className().equals(expected.name()));
  }

  /** Resetting or counting all subclasses is housekeeping, not a way to find one. */
  private static boolean isLookup(Method method, Study study) {
    return Bodies.hasReturn(method)
        && !isOnlyARoster(method)
        && !mayLeaveOut(method)
        && !Words.of(method.selector()).all().contains("pragma")
        && !method.references().globals().contains("Pragma")
        && !study.isTest(method)
        && !Message.isTooling(method)
        && !Sidelines.holds(method, study)
        && !study.codebase().senders(method.selector()).isEmpty()
        && !study.types().answerOf(method).isInstanceOf("Boolean");
  }

  /** Such as {@code allAdapters}, which does not show what the subclasses are wanted for. */
  private static boolean isOnlyARoster(Method method) {
    return method.parameters().isEmpty() && Words.of(method.selector()).first().equals("all");
  }

  /** A search for one subclass can only end at a class that has its own answer to the question. */
  private static boolean canBeDetected(
      ClassInfo subject, ClassInfo above, Method finder, Study study) {
    List<String> sent = finder.references().selectors();
    return sent.stream().noneMatch(selector -> selector.startsWith("detect:"))
        || sent.stream()
            .flatMap(selector -> study.hierarchy().lookup(subject, selector, true).stream())
            .anyMatch(
                own ->
                    !study.types().isKindOf(above.name(), own.className())
                        && !Bodies.answers(own, false));
  }

  /** A filter could pass over our class, unless all it does is drop the abstract ones. */
  private static boolean mayLeaveOut(Method method) {
    return method.sends().stream()
        .filter(
            send -> send.selector().startsWith("select:") || send.selector().startsWith("reject:"))
        .anyMatch(
            send ->
                !method.sourceOf(send.argument(0)).contains("Abstract")
                    || method.sourceOf(send.argument(0)).contains("and:"));
  }

  /** Where several classes look for a pragma, each may look in a different place. */
  private static Optional<Discovery> byPragma(String pragma, Study study) {
    List<Method> finders =
        Idioms.pragmaQueries().stream()
            .flatMap(query -> study.codebase().senders(query).stream())
            .filter(
                method ->
                    !study.isTest(method)
                        && method.sends().stream()
                            .anyMatch(
                                send ->
                                    Idioms.asksForPragma(send.selector())
                                        && spells(send.argument(0), pragma, method, study)))
            .toList();
    return finders.stream().map(Method::className).distinct().count() == 1
        ? Optional.of(new Discovery(finders.get(0), Tie.Link.SCANS, pragma))
        : Optional.empty();
  }

  private static boolean spells(Node node, String pragma, Method method, Study study) {
    if (node instanceof Send send) {
      return study.fields().selfTarget(send, method).filter(Message::isConstant).stream()
          .flatMap(constant -> constant.body().statements().stream())
          .anyMatch(statement -> spells(Bodies.unwrap(statement), pragma, method, study));
    }
    return node instanceof Literal symbol && symbol.value().equals(pragma);
  }
}
