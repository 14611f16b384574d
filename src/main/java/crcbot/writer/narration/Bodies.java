package crcbot.writer.narration;

import crcbot.smalltalk.LiteralKind;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Block;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.Return;
import crcbot.smalltalk.Node.Send;
import crcbot.tonel.Method;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the form of a method's body shows, without a look at any other code. */
public final class Bodies {
  private static final Pattern DISCOURAGING =
      Pattern.compile("(?is).*\\b(deprecated|obsolete|should not (exist|be used)|do not use)\\b.*");
  private static final Pattern RETIRING =
      Pattern.compile("(?is)to ?(remove|delete|deprecate)|.*\\b(not us(ed|ing)|unused)\\b.*");

  private Bodies() {}

  public static boolean isExample(Method method) {
    return method.selector().startsWith("example")
        || (method.classSide() && method.selector().matches("demo.*|.*Example"))
        || method.protocol().toLowerCase(Locale.ROOT).contains("example")
        || method.className().endsWith("Example")
        || method.className().endsWith("Examples")
        || method.body().pragmas().stream()
            .anyMatch(
                pragma ->
                    Set.of("example", "gtExample", "sampleInstance").contains(pragma.selector()));
  }

  /** Whether all that the method does is send one of these to {@code self}. */
  public static boolean onlySends(Method method, String... selectors) {
    return onlyMessage(method)
        .filter(send -> send.receiver().isSelf() && List.of(selectors).contains(send.selector()))
        .isPresent();
  }

  public static boolean isAbstract(Method method) {
    return onlySends(
        method,
        "subclassResponsibility",
        "subclassResponsibility:",
        "explicitRequirement",
        "requirement");
  }

  public static boolean answersTrue(Method method) {
    return answers(method, true);
  }

  public static boolean answers(Method method, boolean constant) {
    return onlyAnswer(method).orElse(null) instanceof Literal literal
        && literal.kind() == LiteralKind.BOOLEAN
        && literal.value().equals(String.valueOf(constant));
  }

  /** What a method returns, if that is all it does. */
  public static Optional<Node> onlyAnswer(Method method) {
    List<Node> statements = method.body().statements();
    return statements.size() == 1 && statements.get(0) instanceof Return answer
        ? Optional.of(answer.value())
        : Optional.empty();
  }

  /** Whether it refuses to work: cancelled, unwritten or only an error. */
  public static boolean isRefused(Method method) {
    return onlySends(
        method,
        "shouldNotImplement",
        "shouldNotImplement:",
        "shouldBeImplemented",
        "notYetImplemented",
        "error:",
        "halt");
  }

  public static boolean isDeprecated(Method method) {
    return method.protocol().toLowerCase(Locale.ROOT).contains("deprecated")
        || DISCOURAGING.matcher(method.body().comment()).matches()
        || method.body().statements().stream()
            .anyMatch(
                statement -> statement instanceof Literal mark && mark.value().equals("deprecated"))
        || method.references().selectors().stream()
            .anyMatch(selector -> selector.startsWith("deprecated:"))
        || method.sends().stream().anyMatch(Bodies::retires);
  }

  /** A flag such as {@code #toRemove}, or the guard in {@code true ifTrue: [ ^ self ]}. */
  private static boolean retires(Send send) {
    return send.selector().equals("flag:")
        ? send.argument(0) instanceof Literal mark && RETIRING.matcher(mark.value()).matches()
        : send.selector().equals("ifTrue:")
            && send.receiver() instanceof Literal always
            && always.value().equals("true")
            && send.contains(Return.class::isInstance);
  }

  /** Whether one of its own statements is a return; one within a block does not count. */
  public static boolean hasReturn(Method method) {
    return method.body().statements().stream().anyMatch(Return.class::isInstance);
  }

  /** Whether it can answer anything but its receiver. */
  public static boolean answersOther(Method method) {
    return method.body().statements().stream()
        .anyMatch(
            statement ->
                statement.contains(node -> node instanceof Return exit && !exit.value().isSelf()));
  }

  /** The value of a return, or the statement itself. */
  public static Node unwrap(Node statement) {
    return statement instanceof Return answer ? answer.value() : statement;
  }

  /** The message that a method sends or answers the result of, if that is all it does. */
  public static Optional<Send> onlyMessage(Method method) {
    List<Node> statements = method.body().statements();
    return statements.size() == 1 && unwrap(statements.get(0)) instanceof Send send
        ? Optional.of(send)
        : Optional.empty();
  }

  /** The message that a block sends, if that is all it does. */
  public static Optional<Send> onlyMessage(Node action) {
    return action instanceof Block block
            && block.statements().size() == 1
            && block.statements().get(0) instanceof Send only
        ? Optional.of(only)
        : Optional.empty();
  }

  public static boolean canLeaveEarly(Method method) {
    return method.body().statements().stream()
        .anyMatch(statement -> unwrap(statement).contains(Return.class::isInstance));
  }

  /** Whether the message is given just the method's own arguments, in their order. */
  static boolean passesItsArguments(Method method, Send send) {
    return send.arguments().size() == method.parameters().size()
        && IntStream.range(0, send.arguments().size())
            .allMatch(i -> send.argument(i).isVariable(method.parameters().get(i)));
  }
}
