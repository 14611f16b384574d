package crcbot.writer.narration;

import crcbot.smalltalk.Node.Return;
import crcbot.smalltalk.Selectors;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import java.util.Optional;
import java.util.Set;

/** What a method is for, as far as its name and its arguments show. */
final class Purposes {
  private static final Set<String> REFLEXIVE_VERBS = Conventions.DATA.words("reflexive verbs");

  private Purposes() {}

  /** A verb phrase. It says little by itself, but facts from the body can be hung on it. */
  static Optional<String> of(Scene scene) {
    Method method = scene.method();
    return Conventions.meaningOf(method, scene.study())
        .or(() -> SelectorPhrases.ofOwn(scene))
        .or(() -> loneVerb(method))
        .or(
            () ->
                Results.isQuery(method) && !Results.hasEffects(scene)
                    ? question(scene)
                    : Optional.empty());
  }

  private static Optional<String> loneVerb(Method method) {
    String verb = method.selector();
    if (verb.equals("run") || verb.equals("execute")) {
      return Optional.of("do my work");
    }
    // Such as commit, which is as likely to answer one as to make one.
    boolean mayBeNoun =
        !Lexicon.isOnlyVerb(verb)
            && !Lexicon.answersResult(verb)
            && method.body().statements().stream()
                .anyMatch(
                    statement ->
                        statement.contains(
                            node -> node instanceof Return exit && !exit.value().isSelf()));
    return Lexicon.isVerb(verb) && !Lexicon.isVagueVerb(verb) && !mayBeNoun
        ? Optional.of(verb + (REFLEXIVE_VERBS.contains(verb) && !method.classSide() ? " me" : ""))
        : Optional.empty();
  }

  /** "answer the mutations for the method", for {@code mutationsFor: aMethod}. */
  private static Optional<String> question(Scene scene) {
    Method method = scene.method();
    Words words = Words.of(Selectors.firstKeyword(method.selector()));
    Words thing = words.beforeFunctionWord();
    Words link = words.from(thing.size());
    if (words.first().equals("as") && words.from(1).isNoun() && method.parameters().isEmpty()) {
      return Optional.of("answer myself as " + words.from(1).indefinite());
    } else if (!thing.isOnlyNoun()
        || thing.first().equals("new")
        || Grammar.baseForm(thing.first()).isPresent()
        || Predicates.isTest(method.selector())
        || (Words.of(thing.first()).isPlural() && thing.size() > 1)) {
      return Optional.empty();
    } else if (method.parameters().isEmpty()) {
      return link.isEmpty() ? Optional.of("answer the " + thing.text()) : Optional.empty();
    }
    return link.size() == 1 && Lexicon.isPreposition(link.first())
        ? Optional.of(
            "answer the "
                + thing.text()
                + " "
                + link.first()
                + " "
                + Parameters.noun(scene.study(), method, 0).text())
        : Optional.empty();
  }
}
