package crcbot.writer.evidence;

import crcbot.codebase.ClassInfo;
import crcbot.tonel.Method;
import crcbot.triage.ClassPurpose;
import crcbot.writer.narration.Study;
import java.util.List;
import java.util.Optional;

/** The part that a class plays, where Pharo's frameworks or its own shape tell. */
public enum Role {
  ERROR,
  NOTIFICATION,
  ANNOUNCEMENT,
  PRESENTER,
  COMMAND,
  CRITIC_RULE,
  GRAMMAR,
  SHARED_POOL,
  FFI_LIBRARY,
  FFI_STRUCTURE,
  FFI_ENUMERATION,
  STREAM,
  VISITOR,
  BUILDER,
  EXAMPLES,
  TEST,
  TRAIT,
  PLAIN;

  public static Role of(ClassInfo subject, Study study) {
    if (ClassPurpose.isTestClass(subject, study.hierarchy())
        && subject.ownMethods().stream().anyMatch(method -> method.selector().startsWith("test"))) {
      return TEST;
    }
    return inherited(subject, study)
        .orElseGet(
            () -> {
              List<Method> methods = subject.ownMethods();
              if (methods.stream()
                      .filter(method -> method.selector().matches("visit\\p{Lu}\\w*:"))
                      .count()
                  >= 3) {
                return VISITOR;
              } else if (subject.method("initializePresenters", false).isPresent()) {
                return PRESENTER;
              } else if (subject.isTrait()) {
                return TRAIT;
              } else if (2 * methods.stream().filter(Role::isRunnableExample).count()
                      >= (subject.name().endsWith("Examples") ? 2 : Math.max(methods.size(), 4))
                  && (Kin.isBland(subject.superclassName())
                      || subject.name().contains("Example"))) {
                return EXAMPLES;
              }
              return subject.method("build", false).isPresent() ? BUILDER : PLAIN;
            });
  }

  public static boolean isRunnableExample(Method method) {
    return method.parameters().isEmpty()
        && (method.selector().startsWith("example")
            || method.body().pragmas().stream()
                .anyMatch(pragma -> pragma.selector().equals("gtExample")));
  }

  private static Optional<Role> inherited(ClassInfo subject, Study study) {
    return study.hierarchy().ancestorNames(subject).stream()
        .flatMap(name -> Frameworks.roleBelow(name).stream())
        .findFirst();
  }

  static boolean isAnnouncement(String className, Study study) {
    return study
        .codebase()
        .find(className)
        .flatMap(found -> inherited(found, study))
        .equals(Optional.of(ANNOUNCEMENT));
  }
}
