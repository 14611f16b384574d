package crcbot.facts;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.codebase.Hierarchy;
import crcbot.codebase.Memo;
import crcbot.codebase.types.Types;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Return;
import crcbot.tonel.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the finders of facts share: the index, and the results that are worth keeping. */
final class FactContext {
  final Codebase codebase;
  final Hierarchy hierarchy;
  final Types types;
  final LinkFinder links;
  private final Memo<ClassInfo, List<Method>> methodsByClass = new Memo<>();

  FactContext(Codebase codebase) {
    this.codebase = codebase;
    this.hierarchy = codebase.hierarchy();
    this.types = new Types(codebase);
    this.links = new LinkFinder(codebase, types);
  }

  /** The methods in a class's own file that parse and are neither examples nor for the IDE. */
  List<Method> methods(ClassInfo subject) {
    return methodsByClass.get(subject, FactContext::findMethods);
  }

  private static List<Method> findMethods(ClassInfo subject) {
    List<Method> methods = new ArrayList<>();
    for (Method method : subject.ownMethods()) {
      if (!method.faulty() && !Conventions.isExample(method) && !Conventions.isTooling(method)) {
        methods.add(method);
      }
    }
    return List.copyOf(methods);
  }

  /** The instance or class variable that an expression reads, directly or through its getter. */
  Optional<String> fieldOf(Node node, Method method) {
    return types.assignments().fieldOf(node, method);
  }

  /** The method's one statement without its {@code ^}, or null if it has more or none. */
  static @Nullable Node onlyExpression(Method method) {
    List<Node> statements = method.body().statements();
    if (statements.size() != 1) {
      return null;
    }
    return statements.get(0).withoutReturn();
  }

  static boolean answers(Method method) {
    for (Node statement : method.body().statements()) {
      if (statement.contains(node -> node instanceof Return)) {
        return true;
      }
    }
    return false;
  }
}
