package crcbot.codebase.types;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.codebase.Kernel;
import crcbot.codebase.Memo;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Joins types, and checks a type against the messages that its value is sent. */
final class Lattice {
  private static final Set<String> NUMBERS =
      Set.of("Number", "Integer", "SmallInteger", "Float", "Fraction");
  private static final Set<String> STRINGS = Set.of("String", "Symbol", "ByteString");
  private static final Set<String> ROOTS = Set.of("Object", "ProtoObject", "Model", "");

  private final Codebase codebase;
  private final Memo<ClassInfo, Set<ClassInfo>> relatives = new Memo<>();

  Lattice(Codebase codebase) {
    this.codebase = codebase;
  }

  /** The nearest type that covers both, if there is a telling one. */
  Type join(Type a, Type b) {
    if (!a.isKnown() || !b.isKnown()) {
      return !a.isSettled() || !b.isSettled() ? Type.UNKNOWN : a.isKnown() ? a : b;
    }
    if (a.meta() != b.meta()) {
      return Type.UNKNOWN;
    }
    String name = commonName(a.name(), b.name());
    return name.isEmpty()
        ? Type.UNKNOWN
        : new Type(name, a.meta(), a.element().equals(b.element()) ? a.element() : "");
  }

  private String commonName(String a, String b) {
    if (a.equals(b)) {
      return a;
    } else if (NUMBERS.contains(a) && NUMBERS.contains(b)) {
      return "Number";
    } else if (STRINGS.contains(a) && STRINGS.contains(b)) {
      return "String";
    } else if (Kernel.isDictionary(a) && Kernel.isDictionary(b)) {
      return "Dictionary";
    } else if (Kernel.isCollection(a) && Kernel.isCollection(b)) {
      return "Collection";
    } else if (Kernel.isCommonplace(a) || Kernel.isCommonplace(b)) {
      return "";
    }
    if (uses(a, b) || uses(b, a)) {
      return uses(a, b) ? b : a;
    }
    List<String> aboveB = selfAndAncestors(b);
    return selfAndAncestors(a).stream()
        .filter(aboveB::contains)
        .findFirst()
        .filter(name -> !ROOTS.contains(name))
        .orElse("");
  }

  private boolean uses(String user, String trait) {
    return codebase
        .find(user)
        .filter(
            found ->
                codebase.hierarchy().providers(found).stream()
                    .anyMatch(each -> each.isTrait() && each.name().equals(trait)))
        .isPresent();
  }

  private List<String> selfAndAncestors(String name) {
    List<String> names = new ArrayList<>(List.of(name));
    codebase.find(name).ifPresent(found -> names.addAll(codebase.hierarchy().ancestorNames(found)));
    return names;
  }

  /** Whether the type, or a subclass, could understand each of these messages. */
  boolean accepts(Type type, Collection<String> selectors) {
    ClassInfo known = codebase.find(type.name()).orElse(null);
    if (known == null || type.meta() || !isSelfContained(known)) {
      // Of another project's class we know only that it lacks what this project alone defines.
      return true;
    }
    Set<ClassInfo> related = relatives.get(known, this::relativesOf);
    return selectors.stream()
        .allMatch(
            selector ->
                Kernel.objectUnderstands(selector)
                    || codebase.implementors(selector).stream()
                        .anyMatch(
                            method ->
                                method.className().equals("Object")
                                    || codebase
                                        .owner(method)
                                        .filter(related::contains)
                                        .isPresent()));
  }

  private Set<ClassInfo> relativesOf(ClassInfo known) {
    Set<ClassInfo> related = new HashSet<>();
    codebase
        .hierarchy()
        .family(known)
        .forEach(member -> related.addAll(codebase.hierarchy().providers(member)));
    return related;
  }

  boolean isSelfContained(ClassInfo known) {
    List<ClassInfo> lineage = codebase.hierarchy().lineage(known);
    return ROOTS.contains(lineage.get(lineage.size() - 1).superclassName())
        && codebase
            .hierarchy()
            .lookup(known, "doesNotUnderstand:", false)
            .filter(method -> !ROOTS.contains(method.className()))
            .isEmpty();
  }
}
