package crcbot.writer.narration;

import crcbot.codebase.types.Field;
import crcbot.smalltalk.LiteralKind;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.LiteralArray;
import crcbot.smalltalk.Node.Return;
import crcbot.smalltalk.Node.Variable;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** What is sure of a method whose body cannot be told in plain words. */
final class Gist {
  private final Scene scene;
  private final Method method;

  Gist(Scene scene) {
    this.scene = scene;
    this.method = scene.method();
  }

  Optional<String> tell() {
    return conventional().or(this::result).map(Grammar::sentence);
  }

  /** What a method answers if that is a name or a literal that tells something. */
  Optional<String> constant() {
    List<Node> statements = method.body().statements();
    if (statements.size() != 1 || !(statements.get(0) instanceof Return answer)) {
      return Optional.empty();
    }
    boolean telling =
        answer.value() instanceof Literal literal
            ? !literal.isNil()
                && literal.kind() != LiteralKind.BOOLEAN
                && !literal.value().matches("-?\\d.*")
                && !literal.value().isBlank()
            : (answer.value() instanceof Variable name && name.isCapitalized())
                || (answer.value() instanceof LiteralArray array
                    && !array.elements().isEmpty()
                    && array.elements().stream().noneMatch(Node::isNil));
    return scene.quote(answer.value()).filter(code -> telling).map(code -> "Answer " + code + ".");
  }

  /** A method with effects is not summed up by its answer, which may be incidental. */
  private Optional<String> result() {
    return Results.of(scene)
        .filter(result -> !Results.hasEffects(scene))
        .map(
            result -> {
              boolean forArgument =
                  method.parameters().size() == 1
                      && !Staleness.ignoresAnArgument(method)
                      && !result.endsWith(" nil");
              return "answer "
                  + result
                  + (forArgument ? " for " + Parameters.noun(scene.study(), method, 0).text() : "");
            });
  }

  /** What its selector means throughout Pharo; for streaming, with the variables that take part. */
  private Optional<String> conventional() {
    Optional<String> streamed =
        switch (method.selector()) {
          case "writeOn:" -> fields(scene::field);
          case "readFrom:" -> fields(node -> scene.study().fields().assignedBy(node, method));
          default -> Optional.empty();
        };
    return Conventions.meaningOf(method, scene.study())
        .map(meaning -> meaning + streamed.map(fields -> ", including " + fields).orElse(""));
  }

  private Optional<String> fields(Function<Node, Optional<Field>> fieldOf) {
    Set<Field> fields = new LinkedHashSet<>();
    method
        .body()
        .walk(node -> fieldOf.apply(node).filter(field -> !field.shared()).ifPresent(fields::add));
    return fields.isEmpty() ? Optional.empty() : Optional.of(Noun.listOf(fields));
  }
}
