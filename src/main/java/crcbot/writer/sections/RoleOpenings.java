package crcbot.writer.sections;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Kernel;
import crcbot.codebase.types.Type;
import crcbot.smalltalk.LiteralKind;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.LiteralArray;
import crcbot.tonel.Slot;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.evidence.Holding;
import crcbot.writer.evidence.Message;
import crcbot.writer.evidence.Tie;
import crcbot.writer.narration.Study;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The opening of a class whose role says what matters most about it. */
final class RoleOpenings {
  private final Evidence evidence;
  private final ClassInfo subject;
  private final Deeds deeds;
  private final Study study;

  RoleOpenings(Evidence evidence, Deeds deeds, Study study) {
    this.evidence = evidence;
    this.subject = evidence.subject();
    this.deeds = deeds;
    this.study = study;
  }

  /** What follows "I ", if the evidence that the role calls for is there. */
  Optional<String> phrase() {
    return switch (evidence.role()) {
      case ERROR -> raised(Tie.Link.SIGNALS, "error", "signal");
      case NOTIFICATION ->
          raised(
              Tie.Link.SIGNALS,
              study.hierarchy().inheritsFrom(subject, "Notification")
                  ? "notification"
                  : "exception",
              "signal");
      case ANNOUNCEMENT -> raised(Tie.Link.ANNOUNCES, "event", "announce");
      case PRESENTER -> presenter();
      case COMMAND ->
          constantText("defaultName", "defaultMenuItemName", "name")
              .map(name -> "am the command that users see as '" + name + "'");
      case CRITIC_RULE ->
          constantText("ruleName", "name")
              .map(name -> "am the code critic that reports '" + name + "'");
      case SHARED_POOL -> pool();
      case FFI_LIBRARY ->
          examplesOf("bind C functions such as ", Grammar.codes(Callouts.calledFunctions(subject)));
      case FFI_STRUCTURE ->
          examplesOf(
              "map a C structure with fields such as ",
              declared("fieldsDesc", (word, next) -> next.equals(";")));
      case FFI_ENUMERATION ->
          examplesOf(
              "map a C enumeration with values such as ",
              declared("enumDecl", (word, next) -> next.matches("-?\\d.*")));
      case STREAM -> stream();
      case VISITOR -> visitor();
      case BUILDER -> builder();
      case EXAMPLES -> examplesOf("collect runnable examples that use ", mostTelling());
      case TEST -> examplesOf("hold tests that exercise ", mostTelling());
      case TRAIT, PLAIN -> Optional.empty();
    };
  }

  private static Optional<String> examplesOf(String lead, List<String> names) {
    return names.isEmpty() ? Optional.empty() : Optional.of(lead + Grammar.first(names, 3));
  }

  private Optional<String> raised(Tie.Link link, String kind, String verb) {
    List<Tie> raisers = evidence.clientsThat(link);
    if (raisers.isEmpty()) {
      return Optional.empty();
    }
    Tie first = raisers.get(0);
    String who =
        raisers.size() > 1
            ? Grammar.some(
                    Grammar.codes(raisers.stream().map(Tie::className).toList()), 2, "others")
                + " "
                + verb
            : Grammar.code(first.className())
                + " "
                + Grammar.thirdPerson(verb)
                + (first.names(link).size() == 1
                    ? " in " + Grammar.selector(first.names(link).get(0))
                    : "");
    return Optional.of("am the " + kind + " that " + who);
  }

  private Optional<String> presenter() {
    Map<Holding, Words> widgets = new LinkedHashMap<>();
    for (Holding holding : evidence.state()) {
      Representation.widgetIn(holding, study)
          .ifPresent(
              widget -> {
                Words name =
                    holding.words().last().equals("presenter")
                        ? holding.words().upTo(holding.words().size() - 1)
                        : holding.words();
                boolean saysWhatItIs =
                    widget.contains(name.last()) && name.size() <= 3 && !name.isEmpty();
                widgets.put(
                    holding,
                    saysWhatItIs
                        ? name
                        : name.isNoun() && name.size() <= 2
                            ? Words.of(name.singular().text() + " " + widget)
                            : Words.of(
                                name.size() == 1 && Lexicon.isVerb(name.first())
                                    ? name.text() + " " + widget
                                    : widget));
              });
    }
    if (widgets.size() < 2) {
      return Optional.empty();
    }
    deeds.name(List.copyOf(widgets.keySet()), widgets.size());
    String parts =
        Grammar.some(
            widgets.values().stream()
                .distinct()
                .map(words -> Grammar.withArticle(words.text()))
                .toList(),
            5,
            "more");
    if (evidence.state().stream()
        .anyMatch(
            holding ->
                !widgets.containsKey(holding) && holding.type().name().endsWith("Presenter"))) {
      parts =
          Grammar.list(
              Stream.concat(
                      widgets.values().stream()
                          .distinct()
                          .limit(4)
                          .map(words -> Grammar.withArticle(words.text())),
                      Stream.of("other presenters"))
                  .toList());
    }
    return Optional.of(
        "present "
            + parts
            + constantText("title", "windowTitle", "defaultTitle")
                .map(title -> " under the title '" + title + "'")
                .orElse(""));
  }

