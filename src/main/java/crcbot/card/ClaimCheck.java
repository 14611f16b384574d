package crcbot.card;

import static java.util.Objects.requireNonNull;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.codebase.Hierarchy;
import crcbot.codebase.Kernel;
import crcbot.facts.Facts;
import crcbot.facts.Link;
import crcbot.facts.VariableType;
import crcbot.smalltalk.Node;
import crcbot.tonel.Method;
import crcbot.triage.Section;
import crcbot.triage.names.PharoNames;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Checks the relations that a card states and that the index can decide.
 *
 * <p>Each rule is a usual wording of one relation, with a test of the names in it. A rule reports
 * only what the project contradicts: where a class is defined elsewhere, or the wording is another,
 * the sentence is left to the second pass.
 */
public final class ClaimCheck {
  private static final String NAME = "`?\\b\\p{Lu}[\\p{L}\\p{N}_]*+(?!>>| class>>|`?['’]s)`?+";
  private static final String OWNING =
      "(?:creat|instantiat|own|hold|held)(?:e[sd]?|s)?\\b(?: me\\b| it\\b)?";
  private static final Pattern NAME_IN_LIST =
      Pattern.compile("#[^`]++|(?<=`)\\w++|\\b\\p{Lu}[\\p{L}\\p{N}_]*+");

  private static final List<String> KERNEL_FAMILIES =
      List.of(
          "OrderedCollection|SortedCollection",
          "Array",
          "Set",
          "Bag",
          "Dictionary",
          "String|Symbol",
          "Number|Integer|Float|Fraction",
          "Boolean",
          "BlockClosure");

  /** What the words in capitals stand for in a rule. */
  private static final Map<String, String> PIECES =
      Map.of(
          "CLASSES",
          "(" + NAME + "(?:(?:,|,? and|,? or) " + NAME + ")*)",
          "CLASS",
          "(" + NAME + ")",
          "VARIABLE",
          "`(\\w++)`",
          "VARIABLES",
          "(`\\w++`(?:(?:,|,? and) `\\w++`)*+)",
          "SELECTORS",
          "(`#[^`]++`(?:(?:,|,? and) `#[^`]++`)*+)",
          "IS",
          "(?::| is|,)",
          "THE",
          "(?:an?|the)",
          "OWNS",
          "(" + OWNING + "(?:(?:,? and|,) " + OWNING + ")*)",
          "SORT",
          "(?:(?:abstract|concrete|direct|common|stateful|small) )*+",
          "END",
          "(?=[.,;:)]|$| (?:that|which|whose|for|with|and)\\b)");

  /** {@code test} answers what is wrong with a match, or null. */
  private record ClaimRule(Pattern wording, ClaimTest test) {}

  /** A test of the first and second name of a match; the second is empty if it has only one. */
  private interface ClaimTest {
    @Nullable String fault(ClaimCheck check, String first, String second);
  }

  private static final List<ClaimRule> RULES =
      List.of(
          rule("[Mm]y SORTsuperclass(?: is|,)? CLASS", ClaimCheck::superclass),
          rule("CLASSIS my SORTsuperclassEND", ClaimCheck::superclass),
          rule("I (?:am THE direct subclass of|inherit directly from) CLASS", ClaimCheck::parent),
          rule("CLASSIS THE direct subclass of CLASS", ClaimCheck::childOf),
          rule("[Mm]y direct subclass(?:es)?(?: is| are)? CLASSES", ClaimCheck::child),
          rule("I am THE SORT(?:subclass|kind) of CLASS", ClaimCheck::ancestor),
          rule("I (?:inherit from|subclass|speciali[sz]e) CLASSEND", ClaimCheck::ancestor),
          rule("I am THE SORTCLASS(?: subclass)?END", ClaimCheck::ancestor),
          rule("[Mm]y SORTsubclass(?:es)?(?:,? such as| is| are)? CLASSES", ClaimCheck::subclass),
          rule("CLASSIS (?:one of )?my SORTsubclass(?:es)?END", ClaimCheck::subclass),
          rule("CLASS: THE SORTsubclass(?: of mine)?END", ClaimCheck::subclass),
          rule("CLASS:? (?:subclasses|inherits from) me\\b", ClaimCheck::subclass),
          rule("I am THE SORT(?:superclass|base class) of CLASSESEND", ClaimCheck::subclass),
          rule("CLASS(?:IS THE subclass of|:? inherits from) CLASS", ClaimCheck::inherits),
          rule("I am THE SORT(class|trait)END", ClaimCheck::ownKind),
          rule("(?:[Tt]he|[Mm]y) trait CLASS", ClaimCheck::trait),
          rule("CLASSIS (?:THE|my) traitEND", ClaimCheck::trait),
          rule("I use the traits? CLASSES", ClaimCheck::ancestor),
          rule("I (?:override|implement|define|redefine) SELECTORS", ClaimCheck::ownMethod),
          rule("I (?:override|redefine) SELECTORS", ClaimCheck::overrides),
          rule("CLASS:? (?:overrides|implements|defines) SELECTORS", ClaimCheck::defines),
          rule("`(\\w++)(?: class)? ?>> ?(#[^`]++)`", ClaimCheck::defines),
          rule("I inherit SELECTORS from CLASS", ClaimCheck::inheritedFrom),
          rule("SELECTORS(?:,| is| -)? [Ii]nherited from CLASS", ClaimCheck::inheritedFrom),
          rule(
              "VARIABLES(?: -| is| holds|,) (?i:an?|the|my) CLASS(?! for e)(?:END|(?= of ))",
              ClaimCheck::type),
          rule("I (?:hold|keep) (?:THE|my) CLASS in VARIABLEEND", ClaimCheck::keptIn),
          rule("I (?:hold|keep|store) (?:my |the )?VARIABLE in THE CLASSEND", ClaimCheck::storedAs),
          rule("CLASS:? (?:creates me and )?(?:holds|keeps) me in VARIABLE", ClaimCheck::heldIn),
          rule("I OWNS (?:THE |my |one )?CLASSEND", ClaimCheck::owns),
          rule("CLASS: I OWNS(?<= it)END", (check, name, verbs) -> check.owns(verbs, name)),
          rule(
              "CLASS:? (?:[Ii]t )?OWNS(?<= me)",
              (check, name, verbs) -> check.ownedBy(verbs, name)),
          rule("I am OWNS by (?:THE |my )?CLASSEND", ClaimCheck::ownedBy));

