package crcbot.card;

import static java.util.Objects.requireNonNull;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.codebase.Memo;
import crcbot.facts.Facts;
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
  private static final String OWNING =
      "(?:creat|instantiat|own|hold|held)(?:e[sd]?|s)?\\b(?: me\\b| it\\b)?";
  private static final Pattern NAME_IN_LIST =
      Pattern.compile("#[^`]++|(?<=`)\\w++|\\b\\p{Lu}[\\p{L}\\p{N}_]*+");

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
    @Nullable String fault(String first, String second);
  }

  /** Compiled once, since every card is checked against the same wordings. */
  private static final Memo<String, Pattern> PATTERNS = new Memo<>();

  private final ClassInfo subject;
  private final List<ClaimRule> rules;

  public ClaimCheck(Codebase codebase, Facts facts) {
    this.subject = facts.subject();
    HierarchyClaims classes = new HierarchyClaims(codebase, subject);
    VariableClaims variables = new VariableClaims(codebase, facts, classes);
    OwnershipClaims ownership = new OwnershipClaims(codebase, facts, classes);
    this.rules =
        List.of(
            rule("[Mm]y SORTsuperclass(?: is|,)? CLASS", classes::superclass),
            rule("CLASSIS my SORTsuperclassEND", classes::superclass),
            rule("I (?:am THE direct subclass of|inherit directly from) CLASS", classes::parent),
            rule("CLASSIS THE direct subclass of CLASS", classes::childOf),
            rule("[Mm]y direct subclass(?:es)?(?: is| are)? CLASSES", classes::child),
            rule("I am THE SORT(?:subclass|kind) of CLASS", classes::ancestor),
            rule("I (?:inherit from|subclass|speciali[sz]e) CLASSEND", classes::ancestor),
            rule("I am THE SORTCLASS(?: subclass)?END", classes::ancestor),
            rule("[Mm]y SORTsubclass(?:es)?(?:,? such as| is| are)? CLASSES", classes::subclass),
            rule("CLASSIS (?:one of )?my SORTsubclass(?:es)?END", classes::subclass),
            rule("CLASS: THE SORTsubclass(?: of mine)?END", classes::subclass),
            rule("CLASS:? (?:subclasses|inherits from) me\\b", classes::subclass),
            rule("I am THE SORT(?:superclass|base class) of CLASSESEND", classes::subclass),
            rule("CLASS(?:IS THE subclass of|:? inherits from) CLASS", classes::inherits),
            rule("I am THE SORT(class|trait)END", classes::ownKind),
            rule("(?:[Tt]he|[Mm]y) trait CLASS", classes::trait),
            rule("CLASSIS (?:THE|my) traitEND", classes::trait),
            rule("I use the traits? CLASSES", classes::ancestor),
            rule("I (?:override|implement|define|redefine) SELECTORS", classes::ownMethod),
            rule("I (?:override|redefine) SELECTORS", classes::overrides),
            rule("CLASS:? (?:overrides|implements|defines) SELECTORS", classes::defines),
            rule("`(\\w++)(?: class)? ?>> ?(#[^`]++)`", classes::defines),
            rule("I inherit SELECTORS from CLASS", classes::inheritedFrom),
            rule("SELECTORS(?:,| is| -)? [Ii]nherited from CLASS", classes::inheritedFrom),
            rule(
                "VARIABLES(?: -| is| holds|,) (?i:an?|the|my) CLASS(?! for e)(?:END|(?= of ))",
                variables::type),
            rule("I (?:hold|keep) (?:THE|my) CLASS in VARIABLEEND", variables::keptIn),
            rule(
                "I (?:hold|keep|store) (?:my |the )?VARIABLE in THE CLASSEND", variables::storedAs),
            rule("CLASS:? (?:creates me and )?(?:holds|keeps) me in VARIABLE", variables::heldIn),
            rule("I OWNS (?:THE |my |one )?CLASSEND", ownership::owns),
            rule("CLASS: I OWNS(?<= it)END", (name, verbs) -> ownership.owns(verbs, name)),
            rule(
                "CLASS:? (?:[Ii]t )?OWNS(?<= me)", (name, verbs) -> ownership.ownedBy(verbs, name)),
            rule("I am OWNS by (?:THE |my )?CLASSEND", ownership::ownedBy));
  }

  private static ClaimRule rule(String wording, ClaimTest test) {
    return new ClaimRule(PATTERNS.get(wording, ClaimCheck::compile), test);
  }

  private static Pattern compile(String wording) {
    String regex =
        Pattern.compile("CLASSES|CLASS|VARIABLES|VARIABLE|SELECTORS|IS|THE|OWNS|SORT|END")
            .matcher(wording)
            .replaceAll(word -> Matcher.quoteReplacement(requireNonNull(PIECES.get(word.group()))));
    return Pattern.compile("(?<![\\p{L}\\p{N}])" + regex);
  }

  /** What the project contradicts in one item; empty if nothing. */
  public List<String> check(Card.Item item) {
    Set<String> faults = new LinkedHashSet<>();
    String line = item.section() == Section.EXAMPLE ? "" : CardRenderer.render(item);
    if (item.section() == Section.KEY_MESSAGES) {
      // A class-side key message is named with its class even if it is inherited.
      line = line.replace(subject.name() + " class>>#", "#");
    }
    for (ClaimRule rule : rules) {
      for (MatchResult match : rule.wording().matcher(line).results().toList()) {
        for (String first : names(match.group(1))) {
          for (String second : names(match.groupCount() > 1 ? match.group(2) : "")) {
            String fault = rule.test().fault(first, second);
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
}
