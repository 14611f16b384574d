package crcbot.facts;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Hierarchy;
import crcbot.codebase.WordLists;
import crcbot.smalltalk.LiteralKind;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.LiteralArray;
import crcbot.smalltalk.Selectors;
import crcbot.tonel.Method;
import crcbot.tonel.Slot;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The part that a class plays in one of Pharo's frameworks, which its superclasses decide.
 *
 * @param members a grammar's or structure's named parts, or the values of an enumeration or pool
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
    SHARED_POOL,
    FFI_LIBRARY,
    FFI_STRUCTURE,
    FFI_ENUMERATION,
    STREAM
  }

  static List<Role> find(ClassInfo subject, FactContext context) {
    Framework framework = frameworkOf(subject, context.hierarchy);
    if (framework == null) {
      return List.of();
    }
    return List.of(
        switch (framework) {
          case FFI_ENUMERATION -> declared(framework, subject, "enumDecl");
          case FFI_STRUCTURE -> declared(framework, subject, "fieldsDesc");
          case SHARED_POOL -> new Role(framework, names(subject.header().classVariables()), null);
          case GRAMMAR -> new Role(framework, names(subject.header().instanceVariables()), null);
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
}
