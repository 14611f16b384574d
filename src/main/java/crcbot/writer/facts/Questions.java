package crcbot.writer.facts;

import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Return;
import crcbot.smalltalk.Node.Send;
import crcbot.tonel.Method;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.evidence.Message;
import crcbot.writer.narration.Study;
import java.util.List;
import java.util.Set;

/** The methods that work out and answer something that their selector names. */
final class Questions {
  private static final Set<String> NO_NEWS =
      Set.of("new", "next", "default", "create", "example", "basic");
  private static final Set<String> ARITHMETIC =
      Set.of(
          "+",
          "-",
          "*",
          "//",
          "sqrt",
          "squared",
          "sum:",
          "sum",
          "average",
          "count:",
          "sumNumbers:");

  private Questions() {}

  /** The most wanted first. */
  static List<Method> of(Evidence evidence, Study study) {
    return evidence.instanceMethods().stream()
        .filter(
            method -> {
              List<Node> statements = method.body().statements();
              Words words = Words.of(method.selector());
              return method.parameters().isEmpty()
                  && words.isOnlyNoun()
                  && !NO_NEWS.contains(words.first())
                  && !words.last().equals("class")
                  && !study.fields().isAccessor(method)
                  && !Message.isConstant(method)
                  && !Study.isAbstract(method)
                  && !Study.isRefused(method)
                  && statements.get(statements.size() - 1) instanceof Return answer
                  && !setsSomething(answer.value(), method, study);
            })
        .toList();
  }

  /** In a fluent interface, {@code bold} may be {@code ^ self weight: 700}. */
  private static boolean setsSomething(Node answer, Method method, Study study) {
    return answer.isSelf()
        || (answer instanceof Send && study.fields().assignedBy(answer, method).isPresent());
  }

  static String noun(Method method) {
    return Words.of(method.selector()).text();
  }

  static boolean calculates(Method method) {
    List<String> sent = method.references().selectors();
    // Paths and PetitParser's choices are written with a slash too.
    return sent.stream().anyMatch(ARITHMETIC::contains)
        || (sent.contains("/") && sent.contains("size"));
  }
}
