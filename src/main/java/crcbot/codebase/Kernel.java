package crcbot.codebase;

import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What every Pharo image has, though a project's files do not show it. */
public final class Kernel {
  private static final WordLists DATA = new WordLists(Kernel.class, "kernel.txt");
  private static final Set<String> OBJECT_SELECTORS = DATA.words("object selectors");
  private static final Set<String> COLLECTION_SELECTORS = DATA.words("collection selectors");
  private static final Set<String> COLLECTIONS = DATA.words("collections");
  private static final Set<String> DICTIONARIES = DATA.words("dictionaries");
  private static final Set<String> COMMONPLACE = DATA.words("commonplace");
  private static final Map<String, String> RESULTS = DATA.table("results");

  private static final Set<String> CONSTRUCTORS = DATA.words("constructors");
  private static final Map<String, String> HINTS = DATA.table("hints");

  private Kernel() {}

  public static boolean isConstructor(String selector) {
    return CONSTRUCTORS.contains(selector);
  }

  /** "BlockClosure" for the "Block" of {@code aBlock}. */
  public static Optional<String> classHintedBy(String word) {
    return Optional.ofNullable(HINTS.get(word));
  }

  /** Whether any object or class has this message. */
  public static boolean objectUnderstands(String selector) {
    return OBJECT_SELECTORS.contains(selector);
  }

  /** Whether the message is so common that sending it says nothing about the receiver's class. */
  public static boolean isEverydaySelector(String selector) {
    return objectUnderstands(selector) || COLLECTION_SELECTORS.contains(selector);
  }

  /** A general-purpose collection, dictionaries included. */
  public static boolean isCollection(String className) {
    return COLLECTIONS.contains(className) || isDictionary(className);
  }

  public static boolean isDictionary(String className) {
    return DICTIONARIES.contains(className);
  }

  /** Too ordinary to be worth naming as a collaborator. */
  public static boolean isCommonplace(String className) {
    return COMMONPLACE.contains(className) || isCollection(className);
  }

  /** The class of what a message answers, whatever its receiver. */
  public static Optional<String> resultOf(String selector) {
    return Optional.ofNullable(RESULTS.get(selector));
  }
}
