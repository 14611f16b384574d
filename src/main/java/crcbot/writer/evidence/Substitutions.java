package crcbot.writer.evidence;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Kernel;
import crcbot.codebase.types.Field;
import crcbot.smalltalk.Node.Send;
import crcbot.tonel.Method;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import crcbot.writer.narration.Bodies;
import crcbot.writer.narration.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The clients that take any kind of an abstract superclass, and so use a class they never name. */
final class Substitutions {
  /** With more kinds than this, not each of them will fit wherever their superclass is expected. */
  private static final int MAX_KINDS = 25;

  /** The same for kinds of data, which unlike strategies are not made to be exchanged. */
  private static final int MAX_KINDS_OF_DATA = 8;

  private static final int MAX_SENDERS = 80;

  /** {@code sender} sends a message to a variable that a caller can set to any of the kinds. */
  record Use(Method sender, Field variable, Send send) {}

  private Substitutions() {}

  static List<Use> of(ClassInfo subject, Study study) {
    if (study.codebase().referrers(subject.name()).isEmpty()) {
      // What nothing names is never handed to anyone.
      return List.of();
    }
    return study.hierarchy().lineage(subject).stream()
        .skip(1)
        .takeWhile(
            above ->
                study.hierarchy().family(above).size()
                    <= (Lexicon.isPluggable(Words.of(above.name()).last())
                        ? MAX_KINDS
                        : MAX_KINDS_OF_DATA))
        .filter(above -> above.ownMethods().stream().anyMatch(Bodies::isAbstract))
        .flatMap(above -> through(above, subject, study))
        .toList();
  }

  private static Stream<Use> through(ClassInfo above, ClassInfo subject, Study study) {
    return above.ownMethods().stream()
        .filter(method -> !method.classSide() && !Kernel.isEverydaySelector(method.selector()))
        .map(Method::selector)
        .filter(selector -> works(selector, subject, study))
        .flatMap(selector -> usesOf(selector, above, study))
        .filter(use -> isOutsider(use, above, study) && fits(subject, use.variable(), study));
  }

  /** A helper that the kinds create for themselves, or a client's subclass, may expect one kind. */
  private static boolean isOutsider(Use use, ClassInfo above, Study study) {
    ClassInfo client = use.variable().owner();
    return use.sender().className().equals(client.name())
        && !study.types().isKindOf(client.name(), above.name())
        && study.hierarchy().family(client).stream()
            .limit(MAX_KINDS)
            .flatMap(member -> study.codebase().referrers(member.name()).stream())
            .noneMatch(
                referrer ->
                    !Bodies.isExample(referrer)
                        && study.types().isKindOf(referrer.className(), above.name()));
  }

  private static boolean fits(ClassInfo subject, Field variable, Study study) {
    return study.fields().usesIn(variable.owner(), variable).received().stream()
        .map(use -> use.node().selector())
        .allMatch(
            selector -> Kernel.isEverydaySelector(selector) || works(selector, subject, study));
  }

  private static boolean works(String selector, ClassInfo subject, Study study) {
    return study
        .hierarchy()
        .lookup(subject, selector, false)
        .filter(method -> !Bodies.isAbstract(method) && !Bodies.isRefused(method))
        .isPresent();
  }

  private static Stream<Use> usesOf(String selector, ClassInfo above, Study study) {
    List<Method> senders = study.codebase().senders(selector);
    List<Use> uses = new ArrayList<>();
    for (Method sender : senders.size() > MAX_SENDERS ? List.<Method>of() : senders) {
      for (Send send : sender.sends()) {
        if (send.selector().equals(selector)) {
          study
              .fields()
              .of(send.receiver(), sender)
              .filter(field -> takesAny(field, above, study))
              .ifPresent(field -> uses.add(new Use(sender, field, send)));
        }
      }
    }
    return uses.stream();
  }

  /** A variable with a narrower name, such as {@code backupLogger}, may be meant for one kind. */
  private static boolean takesAny(Field field, ClassInfo above, Study study) {
    return Words.of(above.name()).all().containsAll(Words.of(field.name()).all())
        && study.types().isOpen(field)
        && study.types().of(field).isInstanceOf(above.name());
  }
}
