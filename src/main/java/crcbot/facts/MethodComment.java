package crcbot.facts;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.types.Accessors;
import crcbot.smalltalk.LimitExceeded;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Parser;
import crcbot.tonel.Method;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An author's description of a method, whole and on one line. Commented-out code, reminders and
 * comments that the method contradicts are not facts.
 */
public record MethodComment(Method method, String text) implements Fact {
  private static final Pattern NOT_A_DESCRIPTION =
      Pattern.compile(
          "(?i)\\b(to ?-?do|fixme|xxx|hack|workaround|ugly|awful|check if this|generated|do not (edit|modify)|for now"
              + "|not (sure|certain)|seems|anyways?|maybe|perhaps|probably|copyright|comment stating purpose|should (be|not be) (re)?moved)\\b"
              + "|\\?\\W*$|\\?\\?|!!|>>>|^(see|cf|note|nb|super|self|override[sn]?)\\b");
  private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Z}]+");
  private static final Pattern CODE = Pattern.compile(":=|^[\\^|<(\\[{#]|\\[ ?:|\\bself \\w+[:.]");
  private static final Pattern REMARK =
      Pattern.compile(
          "((?i:if|we|i (need|use|want|have to)|this is|because|since|there|but|so|assume)|when|to|it|as|just|first|only|for|in|the"
              + "|an?|no|not) ");
  private static final Pattern LIST_ITEM = Pattern.compile("[\\r\\n]\\s*([-*]|\\d[.)]) ");
  private static final Pattern SAYS_IT_ANSWERS = Pattern.compile("(?i)(I )?(answer|return)s?\\b");
  private static final Pattern SAYS_IT_SETS =
      Pattern.compile("(?i)(I )?(set|add|remove|store|reset|delete)s?\\b");
  private static final Pattern CODE_NAME =
      Pattern.compile("#?\\b\\p{L}+\\p{Ll}\\p{Lu}[\\w:]*|#?\\ban?\\p{Lu}\\w+|#\\p{L}[\\w:]*");

  private static final Pattern SAYS_IT_IS_ABSTRACT =
      Pattern.compile(
          "(?i)^must |\\bdummy\\b|subclass\\w* (must|should|may|can)|(must|should) be (implement|overri|redefin)");
  private static final Pattern COMMENT = Pattern.compile("(?:\"[^\"]*+\")++");

  /** Comments that touch are read as one, with a quote between them. */
  private static final Pattern GLUED = Pattern.compile("\\w\"\\w");

  private static final int MAX_STATEMENTS = 3;

  static List<MethodComment> find(ClassInfo subject, FactContext context) {
    Map<String, List<Method>> byText = new LinkedHashMap<>();
    for (Method method : context.methods(subject)) {
      Method commented = commented(method, subject, context);
      String text = BLANKS.matcher(commented.body().comment()).replaceAll(" ").strip();
      if (isDescription(text) && describesWholeMethod(commented, text)) {
        byText.computeIfAbsent(text, key -> new ArrayList<>()).add(method);
      }
    }
    List<MethodComment> found = new ArrayList<>();
    for (Map.Entry<String, List<Method>> entry : byText.entrySet()) {
      Method method = entry.getValue().get(0);
      // A comment that stands in two methods was copied, and fits at most one.
      if (entry.getValue().size() == 1 && !contradicts(method, entry.getKey(), subject, context)) {
        found.add(new MethodComment(method, entry.getKey()));
      }
    }
    return found;
  }

  /** A method without a comment is described by that of the abstract method that it implements. */
  private static Method commented(Method method, ClassInfo subject, FactContext context) {
    if (!method.body().comment().isBlank()) {
      return method;
    }
    return context
        .hierarchy
        .lookupAbove(subject, method.selector(), method.classSide())
        .filter(Hook::isRequired)
        .orElse(method);
  }

  private static boolean isDescription(String text) {
    boolean isHeading = !text.matches(".+ .+( .*|\\.)") && text.chars().allMatch(c -> c < 0x2e80);
    return !isHeading
        && !NOT_A_DESCRIPTION.matcher(text).find()
        && !CODE.matcher(text).find()
        && !isExpression(text);
  }

  /**
   * A comment below the temporaries, or one that others follow, may be about the next statement. So
   * may a jotting in a long method, unless it tells the answer or starts as the selector does. A
   * list does not survive being put on one line.
   */
  private static boolean describesWholeMethod(Method method, String text) {
    String source = method.bodySource().strip();
    long comments =
        COMMENT.matcher(source).results().filter(each -> !each.group().contains(">>>")).count();
    boolean isSentence = !Character.isLowerCase(text.charAt(0)) && text.matches(".*\\p{P}");
    boolean mayBeAStep =
        comments > 1 || (!isSentence && method.body().statements().size() > MAX_STATEMENTS);
    return !source.startsWith("|")
        && (!mayBeAStep
            || SAYS_IT_ANSWERS.matcher(text).lookingAt()
            || text.regionMatches(
                true, 0, method.selector(), 0, Math.min(4, method.selector().length())))
        && !GLUED.matcher(text).find()
        && !REMARK.matcher(text).lookingAt()
        && !LIST_ITEM.matcher(method.body().comment()).find();
  }

  /** Prose can parse as unary messages too, but does not start with a name in camel case. */
  private static boolean isExpression(String text) {
    try {
      return CODE_NAME.matcher(text).lookingAt() && Parser.body(text).error() == null;
    } catch (LimitExceeded e) {
      return true;
    }
  }

  private static boolean contradicts(
      Method method, String text, ClassInfo subject, FactContext context) {
    if (!Hook.isRequired(method)) {
      boolean answers = FactContext.answers(method) || !method.body().pragmas().isEmpty();
      if (Mechanism.isStub(method)
          || SAYS_IT_IS_ABSTRACT.matcher(text).find()
          || (SAYS_IT_ANSWERS.matcher(text).lookingAt() && !answers)
          || (SAYS_IT_SETS.matcher(text).lookingAt() && isQuery(method))) {
        return true;
      }
    }
    Matcher names = CODE_NAME.matcher(text);
    while (names.find()) {
      if (!exists(names.group().replace("#", ""), method, subject, context)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isQuery(Method method) {
    return Accessors.read(method).isPresent()
        || (FactContext.answers(method)
            && FactContext.onlyExpression(method) instanceof Send send
            && send.receiver().isSelf()
            && send.arguments().isEmpty());
  }

  /** A name that the code lacks shows that the comment was written for other code. */
  private static boolean exists(
      String name, Method method, ClassInfo subject, FactContext context) {
    String bare = name.replaceFirst(":$", "");
    if (method.parameters().contains(bare) || context.types.assignments().isField(subject, bare)) {
      return true;
    } else if (Character.isUpperCase(name.charAt(0))) {
      return context.codebase.knows(bare) || context.codebase.knows(bare.replaceFirst("s$", ""));
    }
    return !context.codebase.implementors(name).isEmpty()
        || !context.codebase.senders(name).isEmpty()
        || method.body().statements().stream()
            .anyMatch(statement -> method.sourceOf(statement).contains(bare));
  }
}
