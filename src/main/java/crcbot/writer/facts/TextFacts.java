package crcbot.writer.facts;

import crcbot.codebase.ClassInfo;
import crcbot.smalltalk.LiteralKind;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Node.Variable;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Readings;
import crcbot.writer.english.Words;
import crcbot.writer.narration.Study;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What authors wrote for a class's users: labels, help texts, messages and settings. */
final class TextFacts {
  private static final Pattern PLAIN =
      Pattern.compile("[\\p{L}\\d(][\\p{L}\\d .,:/()+?!#^=&-]{1,110}");
  private static final Pattern FIRST_SENTENCE =
      Pattern.compile("(?s)(?<!\\be\\.g|\\bi\\.e)\\.(\\s.*)?$| \\(.*");

  private final ClassInfo subject;
  private final Study study;

  TextFacts(ClassInfo subject, Study study) {
    this.subject = subject;
    this.study = study;
  }

  Optional<String> get(String name) {
    return switch (name) {
      case "label" ->
          constant("defaultName", "defaultMenuItemName", "ruleName", "label", "name")
              .map(TextFacts::quoted);
      case "label-order" ->
          constant("defaultName", "defaultMenuItemName", "label")
              .map(Words::of)
              .map(words -> Words.of(words.text().toLowerCase(Locale.ROOT)))
              .filter(words -> Lexicon.isVerb(words.first()))
              .flatMap(Readings::asOrder);
      case "title" ->
          constant("title", "windowTitle", "titleForWindow", "defaultTitle")
              .or(this::windowTitle)
              .filter(text -> !Words.of(subject.name()).text().contains(Words.of(text).text()))
              .map(TextFacts::quoted);
      case "purpose" ->
          constant("defaultDescription", "description", "help", "helpText", "tooltip")
              .or(this::inheritedDescription)
              .flatMap(TextFacts::asDeed);
      case "own-purpose" ->
          firstSentence("description")
              .or(this::inheritedDescription)
              .flatMap(TextFacts::asDeed)
              .filter(text -> text.split(" ", -1).length >= 3);
      case "description" ->
          constant("defaultDescription", "description", "help")
              .filter(text -> Words.of(text).size() > 1)
              .map(TextFacts::quoted);
      case "long-description" ->
          constant("description")
              .filter(text -> Words.of(text).size() > 3)
              .map(text -> quoted(text.replaceFirst("\\.$", "")));
      case "command" -> constant("commandName").map(TextFacts::quoted);
      case "package" -> constant("packageName").map(TextFacts::quoted);
      case "fame-package" ->
          subject.method("annotation", true).stream()
              .flatMap(method -> method.body().pragmas().stream())
              .filter(pragma -> pragma.selector().equals("package:"))
              .flatMap(pragma -> plain(pragma.arguments().get(0)).stream())
              .findFirst()
              .map(TextFacts::quoted);
      case "prefix" -> constant("prefix").map(TextFacts::quoted);
      case "message" ->
          constant("messageText", "description", "errorMessage", "errorString")
              .filter(text -> Words.of(text).size() > 2)
              .map(TextFacts::quoted);
      case "settings" -> counted("setting", settings());
      case "buttons" -> counted("button", buttons());
      case "columns" ->
          counted(
              "column",
              argumentsOf(
                  send ->
                      send.selector().startsWith("title:")
                          && send.receiver() instanceof Variable column
                          && column.name().endsWith("Column")));
      default -> throw new IllegalArgumentException("no such fact: text." + name);
    };
  }

  /** "the buttons 'Add' and 'Remove'". */
  private static Optional<String> counted(String noun, List<String> labels) {
    return ClassFacts.some(labels, 4, "more")
        .map(text -> "the " + noun + (labels.size() > 1 ? "s " : " ") + text);
  }

  private static String quoted(String text) {
    return "'" + text + "'";
  }

  /** The short string that one of these methods answers. */
  private Optional<String> constant(String... selectors) {
    return Stream.of(selectors)
        .flatMap(
            selector -> Stream.of(subject.method(selector, false), subject.method(selector, true)))
        .flatMap(Optional::stream)
        .filter(method -> method.body().statements().size() == 1)
        .flatMap(method -> plain(Study.unwrap(method.body().statements().get(0))).stream())
        .findFirst();
  }

  /** An inherited {@code 'Replace ', self old, ' with ', self new} with this class's constants. */
  private Optional<String> inheritedDescription() {
    return study
        .hierarchy()
        .lookupAbove(subject, "description", false)
        .filter(
            method ->
                method.body().statements().size() == 1
                    && subject.method("description", false).isEmpty())
        .map(method -> Study.unwrap(method.body().statements().get(0)))
        .filter(value -> value instanceof Send)
        .flatMap(this::joined)
        .map(text -> text.replaceAll("#(\\S+)", "`#$1`"))
        .filter(text -> PLAIN.matcher(text.replaceAll("`#[^`]+`", "x")).matches());
  }

