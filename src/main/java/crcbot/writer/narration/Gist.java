package crcbot.writer.narration;

import crcbot.codebase.types.CollectionMessages;
import crcbot.codebase.types.Field;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Send;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Words;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Tells a method that is too involved to tell whole. It gives what the method is for, as far as its
 * name shows, and sure facts from its body, worded so that they do not pass for all of it.
 */
final class Gist {
  private static final int MAX_MEANS = 3;
  private static final int MAX_MEANS_LENGTH = 75;

  private final Scene scene;
  private final Method method;
  private final Study study;

  Gist(Scene scene) {
    this.scene = scene;
    this.method = scene.method();
    this.study = scene.study();
  }

  /** What it answers, or its telling steps. */
  Optional<String> outline() {
    return streaming()
        .or(() -> Results.of(scene).flatMap(result -> withResult(Purposes.of(scene), result)))
        .or(() -> Results.isQuery(method) ? Optional.empty() : Highlights.of(scene))
        .map(this::sentence);
  }

  /** What its name says, with what it uses or changes. */
  Optional<String> purposeAndMeans() {
    return Purposes.of(scene)
        .flatMap(
            purpose ->
                means()
                    .filter(means -> !purpose.contains(" using "))
                    .map(means -> purpose + ", using " + means)
                    .or(
                        () ->
                            changes()
                                .filter(fields -> !purpose.contains(Words.of(fields).last()))
                                .map(fields -> purpose + "; this may change " + fields)))
        .or(() -> Conventions.meaningOf(method, study))
        .map(this::sentence);
  }

  private String sentence(String phrase) {
    return Grammar.sentence(phrase) + failure();
  }

  /** A method with effects is not summed up by its answer, which may be incidental. */
  private Optional<String> withResult(Optional<String> purpose, String result) {
    boolean forArgument =
        method.parameters().size() == 1
            && !AuthorsWords.ignoresAnArgument(method)
            && !result.endsWith(" nil");
    return purpose
        .filter(text -> !text.startsWith("answer ") && text.contains(" "))
        .map(text -> text + ", and answer " + result)
        .or(
            () ->
                Results.hasEffects(scene)
                    ? Optional.empty()
                    : Optional.of(
                        "answer "
                            + result
                            + (forArgument
                                ? " for " + Parameters.noun(study, method, 0).text()
                                : "")));
  }

  private Optional<String> means() {
    List<String> means = Means.of(scene);
    return IntStream.iterate(MAX_MEANS, most -> most > 0 && !means.isEmpty(), most -> most - 1)
        .mapToObj(most -> Grammar.some(means, most, "more"))
        .filter(text -> text.length() <= MAX_MEANS_LENGTH)
        .findFirst();
  }

  /** The variables that it assigns, adds to or removes from. */
  private Optional<String> changes() {
    return Results.isQuery(method)
        ? Optional.empty()
        : fields(
            node ->
                node instanceof Send send && CollectionMessages.changes(send.selector())
                    ? scene.field(send.receiver())
                    : study.fields().assignedBy(node, method));
  }

  /** Writing to and reading from a stream, which goes variable by variable. */
  private Optional<String> streaming() {
    return Conventions.meaningOf(method, study)
        .flatMap(
            meaning ->
                (switch (method.selector()) {
                      case "writeOn:" -> fields(scene::field);
                      case "readFrom:" -> fields(node -> study.fields().assignedBy(node, method));
                      default -> Optional.<String>empty();
                    })
                    .map(fields -> meaning + ", including " + fields));
  }

  private Optional<String> fields(Function<Node, Optional<Field>> fieldOf) {
    Set<Field> fields = new LinkedHashSet<>();
    method
        .body()
        .walk(node -> fieldOf.apply(node).filter(field -> !field.shared()).ifPresent(fields::add));
    return fields.isEmpty() ? Optional.empty() : Optional.of(Noun.listOf(fields));
  }

  private String failure() {
    return method.sends().stream()
        .flatMap(send -> Failures.signalledBy(send, method, study).stream())
        .findFirst()
        .map(exception -> " May " + Failures.phrase(exception) + ".")
        .orElse("");
  }
}
