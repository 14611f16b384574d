package crcbot.writer.evidence;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Kernel;
import crcbot.codebase.types.Field;
import crcbot.codebase.types.Fields;
import crcbot.codebase.types.Type;
import crcbot.smalltalk.Node.Send;
import crcbot.tonel.Method;
import crcbot.writer.narration.Study;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The classes that a class uses, and for what. */
final class Partners {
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
      if (!type.meta() && (type.isCollection() || Holding.isSure(field, study))) {
        partners.add(
            type.isCollection() ? type.element() : type.name(),
            type.isCollection() ? Tie.Link.COLLECTS : Tie.Link.HOLDS,
            field.name());
      }
    }
    subject.ownMethods().stream()
        .filter(
            method ->
                !Message.isTooling(method)
                    && !Study.isDeprecated(method)
                    && !Study.isExample(method))
        .forEach(partners::examine);
    return partners.ties.values().stream().sorted(Tie.CLOSEST_FIRST).toList();
  }

  private void examine(Method method) {
    ClassUses.in(method, study).forEach(use -> add(use.className(), use.link(), use.name()));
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
          && !study.types().isKindOf(subject.name(), receiver.name())) {
        add(receiver.name(), Tie.Link.SENDS, send.selector());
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

  private void add(String className, Tie.Link link, String name) {
    if (study.isNotable(className, subject)) {
      ties.computeIfAbsent(className, Tie::new).add(link, name);
    }
  }
}
