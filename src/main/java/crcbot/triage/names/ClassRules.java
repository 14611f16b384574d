package crcbot.triage.names;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.smalltalk.CamelCase;
import crcbot.tonel.Method;
import crcbot.tonel.TonelFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a capitalised word is a dead class name.
 *
 * <p>A word that neither Pharo nor the project's code has may still be a product, a placeholder or
 * a dependency's class. So it is dead only with a sign that it was meant as one of the project's:
 * history had it, it is a class's name but for the prefix or a typing error, it stands where a
 * comment names its own class, or it has a prefix that the project shares with no dependency.
 */
final class ClassRules {
  private static final Pattern OPENING = Pattern.compile("^\\s*(An?|The|Class) +[`#]?$");
  private static final Pattern VERB = Pattern.compile("`? +\\p{Ll}+s\\b");
  private static final Pattern NOT_A_CLASS =
      Pattern.compile(
          "(?i)`?('s)? +(package|project|framework|library|repository|baseline|plugin|pattern"
              + "|protocol|tool|api|group|tag|prefix|suffix|format|interface)s?\\b");
  private static final Pattern PLACEHOLDER =
      Pattern.compile("(My|Your|Some|Foo|Bar|Xx+|XX+|Xyz|XYZ)(?!\\p{Ll})");
  private static final Pattern IN_SENTENCE = Pattern.compile("\\b\\p{Ll}+ $");

  private final Codebase codebase;
  private final CodeWords words;
  private final NameHistory history;
  private final NavigableSet<String> names = new TreeSet<>();
  private final Map<String, List<String>> byPrefix = new HashMap<>();
  private final Set<String> foreignPrefixes = new HashSet<>();
  private final Set<String> packages = new HashSet<>();

  ClassRules(Codebase codebase, CodeWords words, NameHistory history) {
    this.codebase = codebase;
    this.words = words;
    this.history = history;
    for (ClassInfo each : codebase.classes()) {
      names.add(each.name());
      byPrefix.computeIfAbsent(prefix(each.name()), key -> new ArrayList<>()).add(each.name());
      packages.add(each.packageName().replace("-", ""));
      noteIfForeign(each.superclassName());
      codebase.hierarchy().traitNames(each).forEach(this::noteIfForeign);
    }
    for (TonelFile file : codebase.files().tonelFiles()) {
      if (file.path().endsWith(".extension.st")) {
        noteIfForeign(file.header().name());
      }
    }
  }

  private void noteIfForeign(String name) {
    if (codebase.find(name).isEmpty() && !PharoNames.ANY_VERSION.hasClass(name)) {
      foreignPrefixes.add(prefix(name));
    }
  }

  /** "Shed" for ShedRack, "PM" for PMVector, "Sp" for SpTMenu. */
  private static String prefix(String name) {
    int end = Math.min(1, name.length());
    boolean capitals = name.length() > 1 && !Character.isLowerCase(name.charAt(1));
    while (end < name.length() && Character.isLowerCase(name.charAt(end)) != capitals) {
      end++;
    }
    return name.substring(0, capitals && end < name.length() ? end - 1 : end);
  }

  static String withoutPrefix(String name) {
    return name.substring(prefix(name).length());
  }

  @Nullable Verdict judge(ClassInfo subject, Mention mention, boolean inExample) {
    String name = mention.text();
    if (names.contains(name) || name.length() < 3) {
      return null;
    }
    boolean opens = mention.start() < 12 && opensComment(mention);
    boolean ownName = opens && name.equals(withoutPrefix(subject.name()));
    Removal removal = history.ofClass(name);
    boolean renamed = removal != null && names.contains(String.valueOf(removal.replacement()));
    boolean asCode = mention.isCompound() || mention.isQuoted() || inExample || ownName;
    if (!asCode
        && !(removal != null
            && renamed
            && removal.byChange()
            && isUsedBy(subject, mention, removal))) {
      return null;
    }
    PharoNames pharo = PharoNames.seenFrom(subject.name());
    boolean justRemoved = removal != null && removal.byChange();
    if ((pharo.hasClass(name) && !(justRemoved && pharo == PharoNames.CURRENT))
        || (!renamed
            && !ownName
            && words.contains(name)
            && (removal == null || codebase.knows(name)))
        || packages.contains(name)
        || mention.isExempt()
        || mention.precedes(NOT_A_CLASS)) {
      return null;
    }
    if (renamed) {
      return Verdict.of(NameKind.CLASS, name, "", removal, null);
    } else if (removal == null && (isPlural(name, pharo) || isGeneric(name))) {
      return null;
    }
    String meant = meant(subject, name, opens, removal == null);
    if (meant == null && removal == null && !hasOwnPrefix(subject, name)) {
      return null;
    }
    return new Verdict(NameKind.CLASS, name, "", meant, justRemoved);
  }

  /** As in "A Rack keeps", where a comment names its own class. */
  private static boolean opensComment(Mention mention) {
    return mention.lineStart() == 0
        && (mention.follows(OPENING) || (mention.start() == 0 && mention.isCompound()))
        && mention.precedes(VERB);
  }

  /** A plain word in a sentence means a class if the commented class works with that class. */
  private static boolean isUsedBy(ClassInfo subject, Mention mention, Removal removal) {
    boolean used =
        List.of(subject.name(), subject.superclassName()).contains(removal.replacement());
    for (Method method : subject.methods()) {
      used |= method.references().globals().contains(removal.replacement());
    }
    return used && mention.follows(IN_SENTENCE);
  }

  private boolean isPlural(String name, PharoNames pharo) {
    for (String singular :
        List.of(
            name.replaceFirst("s$", ""), name.replaceFirst("ies$", "y").replaceFirst("es$", ""))) {
      if (!singular.equals(name) && (words.contains(singular) || pharo.hasClass(singular))) {
        return true;
      }
    }
    return false;
  }

  /** A placeholder, or the start of several classes' names, which stands for all of them. */
  private boolean isGeneric(String name) {
    return PLACEHOLDER.matcher(name).find() || names.subSet(name + "A", name + "a").size() > 1;
  }

  private @Nullable String meant(ClassInfo subject, String name, boolean opens, boolean mayBeSlip) {
    String prefix = prefix(subject.name());
    if (opens
        && (subject.name().endsWith(name)
            || withoutPrefix(name).equals(withoutPrefix(subject.name())))) {
      return subject.name();
    } else if (isProjectPrefix(prefix) && names.contains(prefix + name)) {
      return prefix + name;
    }
    return mayBeSlip ? NearMiss.among(name, byPrefix.getOrDefault(prefix(name), List.of())) : null;
  }

  private boolean hasOwnPrefix(ClassInfo subject, String name) {
    String prefix = prefix(name);
    return prefix.equals(prefix(subject.name()))
        && isProjectPrefix(prefix)
        && !foreignPrefixes.contains(prefix)
        && CamelCase.lastWord(name).length() > 1;
  }

  /** A first word that few classes share is only a word. */
  private boolean isProjectPrefix(String prefix) {
    int count = byPrefix.getOrDefault(prefix, List.of()).size();
    return prefix.length() > 1 && count > 1 && (count >= 10 || 5 * count >= names.size());
  }
}
