package crcbot.triage.names;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.codebase.Memo;
import crcbot.smalltalk.Selectors;
import crcbot.tonel.Method;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a word is a dead selector or variable.
 *
 * <p>Where the comment says whose member it is, that class must have it. Otherwise the word is dead
 * only if nothing in the project or Pharo has it, and it is plainly a selector or history had it.
 * Below a dependency's class, only history can tell.
 */
final class MemberRules {
  /** How far back a heading is looked for, so that a huge comment stays cheap. */
  private static final int MAX_SECTION = 5000;

  private static final Pattern HEADING =
      Pattern.compile(
          "(?im)^[\\s#!*=]*+(?:my |the |public |private )*+(?:"
              + "(?<variables>(?:class |instance )++variables?|inst ?vars|internal representation|structure)"
              + "|(?<messages>api|key messages|(?:class |instance )?methods)"
              + "|[#!].*|\\p{L}[\\p{L} ]{2,40}:?\\s*+$)");
  private static final Pattern BLANK = Pattern.compile("^\\s*$");
  private static final Pattern TYPED = Pattern.compile("`?:?\\s*<[^>]*?(\\p{Lu}\\w*)");
  private static final Pattern GIVEN_AS_OWN =
      Pattern.compile(
          "(?i)\\b(my( method| message)?|send(ing)? me( the message)?|I (implement|understand|override)"
              + "|subclasses (should|must|have to|need to|can) (implement|override|define|redefine))"
              + "( the)?( method| message)? [`#=]*$");
  private static final Pattern CALLED_MESSAGE =
      Pattern.compile(
          "(?i)\\b(method|message|selector|send|overrid|implement|redefin)\\w*( the)?:? [`#=]*$");
  private static final Pattern MESSAGE_FOLLOWS = Pattern.compile("[`=]* (method|message)\\b");
  private static final Pattern NOT_A_MEMBER =
      Pattern.compile("`? (protocol|category|pragma|key|option)s?\\b");
  private static final Pattern CALLED_DATA =
      Pattern.compile(
          "(?i)\\b(key|option|scheme|header|attribute|field|prefix|tag)(e?s)?\\b[^.]*$");
  private static final Pattern AFTER_KEYWORD = Pattern.compile("\\p{Ll}\\w*:\\s*[^\\s.,;`]+\\s+$");
  private static final Pattern NEXT_KEYWORD = Pattern.compile(" *[^\\s.,;`]+ +(\\p{Ll}\\w*:)");
  private static final Pattern ARGUMENT = Pattern.compile(" *an?\\p{Lu}");
  private static final Pattern PLACEHOLDER =
      Pattern.compile(
          "(an?|my|some|your|the)\\p{Lu}.*|(?i:.*(foo|xx|xyz).*|ba[rz]:?)|instVar\\w*\\d|\\w");

  private final Codebase codebase;
  private final CodeWords words;
  private final NameHistory history;
  private final Memo<ClassInfo, Members> members = new Memo<>();

  MemberRules(Codebase codebase, CodeWords words, NameHistory history) {
    this.codebase = codebase;
    this.words = words;
    this.history = history;
  }

  private Members membersOf(ClassInfo subject) {
    return members.get(subject, key -> new Members(codebase, key));
  }

  @Nullable Verdict judge(ExampleCode.ExampleSend send) {
    Members receiver = membersOf(send.receiver());
    Verdict verdict = ofOwner(receiver, NameKind.EXAMPLE, send.selector());
    return verdict == null || receiver.isProxy() ? null : verdict.speltAs(send.mention());
  }

  /** A word of the prose. {@code named} has the classes that the comment names. */
  @Nullable Verdict judge(ClassInfo subject, Mention mention, Set<ClassInfo> named) {
    String qualifier = mention.qualifier();
    boolean marked = mention.isMarked() || mention.isCompound();
    if (qualifier.isEmpty() && !marked && !(mention.startsLine() && mention.leadsEntry())) {
      return null;
    }
    String word = mention.withoutColon().text();
    if (subject.variableNames().contains(word) || PLACEHOLDER.matcher(word).matches()) {
      return null;
    }
    Verdict verdict;
    if (!qualifier.isEmpty()) {
      ClassInfo owner = codebase.find(qualifier).orElse(null);
      verdict = owner == null ? null : ofLink(membersOf(owner), mention);
    } else if (isListedVariable(mention)) {
      verdict = ofVariable(membersOf(subject), mention.withoutColon());
    } else {
      verdict = marked ? ofUnqualified(subject, mention, named) : null;
    }
    return verdict == null || mention.isExempt() || mention.precedes(NOT_A_MEMBER) ? null : verdict;
  }

