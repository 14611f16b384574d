package crcbot.writer.evidence;

import crcbot.codebase.types.Field;
import crcbot.codebase.types.Fields;
import crcbot.codebase.types.Type;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Send;
import crcbot.tonel.Method;
import crcbot.writer.narration.Study;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Whether a class that is put into a variable is its only kind of value, its default, or neither.
 */
final class Keeping {
  private static final Set<String> STARTS =
      Set.of("initialize", "initializePresenters", "initializeWidgets");

  private final Field field;
  private final String className;
  private final Method origin;
  private final Study study;

  /** {@code origin} is the method that names the class. */
  Keeping(Field field, String className, Method origin, Study study) {
    this.field = field;
    this.className = className;
    this.origin = origin;
    this.study = study;
  }

  /** Of {@code initializeAsRound} and {@code initializeAsSquare}, neither gives the first value. */
  boolean isStartedIn(Method place) {
    return STARTS.contains(place.selector())
        || study.fields().readBy(place).equals(Optional.of(field))
        || (Holding.isInitializer(place)
            && study.codebase().owner(origin).stream()
                .flatMap(
                    owner ->
                        STARTS.stream()
                            .flatMap(
                                start ->
                                    study
                                        .hierarchy()
                                        .lookup(owner, start, place.classSide())
                                        .stream()))
                .anyMatch(start -> start.references().selectors().contains(place.selector())));
  }

  /** Whether the holder's own instance is the rule, and not a stand-in for what callers set. */
  boolean isOwnersChoice(boolean fromTheStart) {
    return !study.types().isOpen(field)
        || (fromTheStart
            && study
                .codebase()
                .find(className)
                .map(study.hierarchy()::subclasses)
                .orElse(List.of())
                .isEmpty());
  }

  boolean hasOtherValues() {
    return !(study.types().of(field).isInstanceOf(className) && Certainty.ofType(field, study))
        && study.fields().uses(field).values().stream()
            .anyMatch(use -> !use.node().isNil() && canReachOurs(use) && mayDiffer(use));
  }

  /** A sibling's instances, and any other class's class side, have a variable of their own. */
  private boolean canReachOurs(Fields.Use<Node> use) {
    String other = use.method().className();
    return study.types().isKindOf(origin.className(), other)
        ? !field.shared() || other.equals(origin.className()) || study.types().isArgument(use)
        : !field.shared() && study.types().isKindOf(other, origin.className());
  }

  private boolean mayDiffer(Fields.Use<Node> use) {
    if (use.node() instanceof Send choice
        && choice.selector().startsWith("ifNil:")
        && !study.fields().of(choice.receiver(), use.method()).equals(Optional.of(field))) {
      // Ours is only the fallback.
      return true;
    }
    Type type = study.types().of(use.node(), use.method());
    return type.isKnown() ? !type.isInstanceOf(className) : study.types().isArgument(use);
  }
}
