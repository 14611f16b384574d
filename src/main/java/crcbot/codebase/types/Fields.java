package crcbot.codebase.types;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.codebase.Memo;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Assignment;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Node.Variable;
import crcbot.tonel.Header;
import crcbot.tonel.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Where each variable of a class is assigned and what is sent to it, through accessors too. */
public final class Fields {
  /** A node and the method that it stands in. */
  public record Use<N extends Node>(Method method, N node) {}

  /**
   * All that methods do with one variable.
   *
   * @param values what is assigned to it, or passed to its setter by its own class
   * @param received the messages that it is sent
   */
  public record Uses(List<Use<Node>> values, List<Use<Send>> received) {
    private Uses() {
      this(new ArrayList<>(), new ArrayList<>());
    }
  }

  private final Codebase codebase;
  private final Memo<Method, Locals> locals = new Memo<>();
  private final Memo<ClassInfo, Map<String, Field>> visible = new Memo<>();
  private final Memo<ClassInfo, Map<Field, Uses>> usesByClass = new Memo<>();
  private final Memo<Field, Uses> usesByField = new Memo<>();

  Fields(Codebase codebase) {
    this.codebase = codebase;
  }

  public Locals locals(Method method) {
    return locals.get(method, Locals::new);
  }

  /** The variables that a class declares itself, those of its instances first. */
  public static List<Field> declaredBy(ClassInfo owner) {
    Header header = owner.header();
    return Stream.concat(
            header.instanceVariables().stream().map(slot -> new Field(owner, slot.name(), false)),
            Stream.concat(
                    header.classInstanceVariables().stream(), header.classVariables().stream())
                .map(slot -> new Field(owner, slot.name(), true)))
        .filter(field -> !field.name().isEmpty())
        .toList();
  }

  /** The variable that a node stands for: its name, or its getter sent to {@code self}. */
  public Optional<Field> of(Node node, Method method) {
    if (node instanceof Variable variable) {
      return locals(method).of(node).isPresent()
          ? Optional.empty()
          : named(variable.name(), method);
    }
    return node instanceof Send send && send.arguments().isEmpty()
        ? selfTarget(send, method).flatMap(this::readBy)
        : Optional.empty();
  }

  /** The variable that a node assigns, directly or through its setter sent to {@code self}. */
  public Optional<Field> assignedBy(Node node, Method method) {
    if (node instanceof Assignment assignment) {
      return of(assignment.target(), method);
    }
    return node instanceof Send send && send.arguments().size() == 1
        ? selfTarget(send, method).flatMap(this::writtenBy)
        : Optional.empty();
  }

  /** The value in a node for which {@link #assignedBy} has a variable. */
  public static Node assignedValue(Node node) {
    return node instanceof Assignment assignment ? assignment.value() : ((Send) node).argument(0);
  }

  public Optional<Field> readBy(Method getter) {
    return Accessors.read(getter).flatMap(name -> named(name, getter));
  }

  public Optional<Field> writtenBy(Method setter) {
    return Accessors.written(setter).flatMap(name -> named(name, setter));
  }

  public boolean isAccessor(Method method) {
    return readBy(method).isPresent() || writtenBy(method).isPresent();
  }

  /** The method that a message to {@code self} runs in the sender's own class. */
  public Optional<Method> selfTarget(Send send, Method sender) {
    return send.receiver().isSelf()
        ? codebase
            .owner(sender)
            .flatMap(
                owner -> codebase.hierarchy().lookup(owner, send.selector(), sender.classSide()))
        : Optional.empty();
  }

  private Optional<Field> named(String name, Method method) {
    boolean shared = method.classSide() || Character.isUpperCase(name.charAt(0));
    // An instance variable may start with a capital too.
    return codebase
        .owner(method)
        .map(owner -> visible.get(owner, this::visibleIn))
        .map(
            fields ->
                fields.getOrDefault(
                    key(name, shared), method.classSide() ? null : fields.get(name)));
  }

  private Map<String, Field> visibleIn(ClassInfo subject) {
    Map<String, Field> fields = new HashMap<>();
    for (ClassInfo provider : codebase.hierarchy().providers(subject)) {
      declaredBy(provider)
          .forEach(field -> fields.putIfAbsent(key(field.name(), field.shared()), field));
    }
    return fields;
  }

  private static String key(String name, boolean shared) {
    return shared ? "class " + name : name;
  }

  /** The uses in the declaring class and in all that inherit the variable. */
  public Uses uses(Field field) {
    return usesByField.get(
        field,
        key -> {
          Uses all = new Uses();
          for (ClassInfo each : codebase.hierarchy().family(field.owner())) {
            Uses some = usesIn(each, field);
            all.values().addAll(some.values());
            all.received().addAll(some.received());
          }
          return all;
        });
  }

  /** The uses in the methods of one class. */
  public Uses usesIn(ClassInfo user, Field field) {
    return usesByClass(user).getOrDefault(field, new Uses());
  }

  /** The variables that the methods of a class use, its own or inherited, in order of first use. */
  public Set<Field> usedIn(ClassInfo user) {
    return usesByClass(user).keySet();
  }

  private Map<Field, Uses> usesByClass(ClassInfo user) {
    return usesByClass.get(
        user,
        key -> {
          Map<Field, Uses> uses = new LinkedHashMap<>();
          for (Method method : user.methods()) {
            method
                .body()
                .walk(
                    node -> {
                      assignedBy(node, method)
                          .ifPresent(
                              field ->
                                  uses.computeIfAbsent(field, absent -> new Uses())
                                      .values()
                                      .add(new Use<>(method, assignedValue(node))));
                      if (node instanceof Send send) {
                        of(send.receiver(), method)
                            .ifPresent(
                                field ->
                                    uses.computeIfAbsent(field, absent -> new Uses())
                                        .received()
                                        .add(new Use<>(method, send)));
                      }
                    });
          }
          return uses;
        });
  }
}