  private Optional<String> joined(Node node) {
    if (node instanceof Literal text) {
      return Optional.of(text.value()).filter(value -> !value.contains("`"));
    } else if (node instanceof Send send && send.selector().equals("printString")) {
      return joined(send.receiver()).map(selector -> "#" + selector);
    } else if (node instanceof Send send && send.selector().equals(",")) {
      return joined(send.receiver())
          .flatMap(left -> joined(send.argument(0)).map(right -> left + right));
    }
    return node instanceof Send send && send.receiver().isSelf()
        ? subject
            .method(send.selector(), false)
            .filter(method -> method.body().statements().size() == 1)
            .map(method -> Study.unwrap(method.body().statements().get(0)))
            .filter(value -> value instanceof Literal)
            .flatMap(this::joined)
        : Optional.empty();
  }

  /** A repository's text is shown only if none of it can be markup. */
  private static Optional<String> plain(Node node) {
    return node instanceof Literal text
            && (text.kind() == LiteralKind.STRING || text.kind() == LiteralKind.SYMBOL)
            && isPlain(text.value())
        ? Optional.of(text.value().strip())
        : Optional.empty();
  }

  /** "copy the selected results" for 'Copy the selected results.' */
  private static Optional<String> asDeed(String text) {
    String sentence = FIRST_SENTENCE.matcher(text).replaceFirst("");
    int space = sentence.indexOf(' ');
    String first = sentence.substring(0, Math.max(space, 0)).toLowerCase(Locale.ROOT);
    String rest = sentence.substring(Math.max(space, 0));
    boolean addressed = rest.matches("(?i).*(\\b(you|your|this|these|me|is|are)\\b|[?!]|: ).*");
    return Optional.of(first)
        .filter(Lexicon::isVerb)
        .or(
            () ->
                Grammar.baseForm(first)
                    .filter(any -> !rest.contains(" and ") && !rest.contains(",")))
        .filter(any -> !addressed)
        .map(
            verb ->
                verb + (rest.matches(" \\p{Lu}\\p{Ll}+") ? rest.toLowerCase(Locale.ROOT) : rest));
  }

  /** A description may go on with details and samples, in which anything can stand. */
  private Optional<String> firstSentence(String selector) {
    return Stream.of(false, true)
        .flatMap(side -> subject.method(selector, side).stream())
        .filter(method -> method.body().statements().size() == 1)
        .flatMap(
            method ->
                Study.unwrap(method.body().statements().get(0)) instanceof Literal text
                        && text.kind() == LiteralKind.STRING
                    ? Stream.of(text.value().strip())
                    : Stream.empty())
        .map(text -> FIRST_SENTENCE.matcher(text).replaceFirst(""))
        .filter(TextFacts::isPlain)
        .findFirst();
  }

  private static boolean isPlain(String text) {
    return PLAIN.matcher(text).matches() && !text.contains("://") && !text.matches(".*&\\S.*");
  }

  private Optional<String> windowTitle() {
    return Stream.of("initializeWindow:", "initializeDialogWindow:")
        .flatMap(selector -> subject.method(selector, false).stream())
        .flatMap(method -> method.sends().stream())
        .filter(send -> send.selector().equals("title:"))
        .flatMap(send -> plain(send.argument(0)).stream())
        .findFirst();
  }

  private List<String> argumentsOf(Predicate<Send> wanted) {
    return firstArguments(
        subject.ownMethods().stream()
            .filter(
                method -> !Study.isExample(method) && !method.selector().startsWith("inspection"))
            .flatMap(method -> method.sends().stream())
            .filter(wanted));
  }

  private static List<String> firstArguments(Stream<Send> sends) {
    return sends
        .flatMap(send -> plain(send.argument(0)).stream())
        .filter(text -> text.length() <= 45)
        .distinct()
        .map(TextFacts::quoted)
        .toList();
  }

  private Stream<Send> sendsUnder(String pragmaPrefix) {
    return subject.ownMethods().stream()
        .filter(
            method ->
                method.body().pragmas().stream()
                    .anyMatch(pragma -> pragma.selector().startsWith(pragmaPrefix)))
        .flatMap(method -> method.sends().stream());
  }

  /** The labels of the settings themselves, not of their groups. */
  private List<String> settings() {
    return firstArguments(
        sendsUnder("systemsettings")
            .filter(
                send ->
                    send.selector().equals("label:")
                        && send.receiver() instanceof Send declared
                        && !declared.selector().equals("group:")));
  }

  private List<String> buttons() {
    return argumentsOf(
        send ->
            send.selector().matches("add(Default)?Button:do:")
                || (send.selector().equals("label:")
                    && send.receiver()
                        .contains(
                            node ->
                                (node instanceof Send maker
                                        && maker.selector().matches("new(Toolbar)?Button"))
                                    || (node instanceof Variable named
                                        && isButton(named.name())))));
  }

  private static boolean isButton(String name) {
    Words words = Words.of(name);
    return (words.last().equals("button") || words.first().equals("button"))
        && !words.all().contains("radio");
  }
}
