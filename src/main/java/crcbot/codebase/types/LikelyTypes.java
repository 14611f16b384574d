package crcbot.codebase.types;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.codebase.Kernel;
import crcbot.codebase.Memo;
import crcbot.codebase.types.Fields.Use;
import crcbot.codebase.types.Locals.Local;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Cascade;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Node.Variable;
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
  private final Declarations declarations;
  private final ExpressionTypes expressions;
  private final Memo<List<Object>, Type> results = new Memo<>();
  private final Memo<List<Object>, List<Type>> arguments = new Memo<>();

  public LikelyTypes(Codebase codebase) {
    this.codebase = codebase;
    this.fields = new Fields(codebase);
    this.lattice = new Lattice(codebase);
    this.hints = new NameHints(codebase, lattice);
    this.declarations = new Declarations(codebase);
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
    return Declarations.relationIn(field).isPresent()
        || (of(field).isKnown() && declarations.of(field).name().equals(of(field).name()))
        || fields.uses(field).values().stream().allMatch(use -> valueOf(use, FUEL).isSettled());
  }

  /** Whether each value of unknown type is a caller's argument, so that the known are defaults. */
  public boolean isOpenOnlyToCallers(Field field) {
    return fields.uses(field).values().stream()
        .allMatch(use -> valueOf(use, FUEL).isSettled() || isArgument(use));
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
            key -> {
              Type inferred = expressions.answerOf(method, self, fuel - 1);
              Type declared = inferred.isKnown() ? Type.UNKNOWN : declarations.answerOf(method);
              return declared.isKnown() ? declared : inferred;
            });
  }

  Type ofField(Field field, int fuel) {
    return fuel <= 0
        ? Type.UNKNOWN
        : results.get(List.of(field, fuel), key -> inferField(field, fuel));
  }

  private Type inferField(Field field, int fuel) {
    Optional<Declarations.Relation> relation = Declarations.relationIn(field);
    if (relation.isPresent()) {
      return relation.get().type();
    }
    Fields.Uses uses = fields.uses(field);
    List<String> received =
        uses.received().stream().map(use -> use.node().selector()).distinct().toList();
    List<Type> assigned = uses.values().stream().map(use -> valueOf(use, fuel)).toList();
    boolean foreign = isForeignMade(uses);
    Type declared = foreign ? Type.UNKNOWN : declarations.of(field);
    Type type =
        joinKnown(assigned)
            .filter(seen -> !isKnownOnlyBelow(field, fuel))
            .map(seen -> covering(seen, declared, field))
            .orElseGet(
                () ->
                    declared.isKnown() || foreign
                        ? declared
                        : hints.implied(field.name(), received));
    if (!type.isKnown() || !lattice.accepts(type, received)) {
      return Type.UNKNOWN;
    } else if (type.isCollection()) {
      return withElements(type, declared, field, fuel);
    }
    // Where some values are unknown, the messages may show that a superclass is meant.
    Type implied =
        assigned.stream().allMatch(Type::isSettled) || declared.isKnown()
            ? Type.UNKNOWN
            : hints.implied(field.name(), received);
    Type joined = implied.isKnown() ? lattice.join(type, implied) : type;
    if (!isOpen(field) || declared.isKnown()) {
      return joined;
    }
    return takesAnything(field, received)
            && !Kernel.isCommonplace(joined.name())
            && !hints.agrees(field.name(), joined)
        ? Type.UNKNOWN
        : hints.generalised(joined, field.name(), received);
  }

  /** What its few callers happen to pass is no type for a variable that nothing else constrains. */
  private boolean takesAnything(Field field, List<String> received) {
    return received.stream().allMatch(Kernel::isEverydaySelector)
        && fields.uses(field).values().stream()
            .allMatch(
                use ->
                    use.node().isNil()
                        || (isArgument(use)
                            && use.node() instanceof Variable argument
                            && !hints.declared(argument.name(), "", List.of()).isKnown()));
  }

  /** Whether a value starts from a class of another project, whatever ours would understand. */
  private boolean isForeignMade(Fields.Uses uses) {
    for (Use<Node> use : uses.values()) {
      Node root = use.node() instanceof Cascade cascade ? cascade.receiver() : use.node();
      while (root instanceof Send send) {
        root = send.receiver();
      }
      if (root instanceof Variable global
          && global.isCapitalized()
          && codebase.find(global.name()).isEmpty()
          && !Kernel.isCollection(global.name())) {
        return true;
      }
    }
    return false;
  }

  /** What one subclass puts into a variable says nothing of what its declaring class does. */
  private boolean isKnownOnlyBelow(Field field, int fuel) {
    List<Type> own =
        fields.usesIn(field.owner(), field).values().stream()
            .map(use -> valueOf(use, fuel))
            .toList();
    return own.stream().noneMatch(Type::isKnown) && !own.stream().allMatch(Type::isSettled);
  }

  /** A declared supertype tells what callers may pass; one that the code contradicts is stale. */
  private Type covering(Type seen, Type declared, Field field) {
    return declared.isKnown()
            && !seen.meta()
            && !seen.isCollection()
            && isOpen(field)
            && isKindOf(seen.name(), declared.name())
        ? declared
        : seen;
  }

  /** Whether a caller can choose its value. */
  public boolean isOpen(Field field) {
    return fields.uses(field).values().stream().anyMatch(this::isArgument);
  }

  public boolean isArgument(Use<Node> use) {
    return fields.locals(use.method()).of(use.node()).filter(Local::isMethodParameter).isPresent();
  }

  private Type withElements(Type collection, Type declared, Field field, int fuel) {
    List<Use<Send>> received = fields.uses(field).received();
    Type added = elementsOf(received, field.name(), fuel);
    Type given = Type.of(collection.element());
    boolean grows =
        received.stream().anyMatch(use -> CollectionMessages.added(use.node()).isPresent());
    // What the class adds itself says nothing of the elements of a collection that it is handed.
    boolean partial =
        isOpen(field)
            && grows
            && received.stream()
                .noneMatch(
                    use ->
                        CollectionMessages.added(use.node())
                            .filter(value -> isArgument(new Use<>(use.method(), value)))
                            .isPresent());
    Type element =
        !given.isKnown()
            ? partial ? Type.UNKNOWN : added
            : grows ? lattice.join(given, added) : given;
    return Type.of(collection.name())
        .holding(element.isKnown() ? element : Type.of(declared.element()));
  }

  /** Empty without a known type; unknown if the known ones conflict. */
  private Optional<Type> joinKnown(List<Type> types) {
    return types.stream().filter(Type::isKnown).reduce(lattice::join);
  }

  private Type elementsOf(List<Use<Send>> received, String name, int fuel) {
    List<Type> added = new ArrayList<>();
    List<String> sentToElements = new ArrayList<>();
    boolean open = false;
    for (Use<Send> use : received) {
      Send send = use.node();
      Optional<Use<Node>> element =
          CollectionMessages.added(send).map(value -> new Use<>(use.method(), value));
      element.ifPresent(value -> added.add(valueOf(value, fuel)));
      open |= element.filter(this::isArgument).isPresent();
      if (send.selector().equals("addAll:")) {
        added.add(Type.UNKNOWN);
      }
      sentToElements.addAll(CollectionMessages.sentToElements(send));
    }
    String singular = name.replaceFirst("ies$", "y").replaceFirst("s$", "");
    Type implied = hints.implied(singular, sentToElements);
    Type type =
        joinKnown(added)
            .map(known -> implied.isKnown() ? lattice.join(known, implied) : known)
            .orElse(implied);
    boolean partlyUnknown = !added.stream().allMatch(Type::isSettled) && !implied.isKnown();
    if (partlyUnknown || !lattice.accepts(type, sentToElements)) {
      return Type.UNKNOWN;
    }
    return open ? hints.generalised(type, singular, sentToElements) : type;
  }

  Type ofLocal(Local local, Method method, Type self, int fuel) {
    return fuel <= 0
        ? Type.UNKNOWN
        : results.get(
            List.of(local, self.name(), fuel), key -> inferLocal(local, method, self, fuel));
  }

  private Type inferLocal(Local local, Method method, Type self, int fuel) {
    List<String> received = local.received().stream().map(Send::selector).distinct().toList();
    List<Type> seen;
    Type type;
    if (local.isMethodParameter()) {
      seen =
          arguments.get(
              List.of(local, fuel), key -> passedTo(method, local.parameterIndex(), fuel));
      type = ofParameter(local, method, received, seen);
    } else {
      seen =
          local.isTemporary()
              ? local.values().stream()
                  .map(value -> expressions.of(value, method, self, fuel - 1))
                  .toList()
              : List.of(
                  local
                      .blockTaker()
                      .map(
                          taker ->
                              expressions.ofBlockParameter(
                                  taker, local.parameterIndex(), method, self, fuel - 1))
                      .orElse(Type.UNKNOWN));
      type = seen.stream().reduce(Type.NOTHING, lattice::join);
    }
    if (type.isKnown() && lattice.accepts(type, received)) {
      return type;
    }
    // A guess from the messages must not overrule a value that we have seen.
    Type implied = hints.implied(local.name(), received);
    return seen.stream().allMatch(each -> !each.isKnown() || isRelated(each.name(), implied.name()))
        ? implied
        : Type.UNKNOWN;
  }

  private Type ofParameter(
      Local parameter, Method method, List<String> received, List<Type> passed) {
    Type declared = hints.declared(parameter.name(), method.selector(), received);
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
      if (TestCode.holds(sender) && !TestCode.holds(method)) {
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

  /** Whether all that the class inherits is in the project, but for what every object has. */
  public boolean isSelfContained(ClassInfo subject) {
    return lattice.isSelfContained(subject);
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