  private final Codebase codebase;
  private final Hierarchy hierarchy;
  private final Facts facts;
  private final ClassInfo subject;

  public ClaimCheck(Codebase codebase, Facts facts) {
    this.codebase = codebase;
    this.hierarchy = codebase.hierarchy();
    this.facts = facts;
    this.subject = facts.subject();
  }

  private static ClaimRule rule(String wording, ClaimTest test) {
    String regex =
        Pattern.compile("CLASSES|CLASS|VARIABLES|VARIABLE|SELECTORS|IS|THE|OWNS|SORT|END")
            .matcher(wording)
            .replaceAll(word -> Matcher.quoteReplacement(requireNonNull(PIECES.get(word.group()))));
    return new ClaimRule(Pattern.compile("(?<![\\p{L}\\p{N}])" + regex), test);
  }

  /** What the project contradicts in one item; empty if nothing. */
  public List<String> check(Card.Item item) {
    Set<String> faults = new LinkedHashSet<>();
    String line = item.section() == Section.EXAMPLE ? "" : CardRenderer.render(item);
    if (item.section() == Section.KEY_MESSAGES) {
      // A class-side key message is named with its class even if it is inherited.
      line = line.replace(subject.name() + " class>>#", "#");
    }
    for (ClaimRule rule : RULES) {
      for (MatchResult match : rule.wording().matcher(line).results().toList()) {
        for (String first : names(match.group(1))) {
          for (String second : names(match.groupCount() > 1 ? match.group(2) : "")) {
            String fault = rule.test().fault(this, first, second);
            if (fault != null) {
              faults.add(fault);
            }
          }
        }
      }
    }
    return List.copyOf(faults);
  }

  /** The classes or selectors of a list; any other text as it is. */
  private static List<String> names(String text) {
    List<String> names =
        NAME_IN_LIST.matcher(text).results().map(name -> name.group().replace("#", "")).toList();
    return names.isEmpty() ? List.of(text.replace("`", "")) : names;
  }

  private @Nullable String superclass(String name, String unused) {
    if (!codebase.knows(name) || name.equals(subject.superclassName())) {
      return null;
    }
    return subject.superclassName().isEmpty()
        ? subject.name() + " has no superclass"
        : "the superclass of " + subject + " is " + subject.superclassName() + ", not " + name;
  }

  private @Nullable String parent(String name, String unused) {
    return childOf(subject.name(), name);
  }

  private @Nullable String child(String name, String unused) {
    return childOf(name, subject.name());
  }

  private @Nullable String childOf(String childName, String name) {
    ClassInfo child = find(childName);
    return child != null
            && !child.isTrait()
            && !child.superclassName().equals(name)
            && (name.equals("Object") || hierarchy.inheritsFrom(child, name))
        ? "the superclass of " + childName + " is " + child.superclassName() + ", not " + name
        : null;
  }

