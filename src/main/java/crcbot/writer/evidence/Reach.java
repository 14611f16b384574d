package crcbot.writer.evidence;

import crcbot.smalltalk.Node.Send;
import crcbot.tonel.Method;
import crcbot.writer.narration.Study;
import java.util.ArrayList;
import java.util.List;

/** How much of its class a method sets going, through {@code self} sends. */
final class Reach {
  /** More than this tells no more, and a huge class stays cheap. */
  private static final int ENOUGH = 12;

  private Reach() {}

  /** The class's other methods that it leads to, accessors aside, in the order of their calls. */
  static List<Method> of(Method start, Study study) {
    List<Method> reached = new ArrayList<>(List.of(start));
    for (int i = 0; i < reached.size() && reached.size() <= ENOUGH; i++) {
      Method from = reached.get(i);
      for (Send send : from.sends()) {
        study
            .fields()
            .selfTarget(send, from)
            .filter(
                target ->
                    target.className().equals(start.className())
                        && reached.size() <= ENOUGH
                        && !reached.contains(target)
                        && !study.fields().isAccessor(target)
                        && !Message.isConstant(target))
            .ifPresent(reached::add);
      }
    }
    return reached.subList(1, reached.size());
  }
}
