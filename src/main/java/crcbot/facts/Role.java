package crcbot.facts;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Hierarchy;
import crcbot.codebase.Kernel;
import crcbot.codebase.WordLists;
import crcbot.smalltalk.LiteralKind;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.LiteralArray;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Selectors;
import crcbot.tonel.Method;
import crcbot.tonel.Slot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The part that a class plays in one of Pharo's frameworks, which its superclasses or its methods
 * show.
 *
 * @param members the fields or values that it declares; for a presenter, the message that makes
 *     each widget; for tests and examples, the classes that they are about
 */
public record Role(Framework framework, List<String> members, @Nullable Method method)
    implements Fact {
  private static final Map<String, String> BY_SUPERCLASS =
      new WordLists(Role.class, "roles.txt").table("roles");

  public enum Framework {
    ERROR,
    EXCEPTION,
    ANNOUNCEMENT,
    PRESENTER,
    COMMAND,
    CRITIC_RULE,
    GRAMMAR,
    GENERATED_PARSER,
    GENERATED_SCANNER,
    METAMODEL_GENERATOR,
    SHARED_POOL,
    FFI_LIBRARY,
    FFI_STRUCTURE,
    FFI_ENUMERATION,
    TEST,
    EXAMPLES
  }

  static List<Role> find(ClassInfo subject, FactContext context) {
    Framework framework = frameworkOf(subject, context.hierarchy);
    if (framework == null) {
      return isMostlyExamples(subject)
          ? List.of(new Role(Framework.EXAMPLES, mostNamed(subject, context), null))
          : List.of();
    }
    return List.of(
        switch (framework) {
          case FFI_ENUMERATION -> declared(framework, subject, "enumDecl");
          case FFI_STRUCTURE -> declared(framework, subject, "fieldsDesc");
          case SHARED_POOL -> new Role(framework, names(subject.header().classVariables()), null);

          case PRESENTER -> widgets(subject);
          case TEST -> new Role(framework, tested(subject, context), null);
          default -> new Role(framework, List.of(), null);
        });
  }

  static @Nullable Framework frameworkOf(ClassInfo subject, Hierarchy hierarchy) {
    for (String ancestor : hierarchy.ancestorNames(subject)) {
      String name = BY_SUPERCLASS.get(ancestor);
      if (name != null) {
        return Framework.valueOf(name);
      }
    }
    return null;
  }

  private static List<String> names(List<Slot> slots) {
    return slots.stream().map(Slot::name).toList();
  }

  /** In both declarations a name stands before a number or a semicolon. */
  private static Role declared(Framework framework, ClassInfo subject, String selector) {
    Method method = subject.method(selector, true).orElse(null);
    List<String> members = new ArrayList<>();
    if (method != null && FactContext.onlyExpression(method) instanceof LiteralArray array) {
      List<Node> elements = array.elements();
      for (int i = 0; i + 1 < elements.size(); i++) {
        if (elements.get(i) instanceof Literal name
            && name.kind() == LiteralKind.SYMBOL
            && Selectors.isUnary(name.value())
            && elements.get(i + 1) instanceof Literal after
            && (after.kind() == LiteralKind.NUMBER || after.value().equals(";"))) {
          members.add(name.value());
        }
      }
    }
    return new Role(framework, members, method);
  }

  private static Role widgets(ClassInfo subject) {
    Method method =
        subject
            .method("initializePresenters", false)
            .or(() -> subject.method("initializeWidgets", false))
            .orElse(null);
    List<String> members = new ArrayList<>();
    for (Send send : method == null ? List.<Send>of() : method.sends()) {
      if (send.receiver().isSelf() && send.selector().startsWith("new")) {
        members.add(send.selector());
      }
    }
    return new Role(Framework.PRESENTER, members, method);
  }

  /** The class that the test is named after, if the test also uses it. */
  private static List<String> tested(ClassInfo subject, FactContext context) {
    String name = subject.name().replaceFirst("Tests?$", "");
    return context.codebase.collaborators(subject).contains(name) ? List.of(name) : List.of();
  }

  private static boolean isMostlyExamples(ClassInfo subject) {
    long examples = subject.ownMethods().stream().filter(Conventions::isRunnableExample).count();
    return examples >= 2 && 2 * examples >= subject.ownMethods().size();
  }

  /** The classes of the project that at least a third of its methods name, the most named first. */
  private static List<String> mostNamed(ClassInfo subject, FactContext context) {
    Map<String, Integer> counts = new TreeMap<>();
    for (Method method : subject.ownMethods()) {
      for (String global : method.references().globals()) {
        if (context.codebase.find(global).isPresent() && !Kernel.isCommonplace(global)) {
          counts.merge(global, 1, Integer::sum);
        }
      }
    }
    counts.remove(subject.name());
    counts.values().removeIf(count -> 3 * count < subject.ownMethods().size());
    List<String> names = new ArrayList<>(counts.keySet());
    names.sort(Comparator.comparing(name -> -counts.getOrDefault(name, 0)));
    return names;
  }
}
