package crcbot.writer.narration;

import crcbot.codebase.Kernel;
import crcbot.codebase.types.CollectionMessages;
import crcbot.codebase.types.Field;
import crcbot.codebase.types.Fields;
import crcbot.codebase.types.Locals;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Assignment;
import crcbot.smalltalk.Node.Block;
import crcbot.smalltalk.Node.Cascade;
import crcbot.smalltalk.Node.Return;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Node.Variable;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Tells a method's body. It gives up unless it can account for every statement. */
final class Narrator {
  private static final int MAX_STATEMENTS = 8;
  private static final Set<String> REMARKS =
      Set.of("flag:", "assert:", "assert:description:", "yourself");

  private Narrator() {}

  static Optional<Story> tell(Scene scene) {
    return statements(scene.method().body().statements(), true, scene);
  }

  /** {@code answers} says whether what the statements return is what the told method answers. */
  static Optional<Story> statements(List<Node> statements, boolean answers, Scene scene) {
    if (statements.size() > MAX_STATEMENTS) {
      return Optional.empty();
    }
    Story story = Story.NOTHING;
    for (Node statement : statements) {
      boolean first = story.steps().isEmpty();
      Optional<Story> next =
          statement instanceof Return answer
              ? answer(answer.value(), answers, first, scene)
              : Branches.exit(statement, answers && first, scene)
                  .or(
                      () ->
                          statement.contains(node -> node instanceof Return)
                              ? Optional.empty()
                              : action(statement, scene));
      if (next.isEmpty()) {
        return Optional.empty();
      }
      story = story.then(next.get());
    }
    return Optional.of(story);
  }

  static Optional<Story> block(Node node, Scene scene) {
    return node instanceof Block block
        ? statements(block.statements(), false, scene)
        : Optional.empty();
  }

  static Optional<Story> answer(Node value, boolean answers, boolean alone, Scene scene) {
    if (value.isSelf()
        || (value instanceof Variable
            && scene.local(value).filter(Locals.Local::isMethodParameter).isPresent()
            && !alone)) {
      return Optional.of(Story.NOTHING);
    }
    if (answers
        && value instanceof Send taking
        && taking.selector().matches("remove(First|Last)")) {
      return Nouns.simple(taking.receiver(), scene)
          .filter(Noun::plural)
          .map(
              source ->
                  Story.step(
                      "remove and answer the "
                          + Words.of(taking.selector()).last()
                          + " of "
                          + source.text()));
    }
    Optional<Noun> noun = isIncidental(value, scene) ? Optional.empty() : Nouns.of(value, scene);
    Optional<String> answered =
        noun.map(found -> "answer " + found.text())
            .or(
                () ->
                    Conditions.of(value, true, scene)
                        .map(condition -> "answer whether " + condition));
    if (answered.isPresent()) {
      return Optional.of(answers ? Story.step(answered.get()) : Story.NOTHING);
    } else if (value instanceof Send send
        && send.receiver().isSelf()
        && scene.enter(send).isPresent()) {
      Scene inner = scene.enter(send).get();
      return statements(inner.method().body().statements(), answers, inner)
          .filter(story -> story.steps().size() <= 2 && !story.steps().isEmpty())
          .or(() -> actionOrResult(value, answers, scene));
    }
    return Branches.choice(value, answers, scene).or(() -> actionOrResult(value, answers, scene));
  }

  /** What a write answers does not tell what it does. */
  private static boolean isIncidental(Node answer, Scene scene) {
    return scene.method().selector().startsWith("nextPut")
        || (answer instanceof Send send
            && CollectionMessages.changes(send.selector())
            && !send.selector().contains("ifAbsent"));
  }

  private static Optional<Story> actionOrResult(Node value, boolean answers, Scene scene) {
    return answers && Results.isQuery(scene.method()) && !(value instanceof Assignment)
        ? Optional.empty()
        : action(value, scene);
  }

  static Optional<Story> action(Node node, Scene scene) {
    Optional<Field> assigned = scene.study().fields().assignedBy(node, scene.method());
    if (assigned.isPresent()) {
      return Effects.ofAssignment(assigned.get(), Fields.assignedValue(node), scene)
          .map(Story::step);
    } else if (node instanceof Assignment assignment
        && scene.local(assignment.target()).isEmpty()) {
      // A variable of a superclass that the project does not hold.
      return Optional.of(Story.step("set " + Grammar.code(assignment.target().name())));
    } else if (node instanceof Assignment assignment) {
      return isQuery(assignment.value()) ? Optional.of(Story.NOTHING) : Optional.empty();
    }
    Optional<String> failure = Failures.signalledBy(node, scene.method(), scene.study());
    if (failure.isPresent()) {
      return Optional.of(Story.step(Failures.phrase(failure.get())));
    } else if (node instanceof Cascade cascade) {
      return Idioms.delegation(cascade, scene)
          .map(Story::step)
          .or(() -> statements(List.copyOf(cascade.messages()), false, scene));
    }
    return node instanceof Send send ? message(send, scene) : Optional.empty();
  }

  private static Optional<Story> message(Send send, Scene scene) {
    if (REMARKS.contains(send.selector()) && (send.receiver().isSelf() || send.cascaded())) {
      return Optional.of(Story.NOTHING);
    } else if (send.selector().startsWith("if")) {
      return Branches.conditional(send, scene);
    } else if (send.selector().equals("critical:")) {
      return block(send.argument(0), scene);
    } else if (send.receiver().isVariable("super")) {
      // What the inherited method does is the main thing, and is told in its own class.
      return Optional.empty();
    } else if (!send.receiver().isSelf() || send.selector().equals("announce:")) {
      return Effects.ofMessage(send, scene).or(() -> Idioms.of(send, scene)).map(Story::step);
    }
    Optional<Story> followed =
        scene
            .enter(send)
            .flatMap(inner -> statements(inner.method().body().statements(), false, inner))
            .filter(story -> story.onlyStep().isPresent());
    return followed.or(
        () ->
            isNamedForAnAction(send, scene)
                ? SelectorPhrases.of(send, scene).map(Story::step)
                : Optional.empty());
  }

  /** Neither an empty hook nor a table does what its name says. */
  static boolean isNamedForAnAction(Send send, Scene scene) {
    return scene
        .study()
        .fields()
        .selfTarget(send, scene.method())
        .filter(
            target ->
                target.body().statements().stream()
                        .allMatch(statement -> Bodies.unwrap(statement).isSelf())
                    || Bodies.isRefused(target)
                    || answersATable(target))
        .isEmpty();
  }

  /** Whether no selector in it is named for an action. */
  static boolean isQuery(Node value) {
    return !value.contains(
        node ->
            node instanceof Assignment
                || (node instanceof Send send
                    && (CollectionMessages.changes(send.selector())
                        || send.selector().startsWith("next")
                        || (Lexicon.isVerb(Words.of(send.selector()).first())
                            && !Kernel.isEverydaySelector(send.selector())))));
  }

  private static boolean answersATable(Method method) {
    return method.body().statements().stream()
        .anyMatch(
            statement ->
                statement instanceof Return answer && answer.value() instanceof Node.LiteralArray);
  }
}
