package crcbot.triage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the sentences of {@code templates.txt} in a comment.
 *
 * <p>At each word, the sentences that start with its letter are compared with the text. Only
 * letters and digits count, so line breaks, bullets and markup do not hide a sentence. A short one
 * could also be part of a person's prose, so it must stand as a whole sentence.
 */
final class TemplateSentences {
  private static final int SHORT_SENTENCE_WORDS = 6;
  private static final int ANY_WORD = 26;
  private static final List<List<Sentence>> BY_FIRST_LETTER = load();

  private TemplateSentences() {}

  /** A template's sentence from its first letter to its last. */
  record Match(int start, int end, boolean asksForComment) {}

  private record Sentence(String letters, boolean isShort, boolean asksForComment) {}

  /** In the order of the text, without overlap. */
  static List<Match> in(String text) {
    List<Match> matches = new ArrayList<>();
    boolean startsSentence = true;
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (!isWordPart(c)) {
        startsSentence |= c == '\n' || c == '.' || c == ':' || c == '!' || c == '?';
        at++;
        continue;
      }
      int end = at;
      boolean asks = false;
      int letter = Character.toLowerCase(c) - 'a';
      int list = letter >= 0 && letter < ANY_WORD ? letter : ANY_WORD;
      for (Sentence sentence : BY_FIRST_LETTER.get(list)) {
        if (sentence.isShort() && !startsSentence) {
          break;
        }
        int matched = matchEnd(sentence, text, at);
        if (matched > end) {
          end = matched;
          asks = sentence.asksForComment();
        }
      }
      // A person who quotes a template is writing about it.
      startsSentence = end > at && (at == 0 || "\"'`".indexOf(text.charAt(at - 1)) < 0);
      if (startsSentence) {
        matches.add(new Match(at, end, asks));
      }
      at = Math.max(end, wordEnd(text, at));
    }
    return matches;
  }

  /** Where the sentence ends if the text has it at {@code start}, else -1. */
  private static int matchEnd(Sentence sentence, String text, int start) {
    String letters = sentence.letters();
    int at = start;
    for (int i = 0; i < letters.length(); i++) {
      int gap = at;
      while (at < text.length() && !isWordPart(text.charAt(at))) {
        at++;
      }
      // Two unknown words must be neighbours, or the first could be a sentence of its own.
      if (at == text.length() || (at > gap + 1 && letters.startsWith("**", i - 1))) {
        return -1;
      } else if (letters.charAt(i) == '*') {
        if (i == 0 ? !startsLine(text, at) : isWordPart(text.charAt(at - 1))) {
          return -1;
        }
        while (at < text.length() && isNamePart(text.charAt(at))) {
          at++;
        }
      } else if (letters.charAt(i) != Character.toLowerCase(text.charAt(at++))) {
        return -1;
      }
    }
    // The row of x's may be longer than the template's.
    int end = wordEnd(text, at);
    boolean wholeWord = end == at || letters.endsWith("xxx");
    return wholeWord && (!sentence.isShort() || endsSentence(text, end)) ? end : -1;
  }

  private static boolean startsLine(String text, int start) {
    int at = start;
    while (at > 0 && " \t".indexOf(text.charAt(at - 1)) >= 0) {
      at--;
    }
    return at == 0 || text.charAt(at - 1) == '\n';
  }

  private static boolean isNamePart(char c) {
    return isWordPart(c) || c == '_' || c == '-';
  }

  private static boolean endsSentence(String text, int from) {
    for (int at = from; at < text.length() && !isWordPart(text.charAt(at)); at++) {
      if (".!\n".indexOf(text.charAt(at)) >= 0 || at == text.length() - 1) {
        return true;
      }
    }
    return from == text.length();
  }

  private static int wordEnd(String text, int from) {
    int at = from;
    while (at < text.length() && isWordPart(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private static boolean isWordPart(char c) {
    return (c >= 'a' && c <= 'z') || (c > ' ' && Character.isLetterOrDigit(c));
  }

  /** Each list has its long sentences first, so that the search can stop at a short one. */
  private static List<List<Sentence>> load() {
    List<List<Sentence>> lists = new ArrayList<>();
    for (int i = 0; i <= ANY_WORD; i++) {
      lists.add(new ArrayList<>());
    }
    for (String line : resource().split("\n", -1)) {
      if (line.isBlank() || line.startsWith("#")) {
        continue;
      }
      StringBuilder letters = new StringBuilder();
      for (int i = 0; i < line.length(); i++) {
        char c = line.charAt(i);
        if (c == '*' || isWordPart(c)) {
          letters.append(Character.toLowerCase(c));
        }
      }
      char first = letters.charAt(0);
      boolean isShort = first == '*' || WordCount.of(line) <= SHORT_SENTENCE_WORDS;
      Sentence sentence = new Sentence(letters.toString(), isShort, line.startsWith("!"));
      for (List<Sentence> list : first == '*' ? lists : List.of(lists.get(first - 'a'))) {
        list.add(isShort ? list.size() : 0, sentence);
      }
    }
    return lists;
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
