package crcbot.writer.narration;

import crcbot.smalltalk.LiteralKind;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Block;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Node.Variable;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Words;
import java.util.Optional;
import java.util.Set;

/** Questions to a collection, as noun phrases. */
final class Queries {
  private Queries() {}

  static Optional<Noun> of(Send send, Scene scene) {
    if (send.receiver().isSelf()
        && send.selector().matches("at:ifAbsent(Put)?:")
        && send.argument(0) instanceof Literal) {
      return scene
          .quote(send.argument(0))
          .flatMap(
              key ->
                  valueOf(send.argument(1), scene)
                      .map(
                          fallback ->
                              Noun.of("my " + key + " entry, " + fallback.text() + " by default")));
    }
    Noun source =
        Nouns.simple(send.receiver(), scene).filter(noun -> !noun.equals(Noun.ME)).orElse(null);
    if (source == null) {
      return Optional.empty();
    }
    boolean collection =
        scene.isCollection(send.receiver())
            || (source.plural() && !scene.type(send.receiver()).isKnown());
    return switch (send.selector()) {
      case "size" ->
          collection && source.plural()
              ? Optional.of(
                  Noun.of(
                      "the number of "
                          + (source.isPossessive()
                              ? source.text()
                              : source.text().replaceFirst("^(my|the) ", ""))))
              : Optional.empty();
      case "first", "last" ->
          source.plural()
              ? Optional.of(Noun.of("the " + send.selector() + " of " + source.text()))
              : Optional.empty();
      case "select:" ->
          source.plural()
              ? restriction(send.argument(0), true, scene)
                  .map(which -> new Noun(Iterations.those(source) + " " + which, true))
              : Optional.empty();
      case "detect:", "detect:ifNone:" ->
          source.plural()
              ? restriction(send.argument(0), false, scene)
                  .flatMap(
                      which ->
                          orElse(
                              "the first "
                                  + (source.isPossessive()
                                      ? "of " + source.text()
                                      : source.element())
                                  + " "
                                  + which,
                              send,
                              scene))
              : Optional.empty();
      case "collect:", "flatCollect:" -> collected(send, source);
      case "at:", "at:ifAbsent:" ->
          collection
              ? entry(send, source, scene).flatMap(entry -> orElse(entry, send, scene))
              : Optional.empty();
      case "at:ifAbsentPut:" ->
          collection && Nouns.simple(send.argument(0), scene).filter(Noun::isCode).isEmpty()
              ? entry(send, source, scene)
                  .map(entry -> Noun.of(entry + ", adding one if there is none"))
              : Optional.empty();
      case "ifNotNil:" -> unlessNil(send.argument(0), source, scene);
      case "ifNil:" ->
          valueOf(send.argument(0), scene)
              .map(
                  fallback ->
                      Noun.of(source.text() + ", or " + fallback.text() + " if that is nil"));
      default -> Optional.empty();
    };
  }

  private static Optional<Noun> unlessNil(Node branch, Noun subject, Scene scene) {
    if (!(branch instanceof Block block) || block.statements().size() != 1) {
      return Optional.empty();
    }
    Scene inner =
        block.parameters().isEmpty() ? scene : scene.with(block.parameters().get(0), subject);
    return Nouns.of(block.statements().get(0), inner)
        .filter(value -> !value.text().contains(","))
        .map(value -> Noun.of(value.text() + ", or nil if " + Conditions.nil(subject, true)));
  }

  private static Optional<String> entry(Send send, Noun source, Scene scene) {
    return Nouns.simple(send.argument(0), scene)
        .filter(key -> !key.text().matches("`\\d+`"))
        .map(
            key ->
                send.argument(0) instanceof Literal
                    ? "the " + key.text() + " entry of " + source.text()
                    : "the entry for " + key.text() + " in " + source.text());
  }

