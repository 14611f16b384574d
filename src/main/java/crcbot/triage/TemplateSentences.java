package crcbot.triage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import crcbot.smalltalk.Characters;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the sentences of {@code templates.txt} in a comment.
 *
 * <p>At each word, the sentences that may start with it are compared with the text. Only letters
 * and digits count, so line breaks, bullets and markup do not hide a sentence. A short one could
 * also be part of a person's prose, so it must stand as a whole sentence. One that starts with any
 * word must start a line.
 */
final class TemplateSentences {
  private static final int SHORT_SENTENCE_WORDS = 6;
  private static final int ANY_WORD = 0;
  private static final int BUCKETS = 32 * 16;
  private static final List<List<Sentence>> BY_FIRST_WORD = load();

  private TemplateSentences() {}

  /** A template's sentence from its first letter to its last. */
  record Match(int start, int end, boolean asksForComment) {}

  private record Sentence(String letters, boolean isShort, boolean asksForComment) {}

  /** In the order of the text, without overlap. */
  static List<Match> in(String comment) {
    char[] text = comment.toCharArray();
    List<Match> matches = new ArrayList<>();
    boolean startsLine = true;
    boolean startsSentence = true;
    int at = 0;
    while (at < text.length) {
      char c = text[at];
      if (!isWordPart(c)) {
        startsLine = c == '\n' || (startsLine && c <= ' ');
        startsSentence |= c == '\n' || c == '.' || c == ':' || c == '!' || c == '?';
        at++;
        continue;
      }
      int wordEnd = wordEnd(text, at);
      Match match = longest(BY_FIRST_WORD.get(bucket(c, wordEnd - at)), text, at, startsSentence);
      if (match == null && startsLine) {
        match = longest(BY_FIRST_WORD.get(ANY_WORD), text, at, true);
      }
      startsLine = false;
      startsSentence = match != null;
      at = wordEnd;
      if (match != null) {
        matches.add(match);
        at = match.end();
      }
    }
    return matches;
  }

  private static @Nullable Match longest(
      List<Sentence> sentences, char[] text, int start, boolean startsSentence) {
    Match longest = null;
    for (int i = 0; i < sentences.size(); i++) {
      Sentence sentence = sentences.get(i);
      int end = startsSentence || !sentence.isShort() ? matchEnd(sentence, text, start) : -1;
      // A person who quotes a template is writing about it.
      if (end > (longest == null ? start : longest.end())
          && (start == 0 || "\"'`".indexOf(text[start - 1]) < 0)) {
        longest = new Match(start, end, sentence.asksForComment());
      }
    }
    return longest;
  }

  /** From a word's first letter, in either case, and its length. Never {@link #ANY_WORD}. */
  private static int bucket(char first, int length) {
    return (first & 31) * 16 + Math.min(length, 15);
  }

  /** Where the sentence ends if the text has it at {@code start}, else -1. */
  private static int matchEnd(Sentence sentence, char[] text, int start) {
    String letters = sentence.letters();
    int at = start;
    for (int i = 0; i < letters.length(); i++) {
      int gap = at;
      while (at < text.length && !isWordPart(text[at])) {
        at++;
      }
      // Two unknown words must be neighbours, or the first could be a sentence of its own.
      if (at == text.length || (at > gap + 1 && letters.startsWith("**", i - 1))) {
        return -1;
      } else if (letters.charAt(i) == '*') {
        if (i > 0 && isWordPart(text[at - 1])) {
          return -1;
        }
        while (at < text.length && isNamePart(text[at])) {
          at++;
        }
      } else if (letters.charAt(i) != Character.toLowerCase(text[at++])) {
        return -1;
      }
    }
    // The row of x's may be longer than the template's.
    int end = wordEnd(text, at);
    boolean wholeWord = end == at || letters.endsWith("xxx");
    return wholeWord && (!sentence.isShort() || endsSentence(text, end)) ? end : -1;
  }

  private static boolean isNamePart(char c) {
    return isWordPart(c) || c == '_' || c == '-';
  }

  private static boolean endsSentence(char[] text, int from) {
    for (int at = from; at < text.length && !isWordPart(text[at]); at++) {
      if (".!\n".indexOf(text[at]) >= 0 || at == text.length - 1) {
        return true;
      }
    }
    return from == text.length;
  }

  private static int wordEnd(char[] text, int from) {
    int at = from;
    while (at < text.length && isWordPart(text[at])) {
      at++;
    }
    return at;
  }

  private static boolean isWordPart(char c) {
    return c != '_' && Characters.isLetterOrDigit(c);
  }

  private static List<List<Sentence>> load() {
    List<List<Sentence>> buckets = new ArrayList<>();
    for (int i = 0; i < BUCKETS; i++) {
      buckets.add(new ArrayList<>(0));
    }
    for (String line : resource().split("\n", -1)) {
      if (line.isBlank() || line.startsWith("#")) {
        continue;
      }
      char[] text = line.toCharArray();
      StringBuilder letters = new StringBuilder();
      int bucket = ANY_WORD;
      for (int i = 0; i < text.length; i++) {
        if (letters.isEmpty() && isWordPart(text[i])) {
          bucket = bucket(text[i], wordEnd(text, i) - i);
        }
        if (text[i] == '*' || isWordPart(text[i])) {
          letters.append(Character.toLowerCase(text[i]));
        }
      }
      boolean isShort = WordCount.of(line) <= SHORT_SENTENCE_WORDS;
      buckets.get(bucket).add(new Sentence(letters.toString(), isShort, line.startsWith("!")));
    }
    return buckets;
  }

  private static String resource() {
    try (InputStream in =
        requireNonNull(TemplateSentences.class.getResourceAsStream("templates.txt"))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
