package crcbot.writer.evidence;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Kernel;
import crcbot.codebase.types.Field;
import crcbot.codebase.types.Fields;
import crcbot.codebase.types.Type;
import crcbot.smalltalk.Node.Send;
import crcbot.tonel.Method;
import crcbot.writer.narration.Bodies;
import crcbot.writer.narration.Study;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Who creates a class, who holds it, and which messages reach it rather than any class. */
final class Clients {
  /** Past this many senders, a selector is too common to tell anything about this class. */
  private static final int MAX_SENDERS = 80;

  private static final int MAX_REFERRERS = 200;

  private final ClassInfo subject;
  private final Study study;
  private final Set<String> kin;
  private final Map<String, Tie> ties = new TreeMap<>();
  private final Map<String, Set<String>> sendingClasses = new HashMap<>();
  private final Set<String> tested = new HashSet<>();
  private final Set<Method> examined = new HashSet<>();

  Clients(ClassInfo subject, Study study) {
    this.subject = subject;
    this.study = study;
    this.kin =
        study.hierarchy().family(subject).stream().map(ClassInfo::name).collect(Collectors.toSet());
    Set<ClassInfo> acquainted = new LinkedHashSet<>();
    for (Method method :
        study.codebase().referrers(subject.name()).stream().limit(MAX_REFERRERS).toList()) {
      examine(method);
      study.codebase().owner(method).filter(owner -> isClient(method)).ifPresent(acquainted::add);
    }
    for (Method own : subject.methods()) {
      List<Method> senders = study.codebase().senders(own.selector());
      if (senders.size() <= MAX_SENDERS) {
        senders.forEach(this::examine);
      }
    }
    subject.ownMethods().stream()
        .filter(method -> method.classSide() && Bodies.isExample(method))
        .forEach(example -> tested.addAll(example.references().selectors()));
    ties.keySet().forEach(name -> study.codebase().find(name).ifPresent(acquainted::add));
    acquainted.forEach(this::findVariables);
    for (Substitutions.Use use : Substitutions.of(subject, study)) {
      if (isClient(use.sender())) {
        tieTo(use.sender().className()).add(Tie.Link.ACCEPTS, use.variable().name());
        tieTo(use.sender().className()).addSend(use.send(), use.sender());
      }
    }
    for (Discoveries.Discovery found : Discoveries.of(subject, study)) {
      if (isClient(found.finder())) {
        Tie tie = tieTo(found.finder().className());
        if (!tie.has(Tie.Link.FINDS)) {
          tie.add(found.link(), found.key());
          tie.add(Tie.Link.FINDS, found.finder().selector());
        }
      }
    }
  }

  List<Tie> ties() {
    return ties.values().stream().sorted(Tie.CLOSEST_FIRST).toList();
  }

  /** How many other classes send this message to the class. */
  int senders(String selector) {
    return sendingClasses.getOrDefault(selector, Set.of()).size();
  }

  boolean isTested(String selector) {
    return tested.contains(selector);
  }

  /** How many classes outside its family and tests name it. */
  int namers() {
    return (int)
        study.codebase().referrers(subject.name()).stream()
            .limit(MAX_REFERRERS)
            .filter(
                method ->
                    isClient(method)
                        || (Bodies.isExample(method) && !kin.contains(method.className())))
            .map(Method::className)
            .distinct()
            .count();
  }

  private boolean isClient(Method method) {
    // Of two classes with one name, there is no telling which a client means.
    return !study.codebase().isDuplicated(subject.name())
        && !kin.contains(method.className())
        && study.isNotable(method.className(), subject)
        && (study.isTest(subject) || !study.isTest(method))
        && !Sidelines.holds(method, study)
        && !method.selector().startsWith("gtView")
        && !Sidelines.holdsFor(subject, method);
  }

  private void examine(Method method) {
    if (!examined.add(method) || kin.contains(method.className())) {
      return;
    }
    boolean client = isClient(method);
    if (client && method.references().globals().contains(subject.name())) {
      ClassUses.of(subject.name(), method, study)
          .forEach(use -> tieTo(method.className()).add(use.link(), use.name()));
    }
    for (Send send : method.sends()) {
      boolean toClass = send.receiver().isVariable(subject.name());
      if ((!client && tested.contains(send.selector())) || (!toClass && !reaches(send, method))) {
        continue;
      }
      if (!client) {
        tested.add(send.selector());
      } else {
        sendingClasses
            .computeIfAbsent(send.selector(), key -> new HashSet<>())
            .add(method.className());
        // What is sent to one subclass shows which messages matter, but not who our clients are.
        if (!toClass && study.types().of(send.receiver(), method).isInstanceOf(subject.name())) {
          tieTo(method.className()).addSend(send, method);
        }
        noteIntroduction(send, toClass, method);
      }
    }
  }

  private void noteIntroduction(Send send, boolean toClass, Method sender) {
    for (int i = 0; i < send.arguments().size(); i++) {
      int index = i;
      if (send.argument(i).isSelf()
          && !sender.classSide()
          && ties.containsKey(sender.className())) {
        study
            .hierarchy()
            .lookup(subject, send.selector(), toClass)
            .flatMap(target -> Arguments.storedBy(target, index, subject, study))
            .ifPresent(field -> tieTo(sender.className()).add(Tie.Link.INTRODUCES, field.name()));
      }
    }
  }

  private boolean reaches(Send send, Method sender) {
    if (send.receiver().isSelf()
        || send.receiver().isVariable("super")
        || (Kernel.objectUnderstands(send.selector())
            && subject.method(send.selector(), false).isEmpty())
        || study.hierarchy().lookup(subject, send.selector(), false).isEmpty()) {
      return false;
    }
    Type receiver = study.types().of(send.receiver(), sender);
    return receiver.isKnown()
        && !receiver.meta()
        && kin.contains(receiver.name())
        && (receiver.name().equals(subject.name())
            || subject.method(send.selector(), false).isPresent());
  }

  private void findVariables(ClassInfo client) {
    for (Field field : Fields.declaredBy(client)) {
      Type type = study.types().of(field);
      if (!type.isInstanceOf(subject.name()) && !type.element().equals(subject.name())) {
        continue;
      }
      if (type.isCollection() || Certainty.ofType(field, study)) {
        tieTo(client.name())
            .add(type.isCollection() ? Tie.Link.COLLECTS : Tie.Link.HOLDS, field.name());
      }
      study.fields().usesIn(client, field).received().forEach(use -> examine(use.method()));
    }
  }

  private Tie tieTo(String className) {
    return ties.computeIfAbsent(className, Tie::new);
  }
}
