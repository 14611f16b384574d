package crcbot.codebase.types;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.codebase.Kernel;
import crcbot.codebase.TestCode;
import crcbot.codebase.types.Type.Origin;
import crcbot.smalltalk.Node.Send;
import crcbot.tonel.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The type of a method's parameter.
 *
 * <p>It is seen in two cases: every call in the project is traced and they agree, or the parameter
 * is named after a class and a call does pass one. A name alone, or calls by tests alone, give a
 * guess.
 */
final class ParameterTypes {
  private static final int MAX_SENDERS = 40;
  private static final Pattern ARTICLE = Pattern.compile("an?(\\p{Lu}\\w*)");

  private final Codebase codebase;
  private final Types types;

  ParameterTypes(Codebase codebase, Types types) {
    this.codebase = codebase;
    this.types = types;
  }

  Type of(Method method, int index) {
    Type named = namedBy(method.parameters().get(index), method.className());
    ClassInfo owner = codebase.owner(method).orElse(null);
    if (owner == null) {
      return named;
    }
    List<Method> senders = codebase.senders(method.selector());
    boolean complete = senders.size() <= MAX_SENDERS;
    boolean isProjectClass = named.isKnown() && !Kernel.isCommonplace(named.name());
    Type passed = Type.NONE;
    boolean confirmed = false;
    boolean byProduct = false;
    for (Method sender : complete ? senders : nearbySenders(owner, method.selector())) {
      for (Send send : sender.sends()) {
        if (!complete && !isProjectClass) {
          return named;
        } else if (!send.selector().equals(method.selector())) {
          continue;
        }
        Type receiver = types.of(send.receiver(), sender);
        if (!receiver.isKnown() || !receiver.seen()) {
          complete = false;
          if (isProjectClass && !confirmed && isOnlyImplementor(method)) {
            Type argument = types.of(send.argument(index), sender);
            confirmed = argument.seen() && isKindOf(argument, named);
          }
        } else if (mayReach(receiver, method, owner)) {
          Type argument = types.of(send.argument(index), sender).from(Origin.OTHER);
          confirmed |= argument.seen() && isKindOf(argument, named);
          byProduct |= argument.isKnown() && !TestCode.holds(sender);
          complete &= argument.isKnown() || argument.isNone();
          passed = argument.isKnown() ? passed.join(argument, codebase) : passed;
        }
      }
    }
    if (!passed.isNone() && named.isKnown() && !isKindOf(passed, named)) {
      return Type.UNKNOWN;
    } else if (confirmed && isProjectClass) {
      return Type.instanceOf(named.name());
    }
    return named.isKnown() && !(complete && byProduct)
        ? named
        : passed.isKnown() ? passed.seenIf(complete && byProduct) : Type.UNKNOWN;
  }

  private boolean isOnlyImplementor(Method method) {
    return codebase.implementors(method.selector()).size() == 1
        && !Kernel.isEverydaySelector(method.selector());
  }

  /** Of a common selector's senders, those in the class itself and those that name it. */
  private List<Method> nearbySenders(ClassInfo owner, String selector) {
    List<Method> nearby = new ArrayList<>();
    for (List<Method> methods : List.of(owner.ownMethods(), codebase.referrers(owner.name()))) {
      for (Method method : methods) {
        if (nearby.size() < MAX_SENDERS && method.references().selectors().contains(selector)) {
          nearby.add(method);
        }
      }
    }
    return nearby;
  }

  private boolean mayReach(Type receiver, Method method, ClassInfo owner) {
    ClassInfo target = codebase.find(receiver.name()).orElse(null);

    return target != null
        && receiver.classSide() == method.classSide()
        && codebase.hierarchy().areRelated(target, owner);
  }

  private boolean isKindOf(Type type, Type general) {
    if (type.classSide() || !type.isKnown()) {
      return false;
    } else if (type.name().equals(general.name())
        || (type.isCollection() && general.isCollection())) {
      return true;
    }
    ClassInfo known = codebase.find(type.name()).orElse(null);
    return known != null && codebase.hierarchy().inheritsFrom(known, general.name());
  }

  /** {@code aBook} stands for {@code Book}, or in {@code ShopCart} for {@code ShopBook}. */
  private Type namedBy(String parameter, String ownerName) {
    Matcher article = ARTICLE.matcher(parameter);
    if (!article.matches() || article.group(1).equals("Object")) {
      return Type.UNKNOWN;
    }
    String word = article.group(1);
    Optional<String> kernel = Kernel.classHintedBy(word);
    if (kernel.isPresent()) {
      return Type.instanceOf(kernel.get()).seenIf(false);
    }
    for (int end = ownerName.length() - 1; end >= 0; end--) {
      String name = ownerName.substring(0, end) + word;
      if (Character.isUpperCase(ownerName.charAt(end)) && codebase.find(name).isPresent()) {
        return Type.instanceOf(name).seenIf(false);
      }
    }
    return Type.UNKNOWN;
  }
}