  private boolean isListedVariable(Mention mention) {
    Mention word = mention.withoutColon();
    if (word.text().contains(":") || !mention.leadsEntry()) {
      return false;
    }
    String section = sectionOf(mention);
    Matcher type = TYPED.matcher(word.after());
    boolean typed = type.lookingAt();
    return section.equals("variables")
        ? typed
            || (!mention.isSymbol()
                && (word.isCompound() || word.isQuoted() || history.changeRemoves(word.text())))
        : typed
            && (word.isCompound() || isClass(type.group(1)))
            && !mention.isSymbol()
            && !section.equals("messages")
            && mention.follows(BLANK);
  }

  private boolean isClass(String name) {
    return codebase.knows(name) || PharoNames.ANY_VERSION.hasClass(name);
  }

  /** "variables", "messages" or "", by the last heading above the word. */
  private static String sectionOf(Mention mention) {
    int end = mention.lineStart();
    Matcher heading =
        HEADING.matcher(mention.comment()).region(Math.max(0, end - MAX_SECTION), end);
    String section = "";
    while (heading.find()) {
      section =
          heading.group("variables") != null
              ? "variables"
              : heading.group("messages") != null ? "messages" : "";
    }
    return section;
  }

  private @Nullable Verdict ofVariable(Members own, Mention mention) {
    String name = mention.text();
    if (own.declares(name)) {
      return null;
    }
    Removal removal = own.removal(history, NameKind.VARIABLE, name);
    boolean renamed = removal != null && removal.replacement() != null;
    // A list may hold properties that are only accessors, or the variables of another object.
    boolean mayExist = own.mayHave(name) || own.isOpen();
    boolean isAccessor = codebase.hierarchy().understands(own.subject(), name);
    if (!renamed && (removal == null ? mayExist || isAccessor : mayExist && isUsed(own, name))) {
      return null;
    }
    String nearMiss = NearMiss.among(name, own.names(NameKind.VARIABLE));
    return Verdict.of(NameKind.VARIABLE, name, own.subject().name(), removal, nearMiss);
  }

