package crcbot.writer.facts;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.types.CollectionMessages;
import crcbot.codebase.types.Field;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.LiteralArray;
import crcbot.smalltalk.Node.Send;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.evidence.Message;
import crcbot.writer.narration.Bodies;
import crcbot.writer.narration.Endpoints;
import crcbot.writer.narration.Noun;
import crcbot.writer.narration.Study;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Patterns that show in the form of a class's methods, whatever they are called. */
final class ShapeFacts {
  private static final int LONG_LITERAL = 200;

  private static final Pattern PATH = Pattern.compile("/\\p{Ll}[\\w/{}-]+");
  private static final Set<String> SYNTAX =
      Set.of(
          "expression",
          "statement",
          "literal",
          "assignment",
          "identifier",
          "operator",
          "return",
          "declaration");
  private static final Set<String> WRITING = Set.of("nextPutAll:", "nextPut:", "<<", "print:");

  private final Evidence evidence;
  private final Study study;
  private final ClassInfo subject;

  ShapeFacts(Evidence evidence, Study study) {
    this.evidence = evidence;
    this.study = study;
    this.subject = evidence.subject();
  }

  Optional<String> get(String name) {
    return switch (name) {
      case "class-side" -> ClassFacts.flag(isAllClassSide());
      case "writes" -> ClassFacts.flag(mostlyWrites());
      case "html" ->
          ClassFacts.flag(subject.ownMethods().stream().anyMatch(ShapeFacts::rendersHtml));

      case "literals" -> ClassFacts.flag(holdsLiterals());
      case "ordered" -> ClassFacts.flag(isOrdered());
      case "json" -> json();
      case "syntax" -> ClassFacts.flag(isSyntaxNode());
      case "paths" -> ClassFacts.flag(requestsPaths());
      case "junction" -> junction();
      case "relayed" -> relayed();
      case "forwarded" -> forwarded();
      case "dispatch" -> dispatch("sendTo:");
      case "visit" -> dispatch("accept\\w*:").filter(selector -> selector.startsWith("`#visit"));

      default -> throw new IllegalArgumentException("no such fact: shape." + name);
    };
  }

  private boolean isAllClassSide() {
    return evidence.messages().size() >= 3
        && evidence.state().stream().allMatch(holding -> holding.field().shared())
        && subject.ownMethods().stream().allMatch(Method::classSide)
        && evidence.messages().stream().noneMatch(Message::constructor);
  }

  /** In a query or a formula, {@code <} builds an expression and compares nothing. */
  private boolean isOrdered() {
    return subject
        .method("<", false)
        .filter(
            method ->
                !Collections.disjoint(
                    method.references().selectors(), Set.of("<", "<=", ">", ">=")))
        .isPresent();
  }

  private boolean mostlyWrites() {
    long writing =
        subject.ownMethods().stream()
            .filter(method -> method.references().selectors().stream().anyMatch(WRITING::contains))
            .count();
    return 2 * writing >= Math.max(evidence.workingMethods(), 4);
  }

  /** A tree of nodes is a syntax tree if some of them are named as only parts of a program are. */
  private boolean isSyntaxNode() {
    List<ClassInfo> nodes =
        study.hierarchy().lineage(subject).stream()
            .filter(above -> above.name().endsWith("Node"))
            .toList();
    return study.hierarchy().inheritsFrom(subject, "SmaCCParseNode")
        || (!nodes.isEmpty()
            && study.hierarchy().family(nodes.get(nodes.size() - 1)).stream()
                    .flatMap(node -> Words.of(node.name()).all().stream())
                    .filter(SYNTAX::contains)
                    .distinct()
                    .count()
                >= 3);
  }

  /** Whether several methods put a path together and get or post to it. */
  private boolean requestsPaths() {
    return subject.ownMethods().stream()
            .filter(
                method ->
                    method.references().selectors().stream().anyMatch(Endpoints::isRequest)
                        && method.body().statements().stream()
                            .anyMatch(
                                statement ->
                                    statement.contains(
                                        node ->
                                            node instanceof Literal text
                                                && PATH.matcher(text.value()).matches())))
            .count()
        >= 2;
  }

