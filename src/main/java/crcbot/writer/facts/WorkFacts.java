package crcbot.writer.facts;

import crcbot.codebase.types.CollectionMessages;
import crcbot.codebase.types.Field;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.LiteralArray;
import crcbot.codebase.ClassInfo;
import crcbot.smalltalk.Node.Return;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Node.Variable;
import crcbot.smalltalk.Selectors;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.evidence.Message;
import crcbot.writer.narration.Noun;
import crcbot.writer.narration.Parameters;
import crcbot.writer.narration.Study;
import crcbot.writer.narration.Summaries;
import crcbot.writer.narration.Summary;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a class's methods do, told from their selectors, comments and bodies. */
final class WorkFacts {
  private static final int MAX_PHRASE = 110;
 private static final int LONG_LITERAL = 200;
  private static final List<String> PERFORMERS =
      List.of(
          "basicExecute",
          "doExecute",
          "execute",
          "action",
          "run",
          "activate",
          "apply",
          "value",
          "value:");
  private static final Pattern ABOUT_ARGUMENTS =
      Pattern.compile(".*(\\b(argument|receiver|given|me|it|them)\\b|`an?\\p{Lu}|\\. ).*");
  private static final Pattern ASKING = Pattern.compile("^ask .+? to ");

  private static final Set<String> WRITING = Set.of("nextPutAll:", "nextPut:", "<<", "print:");

  private static final Pattern WHETHER = Pattern.compile("Answer whether ([^.]*)\\.");

  private final Evidence evidence;
  private final ClassInfo subject;
  private final Study study;

  WorkFacts(Evidence evidence, Study study) {
    this.evidence = evidence;
    this.subject = evidence.subject();
    this.study = study;
  }

  Optional<String> get(String name) {
    return switch (name) {
      case "entry" -> entryPoint().flatMap(message -> told(message, true));
      case "action" ->
          PERFORMERS.stream()
              .flatMap(selector -> message(selector).stream())
              .findFirst()
              .flatMap(message -> told(message, false));
      case "specialty" -> soleHook().flatMap(hook -> told(hook, false));
      case "hook" -> soleHook().map(Message::method).flatMap(this::spelled);
      case "namesake" ->
          evidence.calling().stream()
              .flatMap(
                  calling ->
                      evidence.messages().stream()
                          .filter(
                              message ->
                                  calling
                                          .verbs()
                                          .contains(Selectors.firstKeyword(message.selector()))
                                      && !message.method().classSide()))
              .flatMap(message -> told(message, true).stream())
              .findFirst();
      case "no-instance-side" -> ClassFacts.flag(evidence.workingMethods() < 3);
      case "class-side" ->
          ClassFacts.flag(
              evidence.messages().size() >= 3
                  && evidence.state().stream().allMatch(holding -> holding.field().shared())
                  && subject.ownMethods().stream().allMatch(Method::classSide)
                  && evidence.messages().stream().noneMatch(Message::constructor));
      case "enabled" -> subject.method("canBeExecuted", false).flatMap(this::condition);
      case "chosen" -> chosen();
      case "writes" ->
          ClassFacts.flag(
              2
                      * subject.ownMethods().stream()
                          .filter(
                              method ->
                                  method.references().selectors().stream()
                                      .anyMatch(WRITING::contains))
                          .count()
                  >= Math.max(evidence.workingMethods(), 4));
      case "measures" -> measures();
      case "main-measures" ->
          measures().filter(any -> 3 * calculated().size() >= evidence.workingMethods());
      case "named" -> Themes.named(evidence, study);
 case "junction" -> junction();
 case "relayed" -> relayed();
 case "literals" -> ClassFacts.flag(holdsLiterals());
 case "theme" -> Themes.of(evidence, study).findFirst();
      case "second-theme" -> Themes.of(evidence, study).skip(1).findFirst();
      case "operations" -> operations();
      case "states" -> states();
      case "forwarded" ->
          Forwarding.of(evidence, study)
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
      case "dispatch" -> dispatch();
      case "presets" -> presets();
      case "messages" -> Optional.of(topMessages());
      default -> throw new IllegalArgumentException("no such fact: work." + name);
    };
  }

  private Optional<Message> message(String selector) {
    return evidence.messages().stream()
        .filter(message -> !message.method().classSide() && message.selector().equals(selector))
        .findFirst();
  }

  /** The clause after "Answer whether" in a method's description. */
  private Optional<String> condition(Method test) {
    Matcher whether = WHETHER.matcher(Summaries.of(test, study).text());
    return whether.matches() ? Optional.of(whether.group(1)) : Optional.empty();
  }

  /** When its superclass picks it among its siblings, by a class-side test. */
  private Optional<String> chosen() {
    return subject.ownMethods().stream()
        .filter(
            method ->
                method.classSide()
                    && method.selector().matches("(canHandle|handles|accepts|appliesTo|isFor).*:")
                    && study.overriddenBy(method).isPresent())
        .findFirst()
        .flatMap(this::condition)
        .filter(text -> !ABOUT_ARGUMENTS.matcher(text).matches());
  }

