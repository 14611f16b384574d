package crcbot.codebase.types;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.codebase.Kernel;
import crcbot.codebase.Memo;
import crcbot.codebase.TestCode;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Assignment;
import crcbot.smalltalk.Node.Block;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Node.Variable;
import crcbot.tonel.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Where instance and class variables are assigned and added to. */
public final class Assignments {
  private static final Set<String> ADDERS =
      Set.of(
          "add:",
          "addAll:",
          "addFirst:",
          "addLast:",
          "addIfNotPresent:",
          "push:",
          "nextPut:",
          "at:put:",
          "at:ifAbsentPut:");

  /** An assigned expression or an adding message, and the method that holds it. */
  public record Site(Method method, Node value) {}

  private record Index(Map<String, List<Site>> assigned, Map<String, List<Site>> added) {}

  private final Codebase codebase;
  private final Memo<ClassInfo, Index> indexes = new Memo<>();
  private final Memo<ClassInfo, Set<String>> fields = new Memo<>();

  Assignments(Codebase codebase) {
    this.codebase = codebase;
  }

  /** The assignments by the class, by those it inherits from and by those that inherit from it. */
  public List<Site> to(ClassInfo subject, String variable) {
    return collect(subject, variable, Index::assigned);
  }

  List<Site> additionsTo(ClassInfo subject, String variable) {
    return collect(subject, variable, Index::added);
  }

  private List<Site> collect(
      ClassInfo subject, String variable, Function<Index, Map<String, List<Site>>> part) {
    Set<ClassInfo> related = new LinkedHashSet<>(codebase.hierarchy().providers(subject));
    boolean isTest = TestCode.isTestPackage(subject.packageName());
    for (ClassInfo each : codebase.hierarchy().family(subject)) {
      if (isTest || !TestCode.isTestPackage(each.packageName())) {
        related.add(each);
      }
    }
    List<Site> sites = new ArrayList<>();
    for (ClassInfo each : related) {
      if (isField(each, variable)) {
        sites.addAll(part.apply(indexes.get(each, this::index)).getOrDefault(variable, List.of()));
      }
    }
    return sites;
  }

  private Index index(ClassInfo owner) {
    Index index = new Index(new HashMap<>(), new HashMap<>());
    for (Method method : owner.methods()) {
      if (Collections.disjoint(ADDERS, method.references().selectors())
          && !method.bodySource().contains(":=")) {
        continue;
      }
      method
          .body()
          .walk(
              node -> {
                if (node instanceof Assignment assignment
                    && fieldOf(assignment.target(), method).isPresent()) {
                  put(index.assigned(), assignment.target().name(), method, assignment.value());
                } else if (node instanceof Send send && ADDERS.contains(send.selector())) {
                  fieldOf(send.receiver(), method)
                      .ifPresent(variable -> put(index.added(), variable, method, send));
                }
              });
    }
    return index;
  }

  private static void put(Map<String, List<Site>> sites, String name, Method method, Node node) {
    sites.computeIfAbsent(name, key -> new ArrayList<>()).add(new Site(method, node));
  }

  /** The instance or class variable that an expression reads, directly or through its getter. */
  public Optional<String> fieldOf(Node node, Method method) {
    ClassInfo owner = codebase.owner(method).orElse(null);
    Optional<String> name = Optional.empty();
    if (owner == null) {
      return name;
    } else if (node instanceof Variable variable) {
      if (isField(owner, variable.name()) && isShadowed(variable, method)) {
        return name;
      }
      name = Optional.of(variable.name());
    } else if (node instanceof Send send
        && send.receiver().isSelf()
        && send.arguments().isEmpty()) {
      name =
          codebase
              .hierarchy()
              .lookup(owner, send.selector(), method.classSide())
              .flatMap(Accessors::read);
    }
    return name.filter(found -> isField(owner, found));
  }

  /** Whether a parameter or temporary of the same name hides a variable of the class here. */
  private static boolean isShadowed(Variable variable, Method method) {
    String name = variable.name();
    if (method.parameters().contains(name) || method.body().temporaries().contains(name)) {
      return true;
    }
    for (Node statement : method.body().statements()) {
      if (statement.start() <= variable.start() && variable.end() <= statement.end()) {
        return statement.contains(
            node ->
                node instanceof Block block
                    && block.start() < variable.start()
                    && variable.start() < block.end()
                    && (block.parameters().contains(name) || block.temporaries().contains(name)));
      }
    }
    return false;
  }

  /** Whether the class declares or inherits a variable of that name. */
  public boolean isField(ClassInfo subject, String name) {
    return fields.get(subject, this::fieldsOf).contains(name);
  }

  private Set<String> fieldsOf(ClassInfo subject) {
    Set<String> names = new HashSet<>();
    for (ClassInfo each : codebase.hierarchy().providers(subject)) {
      names.addAll(each.variableNames());
    }
    return names;
  }

  /** Whether a name that is no class of the project may come from one of the class's pools. */
  boolean mayBePooled(ClassInfo subject, String name) {
    if (codebase.find(name).isPresent() || Kernel.isCommonplace(name)) {
      return false;
    }
    for (ClassInfo each : codebase.hierarchy().providers(subject)) {
      for (String pool : each.header().pools()) {
        if (codebase.find(pool).map(found -> isField(found, name)).orElse(true)) {
          return true;
        }
      }
    }
    return false;
  }

  /** What a method assigns to a name. */
  static List<Node> valuesOf(String name, Method method) {
    List<Node> values = new ArrayList<>();
    method
        .body()
        .walk(
            node -> {
              if (node instanceof Assignment assignment && assignment.target().isVariable(name)) {
                values.add(assignment.value());
              }
            });
    return values;
  }

  static boolean isTemporary(String name, Method method) {
    if (method.body().temporaries().contains(name)) {
      return true;
    }
    for (Node statement : method.body().statements()) {
      if (statement.contains(
          node -> node instanceof Block block && block.temporaries().contains(name))) {
        return true;
      }
    }
    return false;
  }
}
