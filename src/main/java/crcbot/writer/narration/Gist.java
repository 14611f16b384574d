package crcbot.writer.narration;

import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Assignment;
import crcbot.smalltalk.Node.Block;
import crcbot.smalltalk.Node.Return;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Node.Variable;
import crcbot.writer.english.Grammar;
import java.util.List;
import java.util.Optional;

/** The main line of a method: the steps that can be told, if they are most of what it does. */
final class Gist {
  private static final int MAX_STEPS = 3;

  private Gist() {}

  static Optional<String> of(Scene scene) {
    List<Node> statements = scene.method().body().statements();
    Story story = Story.NOTHING;
    int told = 0;
    int untold = 0;
    boolean inherits = false;
    for (Node statement : statements) {
      Node node = Study.unwrap(statement);
      if (node instanceof Send send
          && send.receiver().isVariable("super")
          && send.selector().equals(scene.method().selector())) {
        inherits = true;
      } else if (!(node instanceof Variable)
          && !(node instanceof Assignment assignment
              && scene.local(assignment.target()).isPresent())) {
        Optional<Story> step =
            statement instanceof Return
                ? Narrator.answer(node, true, false, scene)
                : node.contains(part -> part instanceof Return)
                    ? Optional.empty()
                    : Narrator.action(node, scene);
        // The steps after an early return do not always run, so they cannot be told as certain.
        if (step.isEmpty() && node.contains(part -> part instanceof Return)) {
          return Optional.empty();
        }
        step = step.filter(Story::isPlain);
        story = story.then(step.orElse(Story.NOTHING));
        told += step.isPresent() ? 1 : 0;
        untold += step.isPresent() ? 0 : weight(node);
      }
    }
    if (story.steps().isEmpty()
        || (untold > 0 && story.steps().stream().allMatch(step -> step.startsWith("set ")))
        || story.phrase().contains("signal ")
        || (inherits && story.phrase().startsWith("ask "))
        || (inherits && story.phrase().endsWith(" to nil"))
        || told < 2 * untold
        || (story.steps().size() > MAX_STEPS && story.phrase().length() > 100)) {
      return Optional.empty();
    }
    return Optional.of(
        Grammar.sentence((inherits ? "extend the inherited method to " : "") + story.phrase()));
  }

  /** A statement with blocks may hide the real work. */
  private static int weight(Node untold) {
    return untold.contains(part -> part instanceof Block block && block.statements().size() > 1)
        ? 3
        : 1;
  }
}
