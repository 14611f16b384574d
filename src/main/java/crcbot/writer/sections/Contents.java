package crcbot.writer.sections;

import crcbot.card.Vocabulary;
import crcbot.codebase.ClassInfo;
import crcbot.codebase.Kernel;
import crcbot.codebase.types.Declarations;
import crcbot.codebase.types.Field;
import crcbot.codebase.types.Fields;
import crcbot.codebase.types.Type;
import crcbot.smalltalk.LiteralKind;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Node.Variable;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Certainty;
import crcbot.writer.evidence.Frameworks;
import crcbot.writer.evidence.Holding;
import crcbot.writer.evidence.Timing;
import crcbot.writer.narration.AuthorsWords;
import crcbot.writer.narration.Noun;
import crcbot.writer.narration.Study;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What kind of thing a variable holds, where that says more than the variable's name. */
final class Contents {
  private static final Pattern ANSWERS =
      Pattern.compile("(?:Answer|Return) ((?:the|an?|my) .*)\\.");
  private static final Pattern EVALUATION = Pattern.compile("(value:|cull:)+");
  private static final int MAX_CHOICES = 5;

  /** That a name is a string, or a position a point, is no news. */
  private static final Set<String> OBVIOUS =
      Set.of(
          "String",
          "Symbol",
          "Boolean",
          "Number",
          "Integer",
          "Semaphore",
          "Mutex",
          "Monitor",
          "Random",
          "Object",
          "Color",
          "Point",
          "Rectangle",
          "Character");

  private static final Set<String> FILLER =
      Set.of(
          "the",
          "a",
          "an",
          "my",
          "of",
          "value",
          "current",
          "this",
          "for",
          "object",
          "that",
          "all",
          "collection");

  private final Holding holding;
  private final Field field;
  private final Type type;
  private final Fields.Uses uses;
  private final Study study;

  Contents(Holding holding, Study study) {
    this.holding = holding;
    this.field = holding.field();
    this.type = holding.type();
    this.uses = study.fields().uses(field);
    this.study = study;
  }

  /** The comment of its getter, where that is more than the name again. */
  Optional<String> definition() {
    Words className = Words.of(field.owner().name());
    String selector = Character.toLowerCase(field.name().charAt(0)) + field.name().substring(1);
    return Stream.of(selector, field.name())
        .flatMap(
            name ->
                Stream.of(false, true)
                    .flatMap(classSide -> field.owner().method(name, classSide).stream()))
        .filter(method -> study.fields().readBy(method).equals(Optional.of(field)))
        .flatMap(getter -> AuthorsWords.on(getter, study).stream())
        .map(ANSWERS::matcher)
        .filter(Matcher::matches)
        .map(sentence -> sentence.group(1))
        .filter(
            text ->
                !text.contains("receiver")
                    && !text.contains("given")
                    && !text.contains(Grammar.code(field.name())))
        .filter(
            text ->
                Words.of(text).all().stream()
                        .filter(
                            word ->
                                !FILLER.contains(word)
                                    && !holding.words().all().contains(word)
                                    && !className.all().contains(word))
                        .count()
                    >= 2)
        .findFirst();
  }

  Optional<String> telling() {
    Optional<Declarations.Relation> relation = Declarations.relationIn(field);
    if (relation.isPresent()) {
      return related(relation.get());
    } else if (type.isInstanceOf("BlockClosure")) {
      return evaluation();
    } else if (type.isCollection()) {
      return study.types().isOpenOnlyToCallers(field) ? collection() : Optional.empty();
    }
    return choices().or(this::single);
  }

  private Optional<String> related(Declarations.Relation relation) {
    return spelled(relation.className())
        .map(
            name ->
                (relation.many() ? "any number of " + name : Grammar.withArticle(name))
                    + ", the opposite of "
                    + (relation.many() ? "their " : "its ")
                    + Grammar.code(relation.opposite()));
  }

  private Optional<String> single() {
    boolean echoes =
        Words.of(type.name()).last().equals(holding.words().last())
            && (Kernel.isCommonplace(type.name()) || study.codebase().find(type.name()).isEmpty());
    return !holding.settled()
            || type.meta()
            || echoes
            || OBVIOUS.contains(type.name())
            || type.name().endsWith("Dictionary")
            || type.name().matches("Sp\\w+Presenter")
            || Representation.widgetIn(holding, study).isPresent()
        ? Optional.empty()
        : spelled(type.name()).map(Grammar::withArticle);
  }

