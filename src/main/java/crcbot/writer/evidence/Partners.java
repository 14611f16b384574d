package crcbot.writer.evidence;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Kernel;
import crcbot.codebase.types.Declarations;
import crcbot.codebase.types.Field;
import crcbot.codebase.types.Fields;
import crcbot.codebase.types.Type;
import crcbot.smalltalk.Node.Send;
import crcbot.tonel.Method;
import crcbot.writer.narration.Study;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The classes that a class uses, and for what. */
final class Partners {
  /** Other dialects and libraries have collections of their own, as ordinary as Pharo's. */
  private static final Pattern CONTAINER = Pattern.compile("(Dictionary|Collection|Array|Set)$");

  private static final Set<Tie.Link> NEED_A_CLASS =
      EnumSet.of(
          Tie.Link.CREATES,
          Tie.Link.SIGNALS,
          Tie.Link.ANNOUNCES,
          Tie.Link.EMITS,
          Tie.Link.HANDLES,
          Tie.Link.SUBSCRIBES,
          Tie.Link.OFFERS);

  private final ClassInfo subject;
  private final Study study;
  private final Map<String, Tie> ties = new TreeMap<>();

  private Partners(ClassInfo subject, Study study) {
    this.subject = subject;
    this.study = study;
  }

  static List<Tie> of(ClassInfo subject, Study study) {
    Partners partners = new Partners(subject, study);
    for (Field field : Fields.declaredBy(subject)) {
      Type type = study.types().of(field);
      // What only a subclass puts there is that subclass's business.
      boolean used =
          !study.fields().usesIn(subject, field).values().isEmpty()
              || !study.fields().usesIn(subject, field).received().isEmpty()
              || Declarations.relationIn(field).isPresent();
      if (used
          && !type.meta()
          && (type.isCollection()
              ? Certainty.ofElements(field, study)
              : Certainty.ofType(field, study))) {
        partners.add(
            type.isCollection() ? type.element() : type.name(),
            type.isCollection() ? Tie.Link.COLLECTS : Tie.Link.HOLDS,
            field.name());
      }
    }
    subject.ownMethods().stream()
        .filter(method -> !Message.isTooling(method) && !Sidelines.holds(method, study))
        .forEach(partners::examine);
    return partners.ties.values().stream()
        .filter(
            tie -> partners.isClass(tie) && !partners.isMerePart(tie) && !partners.isMereGuess(tie))
        .sorted(Tie.CLOSEST_FIRST)
        .toList();
  }

  private void examine(Method method) {
    for (String global : method.references().globals()) {
      if (isWorthNaming(global)) {
        ClassUses.of(global, method, study).forEach(use -> add(global, use.link(), use.name()));
      }
    }
    for (Send send : method.sends()) {
      if (send.receiver().isSelf()
          || send.receiver().isVariable("super")
          || Kernel.objectUnderstands(send.selector())) {
        continue;
      }
      if (send.selector().startsWith("visit")
          && send.arguments().size() == 1
          && send.argument(0).isSelf()) {
        visitorOf(send.selector())
            .ifPresent(visitor -> add(visitor, Tie.Link.VISITED, send.selector()));
        continue;
      }
      Type receiver = study.types().of(send.receiver(), method);
      boolean understood =
          study
              .codebase()
              .find(receiver.name())
              .filter(found -> study.hierarchy().lookup(found, send.selector(), false).isPresent())
              .isPresent();
      if (!receiver.meta()
          && understood
          && !study.types().isKindOf(subject.name(), receiver.name())
          && isWorthNaming(receiver.name())) {
        ties.computeIfAbsent(receiver.name(), Tie::new).addSend(send, method);
        whereTo(send, method, receiver.name())
            .ifPresent(link -> add(receiver.name(), link, send.selector()));
      }
    }
  }

  /** The one class at the top of all that implement a visiting message. */
  private Optional<String> visitorOf(String selector) {
    List<Method> tops =
        study.codebase().implementors(selector).stream()
            .filter(method -> !study.isTest(method) && study.overriddenBy(method).isEmpty())
            .toList();
    return tops.size() == 1 ? Optional.of(tops.get(0).className()) : Optional.empty();
  }

  /** A name that the project does not define, and only passes on, may be a pool's constant. */
  private boolean isClass(Tie tie) {
    return study.codebase().find(tie.className()).isPresent()
        || tie.names(Tie.Link.NAMES).stream().anyMatch(hook -> hook.endsWith("Class"))
        || NEED_A_CLASS.stream().anyMatch(tie::has)
        || (tie.has(Tie.Link.CALLS) && subject.header().pools().isEmpty())
        || Fields.declaredBy(subject).stream()
            .anyMatch(field -> study.types().of(field).isInstanceOf(tie.className()));
  }

  /**
   * A toolkit's root class, or a widget or layout that is made in passing like dozens of others.
   */
  private boolean isMerePart(Tie tie) {
    return study.codebase().find(tie.className()).isEmpty()
        && Idioms.isOfToolkit(tie.className())
        && (study.types().isKindOf(subject.name(), tie.className())
            || Stream.of(Tie.Link.HOLDS, Tie.Link.COLLECTS, Tie.Link.SIGNALS, Tie.Link.OPENS)
                .noneMatch(tie::has));
  }

  private boolean isWorthNaming(String className) {
    return study.isNotable(className, subject)
        && (study.codebase().find(className).isPresent() || !CONTAINER.matcher(className).find());
  }

  private void add(String className, Tie.Link link, String name) {
    if (isWorthNaming(className)) {
      ties.computeIfAbsent(className, Tie::new).add(link, name);
    }
  }

  /** Tells the instance that the class keeps or makes from others of that kind which it meets. */
  private Optional<Tie.Link> whereTo(Send send, Method method, String className) {
    if (study.fields().of(send.receiver(), method).isPresent()) {
      return Optional.of(Tie.Link.TO_KEPT);
    }
    boolean given =
        study
            .fields()
            .locals(method)
            .of(send.receiver())
            .filter(local -> !local.isTemporary())
            .isPresent();
    return Optional.of(Tie.Link.TO_MADE)
        .filter(any -> !given && method.references().globals().contains(className));
  }

  /** A class that only inherits all that it is sent was guessed from among its relatives. */
  private boolean isMereGuess(Tie tie) {
    return tie.weight() == tie.shareOf(Tie.Link.SENDS)
        && !tie.has(Tie.Link.TO_MADE)
        && study
            .codebase()
            .find(tie.className())
            .filter(
                found ->
                    tie.names(Tie.Link.SENDS).stream()
                        .noneMatch(sent -> found.method(sent, false).isPresent()))
            .isPresent();
  }
}