  /** The method that sets most of the class going. */
  private Optional<Message> entryPoint() {
    return evidence.messages().stream()
        .filter(message -> !message.method().classSide())
        .limit(2)
        .filter(
            message ->
                2 * (message.reach() + 1) > evidence.workingMethods()
                    && (message.reach() >= 2 || evidence.workingMethods() <= 2)
                    && Lexicon.isVerb(Words.of(message.summary().text()).first()))
        .findFirst();
  }

  /** The one action that it does in its own way, if that is about all that it does. */
  private Optional<Message> soleHook() {
    List<Message> actions =
        evidence.messages().stream()
            .filter(
                message ->
                    !message.method().classSide()
                        && !Message.isConstant(message.method())
                        && !verbOf(message.selector()).isEmpty())
            .filter(
                message ->
                    evidence.kin().fulfilled().contains(message.method())
                        || (evidence.kin().overridden().contains(message.method())
                            && message.method().sends().stream()
                                .noneMatch(send -> send.receiver().isVariable("super"))))
            .filter(message -> !message.selector().startsWith("init"))
            .toList();
    return actions.size() == 1 && evidence.workingMethods() <= actions.get(0).reach() + 3
        ? Optional.of(actions.get(0))
        : Optional.empty();
  }

  /** "match" for {@code match:} and {@code matches:}, or nothing. */
  private static String verbOf(String selector) {
    String first = Words.of(selector).first();
    return Lexicon.isVerb(first)
        ? first
        : Grammar.baseForm(first).filter(any -> !Selectors.isUnary(selector)).orElse("");
  }

  /**
   * "match a page by its title": the selector's deed, and the variable that the class is named for.
   */
  private Optional<String> spelled(Method hook) {
    String verb = verbOf(hook.selector());
    Words rest = Words.of(Selectors.firstKeyword(hook.selector())).from(1);
    Optional<String> object =
        rest.isEmpty() && !hook.parameters().isEmpty()
            ? Parameters.role(study, hook, 0).map(Words::indefinite)
            : Optional.of(rest.beforeFunctionWord())
                .filter(Words::isNoun)
                .map(words -> "the " + words.text());
    String name = Words.of(subject.name()).text();
    return evidence.state().stream()
        .filter(holding -> holding.isSpeakable() && name.contains(holding.words().text()))
        .filter(
            holding ->
                hook.body().statements().stream()
                    .anyMatch(
                        statement ->
                            statement.contains(
                                node ->
                                    study
                                        .fields()
                                        .of(node, hook)
                                        .equals(Optional.of(holding.field())))))
        .findFirst()
        .filter(
            any ->
                Set.of("match", "find", "filter", "select", "sort", "group", "compare")
                    .contains(verb))
        .flatMap(key -> object.map(what -> verb + " " + what + " by " + key.words().text()));
  }

  /** A method's description as what follows "I", if it stands without the method. */
  private static Optional<String> told(Message message, boolean onlyByAuthor) {
    Summary summary = message.summary();
    boolean byAuthor =
        summary.source() == Summary.Source.AUTHOR && !message.method().body().comment().isBlank();
    if (!byAuthor && (onlyByAuthor || summary.source() != Summary.Source.WHOLE_BODY)) {
      return Optional.empty();
    }
    return standingAlone(summary.text());
  }

  static Optional<String> standingAlone(String text) {
    String phrase =
        ASKING
            .matcher(Character.toLowerCase(text.charAt(0)) + text.substring(1, text.length() - 1))
            .replaceFirst("");
    String verb = Words.of(phrase).first();
    return Optional.of(phrase)
        .filter(
            any ->
                Lexicon.isVerb(verb)
                    && !Set.of(
                            "answer", "return", "send", "set", "do", "run", "execute", "evaluate")
                        .contains(verb)
                    && phrase.length() < MAX_PHRASE
                    && phrase.contains(" ")
                    && !phrase.contains(", ")
                    && !ABOUT_ARGUMENTS.matcher(phrase).matches());
  }

  private List<String> calculated() {
    return Questions.of(evidence, study).stream()
        .filter(method -> Questions.calculates(method))
        .map(Questions::noun)
        .filter(
            noun ->
                !Set.of("position", "offset", "size", "path", "index")
                    .contains(Words.of(noun).last()))
        .toList();
  }

  private Optional<String> measures() {
    return ClassFacts.list(calculated(), 4)
        .filter(
            any ->
                calculated().size() >= 3
                    || (calculated().size() == 2 && evidence.workingMethods() < 12));
  }

  private Stream<Method> doing() {
    return evidence.instanceMethods().stream()
        .filter(
            method ->
                !Message.isConstant(method)
                    && !study.fields().isAccessor(method)
                    && !Study.isRefused(method));
  }

