package crcbot.codebase.types;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.codebase.Kernel;
import crcbot.codebase.Memo;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a variable's name and the messages sent to it say about its class. */
final class NameHints {
  private static final Pattern ARTICLE =
      Pattern.compile("^(?:an?|the|some)(?=\\p{Lu})|(?:OrNil|\\d+)$");
  private static final Pattern TYPED = Pattern.compile("an?\\p{Lu}.*");
  private static final Pattern ELEMENTS =
      Pattern.compile("an?(?:\\w*Collection|Array|List|Set)Of(\\w+?)s?");

  private final Codebase codebase;
  private final Lattice lattice;

  private final Memo<String, Type> implied = new Memo<>();

  NameHints(Codebase codebase, Lattice lattice) {
    this.codebase = codebase;
    this.lattice = lattice;
  }

  /** From a name that spells a class, as {@code aString} and {@code aShopCart} do. */
  Type declared(String name, Collection<String> received) {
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
    return named == null || !lattice.accepts(Type.of(bare), received)
        ? Type.UNKNOWN
        : Type.of(widened(named, received).name());
  }

  /** The debugger names an argument after the one subclass that it happened to see. */
  private ClassInfo widened(ClassInfo named, Collection<String> received) {
    ClassInfo widest = named;
    for (ClassInfo above : codebase.hierarchy().lineage(named)) {
      if (!above.equals(named)
          && (!lastWord(above.name()).equals(lastWord(named.name()))
              || !telling(received).stream().allMatch(selector -> understands(above, selector)))) {
        break;
      }
      widest =
          codebase.hierarchy().subclasses(named).isEmpty() && widest.equals(named) ? above : widest;
    }
    return widest;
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
                        && owner.name().endsWith(lastWord(bare(name)))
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
                        && !each.packageName().contains("Test")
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
    boolean namedSo = common.name().endsWith(lastWord(bare(name)));
    boolean extendsOthers =
        telling.stream()
            .allMatch(
                selector ->
                    codebase.implementors(selector).stream()
                        .anyMatch(method -> codebase.owner(method).isEmpty()));
    long compound = telling.stream().filter(NameHints::isCompound).count();
    return !extendsOthers && (namedSo ? compound >= 1 || telling.size() >= 2 : compound >= 3)
        ? common
        : Type.UNKNOWN;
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
    String bare = ARTICLE.matcher(name).replaceAll("");
    return bare.isEmpty() ? name : Character.toUpperCase(bare.charAt(0)) + bare.substring(1);
  }

  private static boolean isCompound(String name) {
    return lastWord(name).length() < name.length();
  }

  private static String lastWord(String name) {
    int start = name.length() - 1;
    while (start > 0 && !Character.isUpperCase(name.charAt(start))) {
      start--;
    }
    return name.substring(start);
  }
}
