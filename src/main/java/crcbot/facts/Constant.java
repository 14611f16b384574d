package crcbot.facts;

import crcbot.codebase.ClassInfo;
import crcbot.smalltalk.LiteralKind;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Pragma;
import crcbot.tonel.Method;
import java.util.ArrayList;
import java.util.List;

/**
 * A method without arguments that only answers a literal.
 *
 * @param source the literal as written
 * @param text the contents of a string or symbol, or empty for another literal
 */
public record Constant(Method method, String source, String text) implements Fact {
  private static final int MAX_LENGTH = 200;

  static List<Constant> find(ClassInfo subject, FactContext context) {
    List<Constant> found = new ArrayList<>();
    for (Method method : context.methods(subject)) {
      if (method.parameters().isEmpty()
          && FactContext.onlyExpression(method) instanceof Literal literal
          && FactContext.answers(method)
          && method.body().pragmas().stream().noneMatch(Pragma::isPrimitive)
          && literal.end() - literal.start() <= MAX_LENGTH) {
        String text =
            literal.kind() == LiteralKind.STRING || literal.kind() == LiteralKind.SYMBOL
                ? literal.value()
                : "";
        found.add(new Constant(method, method.sourceOf(literal), text));
      }
    }
    return found;
  }
}
