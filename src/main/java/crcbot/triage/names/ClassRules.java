package crcbot.triage.names;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.smalltalk.CamelCase;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a capitalised word is a dead class name.
 *
 * <p>A word that neither Pharo nor the project's code has may still be a product, a placeholder or
 * a dependency's class. So it is dead only with a sign that it was meant as one of the project's:
 * history had it, it is a class's name but for the prefix or a typing error, it stands where a
 * comment names its own class or the class under test, or it has the project's own prefix.
 */
final class ClassRules {
  /** How far into a comment its own name may start, as after "I am a ". */
  private static final int OPENING_LENGTH = 12;

  private static final Pattern ARTICLE = Pattern.compile("^\\s*(An?|The|Class) +[`#]?$");
  private static final Pattern VERB = Pattern.compile("`? +\\p{Ll}+s\\b");
  private static final Pattern UNDER_TEST =
      Pattern.compile("Test is a test class for testing the behavior of $");
  private static final Pattern NOT_A_CLASS =
      Pattern.compile(
          "(?i)`?('s)? +(package|project|framework|library|repository|baseline|plugin|pattern"
              + "|protocol|tool|api|group|tag|prefix|suffix|format|interface|test)s?\\b");
  private static final Pattern PLACEHOLDER =
      Pattern.compile("(My|Your|Some|Foo|Bar|X[xX]+|Xyz|XYZ|ABC|Concrete|Subclass)(?!\\p{Ll})");
  private static final Pattern LINKED_MEMBER = Pattern.compile("( class)? ?>> ?#?[^\\s>]");
  private static final Pattern DETERMINER =
      Pattern.compile("\\b(([Aa]n?|[Tt]he|[Mm]y|class) +|name=)$");
  private static final Pattern IN_SENTENCE = Pattern.compile("\\b\\p{Ll}+ $");

  private final Codebase codebase;
  private final CodeWords words;
  private final NameHistory history;
  private final ClassNames names;

  ClassRules(Codebase codebase, CodeWords words, NameHistory history) {
    this.codebase = codebase;
    this.words = words;
    this.history = history;
    this.names = new ClassNames(codebase);
  }

  @Nullable Verdict judge(ClassInfo subject, Mention mention, boolean inExample) {
    String name = mention.text();
    if (codebase.find(name).isPresent() || name.length() < 3) {
      return null;
    }
    boolean opens = mention.start() < OPENING_LENGTH && opensComment(mention);
    boolean ownName = opens && name.equals(ClassNames.withoutPrefix(subject.name()));
    Removal removal = history.ofClass(name);
    String newName = removal == null ? null : removal.replacement();
    newName = newName != null && codebase.find(newName).isPresent() ? newName : null;
    boolean byChange = removal != null && removal.byChange();
    // First, is the word written as code?
    boolean asClass = inExample || mention.isType() || mention.precedes(LINKED_MEMBER);
    if (!(mention.isCompound() || mention.isQuoted() || asClass || ownName)
        && !(byChange && worksWith(subject, newName) && mention.follows(IN_SENTENCE))) {
      return null;
    }
    boolean underTest = mention.follows(UNDER_TEST);
    boolean namesItself = opens && isShortFor(name, subject);
    PharoNames pharo =
        namesItself || underTest ? PharoNames.CURRENT : PharoNames.seenFrom(subject.name());
    boolean keptPrefix =
        newName != null && ClassNames.prefix(name).equals(ClassNames.prefix(newName));
    boolean inCode = removal == null ? words.contains(name) : codebase.knows(name);
    // Next, could it be the name of something else?
    if ((pharo.hasClass(name) && !(byChange && pharo == PharoNames.CURRENT))
        || (inCode && newName == null && !ownName)
        || (names.mayBeForeign(name) && !(byChange || opens || underTest || keptPrefix))
        || names.isPackage(name)
        || mention.isExempt()
        || (!opens && mention.precedes(NOT_A_CLASS))
        || (removal == null
            && (isPlural(name, pharo)
                || isGeneric(name)
                || (!inExample && isWrapped(mention, subject))))) {
      return null;
    }
    // Last, is there a sign that one of the project's classes was meant?
    String meant = newName;
    if (meant == null) {
      meant = namesItself ? subject.name() : names.withPrefix(name, subject);
    }
    // A class is often named after the product that it wraps, and a product after the project.
    boolean mayBeProduct =
        mention.isCompound()
            && !(asClass || underTest || removal != null || (opens && mention.follows(ARTICLE)))
            && !names.endsLikeOthers(name);
    if (mayBeProduct && meant != null && meant.endsWith(name)) {
      return null;
    }
    if (meant == null && removal == null) {
      meant = names.nearMiss(name);
    }
    boolean dead =
        meant != null
            || byChange
            // A class that left with all others of its prefix has moved to a project of its own.
            || (removal != null && names.hasPrefixOf(name))
            || (names.hasOwnPrefix(name, subject)
                && !(mayBeProduct && (mention.isHeading() || isLikeBrand(mention))))
            || underTest
            || (opens && mention.follows(ARTICLE) && endsAlike(name, subject.name()));
    String replacement = meant != null && isClearlyMeant(meant, mention, subject) ? meant : null;
    return dead ? new Verdict(NameKind.CLASS, name, "", replacement, byChange) : null;
  }

