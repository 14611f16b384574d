package crcbot.codebase;

import crcbot.tonel.DefinitionKind;
import crcbot.tonel.Header;
import crcbot.tonel.Method;
import crcbot.tonel.Slot;
import crcbot.tonel.TonelFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A class or trait: its file, and the methods that other files add to it. */
public final class ClassInfo {
  private final TonelFile file;
  private final String name;
  private final String superclassName;
  private final String packageName;
  private final List<Method> ownMethods = new ArrayList<>();
  private final List<Method> extensions = new ArrayList<>(0);
  private boolean duplicated;
  private volatile @Nullable Map<String, Method> bySelector;
  private volatile @Nullable List<String> variableNames;
  private volatile @Nullable Set<String> capitalizedVariables;
  private volatile @Nullable Map<String, String> slotDefinitions;

  ClassInfo(TonelFile file) {
    this.file = file;
    this.name = file.header().name();
    this.superclassName = file.header().superclass();
    this.packageName = packageOf(file);
    for (Method method : file.methods()) {
      if (method.className().equals(name)) {
        ownMethods.add(method);
      }
    }
  }

  /** An old header has only a category, which is the folder's package and perhaps a tag. */
  private static String packageOf(TonelFile file) {
    String declared = file.header().map().text("package");
    if (!declared.isEmpty()) {
      return declared;
    }
    String category = file.header().category();
    String folder = folderOf(file.path());
    return category.isEmpty() || category.startsWith(folder + "-") ? folder : category;
  }

  /** The name of the folder that holds a file, which in Tonel is its package's. */
  public static String folderOf(String path) {
    int slash = path.lastIndexOf('/');
    return slash < 0 ? "" : path.substring(path.lastIndexOf('/', slash - 1) + 1, slash);
  }

  void extend(Method method) {
    extensions.add(method);
  }

  void markDuplicated() {
    duplicated = true;
  }

  /** Whether the project defines another class of this name, as for another platform. */
  public boolean isDuplicated() {
    return duplicated;
  }

  public String name() {
    return name;
  }

  public TonelFile file() {
    return file;
  }

  public Header header() {
    return file.header();
  }

  public String path() {
    return file.path();
  }

  public String packageName() {
    return packageName;
  }

  /** Empty for a trait or a root class. */
  public String superclassName() {
    return superclassName;
  }

  public boolean isTrait() {
    return header().kind() == DefinitionKind.TRAIT;
  }

  public String comment() {
    return file.comment();
  }

  /** Both sides, from its own file. */
  public List<Method> ownMethods() {
    return Collections.unmodifiableList(ownMethods);
  }

  /** Its own methods and then its extensions. */
  public List<Method> methods() {
    return extensions.isEmpty()
        ? ownMethods()
        : Stream.concat(ownMethods.stream(), extensions.stream()).toList();
  }

  /** The method that it defines itself, in its file or an extension. */
  public Optional<Method> method(String selector, boolean classSide) {
    Map<String, Method> index = bySelector;
    if (index == null) {
      index = new HashMap<>();
      for (Method method : methods()) {
        index.putIfAbsent(key(method.selector(), method.classSide()), method);
      }
      bySelector = index;
    }
    return Optional.ofNullable(index.get(key(selector, classSide)));
  }

  private static String key(String selector, boolean classSide) {
    return classSide ? "class " + selector : selector;
  }

  /** The instance, class-instance and class variables that it declares. */
  public List<String> variableNames() {
    List<String> known = variableNames;
    if (known == null) {
      known = header().variableNames();
      variableNames = known;
    }
    return known;
  }

  /** What follows the arrow in an instance variable's declaration, or nothing. */
  public String slotDefinition(String variable) {
    Map<String, String> definitions = slotDefinitions;
    if (definitions == null) {
      definitions =
          header().instanceVariables().stream()
              .collect(Collectors.toMap(Slot::name, Slot::definition, (first, second) -> first));
      slotDefinitions = definitions;
    }
    return definitions.getOrDefault(variable, "");
  }

  /** Those of its variables that could be mistaken for globals. */
  Set<String> capitalizedVariables() {
    Set<String> names = capitalizedVariables;
    if (names == null) {
      names = new HashSet<>(variableNames());
      names.removeIf(variable -> variable.isEmpty() || !Character.isUpperCase(variable.charAt(0)));
      capitalizedVariables = names;
    }
    return names;
  }

  @Override
  public String toString() {
    return name;
  }
}
