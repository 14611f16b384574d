package crcbot.writer.narration;

import crcbot.smalltalk.Node.Send;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import java.util.ArrayList;
import java.util.stream.Collectors;
import crcbot.writer.english.Grammar;
import crcbot.codebase.Kernel;
import java.util.List;
import crcbot.tonel.Method;
import crcbot.smalltalk.Node;
import java.util.Optional;
import java.util.function.Predicate;
import crcbot.smalltalk.Node.Return;
import java.util.Set;
import crcbot.codebase.types.Type;
/** What a method answers, however it gets there. */
final class Results {
  private static final Set<String> SAME_ELEMENTS = Set.of("sort:", "sorted:", "asArray", "asOrderedCollection");

private Results() {}

  /** "a new `Report`", if every way out of the method answers one or nil. */
  static Optional<String> of(Scene scene) {
    Method method = scene.method();
    List<Node> statements = method.body().statements();
    if (statements.isEmpty() || !(statements.get(statements.size() - 1) instanceof Return)) {
      return Optional.empty();
    }
    List<Node> answers = new ArrayList<>();
    method.body().walk(node -> {
      if (node instanceof Return exit) {
        answers.add(exit.value());
      }
    });
    Set<Optional<String>> kinds = answers.stream().filter(value -> !value.isNil()).map(value -> kindOf(value, scene)).collect(Collectors.toSet());
    return kinds.size() == 1
        ? kinds.iterator().next().map(kind -> answers.stream().anyMatch(Node::isNil) ? kind + " or nil" : kind)
        : Optional.empty();
  }

  /** Whether it is sent for its answer rather than for its effect. */
  static boolean isQuery(Method method) {
    List<Node> statements = method.body().statements();
    String first = Words.of(method.selector()).first();
    return !statements.isEmpty()
        && statements.get(statements.size() - 1) instanceof Return last
        && !last.value().isSelf()
        && !method.selector().endsWith(":put:")
        && (!Lexicon.isVerb(first) || Lexicon.answersResult(first) || first.equals("get")
            || (method.parameters().isEmpty() && Words.of(method.selector()).size() > 1 && Words.of(method.selector()).isNoun()));
  }

  static boolean isNotable(String className, Scene scene) {
    return scene.study().codebase().owner(scene.method()).filter(owner -> scene.study().isNotable(className, owner)).isPresent();
  }

  private static Optional<String> elementsMadeBy(Node value, Scene scene) {
    if (!(value instanceof Send send)) {
      return Optional.empty();
    } else if (SAME_ELEMENTS.contains(send.selector())) {
      return elementsMadeBy(send.receiver(), scene);
    }
    return send.selector().equals("collect:") ? Iterations.classMadeBy(send.argument(0), scene) : Optional.empty();
  }

  private static Optional<String> kindOf(Node answer, Scene scene) {
    Node value =
        scene.local(answer).filter(local -> local.isTemporary() && local.values().size() == 1).map(local -> local.values().get(0)).orElse(answer);
    Study study = scene.study();
    Predicate<String> notable = name -> isNotable(name, scene);
    Type type = scene.type(answer);
    return Creations.classCreatedBy(value, scene.method(), study)
        .filter(notable)
        .map(name -> "a new " + Grammar.code(name))
        .or(() -> elementsMadeBy(value, scene).filter(notable).map(name -> "a collection of new " + Grammar.code(name) + " instances"))
        .or(() -> type.isCollection() && !Kernel.isDictionary(type.name()) && notable.test(type.element())
                    ? Optional.of("a collection of " + Grammar.code(type.element()))
                    : Optional.empty());
  }
}
