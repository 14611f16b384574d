package crcbot.writer.narration;

import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Block;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The main lines of a method that cannot be told whole. */
final class Outline {
  private static final int MAX_STEPS = 4;
  private static final int MAX_ASSIGNMENTS = 2;

  /** One step alone says more than a selector only if it names another object or a condition. */
  private static final Pattern TELLING_ALONE = Pattern.compile("ask .*|.* (each|if) .*");

  private final Scene scene;
  private final Method method;
  private final Signals signals;

  Outline(Scene scene) {
    this.scene = scene;
    this.method = scene.method();
    this.signals = new Signals(method, scene.study());
  }

  /** The ways to tell it, the best first. */
  Stream<String> tellings() {
    return Stream.<Supplier<Optional<String>>>of(
            () -> Endpoints.requestOf(scene),
            this::steps,
            () -> Shorthands.refer(scene),
            this::outcome)
        .flatMap(way -> way.get().stream());
  }

  private Optional<String> steps() {
    if (Results.isQuery(method) && !Lexicon.isOnlyVerb(Words.of(method.selector()).first())) {
      return Optional.empty();
    }
    List<Node> own = Overrides.withoutInherited(method);
    String lead =
        own.size() < method.body().statements().size() ? "extend the inherited method to " : "";
    return Steps.of(own, scene)
        .filter(
            story ->
                story.steps().isEmpty() ? lead.isEmpty() && isOnlyACheck(story) : isTelling(story))
        .map(
            story ->
                story.steps().isEmpty()
                    ? story.text()
                    : Grammar.sentence(lead + story.phrase()) + asideOf(story));
  }

  private static boolean isOnlyACheck(Story story) {
    return story.asides().size() == 1 && story.text().startsWith("Signal ");
  }

  private String asideOf(Story story) {
    return story.asides().stream()
        .filter(aside -> story.asides().size() == 1 && !aside.startsWith("May "))
        .findFirst()
        .or(signals::failure)
        .map(aside -> " " + aside)
        .orElse("");
  }

  /** What it answers and sends out, after what its selector says. */
  private Optional<String> outcome() {
    Optional<String> answer = Results.of(scene).map(what -> ", and answer " + what);
    List<String> sentOut = signals.sentences();
    if (answer.isEmpty() && sentOut.isEmpty()) {
      return Optional.empty();
    }
    return Paraphrase.ofMethod(scene)
        .filter(deed -> !deed.contains(" myself"))
        .map(
            deed ->
                Stream.concat(
                        Stream.of(Grammar.sentence(deed + answer.orElse(""))), sentOut.stream())
                    .collect(Collectors.joining(" ")))
        .or(
            () ->
                signals
                    .failure()
                    .filter(any -> Lexicon.examines(Words.of(method.selector()).first())));
  }

  private boolean isTelling(Story story) {
    List<String> steps = story.steps();
    long assignments = steps.stream().filter(step -> step.startsWith("set ")).count();
    if (assignments == steps.size()
        || assignments > MAX_ASSIGNMENTS
        || steps.size() > MAX_STEPS
        || story.isAmbiguous()) {
      return false;
    }
    return steps.size() > 1
        || (TELLING_ALONE.matcher(steps.get(0)).matches() && hasPlainArguments());
  }

  /** Where the meaning lies in an argument, "the page" of a lone step could be any page. */
  private boolean hasPlainArguments() {
    return method.body().temporaries().isEmpty()
        && method.sends().stream()
            .flatMap(send -> send.arguments().stream())
            .allMatch(this::isPlain);
  }

  private boolean isPlain(Node argument) {
    return argument instanceof Block
        || scene.local(argument).isPresent()
        || Nouns.simple(argument, scene).filter(noun -> noun.text().startsWith("my ")).isPresent();
  }
}
