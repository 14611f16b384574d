package crcbot.writer.narration;

import crcbot.codebase.types.CollectionMessages;
import crcbot.codebase.types.Field;
import crcbot.codebase.types.Type;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Return;
import crcbot.smalltalk.Node.Send;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Words;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The sure facts about a method that is too involved to tell step by step. */
final class Outline {
  private static final int MAX_FIELDS = 2;

  private final Scene scene;
  private final Method method;
  private final Study study;
  private final Set<Field> read = new LinkedHashSet<>();
  private final Set<Field> changed = new LinkedHashSet<>();
  private final Set<Method> seen = new HashSet<>();

  private Outline(Scene scene) {
    this.scene = scene;
    this.method = scene.method();
    this.study = scene.study();
  }

  static Optional<String> of(Scene scene) {
    Outline outline = new Outline(scene);
    outline.follow(scene);
    outline.read.removeAll(outline.changed);
    return outline
        .shorthand()
        .or(outline::streaming)
        .or(outline::command)
        .or(outline::query)
        .map(Grammar::sentence)
        .map(text -> text + outline.failure());
  }

  /** Collects the variables that it reads and changes, through its {@code self} sends too. */
  private void follow(Scene at) {
    if (!seen.add(at.method())) {
      return;
    }
    at.method()
        .body()
        .walk(
            node -> {
              at.field(node).filter(field -> !field.shared()).ifPresent(read::add);
              study
                  .fields()
                  .assignedBy(node, at.method())
                  .filter(field -> !field.shared())
                  .ifPresent(changed::add);
              if (node instanceof Send send && at.field(send).isEmpty()) {
                at.field(send.receiver())
                    .filter(
                        field ->
                            CollectionMessages.changes(send.selector())
                                && !send.selector().startsWith("nextPut")
                                && !field.shared())
                    .ifPresent(changed::add);
                at.enter(send).ifPresent(this::follow);
              }
            });
  }

  /** A method that only calls a longer form of itself, with a default. */
  private Optional<String> shorthand() {
    List<Node> statements = method.body().statements();
    if (statements.size() != 1
        || !(Study.unwrap(statements.get(0)) instanceof Send send)
        || !send.receiver().isSelf()
        || !send.selector().startsWith(method.selector())
        || send.arguments().size() != method.parameters().size() + 1) {
      return Optional.empty();
    }
    boolean passedOn =
        IntStream.range(0, method.parameters().size())
            .allMatch(i -> send.argument(i).isVariable(method.parameters().get(i)));
    return Nouns.simple(send.argument(method.parameters().size()), scene)
        .filter(noun -> passedOn)
        .map(noun -> "short for " + Grammar.selector(send.selector()) + ", passing " + noun.text());
  }

  /** Writing to and reading from a stream, which goes field by field. */
  private Optional<String> streaming() {
    Set<Field> fields =
        method.selector().equals("writeOn:")
            ? read
            : method.selector().equals("readFrom:") ? changed : Set.of();
    boolean inherits =
        method.sends().stream().anyMatch(send -> send.receiver().isVariable("super"));
    if (fields.isEmpty()
        || fields.size() > 4
        || method.classSide()
        || !method.parameters().get(0).toLowerCase(Locale.ROOT).contains("stream")) {
      return Optional.empty();
    }
    String what = Grammar.list(Grammar.codes(fields.stream().map(Field::name).toList()));
    return Optional.of(
        (inherits ? "extend the inherited method to " : "")
            + (method.selector().equals("writeOn:")
                ? "write " + what + " to"
                : "read " + what + " from")
            + " the stream");
  }

  /** What its name says it does, with what it answers. */
  private Optional<String> command() {
    return SelectorPhrases.ofOwn(scene)
        .flatMap(deed -> result().map(what -> deed + ", and answer " + what));
  }

  private Optional<String> query() {
    List<Node> statements = method.body().statements();
    if (statements.isEmpty()
        || !(statements.get(statements.size() - 1) instanceof Return)
        || !changed.isEmpty()) {
      return Optional.empty();
    }
    Optional<String> basis =
        named(read).filter(what -> method.parameters().isEmpty() || read.size() == 1);
    Words words = Words.of(method.selector());
    Optional<String> quality =
        method.parameters().isEmpty() && !method.classSide()
            ? Conditions.quality(method.selector(), false)
            : Optional.empty();
    if (quality.isPresent()) {
      return basis.map(what -> "answer whether I am " + quality.get() + ", judging by " + what);
    }
    Optional<String> typed = result();
    if (words.isOnlyNoun()
        && !Set.of("new", "next", "default").contains(words.first())
        && method.parameters().isEmpty()
        && read.size() == MAX_FIELDS
        && typed.isEmpty()
        && seen.size() == 1) {
      return basis
          .filter(fields -> !fields.contains(words.last()))
          .map(fields -> "answer my " + words.text() + ", based on " + fields);
    }
    Optional<String> what =
        typed.or(
            () ->
                words.first().equals("as")
                        && words.from(1).isNoun()
                        && method.parameters().isEmpty()
                    ? Optional.of(words.from(1).indefinite())
                    : Optional.empty());
    return what.filter(
            result -> basis.isPresent() || !result.startsWith("a ") || result.contains("`"))
        .map(
            result ->
                "answer "
                    + result
                    + basis
                        .map(fields -> words.first().equals("as") ? " made from " + fields : "")
                        .orElse(""));
  }

  private Optional<String> named(Set<Field> fields) {
    if (fields.isEmpty() || fields.size() > MAX_FIELDS) {
      return Optional.empty();
    }
    return Optional.of(
        fields.stream().allMatch(Noun::isSpeakable)
            ? "my "
                + Grammar.list(fields.stream().map(field -> Words.of(field.name()).text()).toList())
            : Grammar.list(Grammar.codes(fields.stream().map(Field::name).toList())));
  }

  private Optional<String> result() {
    Type answer = study.types().answerOf(method);
    String name = answer.isCollection() ? answer.element() : answer.name();
    boolean notable =
        !answer.meta()
            && study
                .codebase()
                .owner(method)
                .filter(owner -> study.isNotable(name, owner))
                .isPresent();
    if (!notable || study.types().isKindOf(method.className(), name)) {
      return Optional.empty();
    }
    boolean orNil =
        method.body().statements().stream()
            .anyMatch(
                statement ->
                    statement.contains(
                        node ->
                            node instanceof Return exit
                                && (exit.value().isNil()
                                    || (exit.value() instanceof Send send
                                        && send.selector().startsWith("if")
                                        && !send.selector().equals("ifNil:")))));
    return Optional.of(
        (answer.isCollection()
                ? "a collection of " + Grammar.code(name)
                : Grammar.withArticle(Grammar.code(name)))
            + (orNil ? " or nil" : ""));
  }

  private String failure() {
    return method.sends().stream()
        .flatMap(send -> Failures.signalledBy(send, method, study).stream())
        .findFirst()
        .map(exception -> " May " + Failures.phrase(exception) + ".")
        .orElse("");
  }
}
