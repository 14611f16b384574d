package crcbot.writer.narration;

import static java.util.Objects.requireNonNull;

import crcbot.codebase.Kernel;
import crcbot.codebase.types.CollectionMessages;
import crcbot.codebase.types.Field;
import crcbot.codebase.types.Locals;
import crcbot.smalltalk.LiteralKind;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.BraceArray;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.LiteralArray;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Node.Variable;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Expressions as noun phrases. */
final class Nouns {
  private static final Set<String> ARITHMETIC = Set.of("+", "-", "*", "/", "//", "@");

  private static final Set<String> SAME_ELEMENTS = Set.of("asArray", "asOrderedCollection");
  private static final Pattern ATTRIBUTE =
      Pattern.compile(
          "the (?!number |first |last |copy )((?:(?! of )[\\w ])+) of ((?:my|the) (?:(?! (?:of|that|with|whose|for|as) )[\\w ])+)");
  private static final Set<String> GROWABLE = Set.of("OrderedCollection", "Set", "Dictionary");
  private static final int MAX_LISTED = 5;

  private Nouns() {}

  static Optional<Noun> simple(Node node, Scene scene) {
    Optional<Noun> noun = of(node, scene);
    return noun.filter(Noun::isSimple).or(() -> noun.flatMap(Nouns::possessive));
  }

  /** "my model's name" for "the name of my model". */
  private static Optional<Noun> possessive(Noun noun) {
    Matcher parts = ATTRIBUTE.matcher(noun.text());
    return parts.matches() && !Words.of(parts.group(2)).isPlural()
        ? Optional.of(new Noun(parts.group(2) + "'s " + parts.group(1), noun.plural()))
            .filter(Noun::isSimple)
        : Optional.empty();
  }

  static Optional<Noun> of(Node node, Scene scene) {
    if (scene.budget().decrementAndGet() < 0) {
      return Optional.empty();
    }
    Optional<Field> field = scene.field(node);
    if (field.isPresent()) {
      return Optional.of(Noun.ofField(field.get()));
    } else if (node instanceof Variable variable) {
      return ofVariable(variable, scene);
    } else if (node instanceof Literal literal) {
      boolean word = literal.kind() == LiteralKind.NIL || literal.kind() == LiteralKind.BOOLEAN;
      return word ? Optional.of(Noun.of(literal.value())) : scene.quote(node).map(Noun::of);
    } else if (node instanceof LiteralArray array) {
      return array.elements().isEmpty()
          ? Optional.of(Noun.of("an empty array"))
          : scene.quote(node).map(Noun::of);
    } else if (node instanceof BraceArray array) {
      return listed(array, scene);
    }
    return created(node, scene)
        .or(() -> node instanceof Send send ? ofSend(send, scene) : Optional.empty());
  }

  private static Optional<Noun> listed(BraceArray array, Scene scene) {
    if (array.elements().isEmpty()) {
      return Optional.of(Noun.of("an empty array"));
    }
    List<String> elements =
        array.elements().stream()
            .limit(MAX_LISTED)
            .flatMap(element -> simple(element, scene).stream())
            .map(Noun::text)
            .distinct()
            .toList();
    return elements.size() == array.elements().size()
        ? Optional.of(
            Noun.of(
                "an array with " + (elements.size() == 1 ? "just " : "") + Grammar.list(elements)))
        : Optional.empty();
  }

  private static Optional<Noun> ofVariable(Variable variable, Scene scene) {
    if (variable.isSelf()) {
      return scene.method().classSide() ? Optional.empty() : Optional.of(Noun.ME);
    } else if (scene.arguments().containsKey(variable.name())) {
      return Optional.of(requireNonNull(scene.arguments().get(variable.name())));
    }
    Optional<Locals.Local> local = scene.local(variable);
    if (local.isEmpty()) {
      return variable.isCapitalized()
          ? Optional.of(Noun.of(Grammar.code(variable.name())))
          : inherited(variable, scene);
    }
    // A temporary stands for its one value, if that came before and was not changed since.
    return local
        .filter(Locals.Local::isTemporary)
        .filter(
            temporary ->
                temporary.values().size() == 1
                    && temporary.values().get(0).end() <= variable.start()
                    && !(Results.isCopy(temporary.values().get(0))
                        && !temporary.received().isEmpty())
                    && !isOverwritten(temporary.values().get(0), scene)
                    && !isFilledElsewhere(temporary, variable, scene)
                    && temporary.received().stream()
                        .noneMatch(send -> CollectionMessages.changes(send.selector())))
        .flatMap(temporary -> of(temporary.values().get(0), scene));
  }

  /** A variable that nothing here declares belongs to a superclass from elsewhere. */
  private static Optional<Noun> inherited(Variable variable, Scene scene) {
    Words words = Words.of(variable.name());
    return Optional.of(new Noun("my " + words.text(), words.isPlural()))
        .filter(
            any ->
                words.isOnlyNoun()
                    && !variable.isVariable("thisContext")
                    && !scene.method().classSide());
  }

