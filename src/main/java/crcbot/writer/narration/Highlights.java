package crcbot.writer.narration;

import crcbot.codebase.types.Field;
import crcbot.codebase.types.Fields;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Assignment;
import crcbot.smalltalk.Node.Return;
import crcbot.smalltalk.Node.Send;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;

/** The telling ones among the steps that a long method always takes, once past its guards. */
final class Highlights {
  private static final int MAX_STEPS = 4;
  private static final int MAX_LENGTH = 125;
  private static final String ASSIGNMENTS = "set";
  private static final String INHERITED = "run the inherited method";
  private static final Pattern UPKEEP =
      Pattern.compile("(set|signal|increment|decrement|become|write `|send `#(signal|changed)).*");

  private final List<String> steps = new ArrayList<>();
  private final Set<Field> assigned = new LinkedHashSet<>();
  private Scene scene;

  /** How much is left out, by the count of its orders. */
  private int untold;

  /** Whether something that matters comes after the last step that is told. */
  private boolean endsUntold;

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
        if (!MainLine.isGuard(statement) || !steps.isEmpty()) {
          return false;
        }
      } else if (field.isPresent()) {
        assigned.add(field.get());
        add(ASSIGNMENTS);
        untold += ordersIn(Fields.assignedValue(node));
      } else if (node instanceof Assignment temporary
          && scene.local(temporary.target()).isPresent()) {
        name(temporary);
      } else if (node instanceof Send send && send.receiver().isVariable("super")) {
        add(INHERITED);
      } else if (!node.children().isEmpty()) {
        take(node);
      }
    }
    return true;
  }

  /** Later steps may speak of a temporary by its name, if its value cannot be told. */
  private void name(Assignment temporary) {
    Words words = Words.ofVariable(temporary.target().name());
    if (Nouns.simple(temporary.value(), scene).isEmpty()
        && words.isNoun()
        && !Lexicon.isVagueNoun(words.last())) {
      scene = scene.with(temporary.target().name(), Noun.the(words));
    }
    untold += ordersIn(temporary.value());
  }

  private void take(Node statement) {
    Optional<Story> story =
        Narrator.action(statement, scene).filter(told -> told.steps().isEmpty() || told.isPlain());
    if (story.isPresent()
        && story.get().steps().stream().noneMatch(step -> UPKEEP.matcher(step).matches())) {
      story.get().steps().forEach(this::add);
      endsUntold &= story.get().steps().isEmpty();
    } else {
      untold += Math.max(ordersIn(statement), 1);
      endsUntold |= story.isEmpty();
    }
  }

  private void add(String step) {
    if (!steps.contains(step)) {
      steps.add(step);
    }
  }

  private static int ordersIn(Node code) {
    AtomicInteger orders = new AtomicInteger();
    code.walk(node -> orders.addAndGet(Verbatim.isOrder(node) ? 1 : 0));
    return orders.get();
  }

  private Optional<String> phrase() {
    steps.replaceAll(step -> step.equals(ASSIGNMENTS) ? "set " + Noun.listOf(assigned) : step);
    // The last steps are the point of a method more often than the first, which prepare for them.
    while (steps.size() > MAX_STEPS || String.join(", then ", steps).length() > MAX_LENGTH) {
      steps.remove(0);
      untold++;
    }
    long telling =
        steps.stream().filter(step -> !step.equals(INHERITED) && !step.startsWith("set ")).count();
    boolean fair =
        telling == 0
            ? untold == 0 && assigned.size() > 1
            : untold <= (endsUntold ? telling - 2 : telling);
    return !fair || (steps.size() == 1 && steps.get(0).startsWith("run "))
        ? Optional.empty()
        : Optional.of(
            new Story(steps, List.of()).phrase() + (untold > 0 ? ", among other steps" : ""));
  }
}
