package crcbot.facts;

import crcbot.codebase.ClassInfo;
import crcbot.smalltalk.LimitExceeded;
import crcbot.smalltalk.Parser;
import crcbot.tonel.Method;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
      if (entry.getValue().size() == 1
          && !Contradictions.exist(method, entry.getKey(), subject, context)) {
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
            || Contradictions.SAYS_IT_ANSWERS.matcher(text).lookingAt()
            || text.regionMatches(
                true, 0, method.selector(), 0, Math.min(4, method.selector().length())))
        && !GLUED.matcher(text).find()
        && !REMARK.matcher(text).lookingAt()
        && !LIST_ITEM.matcher(method.body().comment()).find();
  }

  /** Prose can parse as unary messages too, but does not start with a name in camel case. */
  private static boolean isExpression(String text) {
    try {
      return Contradictions.CODE_NAME.matcher(text).lookingAt()
          && Parser.body(text).error() == null;
    } catch (LimitExceeded e) {
      return true;
    }
  }
}