  /**
   * A new collection that is mentioned again, as an argument or in a block, may have been filled.
   */
  private static boolean isFilledElsewhere(Locals.Local temporary, Variable use, Scene scene) {
    Node value = temporary.values().get(0);
    return scene.type(value).isCollection()
        && scene.method().body().statements().stream()
            .anyMatch(
                statement ->
                    statement.contains(
                        node ->
                            node.isVariable(use.name())
                                && node.start() > value.end()
                                && node.start() != use.start()));
  }

  /** Whether it reads a variable that the method assigns later, so that it holds the old value. */
  private static boolean isOverwritten(Node value, Scene scene) {
    Set<Field> assigned = new HashSet<>();
    scene
        .method()
        .body()
        .walk(
            node -> {
              if (node.start() > value.end()) {
                scene.study().fields().assignedBy(node, scene.method()).ifPresent(assigned::add);
              }
            });
    return value.contains(part -> scene.field(part).filter(assigned::contains).isPresent());
  }

  /** "a new `Foo`", for {@code Foo new} and for what only sets it up. */
  private static Optional<Noun> created(Node node, Scene scene) {
    return Creations.classCreatedBy(node, scene.method(), scene.study())
        .filter(
            name ->
                !Kernel.isCommonplace(name)
                    || (node instanceof Send send
                        && (send.selector().equals("new")
                            || (send.selector().equals("new:") && GROWABLE.contains(name)))))
        .map(
            name ->
                Noun.of(
                    (Kernel.isCollection(name) || name.equals("String") ? "an empty " : "a new ")
                        + Grammar.code(name)
                        + Idioms.errand(node)));
  }

  private static Optional<Noun> ofSend(Send send, Scene scene) {
    if (ARITHMETIC.contains(send.selector())) {
      // A longer formula would only be the code again.
      return Optional.of(send)
          .filter(
              any ->
                  Stream.of(send.receiver(), send.argument(0))
                      .allMatch(
                          operand ->
                              operand instanceof Variable && scene.field(operand).isPresent()))
          .flatMap(scene::quote)
          .map(Noun::of);
    } else if (send.selector().equals(",")) {
      return concatenation(send, scene).or(() -> Texts.of(send, scene));
    } else if (send.selector().matches("as\\p{Lu}\\w*")
        && Words.of(send.selector()).from(1).isNoun()
        && scene.field(send.receiver()).isPresent()) {
      return of(send.receiver(), scene)
          .map(
              original ->
                  Noun.of(
                      original.text() + " as " + Words.of(send.selector()).from(1).indefinite()));
    } else if (SAME_ELEMENTS.contains(send.selector())) {
      return of(send.receiver(), scene).filter(Noun::plural);
    } else if (send.selector().equals("copy")) {
      return simple(send.receiver(), scene)
          .map(original -> Noun.of("a copy of " + original.text()));
    } else if (Set.of("sort:", "sorted:", "sort", "sorted").contains(send.selector())
        && send.arguments().stream().allMatch(Nouns::isSortOrder)) {
      return of(send.receiver(), scene)
          .filter(unsorted -> unsorted.plural() && !unsorted.text().contains(", or"))
          .map(unsorted -> new Noun(unsorted.text() + ", sorted" + Iterations.sortKey(send), true));
    } else if (send.receiver().isVariable("super")) {
      return Optional.empty();
    }
    return Queries.of(send, scene)
        .or(() -> Iterations.of(send, scene))
        .or(() -> Texts.of(send, scene))
        .or(() -> send.arguments().isEmpty() ? attribute(send, scene) : Optional.empty());
  }

  private static Optional<Noun> concatenation(Send send, Scene scene) {
    List<Node> parts = Texts.parts(send);
    List<String> names =
        parts.stream()
            .flatMap(part -> scene.field(part).stream())
            .filter(field -> Noun.ofField(field).plural())
            .map(field -> Words.of(field.name()).text())
            .toList();
    return names.size() == parts.size()
        ? Optional.of(new Noun("my " + Grammar.list(names) + " together", true))
        : Optional.empty();
  }

  /** {@code stream position} is "the position of my stream". */
  private static Optional<Noun> attribute(Send send, Scene scene) {
    Words words = Words.of(send.selector());
    if (!words.isNoun()
        || Lexicon.isVerb(words.first())
        || words.first().equals("next")
        || words.first().equals("new")
        || Set.of("yourself", "class", "value", "subclassResponsibility").contains(send.selector())
        || scene
            .study()
            .fields()
            .selfTarget(send, scene.method())
            .filter(scene.study()::alwaysFails)
            .isPresent()) {
      return Optional.empty();
    }
    return simple(send.receiver(), scene)
        .filter(owner -> !owner.text().startsWith("an ") && !owner.text().contains(" as "))
        .filter(owner -> !owner.isCode() || scene.field(send.receiver()).isPresent())
        .map(
            owner ->
                owner.equals(Noun.ME)
                    ? new Noun("my " + words.text(), words.isPlural())
                    : new Noun("the " + words.text() + " of " + owner.text(), words.isPlural()));
  }

  /** A project's own {@code sort:} may take the things to sort instead. */
  private static boolean isSortOrder(Node argument) {
    return argument instanceof Node.Block
        || argument.contains(
            node ->
                node instanceof Literal
                    || (node instanceof Variable named && named.name().endsWith("Block")));
  }
}
