package crcbot.codebase.types;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.codebase.Hierarchy;
import crcbot.codebase.Kernel;
import crcbot.smalltalk.LiteralKind;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Assignment;
import crcbot.smalltalk.Node.Block;
import crcbot.smalltalk.Node.BraceArray;
import crcbot.smalltalk.Node.Cascade;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.LiteralArray;
import crcbot.smalltalk.Node.Return;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Node.Variable;
import crcbot.tonel.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The type of an expression, from the types of its parts. */
final class ExpressionTypes {
  private static final int MAX_OVERRIDES = 12;
  private static final Set<String> NEVER_RETURN =
      Set.of(
          "subclassResponsibility",
          "explicitRequirement",
          "shouldNotImplement",
          "shouldBeImplemented",
          "error:",
          "notYetImplemented");

  private static final Set<String> ALLOCATORS = Set.of("new", "new:", "basicNew", "basicNew:");

  private final Codebase codebase;
  private final LikelyTypes types;
  private final Lattice lattice;

  ExpressionTypes(Codebase codebase, LikelyTypes types, Lattice lattice) {
    this.codebase = codebase;
    this.types = types;
    this.lattice = lattice;
  }

  Type of(Node node, Method method, Type self, int fuel) {
    if (node instanceof Literal literal) {
      return ofLiteral(literal.kind());
    } else if (node instanceof LiteralArray || node instanceof BraceArray) {
      return Type.of("Array");
    } else if (node instanceof Block) {
      return Type.of("BlockClosure");
    } else if (node instanceof Assignment assignment) {
      return of(assignment.value(), method, self, fuel);
    } else if (node instanceof Cascade cascade) {
      return ofSend(cascade.last(), method, self, fuel);
    } else if (node instanceof Send send) {
      return ofSend(send, method, self, fuel);
    }
    return node instanceof Variable variable
        ? ofVariable(variable, method, self, fuel)
        : Type.NOTHING;
  }

  private static Type ofLiteral(LiteralKind kind) {
    return switch (kind) {
      case NUMBER -> Type.of("Number");
      case STRING -> Type.of("String");
      case SYMBOL -> Type.of("Symbol");
      case CHARACTER -> Type.of("Character");
      case BOOLEAN -> Type.of("Boolean");
      case BYTE_ARRAY -> Type.of("ByteArray");
      case NIL -> Type.NOTHING;
    };
  }

  private Type ofVariable(Variable variable, Method method, Type self, int fuel) {
    if (variable.isSelf() || variable.isVariable("super")) {
      return self;
    }
    Optional<Locals.Local> local = types.fields().locals(method).of(variable);
    if (local.isPresent()) {
      return types.ofLocal(local.get(), method, self, fuel);
    }
    return types
        .fields()
        .of(variable, method)
        .map(field -> types.ofField(field, fuel))
        .orElseGet(
            () ->
                variable.isCapitalized()
                        && (codebase.find(variable.name()).isPresent()
                            || Kernel.isCommonplace(variable.name())
                            || isInstantiated(variable.name(), method))
                    ? Type.classOf(variable.name())
                    : Type.UNKNOWN);
  }

  /** An unknown global could be a pool variable, unless it is used as only a class is. */
  private static boolean isInstantiated(String global, Method method) {
    return method.sends().stream()
        .anyMatch(
            send -> send.receiver().isVariable(global) && Kernel.isConstructor(send.selector()));
  }

  private Type ofSend(Send send, Method method, Type self, int fuel) {
    String selector = send.selector();
    switch (selector) {
      case "ifTrue:ifFalse:", "ifFalse:ifTrue:", "ifNil:ifNotNil:", "ifNotNil:ifNil:" -> {
        return lattice.join(
            valueOf(send.argument(0), method, self, fuel),
            valueOf(send.argument(1), method, self, fuel));
      }
      case "ifNotNil:", "ifTrue:", "ifFalse:", "critical:" -> {
        return valueOf(send.argument(0), method, self, fuel);
      }
      case "ifNil:" -> {
        return lattice.join(
            of(send.receiver(), method, self, fuel), valueOf(send.argument(0), method, self, fuel));
      }
      case "collect:" -> {
        Type source = of(send.receiver(), method, self, fuel);
        Type made =
            send.argument(0) instanceof Block
                ? valueOf(send.argument(0), method, self, fuel)
                : Type.UNKNOWN;
        return (source.isCollection() || !source.isKnown()) && made.isKnown() && !made.meta()
            ? Type.of("Collection").holding(made)
            : ofMessage(source, send, method, fuel);
      }
      case "instantiate:", "instantiate:on:" -> {
        Type presenter = of(send.argument(0), method, self, fuel);
        return presenter.meta() ? Type.of(presenter.name()) : Type.UNKNOWN;
      }
      default -> {
        return NEVER_RETURN.contains(selector)
            ? Type.NOTHING
            : ofMessage(of(send.receiver(), method, self, fuel), send, method, fuel);
      }
    }
  }

