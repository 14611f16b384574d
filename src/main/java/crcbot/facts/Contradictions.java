package crcbot.facts;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.types.Accessors;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.Send;
import crcbot.tonel.Method;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells whether a method's body shows that its comment is wrong. In doubt, it says so. */
final class Contradictions {
  static final Pattern SAYS_IT_ANSWERS = Pattern.compile("(?i)(I )?(answer|return)s?\\b");
  static final Pattern CODE_NAME =
      Pattern.compile("#?\\b\\p{L}+\\p{Ll}\\p{Lu}[\\w:]*|#?\\ban?\\p{Lu}\\w+|#\\p{L}[\\w:]*");
  private static final Pattern SAYS_IT_SETS =
      Pattern.compile("(?i)(I )?(set|add|remove|store|reset|delete)s?\\b");
  private static final Pattern SAYS_IT_IS_ABSTRACT =
      Pattern.compile(
          "(?i)^must |\\bdummy\\b|subclass\\w* (must|should|may|can)|(must|should) be (implement|overri|redefin)");
  private static final Pattern SAYS_A_VALUE =
      Pattern.compile(
          "(?i)(?:I )?(?:always )?(?:answer|return)s? (true|false|nil|-?\\d+(?:\\.\\d+)?|'[^']*')");
  private static final Pattern SAYS_IT_IDLES =
      Pattern.compile("(?i)(I )?do(es)? nothing\\W*( by default\\W*)?$");
  private static final Pattern SAYS_IT_FAILS =
      Pattern.compile("(?i)\\b(signal|raise|throw)s? (an? )?(error|exception)");
  private static final Pattern FAILING_SELECTOR =
      Pattern.compile("(?i)signal|error|assert|fail|raise");

  private Contradictions() {}

  static boolean exist(Method method, String text, ClassInfo subject, FactContext context) {
    if (!Hook.isRequired(method)) {
      boolean answers = FactContext.answers(method) || !method.body().pragmas().isEmpty();
      boolean acts = !method.sends().isEmpty() || method.bodySource().contains(":=");
      if (Mechanism.isStub(method)
          || SAYS_IT_IS_ABSTRACT.matcher(text).find()
          || (SAYS_IT_ANSWERS.matcher(text).lookingAt() && !answers)
          || (SAYS_IT_SETS.matcher(text).lookingAt() && isQuery(method))
          || (SAYS_IT_IDLES.matcher(text).lookingAt() && acts)
          || (SAYS_IT_FAILS.matcher(text).find() && !mayFail(method))
          || answersAnotherValue(method, text)) {
        return true;
      }
    }
    Matcher names = CODE_NAME.matcher(text);
    while (names.find()) {
      if (!isKnown(names.group().replace("#", ""), method, subject, context)) {
        return true;
      }
    }
    return false;
  }

  private static boolean mayFail(Method method) {
    return method.sends().stream()
        .anyMatch(
            send -> send.receiver().isSelf() || FAILING_SELECTOR.matcher(send.selector()).find());
  }

  private static boolean answersAnotherValue(Method method, String text) {
    Matcher value = SAYS_A_VALUE.matcher(text);
    return value.lookingAt()
        && FactContext.onlyExpression(method) instanceof Literal literal
        && !method.sourceOf(literal).equalsIgnoreCase(value.group(1));
  }

  private static boolean isQuery(Method method) {
    return Accessors.read(method).isPresent()
        || (FactContext.answers(method)
            && FactContext.onlyExpression(method) instanceof Send send
            && send.receiver().isSelf()
            && send.arguments().isEmpty());
  }

  /** A name that the code lacks shows that the comment was written for other code. */
  private static boolean isKnown(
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
