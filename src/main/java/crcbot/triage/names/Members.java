package crcbot.triage.names;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.codebase.Hierarchy;
import crcbot.tonel.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The selectors and variables that a comment may give as a class's: those of either side, inherited
 * or from a trait or an extension, and those of its subclasses or of a trait's users.
 */
final class Members {
  private final Codebase codebase;
  private final ClassInfo subject;
  private final PharoNames pharo;
  private final Set<ClassInfo> relatives = new LinkedHashSet<>();
  private boolean inheritsFromPharo;
  private boolean inheritsFromDependency;

  Members(Codebase codebase, ClassInfo subject) {
    this.codebase = codebase;
    this.subject = subject;
    this.pharo = PharoNames.seenFrom(subject.name());
    Hierarchy hierarchy = codebase.hierarchy();
    for (ClassInfo each : hierarchy.family(subject)) {
      relatives.addAll(hierarchy.providers(each));
    }
    for (ClassInfo each : subject.isTrait() ? relatives : hierarchy.providers(subject)) {
      List<String> parents = new ArrayList<>(hierarchy.traitNames(each));
      parents.add(each.superclassName());
      parents.removeIf(
          name -> name.matches("|Object|ProtoObject") || codebase.find(name).isPresent());
      for (String parent : parents) {
        inheritsFromPharo = true;
        inheritsFromDependency |= !PharoNames.ANY_VERSION.hasClass(parent);
      }
      // What a faulty file has is as unknown as what a dependency has.
      inheritsFromDependency |= !each.file().problems().isEmpty() || each.isDuplicated();
    }
  }

  ClassInfo subject() {
    return subject;
  }

  /** Whether it has a superclass or trait whose members are unknown. */
  boolean isOpen() {
    return inheritsFromDependency;
  }

  /** Whether it handles messages that it has no method for. */
  boolean isProxy() {
    for (Method method : codebase.implementors("doesNotUnderstand:")) {
      if (!method.className().matches("Object|ProtoObject")
          && codebase.hierarchy().providers(subject).stream()
              .anyMatch(each -> each.name().equals(method.className()))) {
        return true;
      }
    }
    return false;
  }

  boolean mayUnderstand(String selector) {
    for (Method method : codebase.implementors(selector)) {
      ClassInfo owner = codebase.owner(method).orElse(null);
      // The project may extend a superclass that it does not define.
      if (owner == null ? mayInheritFrom(method.className()) : relatives.contains(owner)) {
        return true;
      }
    }
    return PharoNames.ANY_VERSION.objectUnderstands(selector)
        || (inheritsFromPharo && pharo.hasSelector(selector))
        || codebase.hierarchy().understands(subject, selector);
  }

  private boolean mayInheritFrom(String foreignClass) {
    return inheritsFromPharo || foreignClass.matches("Object|ProtoObject|Behavior|Class.*");
  }

  /** Whether one of its methods, or a relative's, sends the message to anything. */
  boolean sends(String selector) {
    for (Method method : codebase.senders(selector)) {
      if (relatives.contains(codebase.owner(method).orElse(null))) {
        return true;
      }
    }
    return false;
  }

  boolean declares(String variable) {
    for (ClassInfo each : relatives) {
      if (each.variableNames().contains(variable)) {
        return true;
      }
    }
    return false;
  }

  boolean mayHave(String variable) {
    return declares(variable) || (inheritsFromPharo && pharo.hasVariable(variable));
  }

  /** What it and its superclasses and traits define. */
  Set<String> names(NameKind kind) {
    Set<String> names = new HashSet<>();
    for (ClassInfo each : codebase.hierarchy().providers(subject)) {
      if (kind == NameKind.VARIABLE) {
        names.addAll(each.variableNames());
      } else {
        each.methods().forEach(method -> names.add(method.selector()));
      }
    }
    return names;
  }

  /** When it or a class that it inherits from lost that member. A replacement is one it has now. */
  @Nullable Removal removal(NameHistory history, NameKind kind, String member) {
    for (ClassInfo each : codebase.hierarchy().providers(subject)) {
      Removal removal = history.ofMember(each.name(), kind, member);
      if (removal != null) {
        return names(kind).contains(removal.replacement())
            ? removal
            : new Removal(null, removal.byChange());
      }
    }
    return null;
  }
}
