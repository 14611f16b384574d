package crcbot.writer.evidence;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Kernel;
import crcbot.codebase.types.CollectionMessages;
import crcbot.codebase.types.Declarations;
import crcbot.codebase.types.Field;
import crcbot.codebase.types.Fields;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Variable;
import crcbot.writer.english.Words;
import crcbot.writer.narration.Study;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Whether the likely type of a variable is sure enough to be stated. */
public final class Certainty {
  private Certainty() {}

  /** Where some values are unknown, a class with siblings may be just the one that we saw. */
  static boolean ofType(Field field, Study study) {
    ClassInfo seen = study.codebase().find(study.types().of(field).name()).orElse(null);
    if (seen != null
        && !Kernel.isCommonplace(seen.name())
        && (restsOnCallers(field, seen, study)
            || isWrapped(field, seen)
            || isStandIn(field, seen))) {
      return false;
    } else if (seen == null
        || Kernel.isCommonplace(seen.name())
        || study.types().isSettled(field)) {
      return study.types().isSettled(field);
    }
    Words named = Words.of(field.name());
    return study.types().isOpenOnlyToCallers(field)
        && study
            .hierarchy()
            .superclass(seen)
            .map(
                above ->
                    Words.of(seen.name()).all().containsAll(named.all())
                        ? !Words.of(above.name()).all().containsAll(named.all())
                        : Words.of(seen.name()).last().equals(named.last())
                            && !Words.of(above.name()).last().equals(named.last()))
            .orElse(true);
  }

  /**
   * Whether callers choose the value, and no name in the class points to the one that we saw rather
   * than to a relative of it, or to a class of another project.
   */
  private static boolean restsOnCallers(Field field, ClassInfo seen, Study study) {
    List<String> arguments =
        study.fields().uses(field).values().stream()
            .flatMap(
                use ->
                    use.method().parameters().stream()
                        .filter(name -> use.node().contains(node -> node.isVariable(name))))
            .toList();
    List<String> own = Words.of(seen.name()).all();
    List<String> inherited =
        study
            .hierarchy()
            .superclass(seen)
            .map(above -> Words.of(above.name()).all())
            .orElse(List.of());
    return !arguments.isEmpty()
        && Declarations.relationIn(field).isEmpty()
        && Stream.concat(Stream.of(field.name()), arguments.stream())
            .map(name -> Words.ofVariable(name).all())
            .noneMatch(words -> own.containsAll(words) && !inherited.containsAll(words));
  }

  /**
   * Whether each element is of the class that was seen. What callers add may be any of its
   * relatives, unless a name in the class points to just that one.
   */
  public static boolean ofElements(Field field, Study study) {
    ClassInfo seen = study.codebase().find(study.types().of(field).element()).orElse(null);
    List<String> above =
        Optional.ofNullable(seen)
            .map(ClassInfo::superclassName)
            .filter(name -> !Kin.isBland(name))
            .map(name -> Words.of(name).all())
            .orElse(List.of());
    if (seen == null
        || above.isEmpty()
        || (seen.equals(field.owner()) && field.shared())
        || Declarations.relationIn(field).isPresent()) {
      return true;
    }
    List<String> own = Words.of(seen.name()).all();
    Predicate<Words> pointsToIt =
        name -> own.containsAll(name.all()) && !above.containsAll(name.all());
    List<Fields.Use<Node>> added =
        study.fields().uses(field).received().stream()
            .flatMap(
                use ->
                    CollectionMessages.added(use.node())
                        .map(node -> new Fields.Use<>(use.method(), node))
                        .stream())
            .toList();
    return pointsToIt.test(Words.of(field.name()).singular())
        || (!added.isEmpty()
            && added.stream()
                .allMatch(
                    use ->
                        use.method().references().globals().contains(seen.name())
                            || (use.node() instanceof Variable given
                                && pointsToIt.test(Words.ofVariable(given.name())))));
  }

  /** A wrapper and what it wraps share their name and messages, so one is taken for the other. */
  private static boolean isWrapped(Field field, ClassInfo seen) {
    Words named = Words.of(field.name());
    return seen.equals(field.owner())
        && !field.shared()
        && named.last().equals(Words.of(seen.name()).last())
        && !named.first().matches("next|previous|parent|outer");
  }

  /** A dummy only holds the place of the real thing. */
  private static boolean isStandIn(Field field, ClassInfo seen) {
    return !Collections.disjoint(
            Words.of(seen.name()).all(), Set.of("dummy", "fake", "mock", "stub"))
        && !Sidelines.holds(field.owner().name());
  }
}
