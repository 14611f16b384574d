package crcbot.codebase.types;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.codebase.Kernel;
import crcbot.codebase.Memo;
import crcbot.codebase.types.Fields.Use;
import crcbot.codebase.types.Locals.Local;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Send;
import crcbot.tonel.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Infers types across classes, on demand.
 *
 * <p>Each step through a variable or a message spends fuel, which ends cycles and bounds the work.
 * Results are remembered for each amount of fuel, so they never depend on the order of questions.
 */
public final class LikelyTypes {
  private static final int FUEL = 6;
  private static final int MAX_CALLERS = 30;

  private final Codebase codebase;
  private final Fields fields;
  private final Lattice lattice;
  private final NameHints hints;
  private final ExpressionTypes expressions;
  private final Memo<List<Object>, Type> results = new Memo<>();

  public LikelyTypes(Codebase codebase) {
    this.codebase = codebase;
    this.fields = new Fields(codebase);
    this.lattice = new Lattice(codebase);
    this.hints = new NameHints(codebase, lattice);
    this.expressions = new ExpressionTypes(codebase, this, lattice);
  }

  public Fields fields() {
    return fields;
  }

  public Type of(Node node, Method method) {
    return known(expressions.of(node, method, ownType(method), FUEL));
  }

  public Type of(Field field) {
    return known(ofField(field, FUEL));
  }

  public Type ofParameter(Method method, int index) {
    return fields
        .locals(method)
        .named(method.parameters().get(index))
        .map(local -> known(ofLocal(local, method, ownType(method), FUEL)))
        .orElse(Type.UNKNOWN);
  }

  /** What a method answers in its own class. */
  public Type answerOf(Method method) {
    return known(answerOf(method, ownType(method), FUEL));
  }

  /** Whether every value that the variable is given has a known type, not only some. */
  public boolean isSettled(Field field) {
    return fields.uses(field).values().stream().allMatch(use -> valueOf(use, FUEL).isSettled());
  }

  /** Whether each value of unknown type is a caller's argument, so that the known are defaults. */
  public boolean isOpenOnlyToCallers(Field field) {
    return fields.uses(field).values().stream()
        .allMatch(
            use ->
                valueOf(use, FUEL).isSettled()
                    || fields
                        .locals(use.method())
                        .of(use.node())
                        .filter(Local::isMethodParameter)
                        .isPresent());
  }

  private static Type known(Type type) {
    return type.isKnown() ? type : Type.UNKNOWN;
  }

  private static Type ownType(Method method) {
    return new Type(method.className(), method.classSide(), "");
  }

  private Type valueOf(Use<Node> use, int fuel) {
    return expressions.of(use.node(), use.method(), ownType(use.method()), fuel - 1);
  }

  Type answerOf(Method method, Type self, int fuel) {
    return fuel <= 0 || method.faulty()
        ? Type.UNKNOWN
        : results.get(
            List.of(method, self.name(), fuel),
            key -> expressions.answerOf(method, self, fuel - 1));
  }

  Type ofField(Field field, int fuel) {
    return fuel <= 0
        ? Type.UNKNOWN
        : results.get(List.of(field, fuel), key -> inferField(field, fuel));
  }

  private Type inferField(Field field, int fuel) {
    Fields.Uses uses = fields.uses(field);
    List<String> received =
        uses.received().stream().map(use -> use.node().selector()).distinct().toList();
    List<Type> assigned = uses.values().stream().map(use -> valueOf(use, fuel)).toList();
    Type type = joinKnown(assigned).orElseGet(() -> hints.implied(field.name(), received));
    if (!type.isKnown() || !lattice.accepts(type, received)) {
      return Type.UNKNOWN;
    }
    if (!type.isCollection()) {
      // Where some values are unknown, the messages may show that a superclass is meant.
      Type implied =
          !assigned.stream().allMatch(Type::isSettled)
              ? hints.implied(field.name(), received)
              : Type.UNKNOWN;
      return implied.isKnown() ? lattice.join(type, implied) : type;
    }
    return type.holding(elementsOf(uses.received(), field.name(), fuel));
  }

  /** Empty without a known type; unknown if the known ones conflict. */
  private Optional<Type> joinKnown(List<Type> types) {
    return types.stream().filter(Type::isKnown).reduce(lattice::join);
  }

