package crcbot.writer.evidence;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.types.Field;
import crcbot.codebase.types.Type;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Assignment;
import crcbot.smalltalk.Node.Send;
import crcbot.tonel.Method;
import crcbot.writer.narration.Study;
import java.util.Optional;

/** Follows an argument through constructors and setters to the variable where it ends up. */
final class Arguments {
  private static final int MAX_HOPS = 3;

  private Arguments() {}

  static Optional<Field> storedBy(Method method, int index, ClassInfo subject, Study study) {
    return storedBy(method, index, subject, study, MAX_HOPS);
  }

  private static Optional<Field> storedBy(
      Method method, int index, ClassInfo subject, Study study, int hops) {
    String parameter = method.parameters().get(index);
    for (Spot use : Spot.in(method, node -> node.isVariable(parameter))) {
      Node user = use.parent().map(Spot::node).orElse(null);
      Optional<Field> field = Optional.empty();
      if (user instanceof Assignment) {
        field = study.fields().assignedBy(user, method);
      } else if (hops > 0 && user instanceof Send send && !use.is(send.receiver())) {
        Type receiver = study.types().of(send.receiver(), method);
        field =
            study
                .hierarchy()
                .lookup(subject, send.selector(), receiver.meta())
                .filter(target -> study.types().isKindOf(subject.name(), receiver.name()))
                .flatMap(
                    target ->
                        storedBy(
                            target,
                            send.arguments().indexOf(use.node()),
                            subject,
                            study,
                            hops - 1));
      }
      if (field.isPresent()) {
        return field;
      }
    }
    return Optional.empty();
  }
}
