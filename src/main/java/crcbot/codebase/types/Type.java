package crcbot.codebase.types;

import crcbot.codebase.Kernel;

/**
 * The class of a value, or a superclass of it.
 *
 * @param meta whether the value is that class itself rather than an instance
 * @param element for a collection, the class of its elements if it is known, else empty
 */
public record Type(String name, boolean meta, String element) {
  /** Nothing is known, or the evidence conflicts. */
  public static final Type UNKNOWN = of("");

  /** Nil, or no value at all. It agrees with every type. */
  static final Type NOTHING = of("nil");

  public static Type of(String name) {
    return new Type(name, false, "");
  }

  public static Type classOf(String name) {
    return new Type(name, true, "");
  }

  /** Not {@link #UNKNOWN}: a class, or nil. */
  boolean isSettled() {
    return !name.isEmpty();
  }

  public boolean isKnown() {
    return !name.isEmpty() && !name.equals(NOTHING.name);
  }

  public boolean isInstanceOf(String className) {
    return !meta && name.equals(className);
  }

  public boolean isCollection() {
    return !meta && Kernel.isCollection(name);
  }

  Type holding(Type elements) {
    return elements.isKnown() && !elements.meta ? new Type(name, meta, elements.name) : this;
  }
}
