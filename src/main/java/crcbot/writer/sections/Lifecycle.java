package crcbot.writer.sections;

import crcbot.codebase.types.Field;
import crcbot.codebase.types.Fields;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Node.Variable;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Holding;
import crcbot.writer.narration.Study;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** How a variable comes by its value, where a user of the class would want to know. */
final class Lifecycle {
  private static final Set<String> EMPTY = Set.of("''", "0", "0.0");

  private final Holding holding;
  private final Field field;
  private final List<Fields.Use<Node>> values;
  private final Study study;

  Lifecycle(Holding holding, Study study) {
    this.holding = holding;
    this.field = holding.field();
    this.values = study.fields().uses(field).values();
    this.study = study;
  }

  Optional<String> phrase() {
    if (holding.initial().isEmpty()) {
      return cache();
    }
    return setting().or(this::flag);
  }

  /** A constant is a default only where a caller can choose another value. */
  private Optional<String> setting() {
    String initial = holding.initial();
    boolean chosen =
        study.types().isOpen(field)
            && values.stream()
                .allMatch(use -> use.node() instanceof Literal || use.node() instanceof Variable);
    return chosen && !EMPTY.contains(initial) && (!initial.equals("false") || isSetting())
        ? Optional.of((isBoolean(initial) ? initial : Grammar.code(initial)) + " by default")
        : Optional.empty();
  }

  /** A flag that the class also raises itself is its state, not an option. */
  private boolean isSetting() {
    return holding.changers().isEmpty();
  }

  private static boolean isBoolean(String constant) {
    return constant.equals("true") || constant.equals("false");
  }

  /** "false until `#close`": every other assignment must be seen to give the opposite. */
  private Optional<String> flag() {
    String initial = holding.initial();
    if (!isBoolean(initial) || !values.stream().allMatch(use -> isBoolean(sourceOf(use)))) {
      return Optional.empty();
    }
    List<String> turning = placesOf(use -> !sourceOf(use).equals(initial));
    List<String> restoring =
        placesOf(
            use ->
                sourceOf(use).equals(initial)
                    && !use.method().selector().equals("initialize")
                    && study.fields().readBy(use.method()).isEmpty());
    if (turning.size() != 1
        || restoring.size() > 1
        || restoring.equals(turning)
        || (initial.equals("false")
            && Words.of(turning.get(0)).all().containsAll(holding.words().all()))) {
      return Optional.empty();
    }
    String turner = Grammar.selector(turning.get(0));
    if (restoring.isEmpty()) {
      return Optional.of(
          initial + " until " + turner + (initial.equals("true") ? " clears it" : " sets it"));
    }
    // Only a pair of switches, such as lock and unlock, tells what the flag means.
    return Optional.of(
            (initial.equals("true") ? "false" : "true")
                + " from "
                + turner
                + " until "
                + Grammar.selector(restoring.get(0)))
        .filter(
            any ->
                values.stream()
                    .map(Fields.Use::method)
                    .allMatch(
                        method ->
                            method.selector().equals("initialize")
                                || method.body().statements().size() <= 2));
  }

  private static String sourceOf(Fields.Use<Node> use) {
    return use.method().sourceOf(use.node());
  }

  private List<String> placesOf(Predicate<Fields.Use<Node>> test) {
    return values.stream().filter(test).map(use -> use.method().selector()).distinct().toList();
  }

  /** "caches the result of `#computeBounds`", for a lazy variable that nothing else fills. */
  private Optional<String> cache() {
    List<Fields.Use<Node>> fills = values.stream().filter(use -> !use.node().isNil()).toList();
    if (!holding.lazy()
        || holding.collected()
        || fills.size() != 1
        || !(fills.get(0).node() instanceof Send send)
        || !send.receiver().isSelf()
        || !send.arguments().isEmpty()
        || Set.of("default", "new", "create", "initialize")
            .contains(Words.of(send.selector()).first())) {
      return Optional.empty();
    }
    List<String> resets =
        placesOf(use -> use.node().isNil() && !use.method().selector().equals("initialize"));
    return Optional.of(
        "cached from "
            + Grammar.selector(send.selector())
            + (resets.isEmpty() || resets.size() > 2
                ? " on first use"
                : " until " + Grammar.list(Grammar.selectors(resets), "or") + " clears it"));
  }
}
