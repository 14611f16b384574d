package crcbot.writer.narration;

import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Send;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import java.util.List;
import java.util.Optional;

/** Tells a method that runs the inherited one and adds to it. */
final class Overrides {
  private Overrides() {}

  static Optional<String> tell(Scene scene) {
    List<Node> statements = scene.method().body().statements();
    List<Node> added = withoutInherited(scene.method());
    if (added.size() == statements.size()) {
      return Optional.empty();
    }
    // Resetting a variable or informing a part is upkeep, not what the message is for.
    return Narrator.statements(added, false, scene)
        .filter(
            story ->
                story.asides().isEmpty()
                    && !story.steps().isEmpty()
                    && story.steps().stream()
                        .noneMatch(
                            step -> step.matches("(ask|signal|set|send) .*|.* if .*|.* to nil")))
        .map(story -> Grammar.sentence("extend the inherited method to " + story.phrase()));
  }

  /** Its statements, but for the one that runs the inherited method. */
  static List<Node> withoutInherited(Method method) {
    return method.body().statements().stream()
        .filter(
            statement ->
                !(Bodies.unwrap(statement) instanceof Send send
                    && send.receiver().isVariable("super")
                    && send.selector().equals(method.selector())))
        .toList();
  }
}
