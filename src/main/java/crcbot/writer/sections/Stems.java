package crcbot.writer.sections;

import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The telling words of a sentence without their endings, to see whether it repeats something. */
final class Stems {
  private static final Set<String> FRAME =
      Set.of(
          "know", "keep", "hold", "answer", "carry", "client", "more", "other", "my", "their",
          "its", "i", "am", "the");
  private static final Pattern ENDING = Pattern.compile("(?<=...)((?<=(\\w))\\2)?(ed|e)$");

  private Stems() {}

  /** A name in backticks counts as one word, and does not say the words that it is made of. */
  static Set<String> of(String text) {
    return Stream.concat(Grammar.codeIn(text), ofProse(text)).collect(Collectors.toSet());
  }

  static Stream<String> ofProse(String text) {
    return Words.of(Grammar.withoutCode(text)).all().stream()
        .map(word -> Words.of(word).singular().text().toLowerCase(Locale.ROOT))
        .filter(word -> !Lexicon.isFunctionWord(word) && !FRAME.contains(word))
        .map(word -> ENDING.matcher(word).replaceFirst(""));
  }
}
