package crcbot.writer.facts;

import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Send;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.evidence.Holding;
import crcbot.writer.evidence.Message;
import crcbot.writer.evidence.Tie;
import crcbot.writer.narration.Bodies;
import crcbot.writer.narration.Study;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;

/** Tells the variables that make up an instance from those that it only works with. */
final class Parts {
  private static final Pattern CONVERSION =
      Pattern.compile("as\\p{Lu}\\w*|copy|ifNil:|abs|rounded|m(in|ax):");
  private static final Set<String> MACHINERY =
      Set.of(
          "block",
          "cache",
          "logger",
          "lock",
          "process",
          "callback",
          "updater",
          "subscription",
          "dictionary",
          "properties",
          "semaphore",
          "mutex",
          "monitor",
          "announcer",
          "presenter",
          "element",
          "button",
          "action");
  private static final Set<String> STATES =
      Set.of("current", "cached", "is", "has", "should", "on", "default");

  private final Evidence evidence;
  private final Title title;
  private final Study study;

  Parts(Evidence evidence, Title title, Study study) {
    this.evidence = evidence;
    this.title = title;
    this.study = study;
  }

  /** What others give it or read from it, rather than what it works with. */
  boolean isPart(Holding holding) {
    boolean open =
        isGiven(holding)
            || (evidence.isMostlyData()
                && !holding.lazy()
                && evidence.subject().method(holding.field().name(), false).isPresent());
    return open
        && (!MACHINERY.contains(holding.words().last())
            || title.topic().all().contains(holding.words().last()))
        && !STATES.contains(holding.words().first())
        && !holding.type().name().equals("Boolean")
        && !holding.notified()
        && !isCountedUp(holding)
        && evidence
            .subject()
            .method(holding.field().name(), false)
            .filter(Bodies::isDeprecated)
            .isEmpty()
        && !isOwner(holding, evidence);
  }

  /** An {@code id} that it keeps adding one to is the next one to hand out, not its own. */
  private boolean isCountedUp(Holding holding) {
    return study.fields().usesIn(evidence.subject(), holding.field()).values().stream()
        .anyMatch(
            use ->
                use.node() instanceof Send sum
                    && sum.selector().equals("+")
                    && study
                        .fields()
                        .of(sum.receiver(), use.method())
                        .equals(Optional.of(holding.field())));
  }

  /** A pointer back to the object that it belongs to is no part of it. */
  static boolean isOwner(Holding holding, Evidence evidence) {
    return evidence.clientsThat(Tie.Link.HOLDS).stream()
        .anyMatch(
            client ->
                client.has(Tie.Link.CREATES)
                    && (holding.type().isInstanceOf(client.className())
                        || Words.of(client.className()).last().equals(holding.words().last())));
  }

  boolean isGiven(Holding holding) {
    return isSettable(holding) || isGivenAtCreation(holding);
  }

  boolean isOption(Holding holding) {
    return isSettable(holding)
        && !isOwner(holding, evidence)
        && !holding.words().last().equals("block");
  }

  /** Whether a constructor's argument is the value, or goes into working it out. */
  boolean isGivenAtCreation(Holding holding) {
    return isSetAtCreation(holding, (value, name) -> value.contains(node -> node.isVariable(name)));
  }

  boolean isConstructorArgument(Holding holding) {
    return isSetAtCreation(holding, (value, name) -> unconverted(value).isVariable(name));
  }

  private boolean isSetAtCreation(Holding holding, BiPredicate<Node, String> fromParameter) {
    return study.fields().usesIn(evidence.subject(), holding.field()).values().stream()
        .filter(
            use ->
                use.method().parameters().stream()
                    .anyMatch(name -> fromParameter.test(use.node(), name)))
        .anyMatch(
            use ->
                study.codebase().senders(use.method().selector()).stream()
                    .anyMatch(
                        maker ->
                            maker.classSide()
                                && !maker.parameters().isEmpty()
                                && maker.className().equals(evidence.subject().name())));
  }

  /** A copy, a conversion or a default leaves it the value that was given. */
  private static Node unconverted(Node value) {
    return value instanceof Send send && CONVERSION.matcher(send.selector()).matches()
        ? unconverted(send.receiver())
        : value;
  }

  boolean isSettable(Holding holding) {
    return evidence
        .subject()
        .method(holding.field().name() + ":", false)
        .filter(setter -> !Message.isPrivate(setter))
        .isPresent();
  }
}
