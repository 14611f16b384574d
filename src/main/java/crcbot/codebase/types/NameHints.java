package crcbot.codebase.types;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.codebase.Kernel;
import crcbot.codebase.Memo;
import crcbot.smalltalk.CamelCase;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a variable's name and the messages sent to it say about its class. */
final class NameHints {
  private static final Pattern ARTICLE =
      Pattern.compile("^(?:an?|the|some)(?=\\p{Lu})|(?:OrNil|\\d+)$");
  private static final Pattern TYPED = Pattern.compile("an?\\p{Lu}.*");
  private static final Pattern ELEMENTS =
      Pattern.compile("an?(?:\\w*Collection|Array|List|Set)Of(\\w+?)s?");

  private static final Pattern WORD_START = Pattern.compile("(?=\\p{Lu})");

  /** A class with more kinds than this is a whole layer, such as all models, and not one role. */
  private static final int MAX_KINDS = 12;

  private static final Memo<String, String> BARE_NAMES = new Memo<>();

  private final Codebase codebase;
  private final Lattice lattice;

  private final Memo<String, Type> implied = new Memo<>();

  NameHints(Codebase codebase, Lattice lattice) {
    this.codebase = codebase;
    this.lattice = lattice;
  }

  /** From a name that spells a class, as {@code aString} and {@code aShopCart} do. */
  Type declared(String name, String selector, Collection<String> received) {
    if (!TYPED.matcher(name).matches()) {
      return Type.UNKNOWN;
    }
    String bare = bare(name);
    Matcher elements = ELEMENTS.matcher(name);
    if (elements.matches()) {
      return Type.of("Collection")
          .holding(
              isCompound(elements.group(1)) && codebase.find(elements.group(1)).isPresent()
                  ? Type.of(elements.group(1))
                  : Type.UNKNOWN);
    }
    Optional<String> kernel = Kernel.classHintedBy(bare);
    if (kernel.isPresent()) {
      return Type.of(kernel.get());
    }
    // One plain word, as in aModel, is more often a role than the class of that name.
    ClassInfo named = isCompound(bare) ? codebase.find(bare).orElse(null) : null;
    if (named == null) {
      return isCompound(bare) && codebase.knows(bare) ? Type.of(bare) : Type.UNKNOWN;
    }
    return lattice.accepts(Type.of(bare), received)
        ? Type.of(widened(named, selector, received).name())
        : Type.UNKNOWN;
  }

  /** The debugger names an argument after the one subclass that it happened to see. */
  private ClassInfo widened(ClassInfo named, String selector, Collection<String> received) {
    ClassInfo widest = named;
    for (ClassInfo above : codebase.hierarchy().lineage(named)) {
      if (!above.equals(named)
          && (!CamelCase.lastWord(above.name()).equals(CamelCase.lastWord(named.name()))
              || isNamedFor(named, above, selector.replace(":", ""))
              || !telling(received).stream().allMatch(sent -> understands(above, sent)))) {
        break;
      }
      widest =
          codebase.hierarchy().subclasses(named).isEmpty() && widest.equals(named) ? above : widest;
    }
    return widest;
  }

  /**
   * The few values that we see may be of one kind among several that would do. This is the highest
   * class of the same noun that serves as well, unless the variable is named for the narrower one.
   */
  Type generalised(Type seen, String name, Collection<String> received) {
    List<String> telling = telling(received);
    return climb(
        seen, name, above -> telling.stream().allMatch(selector -> understands(above, selector)));
  }

  private Type climb(Type seen, String name, Predicate<ClassInfo> serves) {
    ClassInfo widest = seen.meta() ? null : codebase.find(seen.name()).orElse(null);
    if (widest == null) {
      return seen;
    }
    for (ClassInfo above : codebase.hierarchy().lineage(widest).stream().skip(1).toList()) {
      boolean namesake =
          above.name().endsWith(bare(name))
              && codebase.hierarchy().family(above).size() <= MAX_KINDS;
      if (Kernel.isCommonplace(above.name())
          || isNamedFor(widest, above, name)
          || !(namesake
              || (CamelCase.lastWord(above.name()).equals(CamelCase.lastWord(widest.name()))
                  && serves.test(above)))) {
        break;
      }
      widest = above;
    }
    return Type.of(widest.name());
  }

  /** Whether a word of a variable's name is in the name of the class or of a superclass. */
  boolean agrees(String name, Type type) {
    List<String> names = new ArrayList<>(List.of(type.name()));
    codebase
        .find(type.name())
        .ifPresent(found -> names.addAll(codebase.hierarchy().ancestorNames(found)));
    return WORD_START
        .splitAsStream(bare(name))
        .anyMatch(word -> names.stream().anyMatch(each -> each.contains(word)));
  }

