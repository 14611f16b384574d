package crcbot.writer.facts;

import crcbot.codebase.ClassInfo;
import crcbot.smalltalk.Selectors;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Audience;
import crcbot.writer.evidence.Calling;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.evidence.Message;
import crcbot.writer.narration.Parameters;
import crcbot.writer.narration.Procedure;
import crcbot.writer.narration.Study;
import crcbot.writer.narration.Summaries;
import crcbot.writer.narration.Summary;
import crcbot.writer.work.Repertoire;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the one method that a class is there for does, where there is such a method. */
final class MainMethodFacts {
  private static final int MAX_PHRASE = 110;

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

  private static final Pattern WHETHER = Pattern.compile("Answer whether ([^.]*)\\.");

  private final Evidence evidence;
  private final Repertoire repertoire;
  private final Study study;
  private final ClassInfo subject;

  MainMethodFacts(Evidence evidence, Repertoire repertoire, Study study) {
    this.repertoire = repertoire;
    this.evidence = evidence;
    this.study = study;
    this.subject = evidence.subject();
  }

  Optional<String> get(String name) {
    return switch (name) {
      case "entry" -> entryPoint().flatMap(message -> told(message, true));
      case "chief" ->
          repertoire
              .chief()
              .flatMap(method -> message(method.selector()))
              .flatMap(message -> told(message, true));
      case "action" -> performer().flatMap(message -> told(message, false));
      case "specialty" -> soleHook().flatMap(hook -> told(hook, false));
      case "hook" -> soleHook().map(Message::method).flatMap(this::spelled);
      case "namesake" -> namesakes().flatMap(message -> told(message, true).stream()).findFirst();
      case "enabled" -> subject.method("canBeExecuted", false).flatMap(this::condition);
      case "chosen" -> chosen();
      case "procedure" -> procedure();
      default -> throw new IllegalArgumentException("no such fact: main." + name);
    };
  }

  private Optional<Message> performer() {
    return PERFORMERS.stream().flatMap(selector -> message(selector).stream()).findFirst();
  }

  /** Such as {@code check:} in a checker. */
  private Stream<Message> namesakes() {
    List<String> verbs = evidence.calling().map(Calling::verbs).orElse(List.of());
    return evidence.messages().stream()
        .filter(
            message ->
                !message.method().classSide()
                    && verbs.contains(Selectors.firstKeyword(message.selector())));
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
                    && Lexicon.isVerb(
                        Words.of(Summaries.of(message.method(), study).text()).first()))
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
  private Optional<String> told(Message message, boolean onlyByAuthor) {
    Summary summary = Summaries.of(message.method(), study);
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
                            "answer",
                            "return",
                            "send",
                            "put",
                            "set",
                            "do",
                            "run",
                            "execute",
                            "evaluate")
                        .contains(verb)
                    && phrase.length() < MAX_PHRASE
                    && phrase.contains(" ")
                    && !phrase.contains(", ")
                    && !ABOUT_ARGUMENTS.matcher(phrase).matches());
  }

  /** "build the links and remove the spare nodes, in `#run`": the steps of its one big job. */
  private Optional<String> procedure() {
    return evidence.messages().stream()
        .filter(
            message ->
                message.audience() != Audience.ITSELF
                    && message.isCommand()
                    && Words.of(Selectors.firstKeyword(message.selector()))
                            .beforeFunctionWord()
                            .size()
                        == 1
                    && !Lexicon.isVagueVerb(Words.of(message.selector()).first()))
        .filter(message -> 4 * message.reach() >= Math.min(evidence.workingMethods(), 40))
        .limit(1)
        .flatMap(
            message ->
                Procedure.of(message.method(), study)
                    .map(steps -> steps + ", in " + Grammar.selector(message.selector()))
                    .stream())
        .findFirst();
  }
}