  private static Optional<Noun> orElse(String found, Send send, Scene scene) {
    if (send.arguments().size() == 1) {
      return Optional.of(Noun.of(found));
    }
    Node fallback = send.argument(1);
    if (fallback instanceof Variable) {
      return Nouns.simple(fallback, scene)
          .filter(block -> block.text().endsWith("block"))
          .map(block -> Noun.of(found + ", or else the value of " + block.text()));
    } else if (fallback instanceof Block block
        && block.statements().size() == 1
        && Failures.signalledBy(
                Bodies.unwrap(block.statements().get(0)), scene.method(), scene.study())
            .isPresent()) {
      return Optional.of(Noun.of(found + ", or fail if there is none"));
    }
    return valueOf(fallback, scene).map(other -> Noun.of(found + ", or " + other.text()));
  }

  private static Optional<Noun> valueOf(Node fallback, Scene scene) {
    if (!(fallback instanceof Block block)) {
      return fallback.isNil() ? Optional.of(Noun.of("nil")) : Optional.empty();
    }
    return block.statements().isEmpty()
        ? Optional.of(Noun.of("nil"))
        : block.statements().size() == 1
            ? Nouns.simple(Bodies.unwrap(block.statements().get(0)), scene)
            : Optional.empty();
  }

  private static Optional<Noun> collected(Send send, Noun source) {
    return sentToEach(send.argument(0))
        .map(Words::of)
        .filter(words -> source.plural() && words.isOnlyNoun())
        .map(words -> new Noun("the " + words.plural().text() + " of " + source.text(), true));
  }

  /** The selector in {@code #name} or {@code [ :each | each name ]}. */
  static Optional<String> sentToEach(Node action) {
    if (action instanceof Literal symbol && symbol.kind() == LiteralKind.SYMBOL) {
      return Optional.of(symbol.value());
    }
    return action instanceof Block block
            && block.parameters().size() == 1
            && block.statements().size() == 1
            && block.statements().get(0) instanceof Send send
            && send.arguments().isEmpty()
            && send.receiver().isVariable(block.parameters().get(0))
        ? Optional.of(send.selector())
        : Optional.empty();
  }

  /** A relative clause for a test of each element: "whose name is the argument". */
  static Optional<String> restriction(Node test, boolean plural, Scene scene) {
    Optional<String> simple = sentToEach(test);
    if (simple.isPresent()) {
      return Optional.of(
          Conditions.quality(simple.get(), plural)
              .map(quality -> (plural ? "that are " : "that is ") + quality)
              .orElse(
                  (plural ? "that answer" : "that answers")
                      + " true to "
                      + Grammar.selector(simple.get())));
    } else if (!(test instanceof Block)) {
      return Nouns.simple(test, scene)
          .map(block -> (plural ? "that satisfy " : "that satisfies ") + block.text());
    }
    if (!(test instanceof Block block
        && block.parameters().size() == 1
        && block.statements().size() == 1
        && block.statements().get(0) instanceof Send equality
        && Set.of("=", "==").contains(equality.selector()))) {
      return Optional.empty();
    }
    String each = block.parameters().get(0);
    return whose(equality.receiver(), equality.argument(0), each, plural, scene)
        .or(() -> whose(equality.argument(0), equality.receiver(), each, plural, scene));
  }

  private static Optional<String> whose(
      Node ofElement, Node wanted, String each, boolean plural, Scene scene) {
    Noun value = Nouns.simple(wanted, scene).orElse(null);
    if (value == null
        || !(ofElement instanceof Send send)
        || !send.contains(node -> node.isVariable(each))) {
      return Optional.empty();
    }
    Words attribute = Words.of(send.selector());
    if (send.receiver().isVariable(each) && send.arguments().isEmpty() && attribute.isNoun()) {
      return Optional.of(
          value.text().equals("the " + attribute.text()) || value.text().equals("the argument")
              ? "with the given " + attribute.text()
              : "whose " + attribute.text() + " is " + value.text());
    }
    return wanted instanceof Literal
        ? Optional.empty()
        : Optional.of((plural ? "that match " : "that matches ") + value.text());
  }
}
