package crcbot.writer.narration;

import crcbot.smalltalk.Node.Send;
import crcbot.tonel.Method;
import java.util.Optional;

/** Recognises a method that only hands its own message to another object. */
final class Forwarding {
  private Forwarding() {}

  /** That object, unless it is a plain collection, whose messages can be told outright. */
  static Optional<Noun> delegateOf(Scene scene) {
    return passedOn(scene.method())
        .map(Send::receiver)
        .filter(receiver -> !scene.type(receiver).isCollection() && !receiver.isSelf())
        .flatMap(receiver -> Nouns.of(receiver, scene))
        .filter(delegate -> !delegate.text().startsWith("a") && !delegate.text().contains(","));
  }

  /** The method's only statement, if that sends the same message with the same arguments. */
  static Optional<Send> passedOn(Method method) {
    return Bodies.onlyMessage(method)
        .filter(
            send ->
                send.selector().equals(method.selector())
                    && Bodies.passesItsArguments(method, send));
  }
}
