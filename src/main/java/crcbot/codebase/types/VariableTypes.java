package crcbot.codebase.types;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.codebase.Memo;
import crcbot.codebase.types.Assignments.Site;
import crcbot.codebase.types.Type.Origin;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Block;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Node.Variable;
import crcbot.tonel.Method;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The types of variables of every scope. */
final class VariableTypes {
  private static final Pattern FAME_SLOT = Pattern.compile("FM(One|Many)\\s+type:\\s*#?(\\w+)");
  private static final Set<String> ITERATORS =
      Set.of(
          "do:",
          "do:separatedBy:",
          "reverseDo:",
          "collect:",
          "flatCollect:",
          "select:",
          "reject:",
          "detect:",
          "detect:ifNone:",
          "anySatisfy:",
          "allSatisfy:",
          "valuesDo:");

  private record FieldKey(ClassInfo subject, String name) {}

  private record LocalKey(Method method, String name) {}

  private final Codebase codebase;
  private final Assignments assignments;
  private final Types types;
  private final @Nullable Types next;
  private final Memo<FieldKey, Type> fields = new Memo<>();
  private final Memo<LocalKey, Type> locals = new Memo<>();

  VariableTypes(Codebase codebase, Assignments assignments, Types types, @Nullable Types next) {
    this.codebase = codebase;
    this.assignments = assignments;
    this.types = types;
    this.next = next;
  }

  Type of(Variable variable, Method method) {
    String name = variable.name();
    if (name.equals("self") || name.equals("super")) {
      return Types.selfIn(method);
    }
    ClassInfo owner = codebase.owner(method).orElse(null);
    if (owner != null && assignments.fieldOf(variable, method).isPresent()) {
      return ofField(owner, name);
    } else if (variable.isCapitalized()) {
      boolean isGlobal =
          method.references().globals().contains(name)
              && (owner == null || !assignments.mayBePooled(owner, name));
      return isGlobal ? Type.classNamed(name) : Type.UNKNOWN;
    }
    for (Send send : method.sends()) {
      if (!send.arguments().isEmpty()
          && send.argument(0) instanceof Block block
          && block.start() < variable.start()
          && variable.start() < block.end()
          && block.parameters().contains(name)) {
        return ofBlockParameter(send, method);
      }
    }
    return locals.get(new LocalKey(method, name), key -> ofLocal(method, name));
  }

  private Type ofBlockParameter(Send send, Method method) {
    if (send.selector().startsWith("ifNotNil:")) {
      return types.of(send.receiver(), method);
    }
    Type element =
        ITERATORS.contains(send.selector())
            ? types.of(send.receiver(), method).elements()
            : Type.UNKNOWN;
    return element.isKnown() ? element : Type.UNKNOWN;
  }

  private Type ofLocal(Method method, String name) {
    int index = method.parameters().indexOf(name);
    if (next == null) {
      return Type.UNKNOWN;
    } else if (index >= 0) {
      return new ParameterTypes(codebase, next).of(method, index);
    }
    List<Node> values = Assignments.valuesOf(name, method);
    // An undeclared name belongs to a superclass that the project does not have.
    if (values.isEmpty() || !Assignments.isTemporary(name, method)) {
      return Type.UNKNOWN;
    }
    Type type = next.join(values, method);
    return type.isCollection() && type.elements().isNone() ? type.holding(Type.UNKNOWN) : type;
  }

  Type ofField(ClassInfo subject, String name) {
    Types deeper = next;
    return deeper == null
        ? Type.UNKNOWN
        : fields.get(new FieldKey(subject, name), key -> joinAssignments(subject, name, deeper));
  }

  private Type joinAssignments(ClassInfo subject, String name, Types deeper) {
    for (ClassInfo provider : codebase.hierarchy().providers(subject)) {
      Matcher slot = FAME_SLOT.matcher(provider.slotDefinition(name));
      if (slot.lookingAt()) {
        Type other = Type.instanceOf(slot.group(2));
        return slot.group(1).equals("One") ? other : Type.instanceOf("Collection").holding(other);
      }
    }
    Type type = Type.NONE;
    Type unused = Type.NONE;
    for (Site site : assignments.to(subject, name)) {
      Type assigned = deeper.of(site.value(), site.method());
      if (isUnusedSetter(site.method(), name)) {
        unused = assigned;
      } else {
        type = type.join(assigned, codebase);
      }
      if (!type.isKnown() && !type.isNone()) {
        return type;
      }
    }
    type = type.isNone() ? unused : type;
    if (type.isCollection()) {
      Type elements = type.elements();
      for (Site site : assignments.additionsTo(subject, name)) {
        elements = elements.join(added(site, deeper), codebase);
      }
      type = type.holding(elements.isKnown() ? elements.from(Origin.OTHER) : Type.UNKNOWN);
    }
    return type.isKnown() ? type.from(Origin.OTHER) : Type.UNKNOWN;
  }

  /** The IDE generates setters that nothing sends, and they should not hide what is assigned. */
  private boolean isUnusedSetter(Method method, String name) {
    return method.selector().equals(name + ":") && codebase.senders(method.selector()).isEmpty();
  }

  private static Type added(Site site, Types types) {
    Send send = (Send) site.value();
    Node argument = send.argument(send.arguments().size() - 1);
    return switch (send.selector()) {
      case "addAll:" -> types.of(argument, site.method()).elements();
      case "at:ifAbsentPut:" -> types.valueOf(argument, site.method());
      default -> types.of(argument, site.method());
    };
  }
}
