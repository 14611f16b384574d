package crcbot.facts;

import crcbot.codebase.ClassInfo;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Assignment;
import crcbot.smalltalk.Node.Literal;
import crcbot.tonel.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The number, boolean or short text that {@code initialize} always gives an instance variable. */
public record Default(Method method, String variable, String source) implements Fact {
  private static final Pattern WORTH_TELLING = Pattern.compile("true|false|[^`\\n]{2,30}|[2-9]");

  public boolean isFlag() {
    return source.equals("true") || source.equals("false");
  }

  static List<Default> find(ClassInfo subject, FactContext context) {
    Method method = subject.method("initialize", false).orElse(null);
    if (method == null || method.faulty()) {
      return List.of();
    }
    List<Default> found = new ArrayList<>();
    for (Node statement : method.body().statements()) {
      if (statement instanceof Assignment assignment
          && assignment.value() instanceof Literal value
          && !value.isNil()
          && !value.value().isEmpty()
          && WORTH_TELLING.matcher(method.sourceOf(value)).matches()
          && context.fieldOf(assignment.target(), method).isPresent()) {
        found.add(new Default(method, assignment.target().name(), method.sourceOf(value)));
      }
    }
    return found;
  }
}
