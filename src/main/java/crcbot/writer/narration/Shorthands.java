package crcbot.writer.narration;

import crcbot.codebase.Kernel;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Block;
import crcbot.smalltalk.Node.Send;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.evidence.Message;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Tells a method that only calls another of its class. */
final class Shorthands {
  private static final int MAX_BORROWED = 90;

  private Shorthands() {}

  /** Names the method that it calls, where that cannot be told either. */
  static Optional<String> refer(Scene scene) {
    Method method = scene.method();
    Send send = Bodies.onlyMessage(method).orElse(null);
    if (send == null
        || Kernel.isEverydaySelector(send.selector())
        || Staleness.ignoresAnArgument(method)
        || scene
            .study()
            .fields()
            .selfTarget(send, method)
            .filter(target -> isWorthNaming(target, scene))
            .isEmpty()) {
      return Optional.empty();
    }
    List<Node> added =
        send.arguments().stream().filter(given -> scene.local(given).isEmpty()).toList();
    if (added.isEmpty()) {
      return Optional.of("Same as " + Grammar.selector(send.selector()) + ".")
          .filter(any -> Bodies.passesItsArguments(method, send));
    }
    Node last = send.argument(send.arguments().size() - 1);
    return Nouns.simple(last, scene)
        .filter(
            any ->
                added.equals(List.of(last))
                    && !last.isNil()
                    && !method.parameters().isEmpty()
                    && send.selector().startsWith(method.selector())
                    && !(last instanceof Send))
        .map(
            value ->
                "Same as "
                    + Grammar.selector(send.selector())
                    + ", with "
                    + value.text()
                    + " as the last argument.");
  }

  private static boolean isWorthNaming(Method target, Scene scene) {
    return !target.equals(scene.method())
        && !Message.isPrivate(target)
        && !Message.isPlumbing(target)
        && !target.selector().matches("do\\p{Lu}.*")
        && !scene.study().fields().isAccessor(target);
  }

  static Optional<String> tell(Scene scene) {
    Method method = scene.method();
    Send send = Bodies.onlyMessage(method).orElse(null);
    if (send == null
        || !send.receiver().isSelf()
        || send.selector().equals(method.selector())
        || Kernel.isEverydaySelector(send.selector())
        || scene
            .study()
            .fields()
            .selfTarget(send, method)
            .filter(target -> scene.study().fields().writtenBy(target).isPresent())
            .isPresent()
        || send.arguments().stream()
            .anyMatch(
                argument ->
                    argument instanceof Block block && block.contains(Send.class::isInstance))
        || send.arguments().size() < method.parameters().size()
        || !IntStream.range(0, method.parameters().size())
            .allMatch(i -> send.argument(i).isVariable(method.parameters().get(i)))) {
      return Optional.empty();
    }
    List<Node> added =
        send.arguments().subList(method.parameters().size(), send.arguments().size());
    String longer = Grammar.selector(send.selector());
    Optional<String> told =
        scene
            .study()
            .fields()
            .selfTarget(send, method)
            .filter(target -> !scene.study().isOverridden(target))
            .flatMap(target -> Summaries.ofLongerForm(target, scene.study()))
            .filter(
                text ->
                    text.length() <= MAX_BORROWED
                        && !text.contains(". ")
                        && (added.isEmpty() || !text.startsWith("Answer `")));
    if (told.isEmpty() && !added.isEmpty()) {
      return Optional.empty();
    } else if (added.isEmpty()) {
      return told;
    }
    List<String> defaults =
        added.stream()
            .flatMap(value -> Nouns.simple(value, scene).map(Noun::text).stream())
            .toList();
    return defaults.size() == added.size()
        ? Optional.of(
            "Short for "
                + longer
                + " with "
                + Grammar.list(defaults)
                + told.map(text -> ": " + Character.toLowerCase(text.charAt(0)) + text.substring(1))
                    .orElse("."))
        : Optional.empty();
  }
}