  /**
   * A class's name without the prefix is that of the thing it stands for, if it comes after the
   * opening or the superclass has it too.
   */
  private static boolean isWrapped(Mention mention, ClassInfo subject) {
    String name = mention.text();
    return name.equals(ClassNames.withoutPrefix(subject.name()))
        && (mention.comment().indexOf(name) >= OPENING_LENGTH
            || subject.superclassName().endsWith(name));
  }

  /**
   * Not if the class is deprecated, if the superclass fits the name as well, or if a test's comment
   * was copied from another test.
   */
  private boolean isClearlyMeant(String meant, Mention mention, ClassInfo subject) {
    boolean deprecated =
        codebase.find(meant).orElseThrow().method("isDeprecated", true).isPresent();
    boolean rival = subject.superclassName().endsWith(mention.text()) && !worksWith(subject, meant);
    boolean copied = mention.follows(UNDER_TEST) && !subject.name().startsWith(meant);
    return !deprecated && !rival && !copied;
  }

  /** Two words with no article or markup, as in "see ShedPro". */
  private static boolean isLikeBrand(Mention mention) {
    return mention.text().matches("(\\p{Lu}\\p{Ll}+){2}")
        && !mention.isMarked()
        && !mention.follows(DETERMINER);
  }

  /** As in "A Rack keeps", where a comment names its own class. */
  private static boolean opensComment(Mention mention) {
    return mention.lineStart() == 0
        && (mention.follows(ARTICLE) || (mention.start() == 0 && mention.isCompound()))
        && mention.precedes(VERB);
  }

  /** A baseline's comment opens with the name of its project, which is no class. */
  private static boolean isShortFor(String name, ClassInfo subject) {
    return !subject.name().matches("(Baseline|Configuration)Of.*")
        && (subject.name().endsWith(name)
            || ClassNames.withoutPrefix(name).equals(ClassNames.withoutPrefix(subject.name())));
  }

  private static boolean endsAlike(String name, String other) {
    return CamelCase.lastWord(name).equals(CamelCase.lastWord(other));
  }

  private boolean worksWith(ClassInfo subject, @Nullable String other) {
    return subject.name().equals(other)
        || subject.superclassName().equals(other)
        || (other != null && codebase.collaborators(subject).contains(other));
  }

  private boolean isPlural(String name, PharoNames pharo) {
    for (String ending : new String[] {"s$", "es$", "ies$"}) {
      String singular = name.replaceFirst(ending, ending.equals("ies$") ? "y" : "");
      if (!singular.equals(name) && (words.contains(singular) || pharo.hasClass(singular))) {
        return true;
      }
    }
    return false;
  }

  /** A placeholder, or the start of several classes' names, which stands for all of them. */
  private boolean isGeneric(String name) {
    return PLACEHOLDER.matcher(name).find() || names.startsSeveral(name);
  }
}