  /** "load, audit and unload": verbs that are whole selectors, and so act on the receiver. */
  private Optional<String> operations() {
    List<String> verbs =
        doing()
            .filter(
                method ->
                    !Study.isAbstract(method)
                        && (!answers(method)
                            || (Lexicon.isOnlyVerb(method.selector())
                                && method.references().selectors().stream()
                                    .anyMatch(sent -> sent.startsWith(method.selector())))))
            .map(Method::selector)
            .filter(Lexicon::actsOnReceiver)
            .sorted(Comparator.comparingInt(Lexicon::lifecycleOrder))
            .limit(4)
            .toList();
    return Optional.of(Grammar.list(verbs, "or")).filter(any -> verbs.stream().filter(verb -> !Set.of("pause", "resume", "flush", "reset", "clear").contains(verb)).count() >= 2);
  }

  private static boolean answers(Method method) {
    return method.body().statements().stream().anyMatch(statement -> statement instanceof Return);
  }

  private Optional<String> states() {
    List<String> states =
        doing()
            .filter(method -> !answers(method) && !Study.isAbstract(method))
            .map(Method::selector)
            .sorted(Comparator.comparingInt(Lexicon::lifecycleOrder))
            .flatMap(verb -> Lexicon.participle(verb).stream())
            .toList();
    return ClassFacts.list(states, 4).filter(any -> states.size() >= 2);
  }

  /** "`#run` on to each of my steps": what a composite does with the message that its parts know too. */
  private Optional<String> relayed() {
    for (Method method : evidence.instanceMethods()) {
      for (Send send : method.sends()) {
        Optional<Field> parts = study.fields().of(send.receiver(), method).filter(Noun::isSpeakable).filter(field -> Words.of(field.name()).isPlural());
        if (parts.isPresent() && send.selector().equals("do:") && study.overriddenBy(method).filter(Study::isAbstract).isPresent() && method.body().statements().size() == 1
            && CollectionMessages.sentToElements(send).contains(method.selector())) {
          return Optional.of(Grammar.selector(method.selector()) + " on to each of " + Noun.ofField(parts.get()).text());
        }
      }
    }
    return Optional.empty();
  }

  /** "both" for an and of two operands, and "either" for an or. */
  private Optional<String> junction() {
    List<String> words = evidence.noun().all();
    boolean binary = subject.variableNames().containsAll(List.of("left", "right"));
    return Optional.of(words.contains("and") ? "both of them are" : "either of them is").filter(any -> binary && words.size() == 2 && (words.contains("and") || words.contains("or")));
  }

  /** Whether most of its methods only answer a long text or array. */
  private boolean holdsLiterals() {
    long stores = subject.ownMethods().stream().filter(method -> method.body().statements().size() == 1 && method.sends().size() <= 2 && method.bodySource().length() > LONG_LITERAL && method.body().statements().get(0).contains(node -> (node instanceof Literal || node instanceof LiteralArray) && node.end() - node.start() > LONG_LITERAL)).count();
    return stores >= 3 && 2 * stores > subject.ownMethods().size();
  }

  /** The message with which it hands itself to a handler. */
  private Optional<String> dispatch() {
    return subject
        .method("sendTo:", false)
        .filter(method -> method.body().statements().size() == 1)
        .flatMap(
            method ->
                Study.unwrap(method.body().statements().get(0)) instanceof Send send
                        && send.receiver().isVariable(method.parameters().get(0))
                        && send.arguments().size() == 1
                        && send.argument(0).isSelf()
                    ? Optional.of(Grammar.selector(send.selector()))
                    : Optional.empty());
  }

  /** Class-side messages that each answer an instance of one of its subclasses. */
  private Optional<String> presets() {
    List<String> selectors =
        evidence.messages().stream()
            .map(Message::method)
            .filter(
                method ->
                    method.classSide()
                        && !Study.isExample(method)
                        && !method.selector().startsWith("init")
                        && method.body().statements().size() == 1
                        && method.body().statements().get(0) instanceof Return
                        && method.sends().stream()
                            .anyMatch(
                                send ->
                                    send.receiver() instanceof Variable made
                                        && made.isCapitalized()
                                        && !made.name().equals(subject.name())
                                        && study.types().isKindOf(made.name(), subject.name())))
            .map(method -> Grammar.selector(method.selector()))
            .toList();
    return ClassFacts.some(selectors, 3, "more").filter(any -> selectors.size() >= 2);
  }

  private String topMessages() {
    List<String> selectors =
        evidence.messages().stream()
            .filter(message -> !Study.isAbstract(message.method()))
            .sorted(
                Comparator.comparing((Message message) -> message.method().classSide())
                    .thenComparing(message -> Message.isConstant(message.method())))
            .map(Message::selector)
            .filter(selector -> !Selectors.isBinary(selector))
            .distinct()
            .toList();
    selectors =
        selectors.isEmpty()
            ? subject.ownMethods().stream().map(Method::selector).distinct().toList()
            : selectors;
    return selectors.isEmpty()
        ? "no messages of my own"
        : (selectors.size() > 3 ? "messages such as " : "")
            + Grammar.first(Grammar.selectors(selectors), selectors.size() > 3 ? 2 : 3);
  }
}
