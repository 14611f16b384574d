package crcbot.triage.names;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.smalltalk.CamelCase;
import crcbot.tonel.TonelFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The names of a project's classes, and their prefixes.
 *
 * <p>A prefix is the project's if many of its classes have it. It is also someone else's if the
 * project subclasses or extends an unseen class that has it, or if it is on a binding, whose C
 * library has more names like it. It is a former one if the comments of several classes open with
 * their own name under that prefix.
 */
final class ClassNames {
  private static final Pattern TRAIT_MARK = Pattern.compile("T\\p{Lu}\\p{Ll}+\\p{Lu}");
  private static final Pattern FIRST_NAME = Pattern.compile("\\s*(?:An? )?(\\p{Lu}\\w+)");

  private final NavigableSet<String> names = new TreeSet<>();
  private final Map<String, List<String>> byPrefix = new HashMap<>();
  private final Map<String, List<String>> byLastWord = new HashMap<>();
  private final Set<String> packages = new HashSet<>();

  /** For each prefix, how many classes show that someone else has it too. */
  private final Map<String, Integer> foreignUses = new HashMap<>();

  /** How many comments show each change of prefix, by the pair of old and new. */
  private final Map<List<String>, Integer> prefixChanges = new HashMap<>();

  ClassNames(Codebase codebase) {
    Set<String> builtOn = new HashSet<>();
    for (ClassInfo each : codebase.classes()) {
      String prefix = prefix(each.name());
      names.add(each.name());
      byPrefix.computeIfAbsent(prefix, key -> new ArrayList<>()).add(each.name());
      byLastWord
          .computeIfAbsent(CamelCase.lastWord(each.name()), key -> new ArrayList<>())
          .add(each.name());
      packages.add(each.packageName().replace("-", ""));
      builtOn.add(each.superclassName());
      builtOn.addAll(codebase.hierarchy().traitNames(each));
      for (String ancestor : codebase.hierarchy().ancestorNames(each)) {
        if (ancestor.startsWith("FFI") || ancestor.startsWith("External")) {
          foreignUses.merge(prefix, 1, Integer::sum);
        }
      }
      Matcher first = FIRST_NAME.matcher(each.comment());
      if (first.lookingAt()
          && withoutPrefix(first.group(1)).equals(withoutPrefix(each.name()))
          && !codebase.knows(first.group(1))) {
        prefixChanges.merge(List.of(prefix(first.group(1)), prefix), 1, Integer::sum);
      }
    }
    for (TonelFile file : codebase.files().tonelFiles()) {
      if (file.path().endsWith(".extension.st")) {
        builtOn.add(file.header().name());
      }
    }
    for (String name : builtOn) {
      if (!names.contains(name) && !PharoNames.ANY_VERSION.hasClass(name)) {
        foreignUses.merge(prefix(name), 1, Integer::sum);
      }
    }
  }

  /** "Shed" for ShedRack, "PM" for PMVector, "Sp" for SpTMenu and for the trait TSpMenu. */
  static String prefix(String className) {
    String name = withoutTraitMark(className);
    int end = Math.min(1, name.length());
    boolean capitals = name.length() > 1 && !Character.isLowerCase(name.charAt(1));
    while (end < name.length() && Character.isLowerCase(name.charAt(end)) != capitals) {
      end++;
    }
    return name.substring(0, capitals && end < name.length() ? end - 1 : end);
  }

  static String withoutPrefix(String name) {
    return withoutTraitMark(name).substring(prefix(name).length());
  }

  private static String withoutTraitMark(String name) {
    return TRAIT_MARK.matcher(name).lookingAt() ? name.substring(1) : name;
  }

  boolean isPackage(String name) {
    return packages.contains(name);
  }

  boolean startsSeveral(String name) {
    return names.subSet(name + "A", name + "a").size() > 1;
  }

  /** Whether its last word ends other names of classes, as Presenter may and GitHub's does not. */
  boolean endsLikeOthers(String name) {
    String word = CamelCase.lastWord(name);
    return word.length() > 1
        && byLastWord.getOrDefault(word, List.of()).stream().anyMatch(each -> !each.endsWith(name));
  }

  /** Whether another project has several classes of its prefix. */
  boolean mayBeForeign(String name) {
    return foreignUses.getOrDefault(prefix(name), 0) > 2;
  }

  boolean hasPrefixOf(String name) {
    return byPrefix.containsKey(prefix(name));
  }

  @Nullable String nearMiss(String name) {
    return NearMiss.among(name, byPrefix.getOrDefault(prefix(name), List.of()));
  }

  /**
   * The class that the name is, given the subject's prefix in front or in place of a former one.
   */
  @Nullable String withPrefix(String name, ClassInfo subject) {
    String prefix = prefix(subject.name());
    if (!isProjectPrefix(prefix)) {
      return null;
    }
    // A prefix may end in a capital, as PhL does.
    String longer =
        subject.name().substring(0, Math.min(subject.name().length(), prefix.length() + 1));
    List<String> candidates = new ArrayList<>(List.of(prefix + name, longer + name));
    if (prefixChanges.getOrDefault(List.of(prefix(name), prefix), 0) > 1
        && !foreignUses.containsKey(prefix(name))) {
      candidates.add(prefix + withoutPrefix(name));
    }
    candidates.retainAll(names);
    return candidates.isEmpty() ? null : candidates.get(0);
  }

  /** Whether it has the subject's prefix, and that is the project's alone. */
  boolean hasOwnPrefix(String name, ClassInfo subject) {
    String prefix = prefix(name);
    return prefix.equals(prefix(subject.name()))
        && isProjectPrefix(prefix)
        && !foreignUses.containsKey(prefix)
        && CamelCase.lastWord(name).length() > 1;
  }

  /** A first word that few classes share is only a word. */
  private boolean isProjectPrefix(String prefix) {
    int count = byPrefix.getOrDefault(prefix, List.of()).size();
    return prefix.length() > 1 && count > 1 && (count >= 10 || 5 * count >= names.size());
  }
}