  /** A variable that methods still use went to a superclass or trait of another project. */
  private static boolean isUsed(Members own, String variable) {
    for (Method method : own.subject().methods()) {
      if (method.body().statements().stream()
          .anyMatch(statement -> statement.contains(node -> node.isVariable(variable)))) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Verdict ofLink(Members owner, Mention mention) {
    String selector = selectorAt(mention);
    if (isLooseSpelling(owner, mention) || owner.declares(selector) || owner.isProxy()) {
      return null;
    }
    Verdict verdict = ofOwner(owner, NameKind.SELECTOR, selector);
    return verdict == null ? null : verdict.speltAs(mention);
  }

  /** The whole selector of a pattern such as {@code at: key put: value}. */
  private static String selectorAt(Mention mention) {
    StringBuilder selector = new StringBuilder(mention.text());
    Matcher next = NEXT_KEYWORD.matcher(mention.after());
    while (mention.text().endsWith(":") && next.lookingAt()) {
      selector.append(next.group(1));
      next.region(next.end(), next.regionEnd());
    }
    return selector.toString();
  }

  /** People leave out a colon or later keywords, and a colon may be punctuation. */
  private static boolean isLooseSpelling(Members owner, Mention mention) {
    String word = mention.withoutColon().text();
    if (owner.mayUnderstand(word) || owner.mayUnderstand(word + ":")) {
      return true;
    }
    for (String selector : owner.names(NameKind.SELECTOR)) {
      if (selector.startsWith(word + ":")) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Verdict ofOwner(Members owner, NameKind kind, String selector) {
    if (owner.mayUnderstand(selector) || PLACEHOLDER.matcher(selector).matches()) {
      return null;
    }
    Removal removal = owner.removal(history, kind, selector);
    // A removed method may have overridden a dependency's, which is then likely still in use.
    if (owner.isOpen()
        && (removal == null || (removal.replacement() == null && isInCode(selector)))) {
      return null;
    }
    return Verdict.of(
        kind,
        selector,
        owner.subject().name(),
        removal,
        NearMiss.among(selector, owner.names(kind)));
  }

  /** A selector that is not written as {@code Foo>>#bar}. */
  private @Nullable Verdict ofUnqualified(
      ClassInfo subject, Mention mention, Set<ClassInfo> named) {
    String word = mention.withoutColon().text();
    String selector = selectorAt(mention);
    PharoNames pharo = PharoNames.seenFrom(subject.name());
    // After the subject of an entry, a colon is punctuation if a unary selector fits.
    if (selector.equals(word + ":")
        && !word.contains(":")
        && mention.startsLine()
        && !mention.isMarked()
        && !mention.precedes(ARGUMENT)
        && (pharo.hasSelector(word) || fitsUnary(membersOf(subject), word))) {
      selector = word;
    }
    boolean exists =
        isInCode(selector)
            || isInCode(mention.text())
            || pharo.hasSelector(selector)
            || pharo.hasSelector(word)
            || pharo.hasSelector(word + ":");
    boolean givenAsOwn =
        mention.follows(GIVEN_AS_OWN)
            || (mention.startsLine() && sectionOf(mention).equals("messages"));
    if (exists && !givenAsOwn && !history.changeRemoves(word)) {
      return null;
    }
    Members own = membersOf(subject);
    if (own.declares(word) || mention.follows(AFTER_KEYWORD) || isLooseSpelling(own, mention)) {
      return null;
    }
    Removal removal = own.removal(history, NameKind.SELECTOR, selector);
    Removal variable = mention.isQuoted() ? own.removal(history, NameKind.VARIABLE, word) : null;
    // A renamed variable is gone even if some method still sends its old getter.
    if (variable != null
        && (removal == null || (variable.replacement() != null && own.sends(selector)))) {
      return ofVariable(own, mention.withoutColon());
    }
    Verdict verdict = ofOwner(own, NameKind.SELECTOR, selector);
    boolean dead;
    if (exists) {
      boolean isSelector =
          pharo.hasSelector(selector) || !codebase.implementors(selector).isEmpty();
      boolean lost =
          removal != null && (givenAsOwn || removal.replacement() != null || !isInCode(selector));
      dead =
          (lost || (givenAsOwn && isSelector))
              && !own.sends(selector)
              && !isCollaborators(subject, named, selector);
    } else {
      Removal elsewhere = removal == null ? history.ofSelectorInChange(selector) : null;
      if (elsewhere != null) {
        verdict = Verdict.of(NameKind.SELECTOR, selector, "", elsewhere, null);
      }
      boolean misspelt = verdict != null && verdict.replacement() != null;
      dead =
          givenAsOwn
              || removal != null
              || elsewhere != null
              || (misspelt
                  && (mention.isMarked() || mention.startsLine() || selector.endsWith(":")))
              || isPlainlySelector(mention);
      verdict = verdict == null || givenAsOwn ? verdict : verdict.withoutOwner();
    }
    return dead && verdict != null ? verdict.speltAs(mention) : null;
  }

  private boolean fitsUnary(Members own, String word) {
    return !codebase.implementors(word).isEmpty()
        || own.removal(history, NameKind.SELECTOR, word) != null
        || history.ofSelectorInChange(word) != null
        || NearMiss.among(word, own.names(NameKind.SELECTOR)) != null;
  }

  /**
   * A word without a colon may be a key or an option's value, "the xOpen method" may be another
   * language's, and keywords may be a pragma's, or data that the sentence calls a key or the like.
   */
  private static boolean isPlainlySelector(Mention mention) {
    boolean called =
        mention.follows(CALLED_MESSAGE)
            || (mention.isMarked() && mention.precedes(MESSAGE_FOLLOWS));
    if (!mention.text().endsWith(":")) {
      return called && (mention.isSymbol() || mention.isCompound());
    }
    boolean keywords = mention.isMarked() || mention.withoutColon().text().contains(":");
    return called
        || (keywords && !mention.comment().contains("pragma") && !mention.follows(CALLED_DATA));
  }

  /** Whether any code has it: as a selector, or for one word also as a variable, key or string. */
  private boolean isInCode(String selector) {
    String first = Selectors.firstKeyword(selector);
    return selector.length() <= first.length() + 1
        ? words.contains(first)
        : !codebase.implementors(selector).isEmpty() || !codebase.senders(selector).isEmpty();
  }

  private boolean isCollaborators(ClassInfo subject, Set<ClassInfo> named, String selector) {
    Set<ClassInfo> all = new LinkedHashSet<>(named);
    for (String name : codebase.collaborators(subject)) {
      codebase.find(name).ifPresent(all::add);
    }
    return all.stream().anyMatch(each -> codebase.hierarchy().understands(each, selector));
  }
}
