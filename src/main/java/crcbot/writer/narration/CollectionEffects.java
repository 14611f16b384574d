package crcbot.writer.narration;

import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Block;
import crcbot.smalltalk.Node.BraceArray;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Node.Variable;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import java.util.Optional;
import java.util.regex.Pattern;

/** A message to a collection or a stream as a verb phrase, such as "add the page to my pages". */
final class CollectionEffects {
  private static final Pattern OBSERVERS =
      Pattern.compile("(observer|listener|subscriber|dependent|watcher)s");

  private CollectionEffects() {}

  static Optional<String> of(Send send, Noun target, Scene scene) {
    Optional<String> first =
        send.arguments().isEmpty()
            ? Optional.empty()
            : Nouns.simple(send.argument(0), scene).map(Noun::asObject);
    String where = target.text();
    return switch (send.selector()) {
      case "add:", "addLast:", "addAll:" ->
          first
              .map(
                  what ->
                      send.selector().equals("addAll:") && !Words.of(what).isPlural()
                          ? "the elements of " + what
                          : what)
              .or(() -> option(send.argument(0), scene))
              .map(what -> "add " + what + " to " + where);
      case "addFirst:" -> first.map(what -> "add " + what + " to the front of " + where);
      case "remove:" -> first.map(what -> "remove " + what + " from " + where);
      case "remove:ifAbsent:" ->
          first
              .filter(what -> isEmptyBlock(send.argument(1)))
              .map(what -> "remove " + what + " from " + where + ", if present");
      case "removeKey:" -> first.map(key -> "remove the entry for " + key + " from " + where);
      case "removeKey:ifAbsent:" ->
          first
              .filter(key -> isEmptyBlock(send.argument(1)))
              .map(key -> "remove any entry for " + key + " from " + where);
      case "removeAll" -> Optional.of("empty " + where);
      case "at:put:" ->
          first
              .map(
                  key ->
                      send.argument(0) instanceof Literal
                          ? "set the "
                              + key
                              + " entry of "
                              + where
                              + (send.argument(1) instanceof Literal
                                  ? Nouns.of(send.argument(1), scene)
                                      .map(value -> " to " + value.text())
                                      .orElse("")
                                  : "")
                          : "store "
                              + Nouns.simple(send.argument(1), scene)
                                  .map(Noun::text)
                                  .orElse("an entry")
                              + " in "
                              + where
                              + " under "
                              + key)
              .filter(
                  phrase ->
                      !phrase.startsWith("store an entry") && !phrase.matches("set the `\\d.*"));
      case "nextPut:", "nextPutAll:" -> first.map(what -> "write " + what + " to " + where);
      case "do:", "valuesDo:" ->
          target.plural() ? ofIteration(send.argument(0), target, scene) : Optional.empty();
      default -> Optional.empty();
    };
  }

  /** <code>{ 'LIMIT'. n }</code> is "`'LIMIT'` and its value". */
  private static Optional<String> option(Node added, Scene scene) {
    return added instanceof BraceArray pair
            && pair.elements().size() == 2
            && pair.elements().get(0) instanceof Literal
            && !(pair.elements().get(1) instanceof Literal)
        ? scene.quote(pair.elements().get(0)).map(name -> name + " with its value")
        : Optional.empty();
  }

  private static boolean isEmptyBlock(Node node) {
    return node instanceof Block block && block.statements().stream().allMatch(Node::isNil);
  }

  private static Optional<String> ofIteration(Node action, Noun elements, Scene scene) {
    if (action instanceof Variable) {
      return Nouns.simple(action, scene)
          .filter(block -> block.text().endsWith("block"))
          .map(block -> "evaluate " + block.text() + " with each of " + elements.text());
    }
    Optional<String> selector =
        Queries.sentToEach(action)
            .or(
                () ->
                    Bodies.onlyMessage(action)
                        .filter(
                            send ->
                                action instanceof Block block
                                    && block.parameters().size() == 1
                                    && send.receiver().isVariable(block.parameters().get(0)))
                        .map(Send::selector));
    if (selector.isPresent()) {
      return Optional.of(
          areObservers(elements.text())
              ? "notify " + elements.text()
              : Lexicon.participle(selector.get()).isPresent()
                  ? selector.get() + " each of " + elements.text()
                  : "send " + Grammar.selector(selector.get()) + " to each of " + elements.text());
    }
    if (!(action instanceof Block block) || block.parameters().size() != 1) {
      return Optional.empty();
    }
    String each = "each of " + elements.text();
    Optional<String> told =
        Narrator.block(block, scene.with(block.parameters().get(0), Noun.of(each)))
            .flatMap(Story::onlyStep);
    return told.flatMap(
        phrase ->
            phrase.contains(each)
                ? Optional.of(phrase).filter(text -> text.indexOf(each) == text.lastIndexOf(each))
                : Optional.of(phrase + " for " + each)
                    .filter(
                        text ->
                            !text.contains(
                                " the " + Words.of(elements.text()).singular().last() + " ")));
  }

  static boolean areObservers(String name) {
    return OBSERVERS.matcher(name).find();
  }
}