  /** The short string that one of these methods answers. */
  private Optional<String> constantText(String... selectors) {
    return Stream.of(selectors)
        .flatMap(
            selector -> Stream.of(subject.method(selector, false), subject.method(selector, true)))
        .flatMap(Optional::stream)
        .filter(method -> method.body().statements().size() == 1)
        .map(method -> Study.unwrap(method.body().statements().get(0)))
        .flatMap(
            value ->
                value instanceof Literal text
                        && text.kind() == LiteralKind.STRING
                        && text.value().matches("[\\p{L}\\d][\\p{L}\\d .-]{1,70}")
                    ? Stream.of(text.value().strip())
                    : Stream.empty())
        .findFirst();
  }

  private Optional<String> pool() {
    List<String> users =
        study.codebase().classes().stream()
            .filter(
                each ->
                    each.header().pools().contains(subject.name())
                        && study.isNotable(each.name(), subject))
            .map(ClassInfo::name)
            .distinct()
            .toList();
    return examplesOf(
            "share values such as ",
            Grammar.codes(subject.header().classVariables().stream().map(Slot::name).toList()))
        .map(
            text ->
                text
                    + (users.isEmpty()
                        ? ""
                        : " with " + Grammar.some(Grammar.codes(users), 2, "others")));
  }

  /** The names in the literal array that a class-side method answers. */
  private List<String> declared(String selector, BiPredicate<String, String> isName) {
    List<String> words = new ArrayList<>();
    subject
        .method(selector, true)
        .ifPresent(
            method ->
                method
                    .body()
                    .walk(
                        node -> {
                          if (node instanceof LiteralArray array) {
                            array
                                .elements()
                                .forEach(
                                    element ->
                                        words.add(
                                            element instanceof Literal literal
                                                ? literal.value()
                                                : ""));
                          }
                        }));
    return IntStream.range(0, words.size() - 1)
        .filter(
            i -> words.get(i).matches("\\p{L}\\w*") && isName.test(words.get(i), words.get(i + 1)))
        .mapToObj(i -> Grammar.code(words.get(i)))
        .toList();
  }

  private Optional<String> stream() {
    boolean reads =
        subject.method("next", false).filter(method -> !Study.isRefused(method)).isPresent();
    boolean writes =
        subject.method("nextPut:", false).filter(method -> !Study.isRefused(method)).isPresent();
    if (!reads && !writes) {
      return Optional.empty();
    }
    List<Words> held = deeds.name(deeds.unnamed(), 3);
    return Optional.of(
        "am a stream that can be "
            + (reads && writes ? "read and written" : reads ? "read" : "written")
            + (held.isEmpty() ? "" : ", and keep track of my " + Deeds.list(held)));
  }

  private Optional<String> visitor() {
    List<String> visited =
        subject.ownMethods().stream()
            .filter(
                method ->
                    method.selector().matches("visit\\p{Lu}\\w*:")
                        && !Message.isConstant(method)
                        && !study.alwaysFails(method))
            .sorted(Comparator.comparingInt(method -> -method.references().selectors().size()))
            .map(method -> Words.of(method.selector()).from(1))
            .filter(Words::isNoun)
            .map(words -> words.plural().text())
            .distinct()
            .toList();
    if (visited.size() < 2) {
      return Optional.empty();
    }
    String things = Grammar.some(visited, 3, "more");
    if (subject.isTrait()) {
      return Optional.of("give my users the methods to visit " + things);
    }
    return Optional.of(
        "visit " + things + deeds.takeCalling().map(deed -> " to " + deed.mine()).orElse(""));
  }

  private Optional<String> builder() {
    Type product = subject.method("build", false).map(study.types()::answerOf).orElse(Type.UNKNOWN);
    if (product.meta() || !study.isNotable(product.name(), subject)) {
      return Optional.empty();
    }
    List<Words> parts =
        deeds.name(
            deeds.unnamed().stream()
                .filter(holding -> !holding.type().name().equals(product.name()))
                .toList(),
            3);
    return Optional.of(
        "build "
            + Grammar.withArticle(Grammar.code(product.name()))
            + (parts.isEmpty() ? "" : ", and hold the " + Deeds.list(parts) + " to build it with"));
  }

  /** The project's classes that this one names often and others seldom. */
  private List<String> mostTelling() {
    Map<String, Long> counts =
        subject.ownMethods().stream()
            .flatMap(method -> method.references().globals().stream())
            .filter(
                name ->
                    !name.equals(subject.name())
                        && !Kernel.isCommonplace(name)
                        && study.codebase().find(name).isPresent())
            .collect(Collectors.groupingBy(name -> name, TreeMap::new, Collectors.counting()));
    return counts.entrySet().stream()
        .sorted(
            Comparator.comparingDouble(
                count ->
                    -count.getValue()
                        / Math.sqrt(study.codebase().referrers(count.getKey()).size())))
        .map(count -> Grammar.code(count.getKey()))
        .toList();
  }
}
