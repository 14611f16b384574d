package crcbot.writer.facts;

import crcbot.codebase.ClassInfo;
import crcbot.smalltalk.LiteralKind;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.Send;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Words;
import crcbot.writer.narration.Bodies;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The values that a class offers by a getter and a setter, wherever it keeps them. */
final class AccessorPairs {
  private static final int MAX_NAMED = 4;
  private final ClassInfo subject;

  AccessorPairs(ClassInfo subject) {
    this.subject = subject;
  }

  /** Values that have a getter and a setter but no instance variable. */
  Optional<String> settings() {
    List<String> selectors =
        gettersWithSetters()
            .filter(name -> !name.matches("default|current|uniqueInstance"))
            .map(Grammar::selector)
            .toList();
    return ClassFacts.list(selectors, 3).filter(any -> selectors.size() > 1);
  }

  /** "a font size and a font weight", if getters and setters are much of what it has. */
  Optional<String> properties() {
    List<String> nouns =
        gettersWithSetters()
            .map(Words::of)
            .filter(Words::isOnlyNoun)
            .map(Words::indefinite)
            .toList();
    return ClassFacts.some(nouns, MAX_NAMED, "more")
        .filter(any -> 4 * nouns.size() >= subject.ownMethods().size());
  }

  private Stream<String> gettersWithSetters() {
    return subject.ownMethods().stream()
        .filter(
            method ->
                method.parameters().isEmpty()
                    && Bodies.answersOther(method)
                    && !Bodies.isAbstract(method)
                    && subject.method(method.selector() + ":", method.classSide()).isPresent()
                    // A factory comes with and without an argument too.
                    && !Words.of(method.selector()).first().equals("new"))
        .map(Method::selector)
        .distinct();
  }

  /** "name, title and version": getters that each read one fixed key of a dictionary. */
  Optional<String> entries() {
    List<String> nouns =
        subject.ownMethods().stream()
            .filter(
                method ->
                    !method.classSide()
                        && method.parameters().isEmpty()
                        && Bodies.onlyAnswer(method).orElse(null) instanceof Send lookup
                        && lookup.selector().matches("(\\w+A|a)t:(ifAbsent(Put)?:)?")
                        && lookup.argument(0) instanceof Literal key
                        && key.kind() != LiteralKind.NUMBER)
            .map(method -> Words.of(method.selector()))
            .filter(Words::isNoun)
            .map(Words::text)
            .toList();
    return ClassFacts.list(nouns, MAX_NAMED).filter(any -> nouns.size() > 1);
  }
}
