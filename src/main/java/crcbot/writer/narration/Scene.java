package crcbot.writer.narration;

import crcbot.codebase.Kernel;
import crcbot.codebase.types.Field;
import crcbot.codebase.types.Locals;
import crcbot.codebase.types.Type;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Assignment;
import crcbot.smalltalk.Node.Return;
import crcbot.smalltalk.Node.Send;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Words;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;

/**
 * A method as it is being told.
 *
 * @param arguments what to call each argument; one that is absent cannot be spoken of
 * @param depth how many {@code self} sends led here
 * @param budget how many more expressions may be looked at; trying several phrasings at each level
 *     of a long chain would otherwise take exponential time
 */
record Scene(
    Study study, Method method, Map<String, Noun> arguments, int depth, AtomicInteger budget) {
  private static final int MAX_DEPTH = 2;
  private static final int BUDGET = 2000;
  private static final int MAX_SENDS = 60;

  private static final int MAX_QUOTE = 68;
  private static final Pattern PARENTHESIZED = Pattern.compile("\\([^()]*\\)");
  private static final Pattern SPACE = Pattern.compile("\\s+");
  private static final Pattern QUOTABLE = Pattern.compile("[ !#-_a-~]+");

  static Scene of(Study study, Method method) {
    Map<String, Noun> arguments = new HashMap<>();
    for (int i = 0; i < method.parameters().size(); i++) {
      arguments.put(method.parameters().get(i), Parameters.noun(study, method, i));
    }
    return new Scene(study, method, arguments, 0, new AtomicInteger(isBrief(method) ? BUDGET : 0));
  }

  /** A longer method cannot be told in a sentence, and would only deepen the recursion. */
  private static boolean isBrief(Method method) {
    return method.sends().size() <= MAX_SENDS;
  }

  /** The scene of the method that a {@code self} send runs, if no subclass could run another. */
  Optional<Scene> enter(Send send) {
    return study
        .fields()
        .selfTarget(send, method)
        .filter(
            target ->
                depth < MAX_DEPTH
                    && !target.equals(method)
                    && !target.faulty()
                    && isBrief(target)
                    && !study.isOverridden(target)
                    && !Kernel.objectUnderstands(target.selector())
                    && target.body().pragmas().isEmpty())
        .map(
            target -> {
              Map<String, Noun> passed = new HashMap<>();
              for (int i = 0;
                  i < Math.min(target.parameters().size(), send.arguments().size());
                  i++) {
                String parameter = target.parameters().get(i);
                Nouns.simple(send.argument(i), this).ifPresent(noun -> passed.put(parameter, noun));
              }
              return new Scene(study, target, passed, depth + 1, budget);
            });
  }

  /** This scene with one more name to speak of, such as a block's argument. */
  Scene with(String name, Noun noun) {
    Map<String, Noun> more = new HashMap<>(arguments);
    more.put(name, noun);
    return new Scene(study, method, more, depth, budget);
  }

  Optional<Field> field(Node node) {
    return study.fields().of(node, method);
  }

  boolean hasVariable(Words name) {
    return study.hasVariable(method, name);
  }

  Type type(Node node) {
    return study.types().of(node, method);
  }

  Optional<Locals.Local> local(Node node) {
    return study.fields().locals(method).of(node);
  }

  /**
   * Whether it is one of Pharo's collections, or at least is named like one and of no other type.
   */
  boolean isCollection(Node node) {
    Type type = type(node);
    return type.isCollection()
        || (!type.isKnown()
            && field(node).filter(field -> Words.of(field.name()).isPlural()).isPresent());
  }

  /** A short expression as code, if a reader can follow it without the rest of the method. */
  Optional<String> quoteAlone(Node node) {
    boolean alone =
        !node.contains(
            part ->
                part instanceof Return
                    || part instanceof Assignment
                    || local(part)
                        .filter(local -> !local.isMethodParameter() || depth > 0)
                        .isPresent());
    return alone ? quote(node) : Optional.empty();
  }

  /** A short expression as code. */
  Optional<String> quote(Node node) {
    String source = method.sourceOf(node);
    if (PARENTHESIZED.matcher(source).matches()) {
      source = source.substring(1, source.length() - 1).strip();
    }
    // Within a string, white space is content.
    source =
        source.contains("'") || source.contains("$")
            ? source
            : SPACE.matcher(source).replaceAll(" ");
    return source.length() <= MAX_QUOTE && QUOTABLE.matcher(source).matches()
        ? Optional.of(Grammar.code(source))
        : Optional.empty();
  }
}
