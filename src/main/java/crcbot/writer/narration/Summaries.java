package crcbot.writer.narration;

import crcbot.codebase.types.Field;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Block;
import crcbot.smalltalk.Node.Return;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Selectors;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Spelling;
import crcbot.writer.english.Words;
import java.util.Optional;

/** Describes a method in the best way that the evidence allows. */
public final class Summaries {
  private static final int MAX_STEPS = 3;

  private Summaries() {}

  public static Summary of(Method method, Study study) {
    if (method.faulty()) {
      return Summary.NONE;
    }

    Optional<Summary> authors =
        AuthorsWords.on(method, study)
            .filter(text -> !Usefulness.restates(text, method) && !Clumsiness.repeats(text))
            .map(text -> new Summary(text, Summary.Source.AUTHOR));
    if (authors.isEmpty() || !AuthorsWords.areBorrowed(method, study)) {
      return authors.orElseGet(() -> fromBody(method, study));
    }
    // Words that its siblings share do not say what sets this one apart.
    Summary own = fromBody(method, study);
    return own.source() == Summary.Source.WHOLE_BODY
            || Conventions.meaningOf(method, study).isPresent()
        ? own
        : authors.get();
  }

  private static Summary fromBody(Method method, Study study) {
    if (Selectors.isBinary(method.selector())
        || isHook(method)
        || Bodies.isAbstract(method)
        || Bodies.isRefused(method)
        || study.fields().isAccessor(method)
        || isPrimitive(method)) {
      return Summary.NONE;
    }
    Scene scene = Scene.of(study, method);
    Optional<Noun> delegate = Forwarding.delegateOf(scene);
    if (delegate.isPresent()) {
      return new Summary("Passed on to " + delegate.get().text() + ".", Summary.Source.FORWARDING);
    }
    Optional<String> whole = Narrator.tell(scene).filter(Summaries::isClear).map(Story::text);
    String relaying = "Send " + Grammar.selector(method.selector()) + " to ";
    if (whole.filter(text -> text.startsWith(relaying) && !text.contains(" and ")).isPresent()) {
      return new Summary(
          "Passed on to " + whole.get().substring(relaying.length()), Summary.Source.FORWARDING);
    }
    return told(whole, Summary.Source.WHOLE_BODY, method)
        .or(() -> told(Overrides.tell(scene), Summary.Source.ADDITION, method))
        .orElse(Summary.NONE);
  }

  /** The body of a primitive only tells what happens when that fails. */
  private static boolean isPrimitive(Method method) {
    return method.body().pragmas().stream()
        .anyMatch(pragma -> pragma.selector().startsWith("primitive"));
  }

  /**
   * The next best thing to say of a method for which {@link #of} has nothing. It is a second pass,
   * so that only the few methods that a card may list pay for it.
   */
  public static Summary secondBest(Method method, Study study) {
    if (!canBeTold(method, study)) {
      return Summary.NONE;
    }
    Scene scene = Scene.of(study, method);
    if (isConstant(method)) {
      return told(new Gist(scene).constant(), Summary.Source.CONSTANT, method).orElse(Summary.NONE);
    }
    Optional<String> part =
        Conventions.callout(method)
            .or(() -> Shorthands.tell(scene))
            .or(() -> Conventions.doubleDispatch(scene))
            .or(() -> new Gist(scene).tell());
    return told(part, Summary.Source.PART_OF_BODY, method)
        .or(() -> obvious(scene))
        .orElse(Summary.NONE);
  }

  /** The main lines of a method of which nothing better can be said. */
  public static Summary outline(Method method, Study study) {
    if (!canBeTold(method, study) || isConstant(method) || Selectors.isBinary(method.selector())) {
      return Summary.NONE;
    }
    return new Outline(Scene.of(study, method))
        .tellings()
        .filter(text -> Usefulness.isUseful(text, method) && !Clumsiness.showsInOutline(text))
        .filter(text -> !Spelling.hasEvidentSlip(text))
        .findFirst()
        .map(text -> new Summary(text, Summary.Source.OUTLINE))
        .orElse(Summary.NONE);
  }