  private Type elementsOf(List<Use<Send>> received, String name, int fuel) {
    List<Type> added = new ArrayList<>();
    List<String> sentToElements = new ArrayList<>();
    for (Use<Send> use : received) {
      Send send = use.node();
      CollectionMessages.added(send)
          .ifPresent(value -> added.add(valueOf(new Use<>(use.method(), value), fuel)));
      if (send.selector().equals("addAll:")) {
        added.add(Type.UNKNOWN);
      }
      sentToElements.addAll(CollectionMessages.sentToElements(send));
    }
    Type implied =
        hints.implied(name.replaceFirst("ies$", "y").replaceFirst("s$", ""), sentToElements);
    Type type =
        joinKnown(added)
            .map(known -> implied.isKnown() ? lattice.join(known, implied) : known)
            .orElse(implied);
    boolean partlyUnknown = !added.stream().allMatch(Type::isSettled) && !implied.isKnown();
    return partlyUnknown || !lattice.accepts(type, sentToElements) ? Type.UNKNOWN : type;
  }

  Type ofLocal(Local local, Method method, Type self, int fuel) {
    return fuel <= 0
        ? Type.UNKNOWN
        : results.get(
            List.of(local, self.name(), fuel), key -> inferLocal(local, method, self, fuel));
  }

  private Type inferLocal(Local local, Method method, Type self, int fuel) {
    List<String> received = local.received().stream().map(Send::selector).distinct().toList();
    Type type;
    if (local.isTemporary()) {
      type =
          local.values().stream()
              .map(value -> expressions.of(value, method, self, fuel - 1))
              .reduce(Type.NOTHING, lattice::join);
    } else if (local.isMethodParameter()) {
      type = ofParameter(local, method, received, fuel);
    } else {
      type =
          local
              .blockTaker()
              .map(
                  taker ->
                      expressions.ofBlockParameter(
                          taker, local.parameterIndex(), method, self, fuel - 1))
              .orElse(Type.UNKNOWN);
    }
    return type.isKnown() && lattice.accepts(type, received)
        ? type
        : hints.implied(local.name(), received);
  }

  private Type ofParameter(Local parameter, Method method, List<String> received, int fuel) {
    Type declared = hints.declared(parameter.name(), received);
    List<Type> passed = passedTo(method, parameter.parameterIndex(), fuel);
    if (declared.isKnown()) {
      return joinKnown(passed).map(actual -> lattice.join(declared, actual)).orElse(declared);
    }
    // A few callers that pass strings do not make a general method take only strings.
    Type common = passed.stream().reduce(lattice::join).orElse(Type.UNKNOWN);
    return Kernel.isCommonplace(common.name())
            && !common.name().equals("Boolean")
            && !method.protocol().startsWith("private")
        ? Type.UNKNOWN
        : common;
  }

  /** The types of what callers outside tests pass, where the receiver could be of this class. */
  private List<Type> passedTo(Method method, int index, int fuel) {
    List<Method> senders = codebase.senders(method.selector());
    if (fuel <= 1 || senders.size() > MAX_CALLERS) {
      return List.of();
    }
    boolean onlyImplementor =
        codebase.implementors(method.selector()).stream()
            .allMatch(other -> other.className().equals(method.className()));
    List<Type> passed = new ArrayList<>();
    for (Method sender : senders) {
      if (ClassInfo.folderOf(sender.path()).contains("Test")
          && !ClassInfo.folderOf(method.path()).contains("Test")) {
        continue;
      }
      for (Send send : sender.sends()) {
        if (send.selector().equals(method.selector())) {
          Type receiver = expressions.of(send.receiver(), sender, ownType(sender), fuel - 2);
          if (receiver.isKnown()
              && receiver.meta() == method.classSide()
              && isRelated(receiver.name(), method.className())) {
            passed.add(expressions.of(send.argument(index), sender, ownType(sender), fuel - 1));
          } else if (!receiver.isKnown() && onlyImplementor) {
            passed.add(Type.UNKNOWN);
          }
        }
      }
    }
    return passed;
  }

  private boolean isRelated(String a, String b) {
    return isKindOf(a, b) || isKindOf(b, a);
  }

  /** Whether a class is another, inherits from it, or uses it as a trait. */
  public boolean isKindOf(String className, String ancestor) {
    return className.equals(ancestor)
        || codebase
            .find(className)
            .filter(
                found ->
                    codebase.hierarchy().providers(found).stream()
                        .anyMatch(
                            each ->
                                each.name().equals(ancestor)
                                    || each.superclassName().equals(ancestor)))
            .isPresent();
  }
}
