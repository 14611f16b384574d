package crcbot.writer.narration;

import crcbot.codebase.types.Field;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Block;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Selectors;
import crcbot.tonel.Method;
import crcbot.writer.english.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Describes a method in the best way that the evidence allows. */
public final class Summaries {
  private static final int MAX_LENGTH = 135;
  private static final int MAX_STEPS = 4;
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

  private Summaries() {}

  public static Summary of(Method method, Study study) {
    if (method.faulty()) {
      return Summary.NONE;
    }

    Optional<Summary> authors =
        AuthorsWords.on(method, study)
            .filter(text -> !restates(text, method))
            .map(text -> new Summary(text, Summary.Source.AUTHOR));
    if (authors.isPresent()
        || Selectors.isBinary(method.selector())
        || isHook(method)
        || Study.isAbstract(method)
        || Study.isRefused(method)
        || study.fields().isAccessor(method)
        || method.body().pragmas().stream()
            .anyMatch(pragma -> pragma.selector().startsWith("primitive"))) {
      return authors.orElse(Summary.NONE);
    }
    if (forwardedTo(method, study)
        .filter(field -> !study.types().of(field).isCollection())
        .isPresent()) {
      return new Summary("", Summary.Source.FORWARDING);
    }
    Scene scene = Scene.of(study, method);
    Predicate<String> useful = text -> text.length() <= MAX_LENGTH && !restates(text, method);
    Optional<String> whole = Narrator.tell(scene).filter(Summaries::isClear).map(Story::text);
    if (whole.isPresent()) {
      // If the whole body says no more than the selector, no part of it will.
      boolean passesOn =
          whole
              .get()
              .matches(
                  "(Answer (the (?!first |last )[\\w ]+ of my [\\w ]+|`\\w+`|my [\\w ]+|.* in my cache.*)|Set `\\w+` to (true|false))\\.");
      return whole
          .filter(text -> !passesOn)
          .filter(useful)
          .map(text -> new Summary(text, Summary.Source.WHOLE_BODY))
          .orElse(Summary.NONE);
    }
    return Overrides.tell(scene)
        .filter(useful)
        .map(text -> new Summary(text, Summary.Source.ADDITION))
        .or(
            () ->
                Outline.of(scene)
                    .filter(useful)
                    .map(text -> new Summary(text, Summary.Source.PART_OF_BODY)))
        .orElse(Summary.NONE);
  }

  /** A constant, or the callback of a visitor, tells a client nothing. */
  private static boolean isHook(Method method) {
    return method.body().statements().stream()
            .allMatch(statement -> Study.unwrap(statement).children().isEmpty())
        || method.selector().matches("visit\\p{Lu}.*")
        || (method.selector().matches("(?i).*accept.*")
            && method.references().selectors().stream().anyMatch(sent -> sent.startsWith("visit")));
  }

  /** In "do a and do b if c", a reader cannot tell how far the condition reaches. */
  private static boolean isClear(Story story) {
    if (story.steps().isEmpty() || story.steps().size() > MAX_STEPS || story.asides().size() > 1) {
      return false;
    }
    if (story.phrase().startsWith("signal")
        && (story.steps().size() > 1 || !story.asides().isEmpty())) {
      return false;
    }
    return story.steps().size() == 1
        || story.steps().stream()
            .skip(1)
            .noneMatch(step -> step.contains(" if ") && !step.endsWith(", if any"));
  }

  /** The variable that the method passes its own message on to, doing nothing else. */
  public static Optional<Field> forwardedTo(Method method, Study study) {
    List<Node> statements = method.body().statements();
    if (statements.size() != 1
        || !(Study.unwrap(statements.get(0)) instanceof Send send)
        || !send.selector().equals(method.selector())) {
      return Optional.empty();
    }
    boolean unchanged =
        IntStream.range(0, send.arguments().size())
            .allMatch(i -> send.argument(i).isVariable(method.parameters().get(i)));
    return unchanged ? study.fields().of(send.receiver(), method) : Optional.empty();
  }

  /**
   * Whether the text has no word that the selector lacks, or for a long one its arguments' names.
   */
  private static boolean restates(String text, Method method) {
    Set<String> known = new HashSet<>();
    Stream.concat(
            Stream.of(method.selector()),
            method.parameters().stream().filter(name -> Words.of(method.selector()).size() > 1))
        .flatMap(name -> Words.of(name).all().stream())
        .forEach(word -> known.add(Words.of(word).singular().text()));
    return Words.of(text).all().stream()
        .map(word -> Words.of(word).singular().text())
        .allMatch(word -> known.contains(word) || FILLER.contains(word.toLowerCase(Locale.ROOT)));
  }

  /** "if my stream is nil", when a node of the method runs under just one plain condition. */
  public static Optional<String> conditionOf(Node guarded, Method method, Study study) {
    Scene scene = Scene.of(study, method);
    return method.body().statements().stream()
        .filter(
            statement ->
                statement instanceof Send send
                    && send.selector().startsWith("if")
                    && send.argument(0) instanceof Block block
                    && block.statements().stream()
                        .anyMatch(inner -> Study.unwrap(inner).start() == guarded.start()))
        .findFirst()
        .flatMap(statement -> Branches.condition((Send) statement, true, scene));
  }

  public static boolean areObservers(Field field) {
    return Effects.areObservers(Words.of(field.name()).last());
  }
}
