package crcbot.writer.evidence;

import crcbot.codebase.ClassInfo;
import crcbot.tonel.Method;
import crcbot.writer.narration.Bodies;
import crcbot.writer.narration.Study;

/** The code that does not show how the product uses a class: examples, mocks and leftovers. */
public final class Sidelines {
  private Sidelines() {}

  static boolean holds(Method method, Study study) {
    return Bodies.isExample(method) || Bodies.isDeprecated(method) || isUnreachable(method, study);
  }

  public static boolean holds(String className) {
    return Idioms.isSideline(className);
  }

  /** A private method can have no callers in other projects. */
  private static boolean isUnreachable(Method method, Study study) {
    return study.codebase().senders(method.selector()).isEmpty()
        && method.body().pragmas().isEmpty()
        && (method.selector().startsWith("_") || method.selector().startsWith("old"));
  }

  /** A mock's or a demo's own helpers are its real collaborators, so this depends on the reader. */
  static boolean holdsFor(ClassInfo reader, Method method) {
    return (Idioms.isSideline(method.className())
            || Idioms.isSideline(ClassInfo.folderOf(method.path())))
        && !holds(reader);
  }

  private static boolean holds(ClassInfo subject) {
    return Idioms.isSideline(subject.name()) || Idioms.isSideline(subject.packageName());
  }
}
