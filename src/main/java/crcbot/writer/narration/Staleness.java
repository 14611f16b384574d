package crcbot.writer.narration;

import crcbot.smalltalk.Selectors;
import crcbot.tonel.Method;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import java.util.Locale;
import java.util.regex.Pattern;

/** Signs that a method's comment no longer tells what the method does. */
public final class Staleness {
  private static final Pattern NUMBER = Pattern.compile("(?<= )([2-9]|\\d\\d+)(?= |\\.$)");
  private static final Pattern INTERVAL =
      Pattern.compile("\\b(each|every) (\\w+ )?((milli)?second|minute|hour|day)s?\\b");

  private static final int MAX_NAMESAKES = 50;

  private Staleness() {}

  /**
   * A deed that neither the selector nor the code names may be that of a method it was copied from.
   */
  static boolean isBorneOut(String sentence, Method method) {
    String named = Words.of(method.selector()).first();
    String told = Words.of(sentence).first();
    return !Lexicon.isVerb(named)
        || Lexicon.isVagueVerb(named)
        || Lexicon.isVagueVerb(told)
        || method.body().statements().size() == 1
        || sentence
            .toLowerCase(Locale.ROOT)
            .contains(named.substring(0, Math.max(named.length() - 1, 2)))
        || method.references().selectors().stream()
            .anyMatch(sent -> Words.of(sent).all().contains(told));
  }

  /** A number or an interval is changed in the code long before it is in the comment. */
  static boolean statesOtherNumber(String sentence, Method method) {
    String code = codeOf(method);
    return INTERVAL.matcher(sentence).find()
        || NUMBER.matcher(sentence).results().anyMatch(number -> !code.contains(number.group()));
  }

  /** Its body without its comment. */
  static String codeOf(Method method) {
    return method.bodySource().replace(method.body().comment(), "");
  }

  public static boolean ignoresAnArgument(Method method) {
    return !Bodies.isAbstract(method)
        && method.parameters().stream().anyMatch(name -> ignores(method, name));
  }

  static boolean ignores(Method method, String parameter) {
    return method.body().statements().stream()
        .noneMatch(statement -> statement.contains(node -> node.isVariable(parameter)));
  }

  /** The cases that a comment lists are what goes out of date first. */
  static boolean listsCases(String sentence) {
    String afterOpening = sentence.replaceFirst("(?i)^(answer|return)s? (true if|whether)", "");
    return afterOpening
        .replaceFirst(",? or nil\\b.*", "")
        .replaceAll(" or (equal|more|not)\\b", "")
        .matches("(?i).*(\\b(if|or|otherwise|else|unless|but|when)\\b|\\(|,.*,).*");
  }

  static boolean isCopied(Method method, Study study) {
    String comment = method.body().comment();
    return !comment.isBlank()
        && (study.methodsCommented(method).stream()
                .anyMatch(
                    other ->
                        !Selectors.firstKeyword(other.selector())
                            .equals(Selectors.firstKeyword(method.selector())))
            || study.codebase().implementors(method.selector()).stream()
                .limit(MAX_NAMESAKES)
                .anyMatch(
                    other ->
                        other.bodySource().contains(comment) && namesOnly(other, method, study)));
  }

  /** Whether a comment that two methods share speaks of the other one's class. */
  private static boolean namesOnly(Method other, Method method, Study study) {
    Words theirs = study.nounOf(other.className());
    return theirs.size() > 1
        && method.body().comment().toLowerCase(Locale.ROOT).contains(theirs.text())
        && !study.nounOf(method.className()).text().contains(theirs.text())
        && !study.types().isKindOf(method.className(), other.className());
  }

  /** "The given stream", where the method is given none. */
  static boolean namesAbsentArgument(String sentence, Method method) {
    return method.parameters().isEmpty()
        ? sentence.contains(" the given ")
        : sentence.contains("given stream")
            && !method.parameters().toString().toLowerCase(Locale.ROOT).contains("stream");
  }
}
