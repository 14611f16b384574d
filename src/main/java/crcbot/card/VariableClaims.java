package crcbot.card;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.codebase.Hierarchy;
import crcbot.codebase.Kernel;
import crcbot.facts.Facts;
import crcbot.facts.VariableType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tests claims about what a variable holds. Each answers a fault, or null. */
final class VariableClaims {
  private static final List<String> KERNEL_FAMILIES =
      List.of(
          "OrderedCollection|SortedCollection",
          "Array",
          "Set",
          "Bag",
          "Dictionary",
          "String|Symbol",
          "Number|Integer|Float|Fraction",
          "Boolean",
          "BlockClosure");

  private final Codebase codebase;
  private final Hierarchy hierarchy;
  private final Facts facts;
  private final HierarchyClaims classes;

  VariableClaims(Codebase codebase, Facts facts, HierarchyClaims classes) {
    this.codebase = codebase;
    this.hierarchy = codebase.hierarchy();
    this.facts = facts;
    this.classes = classes;
  }

  @Nullable String type(String variable, String claimed) {
    for (VariableType seen : facts.seen(VariableType.class)) {
      if (seen.variable().equals(variable) && areDistinct(seen.type(), claimed)) {
        return variable + " holds an instance of " + seen.type() + ", not of " + claimed;
      }
    }
    return null;
  }

  /** What is kept in a collection is an element, whose class the variable's type does not tell. */
  @Nullable String keptIn(String claimed, String variable) {
    for (VariableType seen : facts.seen(VariableType.class)) {
      if (seen.variable().equals(variable)
          && Kernel.isCollection(seen.type())
          && !Kernel.isCollection(claimed)) {
        return null;
      }
    }
    return type(variable, claimed);
  }

  /** Any other value than a collection may be an element of the one that is named. */
  @Nullable String storedAs(String variable, String claimed) {
    for (VariableType seen : facts.seen(VariableType.class)) {
      if (seen.variable().equals(variable) && Kernel.isCollection(seen.type())) {
        return Kernel.isCollection(claimed) ? type(variable, claimed) : null;
      }
    }
    return null;
  }

  /** Whether neither class can be a kind of the other. */
  private boolean areDistinct(String one, String other) {
    if (one.equals(other) || !classes.isClassName(other)) {
      return false;
    } else if (classes.find(one) != null || classes.find(other) != null) {
      return isNoKindOf(one, other) && isNoKindOf(other, one);
    }
    String family = kernelFamily(one);
    String otherFamily = kernelFamily(other);
    return !family.isEmpty() && !otherFamily.isEmpty() && !family.equals(otherFamily);
  }

  private boolean isNoKindOf(String heir, String ancestor) {
    return classes.find(heir) == null || classes.inherits(heir, ancestor) != null;
  }

  /** Pharo's own hierarchy is not in the index; classes of different families are unrelated. */
  private static String kernelFamily(String name) {
    for (String family : KERNEL_FAMILIES) {
      if (name.matches("\\w*(" + family + ")")) {
        return family;
      }
    }
    return "";
  }

  @Nullable String heldIn(String holderName, String variable) {
    ClassInfo holder = classes.find(holderName);
    if (holder == null || CardValidator.hasUnknownAncestors(hierarchy, holder)) {
      return null;
    }
    return new Vocabulary(codebase, holder).hasVariable(variable)
        ? null
        : holderName + " has no variable " + variable;
  }
}