  private Type ofMessage(Type receiver, Send send, Method method, int fuel) {
    String selector = send.selector();
    if (!receiver.isKnown()) {
      return Kernel.resultOf(selector).map(Type::of).orElse(Type.UNKNOWN);
    } else if (selector.equals("yourself") || selector.equals("copy")) {
      return receiver;
    } else if (selector.equals("class")) {
      return receiver.meta() ? Type.UNKNOWN : Type.classOf(receiver.name());
    } else if (receiver.meta() && ALLOCATORS.contains(selector)) {
      return Type.of(receiver.name());
    } else if (receiver.isCollection()) {
      return ofCollectionMessage(receiver, selector);
    }
    ClassInfo known =
        Kernel.isCommonplace(receiver.name()) ? null : codebase.find(receiver.name()).orElse(null);
    List<Method> targets =
        known == null ? List.of() : targets(known, receiver.meta(), send, method);
    if (!targets.isEmpty()) {
      return targets.size() > MAX_OVERRIDES
          ? Type.UNKNOWN
          : targets.stream()
              .map(target -> types.answerOf(target, receiver, fuel))
              .reduce(Type.NOTHING, lattice::join);
    } else if (receiver.meta() && Kernel.isConstructor(selector)) {
      return Type.of(receiver.name());
    }
    return Kernel.resultOf(selector).map(Type::of).orElse(Type.UNKNOWN);
  }

  private static Type ofCollectionMessage(Type collection, String selector) {
    if (CollectionMessages.picks(selector)) {
      return Type.of(collection.element());
    } else if (Set.of("select:", "reject:", "copyWithout:", "reversed", "sort:")
        .contains(selector)) {
      return collection;
    } else if (selector.equals("values")) {
      return new Type("Array", false, collection.element());
    }
    return selector.equals("size")
        ? Type.of("Number")
        : Kernel.resultOf(selector)
            .map(
                name ->
                    new Type(name, false, Kernel.isCollection(name) ? collection.element() : ""))
            .orElse(Type.UNKNOWN);
  }

  /** The method that the receiver's class runs, and the overrides that its subclasses would. */
  private List<Method> targets(ClassInfo receiver, boolean meta, Send send, Method sender) {
    Hierarchy hierarchy = codebase.hierarchy();
    if (send.receiver().isVariable("super")) {
      return codebase
          .owner(sender)
          .flatMap(owner -> hierarchy.lookupAbove(owner, send.selector(), meta))
          .stream()
          .toList();
    }
    List<Method> targets =
        new ArrayList<>(hierarchy.lookup(receiver, send.selector(), meta).stream().toList());
    boolean exact =
        send.receiver() instanceof Variable global && global.name().equals(receiver.name());
    if (!exact && !targets.isEmpty()) {
      hierarchy
          .descendants(receiver)
          .forEach(below -> below.method(send.selector(), meta).ifPresent(targets::add));
    }
    return targets;
  }

  private Type valueOf(Node argument, Method method, Type self, int fuel) {
    if (!(argument instanceof Block block)) {
      return argument instanceof Literal literal && literal.kind() == LiteralKind.SYMBOL
          ? Type.UNKNOWN
          : of(argument, method, self, fuel);
    }
    return block.statements().isEmpty()
        ? Type.NOTHING
        : of(block.statements().get(block.statements().size() - 1), method, self, fuel);
  }

  Type ofBlockParameter(Send taker, int index, Method method, Type self, int fuel) {
    if (index == 0 && taker.selector().contains("ifNotNil:")) {
      return of(taker.receiver(), method, self, fuel);
    }
    return index == 0 && CollectionMessages.iterates(taker.selector())
        ? Type.of(of(taker.receiver(), method, self, fuel).element())
        : Type.UNKNOWN;
  }

  Type answerOf(Method method, Type self, int fuel) {
    List<Node> statements = method.body().statements();
    if (!method.body().pragmas().isEmpty()
        && method.body().pragmas().get(0).selector().startsWith("primitive")) {
      return Type.UNKNOWN;
    }
    Optional<Field> field = types.fields().readBy(method);
    if (field.isPresent()) {
      return types.ofField(field.get(), fuel + 1);
    }
    List<Type> answers = new ArrayList<>();
    method
        .body()
        .walk(
            node -> {
              if (node instanceof Return answer) {
                answers.add(of(answer.value(), method, self, fuel));
              }
            });
    Node last = statements.isEmpty() ? null : statements.get(statements.size() - 1);
    if (!(last instanceof Return)
        && !(last instanceof Send send && NEVER_RETURN.contains(send.selector()))) {
      answers.add(self);
    }
    return answers.stream().reduce(Type.NOTHING, lattice::join);
  }
}
