package crcbot.writer.narration;

import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Assignment;
import crcbot.smalltalk.Node.Send;
import crcbot.tonel.Method;
import crcbot.writer.english.Spelling;
import crcbot.writer.english.Words;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The named steps into which its author divided a method. */
public final class Procedure {
  private static final int MAX_DETOURS = 2;
  private static final int MAX_STEPS = 4;
  private static final int MAX_LENGTH = 120;
  private static final Pattern UPKEEP =
      Pattern.compile("(set|initialize|reset|log|flush|emit|announce|notify) .*|.* myself.*");

  private Procedure() {}

  /** Those that it always takes, in order. A method that hands its job on is told by the next. */
  public static Optional<String> of(Method method, Study study) {
    return of(method, Words.of(method.selector()).first(), MAX_DETOURS, study);
  }

  private static Optional<String> of(Method method, String job, int detours, Study study) {
    Scene scene = Scene.of(study, method);
    List<Node> statements = MainLine.of(method.body().statements());
    List<Send> calls = statements.stream().flatMap(Procedure::callIn).toList();
    List<String> steps =
        calls.stream()
            .flatMap(send -> Orders.of(send, scene).stream())
            .filter(step -> !UPKEEP.matcher(step).matches())
            .distinct()
            .toList();
    if (steps.size() >= 2 && 2 * steps.size() >= statements.size()) {
      String told = new Story(steps.stream().limit(MAX_STEPS).toList(), List.of()).phrase();
      return Optional.of(
              told
                  + (Math.min(steps.size(), MAX_STEPS) < statements.size()
                      ? ", among other steps"
                      : ""))
          .filter(any -> told.length() <= MAX_LENGTH && !Spelling.hasEvidentSlip(told));
    }
    return calls.stream()
        .filter(send -> detours > 0 && Words.of(send.selector()).all().contains(job))
        .flatMap(send -> study.fields().selfTarget(send, method).stream())
        .findFirst()
        .flatMap(next -> of(next, job, detours - 1, study));
  }

  private static Stream<Send> callIn(Node statement) {
    Node node =
        statement instanceof Assignment assignment ? assignment.value() : Bodies.unwrap(statement);
    return node instanceof Send send && send.receiver().isSelf() ? Stream.of(send) : Stream.empty();
  }
}
