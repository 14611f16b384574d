package crcbot.writer.narration;

import crcbot.codebase.types.Field;
import crcbot.codebase.types.Fields;
import crcbot.codebase.types.Locals;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Assignment;
import crcbot.smalltalk.Node.Block;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.Return;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Node.Variable;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Tells each statement of a method, if need be by no more than the selector that it sends. Where
 * {@link Narrator} needs every value, this leaves out checks, logging and temporaries.
 */
final class Steps {
  /** In messages sent. A longer way to a temporary's value is part of the work. */
  private static final int MAX_PREPARATION = 4;

  private static final int MAX_CONDITIONAL = 70;
  private static final Pattern CHATTER =
      Pattern.compile("(assert|flag|log|trace|crTrace|crLog|yourself)(:.*|\\p{Lu}.*)?");

  private Steps() {}

  static Optional<Story> of(List<Node> statements, Scene scene) {
    Story story = Story.NOTHING;
    for (Node statement : MainLine.of(statements)) {
      Optional<Story> next = ofStatement(statement, story.steps().isEmpty(), scene);
      if (next.isEmpty()) {
        return next;
      }
      story = story.then(next.get());
    }
    return Optional.of(story);
  }

  private static Optional<Story> ofStatement(Node statement, boolean first, Scene scene) {
    Node node = Bodies.unwrap(statement);
    if (node instanceof Variable || node instanceof Literal) {
      // A temporary that is answered may be the whole point.
      return Optional.of(Story.NOTHING)
          .filter(any -> scene.local(node).filter(Locals.Local::isTemporary).isEmpty());
    } else if (isChatter(node, scene)) {
      return Optional.of(Story.NOTHING);
    } else if (isGuard(node, scene)) {
      return Branches.exit(node, first, scene).or(() -> Optional.of(Story.NOTHING));
    }
    Optional<Field> assigned = scene.study().fields().assignedBy(node, scene.method());
    if (assigned.isPresent()) {
      return ofAssignment(assigned.get(), Fields.assignedValue(node), scene).map(Story::step);
    } else if (node instanceof Assignment assignment) {
      return scene
          .local(assignment.target())
          .flatMap(any -> ofTemporary(assignment.value(), scene));
    }
    return node instanceof Send send && (!(statement instanceof Return) || isNoQuestion(send))
        ? ofMessage(send, scene)
        : Optional.empty();
  }

  private static Optional<String> ofAssignment(Field field, Node value, Scene scene) {
    boolean adjusts = value.contains(part -> scene.field(part).equals(Optional.of(field)));
    return Effects.ofAssignment(field, value, scene)
        .or(
            () ->
                Optional.of((adjusts ? "update " : "set ") + Noun.ofField(field).text())
                    .filter(any -> isPreparation(value)));
  }

  private static Optional<Story> ofTemporary(Node value, Scene scene) {
    if (isPreparation(value)) {
      return Optional.of(Story.NOTHING);
    }
    return value instanceof Send send && isNoQuestion(send)
        ? ofMessage(send, scene)
        : Optional.empty();
  }

  private static boolean isPreparation(Node value) {
    return Narrator.isQuery(value)
        && !value.contains(Block.class::isInstance)
        && sizeOf(value) <= MAX_PREPARATION;
  }

  private static int sizeOf(Node node) {
    return (node instanceof Send ? 1 : 0) + node.children().stream().mapToInt(Steps::sizeOf).sum();
  }

  /** Where its answer is used, {@code linkNodeFor:} asks for a link node, and links nothing. */
  private static boolean isNoQuestion(Send send) {
    String first = Words.of(send.selector()).first();
    return Lexicon.isOnlyVerb(first)
        || Lexicon.answersResult(first)
        || Lexicon.actsOnReceiver(send.selector());
  }

  private static boolean isChatter(Node node, Scene scene) {
    return node instanceof Send send
        && (send.selector().startsWith("assert") || !send.contains(Block.class::isInstance))
        && (CHATTER.matcher(send.selector()).matches()
            || send.receiver().isVariable("Transcript")
            || scene
                .field(send.receiver())
                .filter(field -> field.name().equals("logger"))
                .isPresent());
  }

  /** A question, and then nothing but a signal or a plain return. */
  private static boolean isGuard(Node node, Scene scene) {
    Node leaving = Branches.guardedBy(node).orElse(null);
    if (leaving == null || !(node instanceof Send send && Narrator.isQuery(send.receiver()))) {
      return false;
    }
    return (leaving instanceof Return answer && answer.value().children().isEmpty())
        || Failures.fails(Bodies.unwrap(leaving), scene.method(), scene.study());
  }

  private static Optional<Story> ofMessage(Send send, Scene scene) {
    if (send.receiver().isVariable("super")) {
      return Optional.empty();
    } else if (send.selector().startsWith("if")) {
      return ofConditional(send, scene).map(Story::step);
    } else if (Blocks.lends(send) && send.argument(0) instanceof Block block) {
      return lent(send, block, scene).flatMap(inner -> of(block.statements(), inner));
    }
    // A helper's name says more than what the narrator finds in it.
    Optional<String> phrase =
        send.receiver().isSelf() && !send.selector().equals("announce:")
            ? Orders.of(send, scene)
            : Narrator.action(send, scene)
                .flatMap(Story::onlyStep)
                .or(() -> ofLoop(send, scene))
                .or(() -> Orders.of(send, scene));
    return phrase.map(Story::step);
  }

  /** In {@code self widgetDo: [ :w | ... ]}, w is "my widget". */
  private static Optional<Scene> lent(Send send, Block block, Scene scene) {
    Words named = Words.of(send.selector());
    Words thing = named.upTo(named.size() - 1);
    return Optional.of(Noun.of((thing.isPlural() ? "each of my " : "my ") + thing.text()))
        .filter(
            any -> block.parameters().size() == 1 && send.receiver().isSelf() && thing.isOnlyNoun())
        .map(noun -> scene.with(block.parameters().get(0), noun));
  }

  private static Optional<String> ofLoop(Send loop, Scene scene) {
    if (!loop.selector().equals("do:")
        || !(loop.argument(0) instanceof Block block && block.parameters().size() == 1)) {
      return Optional.empty();
    }
    return Mentions.of(loop.receiver(), scene)
        .filter(Noun::plural)
        .flatMap(
            elements -> {
              String each = "each of " + elements.text();
              String element = " the " + Words.of(elements.text()).singular().last();
              return of(block.statements(), scene.with(block.parameters().get(0), Noun.of(each)))
                  .flatMap(Story::onlyStep)
                  .map(step -> step.endsWith(element) ? step.replace(element, " " + each) : step)
                  .filter(
                      step ->
                          !step.contains(element)
                              && !step.startsWith("add the ")
                              && !step.startsWith("set "))
                  .map(step -> step.contains(each) ? step : step + " for " + each);
            });
  }

  private static Optional<String> ofConditional(Send send, Scene scene) {
    if (send.arguments().size() != 1 || !(send.argument(0) instanceof Block block)) {
      return Optional.empty();
    }
    return Branches.conditional(send, scene)
        .filter(story -> story.steps().size() == 1)
        .map(Story::phrase)
        .or(
            () ->
                of(block.statements(), scene)
                    .filter(any -> !block.contains(Return.class::isInstance))
                    .flatMap(Story::onlyStep)
                    .flatMap(
                        step ->
                            Branches.condition(send, true, scene)
                                .map(when -> step + " if " + when)))
        .filter(phrase -> phrase.length() <= MAX_CONDITIONAL);
  }
}
