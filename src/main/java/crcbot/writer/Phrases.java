package crcbot.writer;

import crcbot.card.Microdown;
import crcbot.codebase.WordLists;
import crcbot.tonel.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The few pieces of English grammar that the sentences share. Names are never taken apart. */
final class Phrases {
  /** A vowel, or a letter of a prefix that is spelled out and whose name starts with one. */
  private static final Pattern VOWEL_SOUND =
      Pattern.compile(
          "[AEIO]|U(?!\\p{Lu}|ni|s[aeu]|ti|r[il])|[FHLMNRSX][b-df-hj-np-tv-xz]*(\\p{Lu}|\\d|$)");

  private static final Pattern PLAIN_WORD = Pattern.compile("(?=.*[aeiouy])[a-z]{4,}");

  static final WordLists WORDS = new WordLists(Phrases.class, "words.txt");

  static final Set<String> ACTIONS = WORDS.words("actions");

  private Phrases() {}

  static String code(String name) {
    return Microdown.code(name);
  }

  /** A variable's whole name, as plain text if it is an ordinary word. */
  static String variable(String name) {
    return PLAIN_WORD.matcher(name).matches() ? name : code(name);
  }

  /** A getter's selector, as plain text if it is an ordinary word. */
  static String key(String selector) {
    return PLAIN_WORD.matcher(selector).matches() ? selector : selector(selector);
  }

  static List<String> variables(Collection<String> names) {
    return names.stream().map(Phrases::variable).toList();
  }

  static String selector(String selector) {
    return code("#" + selector);
  }

  /** A selector, qualified if it is on the class side. */
  static String message(Method method) {
    return method.classSide() ? code(method.toString()) : selector(method.selector());
  }

  /** "a `Shelf`" or "an `RSBox`". */
  static String instance(String className) {
    return (VOWEL_SOUND.matcher(className).lookingAt() ? "an " : "a ") + code(className);
  }

  /** An author's label in quotation marks. */
  static String quote(String text) {
    return "'" + Microdown.escape(String.join(" ", text.strip().split("\\s+"))) + "'";
  }

  static String list(List<String> parts) {
    return list(parts, "and");
  }

  static String list(List<String> parts, String conjunction) {
    int last = parts.size() - 1;
    if (last < 1) {
      return String.join("", parts);
    }
    return String.join(", ", parts.subList(0, last)) + " " + conjunction + " " + parts.get(last);
  }

  /** The parts, each once. Past the limit, the first few and "and 3 more". */
  static String some(Collection<String> parts, int limit) {
    List<String> distinct = new ArrayList<>(new LinkedHashSet<>(parts));
    if (distinct.size() <= limit) {
      return list(distinct);
    }
    int shown = limit - 1;
    return String.join(", ", distinct.subList(0, shown))
        + " and "
        + (distinct.size() - shown)
        + " more";
  }

  /** As {@link #some}, without a count: for a list that may be incomplete. */
  static String among(Collection<String> parts, int limit) {
    List<String> distinct = new ArrayList<>(new LinkedHashSet<>(parts));
    return distinct.size() <= limit
        ? list(distinct)
        : String.join(", ", distinct.subList(0, limit)) + " and others";
  }

  /** The first few, for a sentence that stays true without the rest. */
  static String first(Collection<String> parts, int limit) {
    return list(parts.stream().distinct().limit(limit).toList());
  }

  static List<String> codes(Collection<String> names) {
    return names.stream().map(Phrases::code).toList();
  }

  static List<String> selectors(Collection<String> selectors) {
    return selectors.stream().map(Phrases::selector).toList();
  }

  static List<String> messages(Collection<Method> methods) {
    return methods.stream().map(Phrases::message).toList();
  }

  /** Joins the messages. If all are on the class side, it says so once. */
  static String messages(Collection<Method> methods, Function<List<String>, String> join) {
    if (methods.stream().allMatch(Method::classSide)) {
      List<String> selectors = methods.stream().map(Method::selector).toList();
      return join.apply(selectors(selectors)) + " on the class side";
    }
    return join.apply(messages(methods));
  }

  static String sentence(String text) {
    return Pattern.matches("(?s).*[.!?。！？]['\")]?", text) ? text : text + ".";
  }

  static int wordCount(String text) {
    return text.split(" ").length;
  }
}
