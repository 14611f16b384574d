package crcbot.codebase;

import crcbot.tonel.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Superclasses, subclasses and traits, and the method lookup that follows them. Survives cycles.
 */
public final class Hierarchy {
  /** Far beyond any real hierarchy; it keeps a generated chain from taking quadratic time. */
  private static final int MAX_DEPTH = 200;

  private final Map<String, ClassInfo> byName;
  private final Map<String, List<ClassInfo>> subclasses = new HashMap<>();
  private final Map<String, List<ClassInfo>> traitUsers = new HashMap<>();
  private final Map<ClassInfo, TraitComposition> compositions = new HashMap<>();

  private final Memo<ClassInfo, List<ClassInfo>> providers = new Memo<>();

  private final Memo<ClassInfo, List<ClassInfo>> families = new Memo<>();

  private final Memo<ClassInfo, Memo<String, Optional<Method>>> instanceLookups = new Memo<>();
  private final Memo<ClassInfo, Memo<String, Optional<Method>>> classLookups = new Memo<>();

  Hierarchy(List<ClassInfo> classes, Map<String, ClassInfo> byName) {
    this.byName = byName;
    for (ClassInfo each : classes) {
      subclasses.computeIfAbsent(each.superclassName(), key -> new ArrayList<>()).add(each);
      TraitComposition composition = TraitComposition.parse(each.header().traitComposition());
      compositions.put(each, composition);
      for (String trait : composition.excluded().keySet()) {
        traitUsers.computeIfAbsent(trait, key -> new ArrayList<>()).add(each);
      }
    }
  }

  public Optional<ClassInfo> superclass(ClassInfo subject) {
    return Optional.ofNullable(byName.get(subject.superclassName()));
  }

  /** The class and then its superclasses, as far as the codebase defines them. */
  public List<ClassInfo> lineage(ClassInfo subject) {
    List<ClassInfo> lineage = new ArrayList<>();
    for (ClassInfo each = subject;
        each != null && !lineage.contains(each) && lineage.size() < MAX_DEPTH;
        each = byName.get(each.superclassName())) {
      lineage.add(each);
    }
    return lineage;
  }

  /** The names of its superclasses, nearest first, up to the first that is defined elsewhere. */
  public List<String> ancestorNames(ClassInfo subject) {
    List<String> names = new ArrayList<>();
    for (ClassInfo each : lineage(subject)) {
      if (!each.superclassName().isEmpty()) {
        names.add(each.superclassName());
      }
    }
    return names;
  }

  public boolean inheritsFrom(ClassInfo subject, String ancestor) {
    return ancestorNames(subject).contains(ancestor);
  }

  public List<ClassInfo> subclasses(ClassInfo subject) {
    return Collections.unmodifiableList(subclasses.getOrDefault(subject.name(), List.of()));
  }

  /** Its subclasses at any depth, nearest first. */
  public List<ClassInfo> descendants(ClassInfo subject) {
    List<ClassInfo> all = closure(subject, this::subclasses);
    return all.subList(1, all.size());
  }

  /** Itself and all that take its methods, as subclasses or as users of a trait. */
  public List<ClassInfo> family(ClassInfo subject) {
    return families.get(
        subject,
        key ->
            List.copyOf(closure(subject, each -> each.isTrait() ? users(each) : subclasses(each))));
  }

  /** The traits that it names itself, defined here or not. */
  public List<String> traitNames(ClassInfo subject) {
    return List.copyOf(composition(subject).excluded().keySet());
  }

  public List<ClassInfo> traits(ClassInfo subject) {
    return traitNames(subject).stream().map(byName::get).filter(Objects::nonNull).toList();
  }

  /** The classes and traits that name this trait themselves. */
  public List<ClassInfo> users(ClassInfo trait) {
    return Collections.unmodifiableList(traitUsers.getOrDefault(trait.name(), List.of()));
  }

  /** All that it takes methods and variables from: itself, its superclasses and their traits. */
  public List<ClassInfo> providers(ClassInfo subject) {
    return providers.get(
        subject,
        key ->
            lineage(subject).stream()
                .flatMap(each -> closure(each, this::traits).stream())
                .distinct()
                .toList());
  }

