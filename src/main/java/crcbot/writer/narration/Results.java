package crcbot.writer.narration;

import crcbot.codebase.Kernel;
import crcbot.codebase.types.CollectionMessages;
import crcbot.codebase.types.Type;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Return;
import crcbot.smalltalk.Node.Send;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What a method answers, however it gets there. */
final class Results {
  private static final Set<String> SAME_ELEMENTS =
      Set.of("sort:", "sorted:", "asArray", "asOrderedCollection");

  private Results() {}

  /** "a new `Report`", if every way out of the method answers one or nil. */
  static Optional<String> of(Scene scene) {
    Method method = scene.method();
    List<Node> statements = method.body().statements();
    if (statements.isEmpty() || !(statements.get(statements.size() - 1) instanceof Return)) {
      return Optional.empty();
    }
    List<Node> answers = new ArrayList<>();
    method
        .body()
        .walk(
            node -> {
              if (node instanceof Return exit) {
                answers.add(exit.value());
              }
            });
    Set<Optional<String>> kinds =
        answers.stream()
            .filter(value -> !value.isNil())
            .map(value -> kindOf(value, scene))
            .collect(Collectors.toSet());
    return kinds.size() == 1
        ? kinds
            .iterator()
            .next()
            .map(kind -> answers.stream().anyMatch(Node::isNil) ? kind + " or nil" : kind)
        : Optional.empty();
  }

  /** Whether it is sent for its answer rather than for its effect. */
  static boolean isQuery(Method method) {
    List<Node> statements = method.body().statements();
    String first = Words.of(method.selector()).first();
    return !statements.isEmpty()
        && statements.get(statements.size() - 1) instanceof Return last
        && !last.value().isSelf()
        && !Words.of(method.selector()).all().contains("put")
        && (!Lexicon.isVerb(first)
            || Lexicon.answersResult(first)
            || first.equals("get")
            || (method.parameters().isEmpty()
                && Words.of(method.selector()).size() > 1
                && Words.of(method.selector()).isNoun()));
  }

  /** Whether it assigns a variable, or gives an order to its own object or to one that it holds. */
  static boolean hasEffects(Scene scene) {
    return scene.method().body().statements().stream()
        .anyMatch(
            statement ->
                statement.contains(
                    node ->
                        scene.study().fields().assignedBy(node, scene.method()).isPresent()
                            || (node instanceof Send send
                                && (send.receiver().isSelf()
                                    || scene.field(send.receiver()).isPresent())
                                && isDeed(send))));
  }

  private static boolean isDeed(Send send) {
    Words words = Words.of(send.selector());
    if (send.selector().startsWith("nextPut")) {
      return true;
    }
    return Lexicon.isVerb(words.first())
        && !isCopy(send)
        && !Lexicon.answersResult(words.first())
        && !words.first().equals("get")
        && !(send.arguments().isEmpty() && words.size() > 1 && words.isNoun())
        && (!Kernel.isEverydaySelector(send.selector())
            || CollectionMessages.changes(send.selector()));
  }

  static boolean isCopy(Node value) {
    return value instanceof Send send && send.selector().equals("copy");
  }

  static boolean isNotable(String className, Scene scene) {
    return scene
        .study()
        .codebase()
        .owner(scene.method())
        .filter(owner -> scene.study().isNotable(className, owner))
        .isPresent();
  }

  private static Optional<String> elementsMadeBy(Node value, Scene scene) {
    if (!(value instanceof Send send)) {
      return Optional.empty();
    } else if (SAME_ELEMENTS.contains(send.selector())) {
      return elementsMadeBy(send.receiver(), scene);
    }
    return send.selector().equals("collect:")
        ? Iterations.classMadeBy(send.argument(0), scene)
        : Optional.empty();
  }

  private static Optional<String> kindOf(Node answer, Scene scene) {
    Node value =
        scene
            .local(answer)
            .filter(local -> local.isTemporary() && local.values().size() == 1)
            .map(local -> local.values().get(0))
            .orElse(answer);

    Study study = scene.study();
    Predicate<String> notable = name -> isNotable(name, scene);
    Type type = scene.type(answer);
    // What a toolkit's object is made for lies in how it is set up, not in its class.
    return Creations.classCreatedBy(value, scene.method(), study)
        .filter(notable.and(name -> study.codebase().find(name).isPresent()))
        .map(name -> "a new " + Grammar.code(name))
        .or(
            () ->
                elementsMadeBy(value, scene)
                    .filter(notable)
                    .map(name -> "a collection of new " + Grammar.code(name) + " instances"))
        .or(
            () ->
                type.isCollection()
                        && !Kernel.isDictionary(type.name())
                        && notable.test(type.element())
                    ? Optional.of("a collection of " + Grammar.code(type.element()))
                    : Optional.empty());
  }
}
