package crcbot.writer.facts;

import crcbot.codebase.ClassInfo;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Readings;
import crcbot.writer.english.Words;
import crcbot.writer.narration.Study;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What authors wrote for a class's users: labels, help texts, messages and settings. */
final class TextFacts {
  /** A lone label in small letters mostly stands in until the real one is known. */
  private static final String SAYS_NOTHING = "the button '(\\p{Ll}.*|Cancel')";

  private final ClassInfo subject;
  private final Study study;
  private final ConstantTexts texts;
  private final WidgetLabels labels;

  TextFacts(ClassInfo subject, Study study) {
    this.subject = subject;
    this.study = study;
    this.texts = new ConstantTexts(subject, study);
    this.labels = new WidgetLabels(subject, study);
  }

  Optional<String> get(String name) {
    return switch (name) {
      case "label-order" ->
          texts
              .constant("defaultName", "defaultMenuItemName", "defaultLabel", "label")
              // A capital among small letters marks a proper name, which would lose it.
              .filter(text -> !text.matches(".* \\p{Ll}.* \\p{Lu}.*"))
              .map(text -> Words.of(Words.of(text).text().toLowerCase(Locale.ROOT)))
              .filter(words -> Lexicon.isVerb(words.first()))
              .flatMap(Readings::asOrder);
      case "purpose" -> description().or(texts::inheritedDescription).flatMap(TextFacts::asDeed);
      case "own-purpose" ->
          texts
              .firstSentence("description")
              .or(texts::inheritedDescription)
              .flatMap(TextFacts::asDeed)
              .filter(text -> text.split(" ", -1).length >= 3);
      case "settings" -> counted("setting", labels.settings());
      case "buttons" ->
          counted("button", labels.buttons()).filter(text -> !text.matches(SAYS_NOTHING));
      case "several-buttons" -> ClassFacts.flag(labels.buttons().size() > 1);
      case "columns" ->
          Optional.of(labels.columns())
              .filter(columns -> columns.size() > 1)
              .flatMap(columns -> counted("column", columns));
      default -> toQuote(name).map(ConstantTexts::quoted);
    };
  }

  private Optional<String> toQuote(String name) {
    return switch (name) {
      case "label" ->
          texts.constant(
              "defaultName",
              "defaultMenuItemName",
              "ruleName",
              "defaultLabel",
              "label",
              "displayName",
              "name");
      case "member-label" -> memberLabel().or(this::ownName);
      case "own-name" -> ownName();
      case "title" ->
          texts
              .constant("title", "windowTitle", "titleForWindow", "defaultTitle")
              .or(labels::windowTitle)
              .filter(text -> !Words.of(subject.name()).text().contains(Words.of(text).text()));
      case "description" -> description().filter(text -> Words.of(text).size() > 1);
      case "help" -> description().filter(text -> Words.of(text).size() > 3);
      case "command" -> texts.constant("commandName");
      case "package" -> texts.constant("packageName");
      case "fame-package" ->
          subject.method("annotation", true).stream()
              .flatMap(method -> method.body().pragmas().stream())
              .filter(pragma -> pragma.selector().equals("package:"))
              .flatMap(pragma -> ConstantTexts.plain(pragma.arguments().get(0)).stream())
              .findFirst();
      case "prefix" -> texts.constant("prefix");
      case "message" ->
          texts
              .constant("messageText", "description", "errorMessage", "errorString")
              .filter(text -> Words.of(text).size() > 2);
      default -> throw new IllegalArgumentException("no such fact: text." + name);
    };
  }

  private Optional<String> description() {
    return Stream.of("defaultDescription", "description", "help", "helpText", "tooltip")
        .flatMap(selector -> texts.firstSentence(selector).stream())
        .findFirst();
  }

  /** What it is called among its siblings, unless that is only a piece of its own name. */
  private Optional<String> memberLabel() {
    return Stream.of("defaultLabel", "label", "displayName", "name", "title")
        .filter(this::isLabelOfEach)
        .flatMap(selector -> texts.constant(selector).stream())
        .filter(text -> !subject.name().contains(text) || !text.matches(".*\\p{Ll}\\p{Lu}.*"))
        .findFirst();
  }

  /** What a format answers to {@code formatName}. */
  private Optional<String> ownName() {
    return texts.constant(
        Stream.of(subject.name(), subject.superclassName(), "type")
            .flatMap(name -> Words.of(name).all().stream())
            .filter(word -> !Set.of("icon", "class", "package", "default", "file").contains(word))
            .map(word -> word + "Name")
            .toArray(String[]::new));
  }

  /** "the buttons 'Add' and 'Remove'". */
  private static Optional<String> counted(String noun, List<String> labels) {
    return ClassFacts.some(labels, 4, "more")
        .map(text -> "the " + noun + (labels.size() > 1 ? "s " : " ") + text);
  }

  /** Where its siblings answer the same message, the answer is what each of them is called. */
  private boolean isLabelOfEach(String selector) {
    return study.hierarchy().withSiblings(subject).stream()
            .filter(
                sibling ->
                    sibling
                        .method(selector, false)
                        .or(() -> sibling.method(selector, true))
                        .isPresent())
            .limit(2)
            .count()
        == 2;
  }

  /** "copy the selected results" for 'Copy the selected results.' */
  private static Optional<String> asDeed(String text) {
    String sentence = ConstantTexts.firstSentenceOf(text);
    int space = sentence.indexOf(' ');
    String first = sentence.substring(0, Math.max(space, 0)).toLowerCase(Locale.ROOT);
    String rest =
        sentence
            .substring(Math.max(space, 0))
            .replaceAll("\\b(this|these) (?!is|are)(?=\\p{L})", "the ")
            .replaceAll("(?<!the|\\ba|all|first|last|ly) (?=(selected|current) \\p{Ll})", " the ");
    boolean addressed = rest.matches("(?i).*(\\b(you|your|this|these|me|is|are)\\b|[?!]|: ).*");
    return Optional.of(first)
        .filter(Lexicon::isVerb)
        .or(
            () ->
                Grammar.baseForm(first)
                    .filter(any -> !rest.contains(" and ") && !rest.contains(",")))
        // "Show in a window the users" and "Paste last object" do not read after "let the user".
        .filter(any -> !addressed && !rest.matches(" (in|on|with|last|first|next|menu|window) .*"))
        .map(
            verb ->
                verb + (rest.matches(" \\p{Lu}\\p{Ll}+") ? rest.toLowerCase(Locale.ROOT) : rest));
  }
}
