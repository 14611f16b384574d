package crcbot.card;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.codebase.Hierarchy;
import crcbot.codebase.Kernel;
import crcbot.smalltalk.Node;
import crcbot.tonel.Method;
import crcbot.triage.names.PharoNames;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Tests claims about superclasses, traits and who defines a method. Each answers a fault, or null.
 */
final class HierarchyClaims {
  private final Codebase codebase;
  private final Hierarchy hierarchy;
  private final ClassInfo subject;

  HierarchyClaims(Codebase codebase, ClassInfo subject) {
    this.codebase = codebase;
    this.hierarchy = codebase.hierarchy();
    this.subject = subject;
  }

  @Nullable String superclass(String name, String unused) {
    if (!codebase.knows(name) || name.equals(subject.superclassName())) {
      return null;
    }
    return subject.superclassName().isEmpty()
        ? subject.name() + " has no superclass"
        : "the superclass of " + subject + " is " + subject.superclassName() + ", not " + name;
  }

  @Nullable String parent(String name, String unused) {
    return childOf(subject.name(), name);
  }

  @Nullable String child(String name, String unused) {
    return childOf(name, subject.name());
  }

  @Nullable String childOf(String childName, String name) {
    ClassInfo child = find(childName);
    return child != null
            && !child.isTrait()
            && !child.superclassName().equals(name)
            && (name.equals("Object") || hierarchy.inheritsFrom(child, name))
        ? "the superclass of " + childName + " is " + child.superclassName() + ", not " + name
        : null;
  }

  @Nullable String ancestor(String name, String unused) {
    // A trait may speak as the classes that use it.
    return subject.isTrait() ? null : inherits(subject.name(), name);
  }

  @Nullable String subclass(String name, String unused) {
    return inherits(name, subject.name());
  }

  @Nullable String inherits(String heirName, String ancestor) {
    ClassInfo heir = find(heirName);
    if (heir == null || !isClassName(ancestor) || ancestor.equals("Object")) {
      return null;
    }
    for (ClassInfo provider : hierarchy.providers(heir)) {
      if (provider.name().equals(ancestor)
          || provider.superclassName().equals(ancestor)
          || hierarchy.traitNames(provider).contains(ancestor)) {
        return null;
      }
    }
    return find(ancestor) == null && CardValidator.hasUnknownAncestors(hierarchy, heir)
        ? null
        : heirName + " does not inherit from " + ancestor;
  }

  @Nullable String ownKind(String claimed, String unused) {
    String kind = subject.isTrait() ? "trait" : "class";
    return claimed.equals(kind) ? null : subject + " is a " + kind + ", not a " + claimed;
  }

  @Nullable String trait(String name, String unused) {
    ClassInfo other = find(name);
    // A class such as FamixTrait models a trait, and may be spoken of as one.
    return other == null || other.isTrait() || name.contains("Trait")
        ? null
        : name + " is a class, not a trait";
  }

  @Nullable String ownMethod(String selector, String unused) {
    return defines(subject.name(), selector);
  }

  /**
   * Decided only if everything above the class is known. A library may add a hook to Object, so the
   * message must be one that the project sends itself, and never to super.
   */
  @Nullable String overrides(String selector, String unused) {
    Set<String> above = new LinkedHashSet<>(List.of("Object", "ProtoObject", "Behavior", "Class"));
    above.addAll(hierarchy.ancestorNames(subject));
    boolean unknown = subject.isTrait() || CardValidator.hasUnknownAncestors(hierarchy, subject);
    for (ClassInfo provider : hierarchy.providers(subject)) {
      above.addAll(hierarchy.traitNames(provider));
      unknown |= hierarchy.traits(provider).size() < hierarchy.traitNames(provider).size();
    }
    boolean inherited =
        PharoNames.ANY_VERSION.objectUnderstands(selector)
            || codebase.implementors(selector).stream().anyMatch(m -> above.contains(m.className()))
            || sends(
                subject, s -> s.selector().equals(selector) && s.receiver().isVariable("super"));
    return unknown || inherited || codebase.senders(selector).isEmpty()
        ? null
        : subject + " inherits no #" + selector + " to override";
  }

  /** A method that comes from one of the class's own traits counts as its own. */
  @Nullable String defines(String className, String selector) {
    ClassInfo owner = find(className);
    if (owner == null || selector.equals("new")) {
      return null;
    }
    String fault = className + " does not define #" + selector;
    for (boolean classSide : List.of(false, true)) {
      Method method = hierarchy.lookup(owner, selector, classSide).orElse(null);
      if (method == null) {
        continue;
      } else if (method.className().equals(className)
          || hierarchy.traitNames(owner).contains(method.className())) {
        return null;
      }
      fault = className + " does not define #" + selector + "; " + method.className() + " does";
    }
    return fault;
  }

  @Nullable String inheritedFrom(String selector, String className) {
    ClassInfo ancestor = find(className);
    if (ancestor != null
        && !hierarchy.understands(ancestor, selector)
        && !CardValidator.hasUnknownAncestors(hierarchy, ancestor)
        && !Kernel.objectUnderstands(selector)) {
      return className + " does not define #" + selector;
    }
    return inherits(subject.name(), className);
  }

  /** Whether a method that the class has or inherits holds such a message. */
  boolean sends(ClassInfo sender, Predicate<Node.Send> test) {
    for (ClassInfo provider : hierarchy.providers(sender)) {
      for (Method method : provider.methods()) {
        if (method.sends().stream().anyMatch(test)) {
          return true;
        }
      }
    }
    return false;
  }

  boolean isClassName(String word) {
    return codebase.knows(word) || Kernel.isCommonplace(word);
  }

  /** The subject stands for its own name, which another package may define too. */
  @Nullable ClassInfo find(String name) {
    return name.equals(subject.name()) ? subject : codebase.find(name).orElse(null);
  }
}
