package crcbot.writer.narration;

import crcbot.codebase.Kernel;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Block;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.Send;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Words;
import java.util.Optional;
import java.util.Set;

/** What an enumeration makes of a collection, as a noun phrase. */
final class Iterations {
  private Iterations() {}

  static Optional<Noun> of(Send send, Scene scene) {
    Noun source =
        Kernel.isEverydaySelector(send.selector()) || send.selector().startsWith("detectM")
            ? Nouns.simple(send.receiver(), scene).filter(Noun::plural).orElse(null)
            : null;
    if (source == null) {
      return Optional.empty();
    }
    return switch (send.selector()) {
      case "sum" -> Optional.of(Noun.of("the sum of " + source.text()));
      case "sum:" -> attributeOfEach(send.argument(0)).map(words -> total(words, source));
      case "inject:into:" -> summed(send).map(words -> total(words, source));
      case "detectMax:", "detectMin:" ->
          attributeOfEach(send.argument(0))
              .map(
                  words ->
                      Noun.of(
                          "the one of "
                              + source.text()
                              + " with the "
                              + (send.selector().endsWith("Max:") ? "greatest " : "least ")
                              + words.text()));
      case "count:" ->
          clause(send.argument(0), source, scene)
              .map(which -> Noun.of("the number of " + source.text() + " " + which));
      case "select:" ->
          clause(send.argument(0), source, scene)
              .map(which -> new Noun(those(source) + " " + which, true));
      case "reject:" ->
          clause(send.argument(0), source, scene)
              .map(which -> new Noun(source.text() + ", except those " + which, true));
      case "collect:" -> made(send.argument(0), source, scene);
      default -> Optional.empty();
    };
  }

  /** "the items", or "those of my cart's items", ready for a relative clause. */
  static String those(Noun source) {
    String text = source.text();
    if (!text.startsWith("my ")) {
      return text;
    }
    return text.contains("'") || text.contains(" and ")
        ? "those of " + text
        : "the " + text.substring("my ".length());
  }

  private static Optional<String> clause(Node test, Noun source, Scene scene) {
    return Queries.restriction(test, true, scene)
        .or(
            () -> {
              String subject = "the " + source.element();
              return onlyExpression(test)
                  .flatMap(
                      condition ->
                          Conditions.of(
                              condition,
                              true,
                              scene.with(
                                  ((Block) test).parameters().get(0), new Noun(subject, true))))
                  .filter(text -> text.startsWith(subject + " ") && text.lastIndexOf(subject) == 0)
                  .map(text -> "that" + text.substring(subject.length()));
            });
  }

  /** "a new `Row` for each of my items". */
  private static Optional<Noun> made(Node action, Noun source, Scene scene) {
    return classMadeBy(action, scene)
        .map(name -> Noun.of("a new " + Grammar.code(name) + " for each of " + source.text()));
  }

  static Optional<String> classMadeBy(Node action, Scene scene) {
    return onlyExpression(action)
        .flatMap(value -> Creations.classCreatedBy(value, scene.method(), scene.study()))
        .filter(name -> !Kernel.isCommonplace(name));
  }

  private static Optional<Node> onlyExpression(Node action) {
    return action instanceof Block block
            && block.parameters().size() == 1
            && block.statements().size() == 1
        ? Optional.of(block.statements().get(0))
        : Optional.empty();
  }

  private static Noun total(Words attribute, Noun source) {
    return Noun.of("the total " + attribute.text().replace("total ", "") + " of " + source.text());
  }

  private static Optional<Words> attributeOfEach(Node action) {
    return Queries.sentToEach(action).map(Words::of).filter(Words::isNoun);
  }

  /** The attribute in {@code inject: 0 into: [ :sum :each | sum + each price ]}. */
  private static Optional<Words> summed(Send send) {
    return send.argument(0) instanceof Literal start
            && start.value().equals("0")
            && send.argument(1) instanceof Block block
            && block.parameters().size() == 2
            && block.statements().size() == 1
            && block.statements().get(0) instanceof Send plus
            && plus.selector().equals("+")
            && plus.receiver().isVariable(block.parameters().get(0))
        ? attributeOf(plus.argument(0), block.parameters().get(1))
        : Optional.empty();
  }

  private static Optional<Words> attributeOf(Node node, String owner) {
    return node instanceof Send send
            && send.arguments().isEmpty()
            && send.receiver().isVariable(owner)
        ? Optional.of(Words.of(send.selector())).filter(Words::isNoun)
        : Optional.empty();
  }

  /** " by name" for {@code sorted: [ :a :b | a name < b name ]}, else nothing. */
  static String sortKey(Send sort) {
    if (sort.arguments().size() == 1
        && sort.argument(0) instanceof Block block
        && block.parameters().size() == 2
        && block.statements().size() == 1
        && block.statements().get(0) instanceof Send order
        && Set.of("<", "<=", ">", ">=").contains(order.selector())) {
      Optional<Words> key = attributeOf(order.receiver(), block.parameters().get(0));
      if (key.isPresent()
          && key.equals(attributeOf(order.argument(0), block.parameters().get(1)))) {
        return " by " + (order.selector().startsWith(">") ? "descending " : "") + key.get().text();
      }
    }
    return "";
  }
}
