package crcbot.writer.narration;

import crcbot.tonel.Method;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Whether a description of a method tells a reader more than its selector does. */
final class Usefulness {
  static final int MAX_LENGTH = 120;
  private static final Set<String> FILLER =
      Set.of(
          "the",
          "my",
          "a",
          "an",
          "of",
          "to",
          "in",
          "from",
          "answer",
          "return",
          "set",
          "get",
          "argument",
          "i",
          "am",
          "is",
          "whether",
          "have",
          "me",
          "run",
          "update",
          "all",
          "this",
          "for",
          "true",
          "if",
          "value",
          "method",
          "inherited",
          "and",
          "with",
          "on",
          "into",
          "new",
          "each",
          "extend",
          "by",
          "receiver",
          "ask");
  private static final Pattern NEW_OBJECT =
      Pattern.compile("Answer a new `([^`]+)`(\\.| for the )");
  private static final Set<String> FACTORY_WORDS =
      Set.of("new", "create", "build", "make", "as", "default");

  private Usefulness() {}

  static boolean isUseful(String text, Method method) {
    return text.length() <= MAX_LENGTH
        && !restates(text, method)
        && !hidesItsDeed(text, method)
        && !Clumsiness.shows(text);
  }

  /** A method is not told by a value that it only hands on, or by the container that it fills. */
  private static boolean hidesItsDeed(String text, Method method) {
    String first = Words.of(method.selector()).first();
    return (text.matches("Answer a new `\\w+`\\.")
            && method.references().selectors().contains("addAll:"))
        || (Lexicon.isOnlyVerb(first) && text.matches("Answer my \\w+\\."))
        || hidesItsWork(text, method)
        || (!Results.isQuery(method) && text.matches("Answer the [\\w ]+ of the \\w+\\."));
  }

  /** The class of its answer tells a factory method, but not a transformation or a job. */
  private static boolean hidesItsWork(String text, Method method) {
    Matcher made = NEW_OBJECT.matcher(text);
    if (!made.lookingAt()) {
      return false;
    }
    Words selector = Words.of(method.selector());
    boolean namedForIt =
        FACTORY_WORDS.contains(selector.first())
            || selector.all().contains(Words.of(made.group(1)).last());
    return Lexicon.actsOnReceiver(selector.first())
        || (!namedForIt
            && (!method.parameters().isEmpty() || made.group(1).equals(method.className())));
  }

  /**
   * Whether the text has no word that the selector lacks, or for a long one its arguments' names.
   */
  static boolean restates(String text, Method method) {
    Set<String> known = new HashSet<>();
    Stream.concat(
            Stream.of(method.selector()),
            method.parameters().stream().filter(name -> Words.of(method.selector()).size() > 1))
        .flatMap(name -> Words.of(name).all().stream())
        .forEach(word -> known.add(Words.of(word).singular().text()));
    return !text.contains("`#")
        && Words.of(text).all().stream()
            .map(word -> Words.of(word).singular().text())
            .allMatch(
                word -> known.contains(word) || FILLER.contains(word.toLowerCase(Locale.ROOT)));
  }
}
