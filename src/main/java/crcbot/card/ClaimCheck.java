package crcbot.card;

import static java.util.Objects.requireNonNull;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.codebase.Hierarchy;
import crcbot.codebase.Kernel;
import crcbot.facts.Certainty;
import crcbot.facts.Facts;
import crcbot.facts.Link;
import crcbot.facts.VariableType;
import crcbot.tonel.Method;
import crcbot.triage.Section;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
          rule("CLASS:? (?:overrides|implements|defines) SELECTORS", ClaimCheck::defines),
          rule("`(\\w++)(?: class)? ?>> ?(#[^`]++)`", ClaimCheck::defines),
          rule("I inherit SELECTORS from CLASS", ClaimCheck::inheritedFrom),
          rule("SELECTORS(?:,| is| -)? [Ii]nherited from CLASS", ClaimCheck::inheritedFrom),
          rule(
              "VARIABLES(?: -| is| holds|,) (?i:an?|the|my) CLASS(?! for e)(?:END|(?= of ))",
              ClaimCheck::type),
          rule("I (?:hold|keep) (?:THE|my) CLASS in VARIABLEEND", ClaimCheck::keptIn),
          rule("CLASS:? (?:creates me and )?(?:holds|keeps) me in VARIABLE", ClaimCheck::heldIn),
          rule("CLASS:? (?:creates|instantiates) me\\b", ClaimCheck::createsMe),
          rule("CLASS:? (?:holds|owns) me\\b", ClaimCheck::holdsMe));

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
        Pattern.compile("CLASSES|CLASS|VARIABLES|VARIABLE|SELECTORS|IS|THE|SORT|END")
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

  private @Nullable String createsMe(String name, String unused) {
    return isReversed(name, Set.of(Link.Relation.CREATES))
        ? "the code shows that " + subject + " creates " + name + ", not the reverse"
        : null;
  }

  private @Nullable String holdsMe(String name, String unused) {
    return isReversed(name, Set.of(Link.Relation.HOLDS, Link.Relation.COLLECTS))
        ? "the code shows that " + subject + " holds " + name + ", not the reverse"
        : null;
  }

  /** Whether the subject is seen in that relation to a class that has no link of any kind back. */
  private boolean isReversed(String name, Set<Link.Relation> relations) {
    boolean forwards = false;
    for (Link link : facts.all(Link.class)) {
      if (link.from().equals(name)) {
        return false;
      }
      forwards |=
          link.to().equals(name)
              && link.certainty() == Certainty.SEEN
              && relations.contains(link.relation());
    }
    return forwards;
  }

  private boolean isClassName(String word) {
    return codebase.knows(word) || Kernel.isCommonplace(word);
  }

  /** The subject stands for its own name, which another package may define too. */
  private @Nullable ClassInfo find(String name) {
    return name.equals(subject.name()) ? subject : codebase.find(name).orElse(null);
  }
}
