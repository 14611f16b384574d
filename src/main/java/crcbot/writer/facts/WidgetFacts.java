package crcbot.writer.facts;

import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Cascade;
import crcbot.smalltalk.Node.Send;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.evidence.Frameworks;
import crcbot.writer.evidence.Holding;
import crcbot.writer.evidence.Role;
import crcbot.writer.evidence.Tie;
import crcbot.writer.narration.Study;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The Spec widgets that a presenter is made of. */
final class WidgetFacts {
  private static final Set<String> LISTS = Set.of("list", "table", "tree");
  private static final Set<String> INPUTS =
      Set.of("text input", "number input", "drop list", "slider");
  private static final Set<String> CHROME =
      Set.of("label", "toolbar", "button", "status bar", "menu bar", "image");
  private static final List<String> WIDGET_WORDS =
      List.of(
          "presenter",
          "list",
          "table",
          "tree",
          "input",
          "field",
          "text",
          "drop",
          "droplist",
          "dropdown",
          "slider",
          "lst",
          "txt",
          "widget",
          "editor",
          "view",
          "pane",
          "panel",
          "area",
          "number",
          "box");

  private record Widget(String kind, Words name) {
    Words about() {
      return Title.without(name, WIDGET_WORDS);
    }
  }

  private final Evidence evidence;
  private final List<Widget> widgets = new ArrayList<>();
  private final Study study;

  WidgetFacts(Evidence evidence, Study study) {
    this.evidence = evidence;
    this.study = study;
    for (Holding holding : evidence.state()) {
      study.fields().usesIn(holding.field().owner(), holding.field()).values().stream()
          .flatMap(use -> madeBy(use.node()).stream())
          .findFirst()
          .ifPresent(kind -> widgets.add(new Widget(kind, holding.words())));
    }
  }

  private static Optional<String> madeBy(Node value) {
    Node root = value instanceof Cascade cascade ? cascade.receiver() : value;
    while (root instanceof Send send && !send.receiver().isSelf()) {
      root = send.receiver();
    }
    return root instanceof Send send ? Frameworks.widgetMadeBy(send.selector()) : Optional.empty();
  }

  Optional<String> get(String name) {
    return switch (name) {
      case "listed" -> ClassFacts.list(listed(), 3);
      case "asked" -> asked();
      case "filter" -> ClassFacts.flag(isFiltered());
      case "all" -> all();
      case "main" -> all().filter(text -> !text.contains("`"));
      case "parts" ->
          Optional.of(parts())
              .filter(parts -> parts.size() > 1 && widgets.isEmpty())
              .flatMap(parts -> ClassFacts.some(parts, 2, "other presenters"));
      default -> throw new IllegalArgumentException("no such fact: ui." + name);
    };
  }

  /**
   * A list called {@code orders} or {@code orderList} lists orders; one called {@code navigation}
   * tells nothing.
   */
  private List<String> listed() {
    return widgets.stream()
        .filter(
            widget ->
                LISTS.contains(widget.kind)
                    && (widget.name.isPlural() || !widget.about().equals(widget.name)))
        .map(Widget::about)
        .filter(words -> isTelling(words) && !words.upTo(words.size() - 1).isPlural())
        .map(words -> words.plural().text())
        .distinct()
        .toList();
  }

  private boolean isFiltered() {
    return widgets.stream()
            .anyMatch(
                widget ->
                    widget.kind.equals("text input") && widget.about().last().equals("filter"))
        && evidence.subject().ownMethods().stream()
            .anyMatch(method -> method.references().selectors().contains("whenTextChangedDo:"));
  }

  private static boolean isTelling(Words words) {
    return words.isNoun()
        && !Lexicon.isVagueNoun(words.singular().text())
        && !words.text().equals("content");
  }

  /** Beside more check boxes, the few fields are not what the form is about. */
  private Optional<String> asked() {
    List<String> asked =
        about(INPUTS)
            .filter(words -> !Set.of("search", "filter").contains(words.last()))
            .map(Words::text)
            .distinct()
            .toList();
    long switches = widgets.stream().filter(widget -> widget.kind.startsWith("check")).count();
    return ClassFacts.list(asked, 4).filter(any -> switches <= asked.size());
  }

  private Stream<Words> about(Set<String> kinds) {
    return widgets.stream()
        .filter(widget -> kinds.contains(widget.kind))
        .map(Widget::about)
        .filter(WidgetFacts::isTelling);
  }

  /** Each widget by its name, those that only frame the others last. */
  private Optional<String> all() {
    List<String> named =
        widgets.stream()
            .filter(widget -> !widget.kind.equals("label"))
            .sorted(Comparator.comparing(widget -> CHROME.contains(widget.kind)))
            .map(
                widget -> {
                  Words about = Title.without(widget.about(), Words.of(widget.kind).all());
                  boolean reads =
                      about.size() <= 2
                          && (about.isNoun()
                              || (about.size() == 1 && Lexicon.isVerb(about.first())));
                  return Grammar.withArticle(
                      (reads ? about.singular().text() + " " : "") + widget.kind);
                })
            .distinct()
            .toList();
    return ClassFacts.list(
        Stream.concat(parts().stream(), named.stream())
            .filter(part -> !part.equals("a button"))
            .toList(),
        4);
  }

  /** The project's own presenters that it is composed of. */
  private List<String> parts() {
    return evidence.partners().stream()
        .filter(tie -> tie.has(Tie.Link.CREATES) && tie.has(Tie.Link.HOLDS))
        .map(Tie::className)
        .filter(
            name ->
                !name.startsWith("Sp")
                    && study
                        .codebase()
                        .find(name)
                        .filter(part -> Role.of(part, study) == Role.PRESENTER)
                        .isPresent())
        .map(name -> Grammar.withArticle(Grammar.code(name)))
        .toList();
  }
}