  private static boolean isNamedFor(ClassInfo narrow, ClassInfo wide, String name) {
    return WORD_START
        .splitAsStream(bare(name))
        .anyMatch(word -> narrow.name().contains(word) && !wide.name().contains(word));
  }

  /**
   * The one hierarchy of the project that understands all that the variable is sent. A single
   * message could as well be another project's, so then the variable's name must agree.
   */
  Type implied(String name, Collection<String> received) {
    List<String> telling = telling(received);
    return telling.isEmpty()
        ? Type.UNKNOWN
        : implied.get(
            name + " " + String.join(" ", received), key -> imply(name, received, telling));
  }

  private Type imply(String name, Collection<String> received, List<String> telling) {
    String rarest =
        telling.stream()
            .min(Comparator.comparingInt(selector -> codebase.implementors(selector).size()))
            .orElse(null);
    if (rarest == null || codebase.implementors(rarest).size() > 40) {
      return Type.UNKNOWN;
    }
    Optional<ClassInfo> trait =
        codebase.implementors(rarest).stream()
            .flatMap(method -> codebase.owner(method).stream())
            .filter(
                owner ->
                    owner.isTrait()
                        && owner.name().endsWith(CamelCase.lastWord(bare(name)))
                        && telling.stream()
                            .allMatch(selector -> owner.method(selector, false).isPresent()))
            .findFirst();
    if (trait.isPresent() && telling.size() >= 2) {
      return Type.of(trait.get().name());
    }
    List<ClassInfo> fitting =
        codebase.implementors(rarest).stream()
            .filter(method -> !method.classSide())
            .flatMap(method -> codebase.owner(method).stream())
            .flatMap(owner -> codebase.hierarchy().family(owner).stream().limit(100))
            .distinct()
            .filter(
                each ->
                    !each.isTrait()
                        && !TestCode.isTestPackage(each.packageName())
                        && telling.stream().allMatch(selector -> understands(each, selector)))
            .toList();
    Type common =
        fitting.stream()
            .map(each -> Type.of(each.name()))
            .reduce(lattice::join)
            .orElse(Type.UNKNOWN);
    if (!common.isKnown()
        || codebase.find(common.name()).isEmpty()
        || Kernel.isCommonplace(common.name())
        || !lattice.accepts(common, received)) {
      return Type.UNKNOWN;
    }
    boolean namedSo = common.name().endsWith(CamelCase.lastWord(bare(name)));
    boolean extendsOthers =
        telling.stream()
            .allMatch(
                selector ->
                    codebase.implementors(selector).stream()
                        .anyMatch(method -> codebase.owner(method).isEmpty()));
    long compound = telling.stream().filter(NameHints::isCompound).count();
    // A class that is built on another project's may only be overriding what all its siblings have.
    boolean inherited =
        !lattice.isSelfContained(codebase.find(common.name()).orElseThrow())
            && telling.stream()
                .allMatch(
                    selector ->
                        codebase.implementors(selector).stream()
                            .anyMatch(
                                method -> method.references().selectors().contains(selector)));
    if (extendsOthers
        || inherited
        || !(namedSo
            ? (compound >= 1 && !namesAnother(name, common)) || telling.size() >= 2
            : compound >= 3)) {
      return Type.UNKNOWN;
    }
    // A message that only one subclass has is often sent after a test for that subclass.
    return climb(
        common,
        name,
        above ->
            2 * telling.stream().filter(selector -> understands(above, selector)).count()
                >= telling.size());
  }

  private boolean understands(ClassInfo subject, String selector) {
    return codebase.hierarchy().lookup(subject, selector, false).isPresent();
  }

  private static List<String> telling(Collection<String> selectors) {
    return selectors.stream()
        .filter(selector -> !Kernel.isEverydaySelector(selector))
        .distinct()
        .toList();
  }

  private static String bare(String name) {
    return BARE_NAMES.get(name, NameHints::withoutArticle);
  }

  private static String withoutArticle(String name) {
    String bare = ARTICLE.matcher(name).replaceAll("");
    return bare.isEmpty() ? name : Character.toUpperCase(bare.charAt(0)) + bare.substring(1);
  }

  private static boolean isCompound(String name) {
    return CamelCase.lastWord(name).length() < name.length();
  }

  /** A {@code dialogWindowPresenter} shares only its last word with a button presenter. */
  private boolean namesAnother(String name, Type type) {
    String bare = bare(name);
    return isCompound(bare)
        && !agrees(bare.substring(0, bare.length() - CamelCase.lastWord(bare).length()), type);
  }
}
