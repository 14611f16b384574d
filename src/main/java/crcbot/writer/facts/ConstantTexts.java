package crcbot.writer.facts;

import crcbot.codebase.ClassInfo;
import crcbot.smalltalk.LiteralKind;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.Send;
import crcbot.tonel.Method;
import crcbot.writer.narration.Bodies;
import crcbot.writer.narration.Study;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The short texts that a class's methods answer, if none of them can be markup. */
final class ConstantTexts {
  private static final Pattern PLAIN =
      Pattern.compile("[\\p{L}\\d(][\\p{L}\\d .,:/()+?!#^=&-]{1,110}");
  private static final Pattern FIRST_SENTENCE =
      Pattern.compile("(?s)(?<!\\be\\.g|\\bi\\.e)\\.(\\s.*)?$| \\([^)]*(\\)(\\..*)?)?$");

  private final ClassInfo subject;
  private final Study study;

  ConstantTexts(ClassInfo subject, Study study) {
    this.subject = subject;
    this.study = study;
  }

  static String firstSentenceOf(String text) {
    return FIRST_SENTENCE.matcher(text).replaceFirst("");
  }

  /** The short string that one of these methods answers. */
  Optional<String> constant(String... selectors) {
    return Stream.of(selectors)
        .flatMap(this::answersTo)
        .flatMap(value -> plain(value).stream())
        .findFirst();
  }

  /** A description may go on with details and samples, in which anything can stand. */
  Optional<String> firstSentence(String selector) {
    return answersTo(selector)
        .flatMap(
            value ->
                value instanceof Literal text && text.kind() == LiteralKind.STRING
                    ? Stream.of(text.value().strip())
                    : Stream.empty())
        .map(ConstantTexts::firstSentenceOf)
        .filter(ConstantTexts::isPlain)
        .findFirst();
  }

  /** An inherited {@code 'Replace ', self old, ' with ', self new} with this class's constants. */
  Optional<String> inheritedDescription() {
    return study
        .hierarchy()
        .lookupAbove(subject, "description", false)
        .filter(any -> subject.method("description", false).isEmpty())
        .flatMap(ConstantTexts::onlyExpression)
        .filter(value -> value instanceof Send)
        .flatMap(this::joined)
        .map(text -> text.replaceAll("#(\\S+)", "`#$1`"))
        .filter(text -> PLAIN.matcher(text.replaceAll("`#[^`]+`", "x")).matches());
  }

  /** The instance side first. */
  private Stream<Node> answersTo(String selector) {
    return Stream.of(false, true)
        .flatMap(
            side -> subject.method(selector, side).flatMap(ConstantTexts::onlyExpression).stream());
  }

  private static Optional<Node> onlyExpression(Method method) {
    return ClassFacts.only(method.body().statements()).map(Bodies::unwrap);
  }

  private Optional<String> joined(Node node) {
    if (node instanceof Literal text) {
      return Optional.of(text.value()).filter(value -> !value.contains("`"));
    } else if (node instanceof Send send && send.selector().equals("printString")) {
      return joined(send.receiver()).map(selector -> "#" + selector);
    } else if (node instanceof Send send && send.selector().equals(",")) {
      return joined(send.receiver())
          .flatMap(left -> joined(send.argument(0)).map(right -> left + right));
    }
    return node instanceof Send send && send.receiver().isSelf()
        ? subject
            .method(send.selector(), false)
            .flatMap(ConstantTexts::onlyExpression)
            .filter(value -> value instanceof Literal)
            .flatMap(this::joined)
        : Optional.empty();
  }

  /** A repository's text is shown only if none of it can be markup. */
  static Optional<String> plain(Node node) {
    return node instanceof Literal text
            && (text.kind() == LiteralKind.STRING || text.kind() == LiteralKind.SYMBOL)
            && isPlain(text.value())
        ? Optional.of(text.value().strip())
        : Optional.empty();
  }

  static String quoted(String text) {
    return "'" + text + "'";
  }

  private static boolean isPlain(String text) {
    return PLAIN.matcher(text).matches() && !text.contains("://") && !text.matches(".*&\\S.*");
  }
}
