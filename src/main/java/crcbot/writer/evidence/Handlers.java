package crcbot.writer.evidence;

import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.Send;
import crcbot.tonel.Method;
import crcbot.writer.narration.Bodies;
import java.util.Optional;

/** Reads the messages that set up a reaction to an exception or an announcement. */
final class Handlers {
  private Handlers() {}

  /** Whether the block of an {@code on:do:} leaves the exception to others. */
  static boolean passes(Send send) {
    return Bodies.onlyMessage(send.argument(1))
        .filter(only -> only.selector().equals("pass"))
        .isPresent();
  }

  /** Whether it is the sender that will be told, and not someone whom its caller names. */
  static boolean isForSender(Send subscription, Method method) {
    return subscription.arguments().stream()
        .skip(1)
        .noneMatch(argument -> method.parameters().stream().anyMatch(argument::isVariable));
  }

  /** The one message that a subscriber sends itself when it is told. */
  static Optional<String> reaction(Send subscription) {
    if (subscription.argument(1) instanceof Literal symbol
        && subscription.argument(subscription.arguments().size() - 1).isSelf()) {
      return Optional.of(symbol.value());
    }
    return Bodies.onlyMessage(subscription.argument(1))
        .filter(only -> only.receiver().isSelf())
        .map(Send::selector);
  }
}
