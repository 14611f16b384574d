package crcbot.writer.narration;

import crcbot.codebase.Kernel;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Node.Variable;
import crcbot.smalltalk.Selectors;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** What does the work of a method, each as a noun phrase. */
final class Means {
  private static final Set<String> MISHAPS =
      Set.of("on:do:", "ifCurtailed:", "at:ifAbsent:", "detect:ifNone:");

  private final Scene scene;
  private final Method method;
  private final Study study;

  private Means(Scene scene) {
    this.scene = scene;
    this.method = scene.method();
    this.study = scene.study();
  }

  /** The classes that it calls on, its own helpers, and then its collaborators' messages. */
  static List<String> of(Scene scene) {
    Means means = new Means(scene);
    // What only runs when things go wrong does not do the work.
    List<Node> handlers =
        scene.method().sends().stream()
            .filter(send -> MISHAPS.contains(send.selector()))
            .map(send -> send.argument(send.arguments().size() - 1))
            .toList();
    List<Send> sends =
        scene.method().sends().stream()
            .filter(
                send ->
                    !Selectors.isBinary(send.selector())
                        && handlers.stream()
                            .noneMatch(
                                block ->
                                    block.start() <= send.start() && send.end() <= block.end()))
            .sorted(Comparator.comparingInt(Send::end))
            .toList();
    return Stream.<Function<Send, Optional<String>>>of(
            means::calledClass, means::helper, means::collaborator)
        .flatMap(kind -> sends.stream().flatMap(send -> kind.apply(send).stream()))
        .distinct()
        .toList();
  }

  private Optional<String> calledClass(Send send) {
    return send.receiver() instanceof Variable global
            && global.isCapitalized()
            && scene.field(global).isEmpty()
            && Results.isNotable(global.name(), scene)
            && !Failures.isKnownException(global.name(), study)
            && (send.selector().equals("new") || !send.arguments().isEmpty())
        ? Optional.of(Grammar.code(global.name()))
        : Optional.empty();
  }

  private Optional<String> helper(Send send) {
    return study
        .fields()
        .selfTarget(send, method)
        .filter(
            target ->
                !target.equals(method)
                    && !study.fields().isAccessor(target)
                    && !study.alwaysFails(target))
        .filter(
            target ->
                !Kernel.isEverydaySelector(send.selector()) && !Predicates.isTest(send.selector()))
        .filter(
            target ->
                Study.isAbstract(target)
                    || target.sends().size() > 2
                    || send.arguments().size() > 1)
        .filter(
            target ->
                !send.arguments().isEmpty() || Lexicon.isVerb(Words.of(send.selector()).first()))
        .map(target -> Grammar.selector(send.selector()));
  }

  private Optional<String> collaborator(Send send) {
    Words words = Words.of(send.selector());
    boolean works =
        send.arguments().size() > 1
            || (Lexicon.isVerb(words.first())
                && (words.size() > 1 || !Lexicon.isVagueVerb(words.first()))
                && (!words.isNoun() || !send.arguments().isEmpty()));
    if (!works
        || Kernel.isEverydaySelector(send.selector())
        || words.first().equals("if")
        || send.selector().contains(":if")) {
      return Optional.empty();
    }
    return Nouns.simple(send.receiver(), scene)
        .filter(
            noun ->
                noun.text().startsWith("my ")
                    && !noun.plural()
                    && !noun.isPossessive()
                    && !scene.isCollection(send.receiver()))
        .map(noun -> noun.text() + "'s " + Grammar.selector(send.selector()));
  }
}
