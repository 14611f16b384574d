package crcbot.writer.narration;

import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Assignment;
import crcbot.smalltalk.Node.Block;
import crcbot.smalltalk.Node.Return;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Selectors;
import java.util.Optional;
import java.util.function.Function;

/** Tells guards, conditionals and choices. */
final class Branches {
  private Branches() {}

  /** The clause under which the first block of a conditional runs. */
  static Optional<String> condition(Send send, boolean runs, Scene scene) {
    String keyword = Selectors.firstKeyword(send.selector());
    return switch (keyword) {
      case "ifTrue", "ifFalse" ->
          Conditions.of(send.receiver(), keyword.equals("ifTrue") == runs, scene);
      case "ifNil", "ifNotNil" ->
          Nouns.simple(send.receiver(), scene)
              .map(subject -> Conditions.nil(subject, keyword.equals("ifNil") == runs));
      case "ifEmpty", "ifNotEmpty" ->
          Nouns.simple(send.receiver(), scene)
              .map(subject -> Conditions.empty(subject, keyword.equals("ifEmpty") == runs));
      default -> Optional.empty();
    };
  }

  /** The one statement of a conditional that has one branch. */
  static Optional<Node> guardedBy(Node statement) {
    return statement instanceof Send send
            && send.selector().startsWith("if")
            && send.arguments().size() == 1
            && send.argument(0) instanceof Block block
            && block.statements().size() == 1
        ? Optional.of(block.statements().get(0))
        : Optional.empty();
  }

  /** A guard that leaves the method at once, by a return or a signal. */
  static Optional<Story> exit(Node statement, boolean first, Scene scene) {
    Node leaving = guardedBy(statement).orElse(null);
    if (leaving == null || !(statement instanceof Send send)) {
      return Optional.empty();
    }
    Optional<String> condition = condition(send, true, scene);
    Optional<String> failure =
        Failures.signalledBy(Bodies.unwrap(leaving), scene.method(), scene.study())
            .map(Failures::phrase);
    if (condition.isEmpty() && !Narrator.isQuery(send.receiver())) {
      // In "(file lock) ifFalse: [ self error: ... ]", the condition is the work.
      return Optional.empty();
    } else if (failure.isPresent()) {
      return Optional.of(
          Story.aside(
              condition.map(when -> failure.get() + " if " + when).orElse("may " + failure.get())));
    }
    if (!(leaving instanceof Return answer) || !first) {
      return Optional.empty();
    }
    Optional<String> outcome =
        answer.value().isSelf()
            ? Optional.of(
                Bodies.answersOther(scene.method()) && Results.isQuery(scene.method())
                    ? "just answer myself"
                    : "do nothing")
            : Nouns.simple(answer.value(), scene).map(value -> "just answer " + value.text());
    return outcome.flatMap(what -> condition.map(when -> Story.aside("if " + when + ", " + what)));
  }

  /** Filling a variable on first use is no step of its own. */
  private static boolean fillsOnFirstUse(Send send, Scene scene) {
    return send.selector().equals("ifNil:")
        && send.argument(0) instanceof Block block
        && block.statements().size() == 1
        && block.statements().get(0) instanceof Assignment filling
        && send.receiver().isVariable(filling.target().name())
        && scene.type(filling.value()).isCollection();
  }

  static Optional<Story> conditional(Send send, Scene scene) {
    if (fillsOnFirstUse(send, scene)) {
      return Optional.of(Story.NOTHING);
    }
    if (send.arguments().size() == 2) {
      Function<Node, Optional<String>> branch =
          block -> Narrator.block(block, scene).flatMap(Story::onlyStep);
      return condition(send, true, scene)
          .flatMap(
              when ->
                  branch
                      .apply(send.argument(0))
                      .flatMap(
                          first ->
                              branch
                                  .apply(send.argument(1))
                                  .filter(second -> !second.equals(first))
                                  .map(
                                      second ->
                                          Story.step(first + " if " + when + ", else " + second))));
    }
    if (send.arguments().size() != 1 || !(send.argument(0) instanceof Block block)) {
      return Optional.empty();
    }
    Optional<Noun> subject =
        send.selector().equals("ifNotNil:")
            ? Nouns.simple(send.receiver(), scene)
            : Optional.empty();
    Scene inner =
        subject.isPresent() && block.parameters().size() == 1
            ? scene.with(block.parameters().get(0), subject.get())
            : scene;
    return Narrator.block(block, inner)
        .flatMap(Story::onlyStep)
        .flatMap(
            step -> {
              boolean aboutSubject = subject.filter(noun -> step.endsWith(noun.text())).isPresent();
              return aboutSubject
                  ? Optional.of(Story.step(step + ", if any"))
                  : condition(send, true, scene).map(when -> Story.step(step + " if " + when));
            });
  }

  /** {@code ^ a ifTrue: [ b ] ifFalse: [ c ]}. */
  static Optional<Story> choice(Node value, boolean answers, Scene scene) {
    if (!answers
        || !(value instanceof Send send
            && send.selector().startsWith("if")
            && send.arguments().size() == 2)) {
      return Optional.empty();
    }
    return condition(send, true, scene)
        .flatMap(
            when ->
                result(send.argument(0), scene)
                    .flatMap(
                        first ->
                            result(send.argument(1), scene)
                                .map(
                                    second ->
                                        Story.step(
                                            "answer "
                                                + first.text()
                                                + " if "
                                                + when
                                                + ", else "
                                                + second.text()))));
  }

  private static Optional<Noun> result(Node branch, Scene scene) {
    return branch instanceof Block block && block.statements().size() == 1
        ? Nouns.simple(block.statements().get(0), scene)
        : Optional.empty();
  }
}
