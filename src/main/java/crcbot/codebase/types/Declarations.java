package crcbot.codebase.types;

import crcbot.codebase.Codebase;
import crcbot.codebase.Kernel;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Pragma;
import crcbot.tonel.Method;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The types that Glamorous Toolkit and Fame let an author write down. */
public final class Declarations {
  private static final Pattern RELATION =
      Pattern.compile("FM(One|Many)\\s+type:\\s*#?(\\w+)\\s+opposite:\\s*#(\\w+)");

  /** A Fame slot, which keeps the variable {@code opposite} of the other side in step. */
  public record Relation(String className, boolean many, String opposite) {
    Type type() {
      return many ? new Type("Collection", false, className) : Type.of(className);
    }
  }

  private final Codebase codebase;

  Declarations(Codebase codebase) {
    this.codebase = codebase;
  }

  public static Optional<Relation> relationIn(Field field) {
    Matcher parts = RELATION.matcher(field.owner().slotDefinition(field.name()));
    return parts.lookingAt()
        ? Optional.of(new Relation(parts.group(2), parts.group(1).equals("Many"), parts.group(3)))
        : Optional.empty();
  }

  /** From the pragma of its getter. */
  Type of(Field field) {
    return field
        .owner()
        .method(field.name(), field.shared())
        .filter(getter -> Accessors.read(getter).equals(Optional.of(field.name())))
        .map(this::answerOf)
        .orElse(Type.UNKNOWN);
  }

  Type answerOf(Method method) {
    List<Pragma> pragmas = method.body().pragmas();
    for (Pragma pragma : pragmas) {
      switch (pragma.selector()) {
        case "return:" -> {
          return named(pragma, 0);
        }
        case "return:or:" -> {
          return pragma.arguments().get(1).isNil() ? named(pragma, 0) : Type.UNKNOWN;
        }
        case "return:of:" -> {
          Type container = named(pragma, 0);
          return container.isCollection() ? container.holding(named(pragma, 1)) : container;
        }
        case "FMProperty:type:", "FMProperty:type:opposite:" -> {
          return pragmas.stream().anyMatch(other -> other.selector().equals("multivalued"))
              ? Type.of("Collection").holding(named(pragma, 1))
              : named(pragma, 1);
        }
        default -> {}
      }
    }
    return Type.UNKNOWN;
  }

  /** Nothing checks a pragma, so the class that it names may have been renamed since. */
  private Type named(Pragma pragma, int index) {
    String name = pragma.arguments().get(index) instanceof Literal symbol ? symbol.value() : "";
    return !name.equals("Object") && (codebase.find(name).isPresent() || Kernel.isCommonplace(name))
        ? Type.of(name)
        : Type.UNKNOWN;
  }
}
