package crcbot.codebase.types;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.codebase.Hierarchy;
import crcbot.codebase.Kernel;
import crcbot.codebase.types.Type.Origin;
import crcbot.smalltalk.Node.Send;
import crcbot.tonel.Method;
import java.util.Optional;
import java.util.Set;

/** The type of what a message answers. */
final class MessageTypes {
  private static final Set<String> TWO_WAY_BRANCHES =
      Set.of("ifTrue:ifFalse:", "ifFalse:ifTrue:", "ifNil:ifNotNil:", "ifNotNil:ifNil:");
  private static final Set<String> ANSWER_AN_ELEMENT =
      Set.of("at:", "first", "last", "anyOne", "detect:", "removeFirst", "removeLast");
  private static final Set<String> ANSWER_A_PART = Set.of("select:", "reject:", "copyWithout:");

  private final Codebase codebase;
  private final Types types;

  MessageTypes(Codebase codebase, Types types) {
    this.codebase = codebase;
    this.types = types;
  }

  static boolean isTwoWayBranch(String selector) {
    return TWO_WAY_BRANCHES.contains(selector);
  }

  Type of(Send send, Method method) {
    String selector = send.selector();
    if (Types.neverAnswers(send)) {
      return Type.NONE;
    } else if (isTwoWayBranch(selector)) {
      return types
          .valueOf(send.argument(0), method)
          .join(types.valueOf(send.argument(1), method), codebase);
    } else if (selector.equals("instantiate:") || selector.equals("instantiate:on:")) {
      return newInstance(types.of(send.argument(0), method));
    }
    Type receiver = types.of(send.receiver(), method);
    return switch (selector) {
      case "yourself", "initialize" -> receiver;
      case "ifNil:" -> receiver.join(types.valueOf(send.argument(0), method), codebase);
      case "class" -> classOf(receiver);
      default ->
          receiver.isCollection() && receiver.origin() != Origin.SELF
              ? sentToCollection(receiver, send, method)
              : sentTo(receiver, send, method);
    };
  }

  private Type sentToCollection(Type collection, Send send, Method method) {
    String selector = send.selector();
    if (ANSWER_AN_ELEMENT.contains(selector)) {
      return collection.elements().isNone() ? Type.UNKNOWN : collection.elements();
    } else if (ANSWER_A_PART.contains(selector) || selector.equals("copy")) {
      return collection;
    }
    return switch (selector) {
      case "add:" -> types.of(send.argument(0), method);
      case "detect:ifNone:", "at:ifAbsent:", "at:ifAbsentPut:" ->
          collection.elements().join(types.valueOf(send.argument(1), method), codebase);
      default -> conventionalResult(selector);
    };
  }

  private Type sentTo(Type receiver, Send send, Method method) {
    String selector = send.selector();
    boolean isKernel = Kernel.isCommonplace(receiver.name()) && receiver.origin() != Origin.SELF;
    ClassInfo target = isKernel ? null : codebase.find(receiver.name()).orElse(null);
    if (target != null) {
      Hierarchy hierarchy = codebase.hierarchy();
      boolean toSuper = send.receiver().isVariable("super");
      Optional<Method> found =
          toSuper
              ? hierarchy.lookupAbove(target, selector, receiver.classSide())
              : hierarchy.lookup(target, selector, receiver.classSide());
      if (found.isPresent() && !Kernel.isCommonplace(found.get().className())) {
        boolean exact = toSuper || receiver.origin() == Origin.NEW || namesClass(send, receiver);
        Type answer = exact ? types.answerOf(found.get()) : types.answerOf(found.get(), target);
        return rebind(answer, receiver).seenIf(receiver.seen());
      }
    }
    if (receiver.classSide() && (Kernel.isConstructor(selector) || selector.equals("basicNew"))) {
      Type made = newInstance(receiver);
      boolean isEmpty = selector.startsWith("new") && !isFilledByCascade(send, method);
      return made.isCollection() && isEmpty ? made.holding(Type.NONE) : made;
    }
    return conventionalResult(selector);
  }

  private static boolean namesClass(Send send, Type receiver) {
    return send.receiver().isVariable(receiver.name());
  }

  private static boolean isFilledByCascade(Send creation, Method method) {
    for (Send send : method.sends()) {
      if (send.cascaded() && send.receiver().end() == creation.end()) {
        return true;
      }
    }
    return false;
  }

  /** Puts the actual receiver in the place of the called method's {@code self}. */
  private static Type rebind(Type answer, Type receiver) {
    if (answer.origin() == Origin.NEW_SELF) {
      return newInstance(receiver.classSide() ? receiver : classOf(receiver)).seenIf(answer.seen());
    } else if (answer.origin() == Origin.SELF) {
      return answer.classSide() == receiver.classSide() ? receiver : classOf(receiver);
    }
    return answer;
  }

  private static Type classOf(Type instance) {
    Origin origin = instance.origin() == Origin.SELF ? Origin.SELF : Origin.OTHER;
    return instance.isInstance()
        ? Type.classNamed(instance.name()).from(origin).seenIf(instance.seen())
        : Type.UNKNOWN;
  }

  private static Type newInstance(Type ofClass) {
    Origin origin = ofClass.origin() == Origin.SELF ? Origin.NEW_SELF : Origin.NEW;
    return ofClass.classSide()
        ? Type.instanceOf(ofClass.name()).from(origin).seenIf(ofClass.seen())
        : Type.UNKNOWN;
  }

  private static Type conventionalResult(String selector) {
    return Kernel.resultOf(selector).map(Type::instanceOf).orElse(Type.UNKNOWN);
  }
}
