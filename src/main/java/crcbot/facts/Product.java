package crcbot.facts;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Kernel;
import crcbot.codebase.types.Type;
import crcbot.codebase.types.Type.Origin;
import crcbot.tonel.Method;
import java.util.ArrayList;
import java.util.List;

/** An instance-side method that always answers a new instance of a class of the project. */
public record Product(Method method, String className) implements Fact {
  static List<Product> find(ClassInfo subject, FactContext context) {
    List<Product> found = new ArrayList<>();
    for (Method method : context.methods(subject)) {
      Type answer = method.classSide() ? Type.UNKNOWN : context.types.answerOf(method);
      if (answer.seen()
          && answer.origin() == Origin.NEW
          && !Kernel.isCommonplace(answer.name())
          && isUnconditional(method)) {
        found.add(new Product(method, answer.name()));
      }
    }
    return found;
  }

  /** A type leaves out nil and failure, which only a branch could bring. */
  private static boolean isUnconditional(Method method) {
    return method.references().selectors().stream().noneMatch(sent -> sent.startsWith("if"));
  }
}
