package crcbot.codebase.types;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.codebase.Kernel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an expression evaluates to: an instance of a class or of a subclass, or the class itself.
 *
 * @param seen whether the code shows it; otherwise it is a guess from a name or from too few
 *     callers
 * @param element the type of a collection's elements or of a dictionary's values, if known
 */
public record Type(
    String name, boolean classSide, Origin origin, boolean seen, @Nullable Type element) {

  /** Where the object comes from, which lets a caller put its own receiver in place of self. */
  public enum Origin {
    /** The receiver of the method, or the receiver's class. */
    SELF,
    /** A new instance of the receiver's class. */
    NEW_SELF,
    NEW,
    OTHER
  }

  /** It could be anything. */
  public static final Type UNKNOWN = new Type("?", false, Origin.OTHER, false, null);

  /** Nil or no value at all, which agrees with any type. */
  public static final Type NONE = new Type("", false, Origin.OTHER, true, null);

  static Type instanceOf(String name) {
    return new Type(name, false, Origin.OTHER, true, null);
  }

  static Type classNamed(String name) {
    return new Type(name, true, Origin.OTHER, true, null);
  }

  public boolean isKnown() {
    return !isNone() && !name.equals(UNKNOWN.name);
  }

  boolean isNone() {
    return name.isEmpty();
  }

  public boolean isInstance() {
    return isKnown() && !classSide;
  }

  public boolean isNew() {
    return origin == Origin.NEW || origin == Origin.NEW_SELF;
  }

  public boolean isCollection() {
    return !classSide && Kernel.isCollection(name);
  }

  /** The type of its elements, or {@link #UNKNOWN}. */
  public Type elements() {
    return element == null ? UNKNOWN : element.seenIf(seen);
  }

  Type from(Origin source) {
    return isKnown() ? new Type(name, classSide, source, seen, element) : this;
  }

  Type holding(Type elements) {
    return isKnown() ? new Type(name, classSide, origin, seen, elements) : this;
  }

  Type seenIf(boolean condition) {
    return condition || !isKnown() ? this : new Type(name, classSide, origin, false, element);
  }

  /** The type of a value that is this or the other: their nearest common class in the project. */
  Type join(Type other, Codebase codebase) {
    if (isNone() || other.isNone()) {
      return isNone() ? other : this;
    }
    if (!isKnown() || !other.isKnown() || classSide != other.classSide) {
      return UNKNOWN;
    }
    String common = name.equals(other.name) ? name : commonClass(other, codebase);
    if (common == null) {
      return UNKNOWN;
    }
    Origin shared = isNew() && other.isNew() ? Origin.NEW : Origin.OTHER;
    return new Type(
        common,
        classSide,
        origin == other.origin ? origin : shared,
        seen && other.seen,
        element == null || other.element == null ? null : element.join(other.element, codebase));
  }

  private @Nullable String commonClass(Type other, Codebase codebase) {
    if (isCollection() && other.isCollection()) {
      return Kernel.isDictionary(name) == Kernel.isDictionary(other.name) ? "Collection" : null;
    }
    ClassInfo mine = codebase.find(name).orElse(null);
    ClassInfo theirs = codebase.find(other.name).orElse(null);
    if (mine == null || theirs == null) {
      return null;
    }
    List<ClassInfo> lineage = codebase.hierarchy().lineage(theirs);
    for (ClassInfo each : codebase.hierarchy().lineage(mine)) {
      if (lineage.contains(each)) {
        return Kernel.isCommonplace(each.name()) ? null : each.name();
      }
    }
    return null;
  }
}