  /** A variable that is only ever given symbols is an enumeration. */
  private Optional<String> choices() {
    Set<String> symbols = new LinkedHashSet<>();
    for (Fields.Use<Node> use : uses.values()) {
      if (use.node() instanceof Literal symbol && symbol.kind() == LiteralKind.SYMBOL) {
        symbols.add(use.method().sourceOf(symbol));
      } else if (!use.node().isNil()) {
        return Optional.empty();
      }
    }
    return symbols.size() < 2 || symbols.size() > MAX_CHOICES
        ? Optional.empty()
        : Optional.of(Grammar.list(Grammar.codes(symbols), "or"));
  }

  private Optional<String> collection() {
    boolean dictionary = Kernel.isDictionary(type.name());
    String container = holding.settled() ? type.name() : dictionary ? "Dictionary" : "Collection";
    String elements =
        Optional.of(type.element())
            .filter(any -> Certainty.ofElements(field, study))
            .filter(element -> !Kernel.isCommonplace(element) || element.equals("BlockClosure"))
            .flatMap(this::spelled)
            .map(element -> " of " + (element.endsWith("`") ? element : element + "s"))
            .orElse("");
    String key = holding.key().isEmpty() ? "" : " keyed by " + holding.key();
    return elements.isEmpty() && key.isEmpty() && container.equals("Collection")
        ? Optional.empty()
        : spelled(container).map(name -> Grammar.withArticle(name) + elements + key);
  }

  /** "a block that `#draw` evaluates with the canvas". */
  private Optional<String> evaluation() {
    List<Fields.Use<Send>> calls =
        uses.received().stream()
            .filter(
                use ->
                    use.node().selector().equals("value")
                        || EVALUATION.matcher(use.node().selector()).matches())
            .toList();
    Set<List<String>> arguments = new HashSet<>();
    for (Fields.Use<Send> call : calls) {
      arguments.add(
          call.node().arguments().stream().map(node -> argument(node, call.method())).toList());
    }
    List<String> given = arguments.size() == 1 ? arguments.iterator().next() : List.of();
    String with =
        given.isEmpty() || given.contains("") || Set.copyOf(given).size() < given.size()
            ? ""
            : " with " + Grammar.list(given);
    List<Method> places = calls.stream().map(Fields.Use::method).distinct().toList();
    if (places.size() == 1
        && !(with.isEmpty() && echoes(places.get(0)))
        && calls.stream().noneMatch(call -> Timing.isDeferred(call.node(), call.method()))
        && places.get(0).className().equals(field.owner().name())) {
      return Optional.of(
          "a block that " + Grammar.selector(places.get(0).selector()) + " evaluates" + with);
    }
    return with.isEmpty() ? Optional.empty() : Optional.of("a block that is evaluated" + with);
  }

  private boolean echoes(Method place) {
    return Words.of(place.selector()).all().stream().anyMatch(holding.words().all()::contains);
  }

  private String argument(Node node, Method method) {
    if (node.isSelf()) {
      return "me";
    }
    Optional<Field> own = study.fields().of(node, method);
    if (own.isPresent()) {
      return Noun.ofField(own.get()).text();
    }
    Words role = Words.ofVariable(node instanceof Variable variable ? variable.name() : "");
    return role.size() <= 2
            && role.first().length() > 3
            && role.isNoun()
            && !Lexicon.isVagueNoun(role.singular().last())
        ? "the " + role.text()
        : "";
  }

  private Optional<String> spelled(String className) {
    return spelled(className, field.owner(), study);
  }

  /** A plain word for a kernel class, or else its name, if the product has that class. */
  static Optional<String> spelled(String className, ClassInfo reader, Study study) {
    return Frameworks.plainWordFor(className)
        .or(
            () ->
                !className.isEmpty()
                        && new Vocabulary(study.codebase(), reader).hasGlobal(className)
                        && (study.isTest(reader)
                            || study.codebase().find(className).filter(study::isTest).isEmpty())
                    ? Optional.of(Grammar.code(className))
                    : Optional.empty());
  }
}