  private static boolean rendersHtml(Method method) {
    return method.selector().startsWith("render") && method.parameters().contains("html");
  }

  /** "`#a`, `#b` and `#c` to my store", if that is a good part of what it does. */
  private Optional<String> forwarded() {
    return Delegate.of(evidence, study)
        .filter(
            target ->
                target.selectors().size() >= 3
                    && 3 * target.selectors().size() >= evidence.workingMethods()
                    && !study.types().of(target.field()).isCollection())
        .map(
            target ->
                (target.selectors().size() > 3 ? "messages such as " : "")
                    + Grammar.first(Grammar.selectors(target.selectors()), 3)
                    + " to "
                    + Noun.ofField(target.field()).text());
  }

  /**
   * "`#run` on to each of my steps": what a composite does with the message that its parts know
   * too.
   */
  private Optional<String> relayed() {
    for (Method method : evidence.instanceMethods()) {
      for (Send send : method.sends()) {
        Optional<Field> parts =
            study
                .fields()
                .of(send.receiver(), method)
                .filter(Noun::isSpeakable)
                .filter(field -> Words.of(field.name()).isPlural());
        if (parts.isPresent()
            && send.selector().equals("do:")
            && study.overriddenBy(method).filter(Bodies::isAbstract).isPresent()
            && method.body().statements().size() == 1
            && CollectionMessages.sentToElements(send).contains(method.selector())) {
          return Optional.of(
              Grammar.selector(method.selector())
                  + " on to each of "
                  + Noun.ofField(parts.get()).text());
        }
      }
    }
    return Optional.empty();
  }

  /** "both" for an and of two operands, and "either" for an or. */
  private Optional<String> junction() {
    List<String> words = evidence.noun().all();
    boolean binary = subject.variableNames().containsAll(List.of("left", "right"));
    return Optional.of(words.contains("and") ? "both of them are" : "either of them is")
        .filter(
            any -> binary && words.size() == 2 && (words.contains("and") || words.contains("or")));
  }

  /** Whether most of its methods only answer a long text or array. */
  private boolean holdsLiterals() {
    long stores =
        subject.ownMethods().stream()
            .filter(
                method ->
                    method.body().statements().size() == 1
                        && method.sends().size() <= 2
                        && method.bodySource().length() > LONG_LITERAL
                        && method
                            .body()
                            .statements()
                            .get(0)
                            .contains(
                                node ->
                                    (node instanceof Literal || node instanceof LiteralArray)
                                        && node.end() - node.start() > LONG_LITERAL))
            .count();
    return stores >= 3 && 2 * stores > subject.ownMethods().size();
  }

  /** The message with which a method of this name hands it to a handler or a visitor. */
  private Optional<String> dispatch(String selector) {
    return subject.ownMethods().stream()
        .filter(
            method ->
                !method.classSide()
                    && method.selector().matches(selector)
                    && method.body().statements().size() == 1)
        .findFirst()
        .flatMap(
            method ->
                Bodies.unwrap(method.body().statements().get(0)) instanceof Send send
                        && send.receiver().isVariable(method.parameters().get(0))
                        && send.arguments().size() == 1
                        && send.argument(0).isSelf()
                    ? Optional.of(Grammar.selector(send.selector()))
                    : Optional.empty());
  }

  /** "read from JSON", by its own methods that convert it. */
  private Optional<String> json() {
    boolean mapped = subject.method("neoJsonMapping:", true).isPresent();
    boolean read = mapped || converts(true, "from");
    boolean written =
        mapped || converts(false, "as") || subject.method("neoJsonOn:", false).isPresent();
    if (read && written) {
      return Optional.of("read from and written to JSON");
    }
    return Optional.of(read ? "read from JSON" : "written to JSON").filter(any -> read || written);
  }

  private boolean converts(boolean classSide, String first) {
    return subject.ownMethods().stream()
        .anyMatch(
            method ->
                method.classSide() == classSide
                    && Words.of(method.selector()).first().equals(first)
                    && method.selector().toUpperCase(Locale.ROOT).contains("JSON")
                    && Message.works(method, study));
  }
}