  private @Nullable String ancestor(String name, String unused) {
    // A trait may speak as the classes that use it.
    return subject.isTrait() ? null : inherits(subject.name(), name);
  }

  private @Nullable String subclass(String name, String unused) {
    return inherits(name, subject.name());
  }

  private @Nullable String inherits(String heirName, String ancestor) {
    ClassInfo heir = find(heirName);
    if (heir == null || !isClassName(ancestor) || ancestor.equals("Object")) {
      return null;
    }
    for (ClassInfo provider : hierarchy.providers(heir)) {
      if (provider.name().equals(ancestor)
          || provider.superclassName().equals(ancestor)
          || hierarchy.traitNames(provider).contains(ancestor)) {
        return null;
      }
    }
    return find(ancestor) == null && CardValidator.hasUnknownAncestors(hierarchy, heir)
        ? null
        : heirName + " does not inherit from " + ancestor;
  }

  private @Nullable String ownKind(String claimed, String unused) {
    String kind = subject.isTrait() ? "trait" : "class";
    return claimed.equals(kind) ? null : subject + " is a " + kind + ", not a " + claimed;
  }

  private @Nullable String trait(String name, String unused) {
    ClassInfo other = find(name);
    // A class such as FamixTrait models a trait, and may be spoken of as one.
    return other == null || other.isTrait() || name.contains("Trait")
        ? null
        : name + " is a class, not a trait";
  }

  private @Nullable String ownMethod(String selector, String unused) {
    return defines(subject.name(), selector);
  }

  /**
   * Decided only if everything above the class is known. A library may add a hook to Object, so the
   * message must be one that the project sends itself, and never to super.
   */
  private @Nullable String overrides(String selector, String unused) {
    Set<String> above = new LinkedHashSet<>(List.of("Object", "ProtoObject", "Behavior", "Class"));
    above.addAll(hierarchy.ancestorNames(subject));
    boolean unknown = subject.isTrait() || CardValidator.hasUnknownAncestors(hierarchy, subject);
    for (ClassInfo provider : hierarchy.providers(subject)) {
      above.addAll(hierarchy.traitNames(provider));
      unknown |= hierarchy.traits(provider).size() < hierarchy.traitNames(provider).size();
    }
    boolean inherited =
        PharoNames.ANY_VERSION.objectUnderstands(selector)
            || codebase.implementors(selector).stream().anyMatch(m -> above.contains(m.className()))
            || sends(
                subject, s -> s.selector().equals(selector) && s.receiver().isVariable("super"));
    return unknown || inherited || codebase.senders(selector).isEmpty()
        ? null
        : subject + " inherits no #" + selector + " to override";
  }

  /** A method that comes from one of the class's own traits counts as its own. */
  private @Nullable String defines(String className, String selector) {
    ClassInfo owner = find(className);
    if (owner == null || selector.equals("new")) {
      return null;
    }
    String fault = className + " does not define #" + selector;
    for (boolean classSide : List.of(false, true)) {
      Method method = hierarchy.lookup(owner, selector, classSide).orElse(null);
      if (method == null) {
        continue;
      } else if (method.className().equals(className)
          || hierarchy.traitNames(owner).contains(method.className())) {
        return null;
      }
      fault = className + " does not define #" + selector + "; " + method.className() + " does";
    }
    return fault;
  }

  private @Nullable String inheritedFrom(String selector, String className) {
    ClassInfo ancestor = find(className);
    if (ancestor != null
        && !hierarchy.understands(ancestor, selector)
        && !CardValidator.hasUnknownAncestors(hierarchy, ancestor)
        && !Kernel.objectUnderstands(selector)) {
      return className + " does not define #" + selector;
    }
    return inherits(subject.name(), className);
  }

  private @Nullable String type(String variable, String claimed) {
    for (VariableType seen : facts.seen(VariableType.class)) {
      if (seen.variable().equals(variable) && areDistinct(seen.type(), claimed)) {
        return variable + " holds an instance of " + seen.type() + ", not of " + claimed;
      }
    }
    return null;
  }

  /** What is kept in a collection is an element, whose class the variable's type does not tell. */
  private @Nullable String keptIn(String claimed, String variable) {
    for (VariableType seen : facts.seen(VariableType.class)) {
      if (seen.variable().equals(variable)
          && Kernel.isCollection(seen.type())
          && !Kernel.isCollection(claimed)) {
        return null;
      }
    }
    return type(variable, claimed);
  }

  /** Any other value than a collection may be an element of the one that is named. */
  private @Nullable String storedAs(String variable, String claimed) {
    for (VariableType seen : facts.seen(VariableType.class)) {
      if (seen.variable().equals(variable) && Kernel.isCollection(seen.type())) {
        return Kernel.isCollection(claimed) ? type(variable, claimed) : null;
      }
    }
    return null;
  }