  /** Whether they are the same, or one gets methods from the other. */
  public boolean areRelated(ClassInfo one, ClassInfo other) {
    return providers(one).contains(other) || providers(other).contains(one);
  }

  /** The method that runs for this message, if the codebase holds it. */
  public Optional<Method> lookup(ClassInfo subject, String selector, boolean classSide) {
    return (classSide ? classLookups : instanceLookups)
        .get(subject, key -> new Memo<>())
        .get(selector, key -> lookupIn(lineage(subject), selector, classSide));
  }

  /** The method that a {@code super} send from this class runs. */
  public Optional<Method> lookupAbove(ClassInfo subject, String selector, boolean classSide) {
    List<ClassInfo> lineage = lineage(subject);
    return lookupIn(lineage.subList(1, lineage.size()), selector, classSide);
  }

  public boolean understands(ClassInfo subject, String selector) {
    return lookup(subject, selector, false).isPresent()
        || lookup(subject, selector, true).isPresent();
  }

  private Optional<Method> lookupIn(List<ClassInfo> lineage, String selector, boolean classSide) {
    Optional<Method> requirement = Optional.empty();
    for (ClassInfo each : lineage) {
      Optional<Method> found =
          composition(each).excluded().isEmpty()
              ? each.method(selector, classSide)
              : withTraits(each, selector, classSide, new HashSet<>());
      if (found.isPresent() && !isRequirement(found.get())) {
        return found;
      }
      requirement = requirement.or(() -> found);
    }
    return requirement;
  }

  private Optional<Method> withTraits(
      ClassInfo subject, String selector, boolean classSide, Set<ClassInfo> seen) {
    Optional<Method> found = subject.method(selector, classSide);
    if (found.isPresent() || seen.size() > MAX_DEPTH || !seen.add(subject)) {
      return found;
    }
    TraitComposition composition = composition(subject);
    String original = composition.aliases().getOrDefault(selector, selector);
    for (Map.Entry<String, Set<String>> use : composition.excluded().entrySet()) {
      ClassInfo trait = byName.get(use.getKey());
      if (trait != null
          && !use.getValue().contains(selector)
          && found.map(Hierarchy::isRequirement).orElse(true)) {
        Optional<Method> earlier = found;
        found = withTraits(trait, original, classSide, seen).or(() -> earlier);
      }
    }
    return found;
  }

  /** A trait's requirement gives way to any real method, even an inherited one. */
  private static boolean isRequirement(Method method) {
    return method.references().selectors().contains("explicitRequirement");
  }

  private TraitComposition composition(ClassInfo subject) {
    TraitComposition known = compositions.get(subject);
    return known == null ? TraitComposition.parse(subject.header().traitComposition()) : known;
  }

  private static List<ClassInfo> closure(
      ClassInfo start, Function<ClassInfo, List<ClassInfo>> next) {
    List<ClassInfo> found = new ArrayList<>(List.of(start));
    Set<ClassInfo> seen = new HashSet<>(found);
    for (int i = 0; i < found.size(); i++) {
      for (ClassInfo each : next.apply(found.get(i))) {
        if (seen.add(each)) {
          found.add(each);
        }
      }
    }
    return found;
  }

  /** Whether any class names it as its superclass or trait. */
  boolean isBuiltOn(String name) {
    return subclasses.containsKey(name) || traitUsers.containsKey(name);
  }

  /** Whether the class is among its own superclasses. */
  boolean inheritsFromItself(ClassInfo subject) {
    List<ClassInfo> lineage = lineage(subject);
    return subject.equals(byName.get(lineage.get(lineage.size() - 1).superclassName()));
  }

  /** Whether the trait is among the traits of its traits. */
  boolean usesItself(ClassInfo subject) {
    return subject.isTrait()
        && closure(subject, this::traits).stream().anyMatch(each -> traits(each).contains(subject));
  }

  /** The subclasses of its superclass, itself included. */
  public List<ClassInfo> withSiblings(ClassInfo subject) {
    return superclass(subject).map(this::subclasses).orElse(List.of());
  }
}
