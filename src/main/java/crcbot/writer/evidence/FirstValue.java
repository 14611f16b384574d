package crcbot.writer.evidence;

import crcbot.codebase.types.Field;
import crcbot.codebase.types.Fields;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Literal;
import crcbot.tonel.Method;
import crcbot.writer.narration.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The constant that a variable of a new instance has. */
final class FirstValue {
  private FirstValue() {}

  /** Its source, or empty if there is no one constant. */
  static String of(Field field, Fields.Uses own, Study study) {
    List<String> constants = new ArrayList<>();
    for (Fields.Use<Node> use : own.values()) {
      Method method = use.method();
      boolean plainStart =
          method.selector().equals("initialize")
              && method.body().statements().stream()
                  .anyMatch(statement -> statement.end() == use.node().end());
      if (plainStart || study.fields().readBy(method).equals(Optional.of(field))) {
        String source = method.sourceOf(use.node());
        boolean constant =
            use.node() instanceof Literal
                && !use.node().isNil()
                && source.matches("[ -_a-~]{1,24}")
                && !study.isOverridden(method);
        constants.add(constant ? source : "");
      } else if (method.selector().startsWith("init")) {
        // Another initializer has the last word.
        constants.add("");
      }
    }
    return constants.size() == 1 && !isReplacedAtOnce(field, constants.get(0), study)
        ? constants.get(0)
        : "";
  }

  /** Setting an instance up may go on to give it another constant. */
  private static boolean isReplacedAtOnce(Field field, String first, Study study) {
    List<String> sent =
        field.owner().ownMethods().stream()
            .filter(
                method ->
                    method.selector().startsWith("initialize") || method.selector().equals("new"))
            .flatMap(method -> method.references().selectors().stream())
            .toList();
    return study.fields().uses(field).values().stream()
        .anyMatch(
            use ->
                use.node() instanceof Literal
                    && !use.method().sourceOf(use.node()).equals(first)
                    && sent.contains(use.method().selector()));
  }
}
