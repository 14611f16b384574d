package crcbot.writer.narration;

import crcbot.codebase.Kernel;
import crcbot.codebase.types.Accessors;
import crcbot.codebase.types.Field;
import crcbot.codebase.types.Locals;
import crcbot.codebase.types.Type;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Assignment;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.Return;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Node.Variable;
import crcbot.smalltalk.Selectors;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;

/** A single assignment or message as a verb phrase, such as "add the page to my pages". */
final class Effects {
  private static final Set<String> CLEARING =
      Set.of("clear", "reset", "flush", "empty", "remove", "forget", "clean", "release");

  private Effects() {}

  static Optional<String> ofAssignment(Field field, Node value, Scene scene) {
    Noun target = Noun.ofField(field);
    String name = Grammar.code(field.name());
    if (value instanceof Assignment) {
      return Optional.empty();
    } else if (value.isNil()) {
      return Optional.of("set " + name + " to nil");
    } else if (value instanceof Send step
        && scene.field(step.receiver()).equals(Optional.of(field))
        && step.arguments().size() == 1
        && step.argument(0) instanceof Literal one
        && one.value().equals("1")
        && Set.of("+", "-").contains(step.selector())) {
      return Optional.of(
          (step.selector().equals("+") ? "increment " : "decrement ") + target.text());
    } else if (value instanceof Send step
        && Set.of("+", "-").contains(step.selector())
        && scene.field(step.receiver()).equals(Optional.of(field))) {
      return Nouns.simple(step.argument(0), scene)
          .map(
              amount ->
                  (step.selector().equals("+") ? "increase " : "decrease ")
                      + target.text()
                      + " by "
                      + amount.text());
    } else if (value instanceof Send growth
        && growth.selector().equals("copyWith:")
        && scene.field(growth.receiver()).equals(Optional.of(field))) {
      return Nouns.simple(growth.argument(0), scene)
          .map(element -> "add " + element.text() + " to " + target.text());
    } else if (scene.local(value).filter(Locals.Local::isMethodParameter).isPresent()
        && scene.arguments().containsKey(((Variable) value).name())
        && scene.depth() == 0) {
      return Optional.of("set " + target.text());
    }
    return Nouns.of(value, scene)
        .filter(noun -> !noun.text().contains(","))
        .map(
            noun ->
                noun.text().startsWith("an empty ") && isClearing(scene.method())
                    ? "empty " + target.text()
                    : "set "
                        + (value instanceof Literal ? name : target.text())
                        + " to "
                        + noun.text());
  }

  /** In any other method, a new collection may be what switches a feature on. */
  private static boolean isClearing(Method method) {
    return !Collections.disjoint(Words.of(method.selector()).all(), CLEARING);
  }

  /** A message to anything but {@code self}. */
  static Optional<String> ofMessage(Send send, Scene scene) {
    if (send.selector().equals("announce:")) {
      Type event = scene.type(send.argument(0));
      // Callers may hand in any event, not only the one that we saw.
      return event.isKnown()
              && !Kernel.isCommonplace(event.name())
              && scene.local(send.argument(0)).filter(Locals.Local::isMethodParameter).isEmpty()
          ? Optional.of("announce " + Grammar.withArticle(Grammar.code(event.name())))
          : Optional.empty();
    }
    if (send.selector().startsWith("when:")
        && send.argument(0) instanceof Variable event
        && event.isCapitalized()) {
      return Optional.of("subscribe to " + Grammar.code(event.name()));
    }
    Noun target =
        Nouns.simple(send.receiver(), scene)
            .filter(
                noun ->
                    !(send.receiver() instanceof Literal)
                        && !noun.text().startsWith("a ")
                        && !noun.text().startsWith("an empty "))
            .orElse(null);
    if (target == null || target.equals(Noun.ME)) {
      return Optional.empty();
    } else if (Kernel.isEverydaySelector(send.selector())
        && Lexicon.participle(send.selector()).isEmpty()) {
      return CollectionEffects.of(send, target, scene);
    } else if (isDoubleDispatch(send, scene)) {
      return Optional.empty();
    } else if (Lexicon.participle(send.selector()).isPresent()) {
      return Optional.of(send.selector() + " " + target.text());
    }
    return SelectorPhrases.of(send, scene)
        .map(
            phrase ->
                phrase.startsWith("add ") && !phrase.contains(" to ") && !send.arguments().isEmpty()
                    ? (phrase.equals("add me") ? "add myself" : phrase) + " to " + target.text()
                    : "ask " + target.text() + " to " + phrase)
        .or(() -> ofSetter(send, target, scene));
  }

  /** In {@code aTest executeFailure: self}, the selector only names the sender's class. */
  private static boolean isDoubleDispatch(Send send, Scene scene) {
    return scene.local(send.receiver()).isPresent()
        && send.arguments().stream().anyMatch(Node::isSelf)
        && Words.of(Selectors.firstKeyword(send.selector()))
            .last()
            .equals(Words.of(scene.method().className()).last())
        && Words.of(scene.method().selector()).size() > 1
        && !send.selector().matches("(add|remove).*");
  }

  private static Optional<String> ofSetter(Send send, Noun target, Scene scene) {
    Words attribute =
        Words.of(send.selector()).from(Words.of(send.selector()).first().equals("set") ? 1 : 0);
    boolean setter =
        send.arguments().size() == 1
            && !Selectors.isBinary(send.selector())
            // Where its answer is the point, it may be a constructor of the same name.
            && scene.method().body().statements().stream()
                .noneMatch(
                    statement ->
                        statement instanceof Return answer
                            && answer.value().start() == send.start()
                            && answer.value().end() == send.end()
                            && !scene.type(send.receiver()).isKnown())
            && attribute.isNoun()
            && !attribute.all().contains("of")
            && scene.study().codebase().implementors(send.selector()).stream()
                .anyMatch(method -> Accessors.written(method).isPresent())
            && scene.study().codebase().implementors(send.selector()).stream()
                .noneMatch(Bodies::answersOther);
    if (!setter) {
      return Optional.empty();
    }
    return Optional.of(
        send.argument(0).isSelf()
            ? "become the " + attribute.text() + " of " + target.text()
            : "set the "
                + attribute.text()
                + " of "
                + target.text()
                + (send.argument(0) instanceof Literal
                    ? Nouns.of(send.argument(0), scene)
                        .map(value -> " to " + value.text())
                        .orElse("")
                    : ""));
  }
}
