package crcbot.writer.narration;

import java.util.ArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import crcbot.codebase.types.Field;
import crcbot.codebase.types.Fields;
import java.util.LinkedHashSet;
import java.util.List;
import crcbot.smalltalk.Node;
import java.util.Optional;
import java.util.regex.Pattern;
import crcbot.smalltalk.Node.Return;
import java.util.Set;
/** The telling ones among the steps that a long method always takes, once past its guards. */
final class Highlights {
  private static final int MAX_STEPS = 4;
  private static final int MAX_LENGTH = 120;
  private static final Pattern UPKEEP =
      Pattern.compile("(set|signal|increment|decrement|become|write `|send `#(\\w+:`|signal|changed)).*|.* if .*");

  private final Scene scene;
  private final List<String> steps = new ArrayList<>();
  private final Set<Field> assigned = new LinkedHashSet<>();
  private int untold;

  private Highlights(Scene scene) {
    this.scene = scene;
  }

  /** Empty if they are too small a part of the method to give a fair idea of it. */
  static Optional<String> of(Scene scene) {
    Highlights highlights = new Highlights(scene);
    return highlights.gather() ? highlights.phrase() : Optional.empty();
  }

  private boolean gather() {
    for (Node statement : MainLine.of(scene.method().body().statements())) {
      Node node = Study.unwrap(statement);
      Optional<Field> field = scene.study().fields().assignedBy(node, scene.method());
      if (node.contains(Return.class::isInstance)) {
        if (!MainLine.isGuard(statement)) {
          return false;
        }
      } else if (field.isPresent()) {
        assigned.add(field.get());
        untold += Fields.assignedValue(node).contains(Verbatim::isOrder) ? 1 : 0;
      } else if (!node.children().isEmpty()) {
        take(node);
      }
    }
    return true;
  }

  private void take(Node statement) {
    Optional<Story> story = Narrator.action(statement, scene).filter(told -> told.steps().isEmpty() || told.isPlain());
    if (story.isEmpty() || story.get().steps().stream().anyMatch(step -> UPKEEP.matcher(step).matches())) {
      // A loop or a branch weighs as much as the orders in it.
      AtomicInteger orders = new AtomicInteger();
      statement.walk(node -> orders.addAndGet(Verbatim.isOrder(node) ? 1 : 0));
      untold += Math.max(orders.get(), 1);
    } else {
      story.get().steps().stream().filter(step -> !steps.contains(step)).forEach(steps::add);
    }
  }

  private Optional<String> phrase() {
    // The last steps are the point of a method more often than the first, which prepare for them.
    while (steps.size() > MAX_STEPS || String.join(", then ", steps).length() > MAX_LENGTH) {
      steps.remove(0);
      untold++;
    }
    List<String> told = new ArrayList<>(steps);
    if (!assigned.isEmpty() && steps.size() <= 2) {
      told.add(0, "set " + Noun.listOf(assigned));
    } else {
      untold += assigned.isEmpty() ? 0 : 1;
    }
    if (told.isEmpty() || untold > steps.size() || (told.size() == 1 && told.get(0).startsWith("run "))) {
      return Optional.empty();
    }
    return Optional.of(new Story(told, List.of()).phrase() + (untold > 0 ? ", among other steps" : ""));
  }
}
