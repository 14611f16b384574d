package crcbot.codebase;

import crcbot.source.SourceTree;
import crcbot.tonel.Method;
import crcbot.tonel.Problem;
import crcbot.tonel.TonelFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Every class of a project and who uses what. Safe to share between threads. */
public final class Codebase {
  private final ProjectFiles files;
  private final List<ClassInfo> classes = new ArrayList<>();
  private final Map<String, ClassInfo> byName = new HashMap<>();
  private final Map<String, ClassInfo> byPath = new HashMap<>();
  private final Set<String> foreignClasses = new HashSet<>();
  private final Hierarchy hierarchy;
  private volatile @Nullable CrossReferences crossReferences;

  public Codebase(ProjectFiles files) {
    this.files = files;
    List<TonelFile> tonelFiles = files.tonelFiles();
    for (TonelFile file : tonelFiles) {
      if (file.header().kind().definesClass()) {
        ClassInfo info = new ClassInfo(file);
        classes.add(info);
        byPath.put(file.path(), info);
        ClassInfo first = byName.putIfAbsent(info.name(), info);
        if (first != null) {
          first.markDuplicated();
          info.markDuplicated();
        }
      }
    }
    tonelFiles.forEach(this::attachExtensions);
    hierarchy = new Hierarchy(classes, byName);
  }

  public static Codebase read(SourceTree tree) throws IOException {
    return new Codebase(ProjectFiles.read(tree, Progress.NONE));
  }

  private void attachExtensions(TonelFile file) {
    ClassInfo defined = byPath.get(file.path());
    if (defined != null && defined.ownMethods().size() == file.methods().size()) {
      return;
    }
    for (Method method : file.methods()) {
      ClassInfo extended = byName.get(method.className());
      if (extended == null) {
        foreignClasses.add(method.className());
      } else if ((defined == null || !defined.name().equals(extended.name()))) {
        extended.extend(method);
      }
    }
  }

  public ProjectFiles files() {
    return files;
  }

  /** Every class and trait in the order of their paths, with each definition of a duplicate. */
  public List<ClassInfo> classes() {
    return Collections.unmodifiableList(classes);
  }

  /** The first definition of that name. */
  public Optional<ClassInfo> find(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  public Optional<ClassInfo> at(String path) {
    return Optional.ofNullable(byPath.get(path));
  }

  /** Whether the project defines, extends, subclasses or refers to a global of that name. */
  public boolean knows(String global) {
    return byName.containsKey(global)
        || foreignClasses.contains(global)
        || hierarchy.isBuiltOn(global)
        || !referrers(global).isEmpty();
  }

  public boolean isDuplicated(String name) {
    return find(name).filter(ClassInfo::isDuplicated).isPresent();
  }

  /** The class of a method; empty if it extends a class of another project. */
  public Optional<ClassInfo> owner(Method method) {
    ClassInfo defined = byPath.get(method.path());
    return defined != null && defined.name().equals(method.className())
        ? Optional.of(defined)
        : find(method.className());
  }

  public Hierarchy hierarchy() {
    return hierarchy;
  }

  /** The methods that name a global. */
  public List<Method> referrers(String global) {
    return Collections.unmodifiableList(
        crossReferences().referrers.getOrDefault(global, List.of()));
  }

  public List<Method> senders(String selector) {
    return Collections.unmodifiableList(
        crossReferences().senders.getOrDefault(selector, List.of()));
  }

  public List<Method> implementors(String selector) {
    return Collections.unmodifiableList(
        crossReferences().implementors.getOrDefault(selector, List.of()));
  }

  /** The globals that a class's own methods name, less itself and its class and pool variables. */
  public Set<String> collaborators(ClassInfo subject) {
    Set<String> globals = new LinkedHashSet<>();
    for (Method method : subject.ownMethods()) {
      for (String global : method.references().globals()) {
        globals.add(global);
      }
    }
    globals.remove(subject.name());
    if (!globals.isEmpty()) {
      for (ClassInfo each : hierarchy.lineage(subject)) {
        globals.removeAll(each.capitalizedVariables());
        for (String pool : each.header().pools()) {
          find(pool)
              .ifPresent(
                  found ->
                      hierarchy
                          .lineage(found)
                          .forEach(part -> globals.removeAll(part.capitalizedVariables())));
        }
      }
    }
    return globals;
  }

  /** The faults of single files and those between files, by position. */
  public List<Problem> problems() {
    List<Problem> problems = files.problems();
    problems.addAll(duplicates(true));
    for (ClassInfo each : classes) {
      if (hierarchy.inheritsFromItself(each)) {
        problems.add(
            problemAt(
                each,
                "inheritance cycle: "
                    + each.name()
                    + " inherits from "
                    + String.join(", which inherits from ", hierarchy.ancestorNames(each))));
      } else if (hierarchy.usesItself(each)) {
        problems.add(problemAt(each, "trait cycle: " + each.name() + " uses itself"));
      }
    }
    problems.sort(Problem.BY_POSITION);
    return problems;
  }

  /** What is worth knowing but no fault: a class that several packages each define once. */
  public List<Problem> warnings() {
    return duplicates(false);
  }

  /** A package is a folder. Projects keep one for each platform, and load only one of them. */
  private List<Problem> duplicates(boolean inOnePackage) {
    List<Problem> found = new ArrayList<>();
    Map<String, ClassInfo> firstInFolder = new HashMap<>();
    for (ClassInfo each : classes) {
      if (!each.isDuplicated()) {
        continue;
      }
      String folder = each.path().substring(0, each.path().lastIndexOf('/') + 1);
      ClassInfo twin = firstInFolder.putIfAbsent(folder + each.name(), each);
      ClassInfo first = twin == null ? byName.getOrDefault(each.name(), each) : twin;
      if (!first.equals(each) && inOnePackage == (twin != null)) {
        String message = each.name() + " is also defined in " + first.path();
        found.add(problemAt(each, "duplicate class name: " + message));
      }
    }
    return found;
  }

  private static Problem problemAt(ClassInfo subject, String message) {
    return new Problem(subject.path(), subject.file().lineAt(subject.header().start()), 1, message);
  }

  /** Built on first use, since a scan needs none. */
  private CrossReferences crossReferences() {
    CrossReferences built = crossReferences;
    return built == null ? buildCrossReferences() : built;
  }

  private synchronized CrossReferences buildCrossReferences() {
    CrossReferences built = crossReferences;
    if (built == null) {
      built = new CrossReferences(files.tonelFiles());
      crossReferences = built;
    }
    return built;
  }
}
