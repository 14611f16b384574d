package crcbot.writer.evidence;

import crcbot.codebase.Kernel;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Block;
import crcbot.smalltalk.Node.Send;
import crcbot.tonel.Method;
import crcbot.writer.narration.Bodies;

/** When a message of a method is sent, and whether anything waits for its answer. */
public final class Timing {
  private Timing() {}

  /** Whether it stands in a block that is handed to another object, to be evaluated later. */
  public static boolean isDeferred(Node node, Method method) {
    return method.sends().stream()
            .anyMatch(
                send ->
                    !Kernel.isEverydaySelector(send.selector())
                        && send.arguments().stream()
                            .anyMatch(
                                argument ->
                                    argument instanceof Block
                                        && argument.start() <= node.start()
                                        && argument.end() >= node.end()))
        || method.body().statements().stream()
            .anyMatch(
                statement ->
                    Bodies.unwrap(statement) instanceof Block block
                        && block.start() <= node.start()
                        && block.end() >= node.end());
  }

  /** Whether its answer is thrown away, so that it can only be sent for its effect. */
  static boolean isForEffect(Send send, Method method) {
    return Spot.in(method, node -> node.start() == send.start() && node.end() == send.end())
        .stream()
        .anyMatch(spot -> spot.answer().map(Timing::isDiscarded).orElse(true));
  }

  private static boolean isDiscarded(Spot spot) {
    Spot parent = spot.parent().orElse(null);
    if (parent == null) {
      return true;
    }
    if (!(parent.node() instanceof Block block)) {
      return false;
    }
    // The last value of a block is lost with the answer of a control message such as do:.
    return !spot.is(block.statements().get(block.statements().size() - 1))
        || parent
            .parent()
            .filter(
                user ->
                    user.node() instanceof Send send
                        && Kernel.isEverydaySelector(send.selector())
                        && !send.selector().startsWith("while"))
            .filter(user -> user.answer().map(Timing::isDiscarded).orElse(true))
            .isPresent();
  }
}