  /** Whether neither class can be a kind of the other. */
  private boolean areDistinct(String one, String other) {
    if (one.equals(other) || !isClassName(other)) {
      return false;
    } else if (find(one) != null || find(other) != null) {
      return isNoKindOf(one, other) && isNoKindOf(other, one);
    }
    String family = kernelFamily(one);
    String otherFamily = kernelFamily(other);
    return !family.isEmpty() && !otherFamily.isEmpty() && !family.equals(otherFamily);
  }

  private boolean isNoKindOf(String heir, String ancestor) {
    return find(heir) == null || inherits(heir, ancestor) != null;
  }

  /** Pharo's own hierarchy is not in the index; classes of different families are unrelated. */
  private static String kernelFamily(String name) {
    for (String family : KERNEL_FAMILIES) {
      if (name.matches("\\w*(" + family + ")")) {
        return family;
      }
    }
    return "";
  }

  private @Nullable String heldIn(String holderName, String variable) {
    ClassInfo holder = find(holderName);
    if (holder == null || CardValidator.hasUnknownAncestors(hierarchy, holder)) {
      return null;
    }
    return new Vocabulary(codebase, holder).hasVariable(variable)
        ? null
        : holderName + " has no variable " + variable;
  }

  private @Nullable String owns(String verbs, String name) {
    return reversal(subject, verbs, find(name));
  }

  private @Nullable String ownedBy(String verbs, String name) {
    return reversal(find(name), verbs, subject);
  }

  /**
   * Refuses "A creates, owns or holds B" only if an instance of B is seen to create A, and nothing
   * leads from A to B. A missing link alone proves nothing: A may create a class that it is given,
   * or hold B in a variable of unknown type.
   */
  private @Nullable String reversal(@Nullable ClassInfo a, String verbs, @Nullable ClassInfo b) {
    if (a == null || b == null || !isSeen(b, a, Link.Relation.CREATES) || leadsTo(a, b)) {
      return null;
    }
    String fault = "the code shows that " + b + " %s " + a + ", not the reverse";
    if (verbs.contains("creat") || verbs.contains("instantiat")) {
      boolean createsUnnamed =
          sends(a, s -> s.selector().matches("(basicN|n)ew.*|instantiate:.*") && !isToClass(s));
      return createsUnnamed ? null : fault.formatted("creates");
    }
    // A part may hold the whole that handed itself over, but does not own it.
    boolean mayHold =
        !verbs.contains("own")
            && sends(b, s -> s.arguments().stream().anyMatch(each -> each.isVariable("self")));
    return !mayHold && (isSeen(b, a, Link.Relation.HOLDS) || isSeen(b, a, Link.Relation.COLLECTS))
        ? fault.formatted("holds")
        : null;
  }

  private static boolean isToClass(Node.Send send) {
    Node receiver = send.receiver();
    if (receiver instanceof Node.Send inner && inner.selector().equals("class")) {
      receiver = inner.receiver();
    }
    return receiver instanceof Node.Variable name
        && (name.isCapitalized() || name.isVariable("self"));
  }

  private boolean isSeen(ClassInfo from, ClassInfo to, Link.Relation relation) {
    for (Link link : facts.seen(Link.class)) {
      if (link.from().equals(from.name())
          && link.to().equals(to.name())
          && link.relation() == relation
          && (link.method() == null || !link.method().classSide())) {
        return true;
      }
    }
    return false;
  }

  /** Whether one has a link to the other, or it or a relative names the other or a subclass. */
  private boolean leadsTo(ClassInfo from, ClassInfo to) {
    Set<ClassInfo> relatives = new LinkedHashSet<>(hierarchy.providers(from));
    relatives.addAll(hierarchy.family(from));
    for (ClassInfo target : hierarchy.family(to)) {
      for (Method method : codebase.referrers(target.name())) {
        if (relatives.contains(find(method.className()))) {
          return true;
        }
      }
    }
    return facts.all(Link.class).stream()
        .anyMatch(link -> link.from().equals(from.name()) && link.to().equals(to.name()));
  }

  /** Whether a method that the class has or inherits holds such a message. */
  private boolean sends(ClassInfo sender, Predicate<Node.Send> test) {
    for (ClassInfo provider : hierarchy.providers(sender)) {
      for (Method method : provider.methods()) {
        if (method.sends().stream().anyMatch(test)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isClassName(String word) {
    return codebase.knows(word) || Kernel.isCommonplace(word);
  }

  /** The subject stands for its own name, which another package may define too. */
  private @Nullable ClassInfo find(String name) {
    return name.equals(subject.name()) ? subject : codebase.find(name).orElse(null);
  }
}
