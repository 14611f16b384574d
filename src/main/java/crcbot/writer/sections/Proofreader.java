package crcbot.writer.sections;

import crcbot.codebase.ClassInfo;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Spelling;
import crcbot.writer.english.Words;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks a phrase that was put together from identifiers, and makes it a sentence. */
final class Proofreader {
  private static final Pattern LIST_OR_QUOTE = Pattern.compile("[,:']| (with|by|and|such) ");

  private static final Pattern VERB_AS_OBJECT = Pattern.compile("\\b(\\w+)s? an? \\1(,|$)");
  private static final Pattern NAME_LIKE = Pattern.compile("\\p{Ll}{5,}(?<!s|er|or|ing|tion)");

  /** A project and its main parts are named at the start of a package's name. */
  private static final int NAMING_SEGMENTS = 2;

  private final Set<String> names;

  Proofreader(ClassInfo subject) {

    this.names =
        Stream.of(subject.packageName().split("-", -1))
            .limit(NAMING_SEGMENTS)
            .flatMap(segment -> Words.of(segment).all().stream())
            .filter(word -> NAME_LIKE.matcher(word).matches() && !Spelling.isCorrect(word))
            .collect(Collectors.toSet());
  }

  /** Whether it can open a comment. */
  boolean passes(String phrase) {
    return !isCircular(phrase) && !countsAName(phrase);
  }

  /** With "I" before it, and capitals for the names of projects. */
  String sentence(String phrase) {
    return "I " + Grammar.withProperNames(phrase, names) + ".";
  }

  /** In "toggle a gizmo", a part of the project was taken for the object. */
  private boolean countsAName(String phrase) {
    return names.stream()
        .anyMatch(name -> phrase.matches(".* an? " + name + "(,.*| (for|in|with|as|to|on) .*)?"));
  }

  /** As in "the handler that handles events", or "logs a log". */
  private static boolean isCircular(String phrase) {
    String[] sides = LIST_OR_QUOTE.split(phrase, 2)[0].split(" that | can ", 2);
    return (phrase.startsWith("am ")
            && sides.length == 2
            && !Collections.disjoint(roots(sides[0]), roots(sides[1])))
        || VERB_AS_OBJECT.matcher(phrase).find();
  }

  private static List<String> roots(String text) {
    return Stems.ofProse(text).map(stem -> stem.replaceFirst("(?<=...)(er|or)$", "")).toList();
  }
}
