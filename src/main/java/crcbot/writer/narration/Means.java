package crcbot.writer.narration;

import java.util.Comparator;
import java.util.function.Function;
import crcbot.writer.english.Grammar;
import crcbot.codebase.Kernel;
import crcbot.writer.english.Lexicon;
import java.util.List;
import crcbot.tonel.Method;
import java.util.Optional;
import crcbot.smalltalk.Selectors;
import crcbot.smalltalk.Node.Send;
import java.util.stream.Stream;
import crcbot.smalltalk.Node.Variable;
import crcbot.writer.english.Words;
/** What does the work of a method, each as a noun phrase. */
final class Means {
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
    List<Send> sends = scene.method().sends().stream().filter(send -> !Selectors.isBinary(send.selector())).sorted(Comparator.comparingInt(Send::end)).toList();
    return Stream.<Function<Send, Optional<String>>>of(means::calledClass, means::helper, means::collaborator)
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
    return study.fields().selfTarget(send, method)
        .filter(target -> !target.equals(method) && !study.fields().isAccessor(target) && !study.alwaysFails(target))
        .filter(target -> !Kernel.isEverydaySelector(send.selector()) && !Predicates.isTest(send.selector()))
        .filter(target -> Study.isAbstract(target) || target.sends().size() > 2)
        .filter(target -> !send.arguments().isEmpty() || Lexicon.isVerb(Words.of(send.selector()).first()))
        .map(target -> Grammar.selector(send.selector()));
  }

  private Optional<String> collaborator(Send send) {
    return scene.field(send.receiver())
        .filter(field -> !Kernel.isEverydaySelector(send.selector()) && !send.selector().startsWith("if") && !scene.isCollection(send.receiver()))
        .filter(field -> (Verbatim.isOrder(send) || send.arguments().size() > 1) && Noun.isSpeakable(field) && !Noun.ofField(field).plural())
        .map(field -> Noun.ofField(field).text() + "'s " + Grammar.selector(send.selector()));
  }
}