  private static boolean canBeTold(Method method, Study study) {
    return !(method.faulty()
        || study.fields().isAccessor(method)
        || isPrimitive(method)
        || Bodies.isAbstract(method)
        || Bodies.isDeprecated(method)
        || study.alwaysFails(method));
  }

  /** What a shorthand may say of the method that it calls, which is not followed any further. */
  static Optional<String> ofLongerForm(Method method, Study study) {
    return Optional.of(of(method, study))
        .filter(found -> found.source() == Summary.Source.WHOLE_BODY)
        .map(Summary::text);
  }

  /** A body that does what its selector says still shows which variable it does that to. */
  private static Optional<Summary> obvious(Scene scene) {
    return Narrator.tell(scene)
        .filter(Summaries::isClear)
        .map(Story::text)
        .filter(
            text ->
                text.length() <= Usefulness.MAX_LENGTH
                    && !text.startsWith("Answer")
                    && !text.startsWith("Set")
                    && !Clumsiness.shows(text)
                    && text.contains(" my "))
        .map(text -> new Summary(text, Summary.Source.OBVIOUS));
  }

  private static Optional<Summary> told(
      Optional<String> text, Summary.Source source, Method method) {
    return text.filter(found -> Usefulness.isUseful(found, method))
        .map(found -> new Summary(found, source));
  }

  private static boolean isConstant(Method method) {
    return method.body().statements().stream()
        .allMatch(statement -> Bodies.unwrap(statement).children().isEmpty());
  }

  /** A constant, or the callback of a visitor, tells a client nothing. */
  private static boolean isHook(Method method) {
    return isConstant(method)
        || method.selector().matches("visit\\p{Lu}.*")
        || (method.selector().matches("(?i).*accept.*")
            && method.references().selectors().stream().anyMatch(sent -> sent.startsWith("visit")));
  }

  /** In "do a and do b if c", a reader cannot tell how far the condition reaches. */
  private static boolean isClear(Story story) {
    if (story.steps().isEmpty() || story.steps().size() > MAX_STEPS || story.asides().size() > 1) {
      return false;
    }
    if (story.isBookkeeping()
        || story.isAmbiguous()
        || (story.steps().size() > 1 && story.phrase().contains(", else "))) {
      return false;
    }
    if (story.phrase().startsWith("signal")
        && !(story.steps().size() == 1
            && story.asides().isEmpty()
            && story.phrase().contains(" if "))) {
      return false;
    }
    return story.steps().size() == 1
        || story.steps().stream()
            .skip(1)
            .noneMatch(step -> step.contains(" if ") && !step.endsWith(", if any"));
  }

  /** The variable that the method passes its own message on to, doing nothing else. */
  public static Optional<Field> forwardedTo(Method method, Study study) {
    return Forwarding.passedOn(method).flatMap(send -> study.fields().of(send.receiver(), method));
  }

  /** "if my stream is nil", when a node of the method runs under just one plain condition. */
  public static Optional<String> conditionOf(Node guarded, Method method, Study study) {
    Scene scene = Scene.of(study, method);
    // After an early exit, the condition is only part of when the node runs.
    return method.body().statements().stream()
        .takeWhile(
            statement ->
                statement.end() >= guarded.end() || !statement.contains(Return.class::isInstance))
        .filter(
            statement ->
                statement instanceof Send send
                    && send.selector().startsWith("if")
                    && send.argument(0) instanceof Block block
                    && block.statements().stream()
                        .anyMatch(inner -> Bodies.unwrap(inner).start() == guarded.start()))
        .findFirst()
        .flatMap(statement -> Branches.condition((Send) statement, true, scene));
  }

  public static boolean areObservers(Field field) {
    return CollectionEffects.areObservers(Words.of(field.name()).last());
  }
}
