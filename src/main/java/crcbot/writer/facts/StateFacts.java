package crcbot.writer.facts;

import crcbot.codebase.Kernel;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.evidence.Holding;
import crcbot.writer.narration.Study;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** What a class holds. */
final class StateFacts {
  private static final int MAX_NAMED = 4;
  private static final Set<String> KEYS =
      Set.of(
          "name",
          "id",
          "URL",
          "URI",
          "UUID",
          "path",
          "selector",
          "key",
          "index",
          "title",
          "stamp",
          "version");

  private final Evidence evidence;
  private final Title title;
  private final Study study;
  private final Parts parts;
  private final List<Holding> own;

  StateFacts(Evidence evidence, Title title, Study study) {
    this.evidence = evidence;
    this.title = title;
    this.study = study;
    this.parts = new Parts(evidence, title, study);
    this.own = evidence.instanceState();
  }

  Optional<String> get(String name) {
    return switch (name) {
      case "none" -> ClassFacts.flag(own.isEmpty());
      case "data" -> ClassFacts.flag(evidence.isMostlyData());
      case "only-carried" -> ClassFacts.flag(onlyCarries());
      case "all" -> listed(defining(), 1);
      case "several" -> listed(defining(), 2);
      case "settable" -> listed(among(defining(), parts::isGiven), 1);
      case "fields" ->
          ClassFacts.some(words(among(own, Holding::isSpeakable)), MAX_NAMED, "more")
              .map(
                  text ->
                      own.stream().allMatch(Holding::isSpeakable) || text.endsWith(" more")
                          ? text
                          : text + ", among other fields");
      case "held" ->
          ClassFacts.only(own)
              .filter(Holding::isSpeakable)
              .filter(
                  holding ->
                      !holding.words().isPlural()
                          && title.noun().all().containsAll(holding.words().all()))
              .map(holding -> holding.words().indefinite());
      case "spoken" ->
          Optional.of(words(among(defining(), Holding::isSpeakable)))
              .filter(names -> names.size() > 1)
              .flatMap(names -> ClassFacts.list(names, MAX_NAMED));
      case "entries" -> new AccessorPairs(evidence.subject()).entries();
      case "key" -> listed(among(defining(), holding -> KEYS.contains(holding.words().last())), 1);
      case "given" -> indefinite(among(defining(), parts::isConstructorArgument));
      case "parts" -> listed(ownParts(), 1);
      case "all-parts" -> listed(ownParts(), 2).filter(any -> own.size() <= MAX_NAMED + 1);
      case "added" ->
          indefinite(among(ownParts(), holding -> !holding.words().equals(title.noun())));
      case "options" ->
          listed(among(own, parts::isOption), 2)
              .or(new AccessorPairs(evidence.subject())::settings);
      case "counted" -> listed(among(own, StateFacts::isCounter), 2);
      case "properties" -> new AccessorPairs(evidence.subject()).properties();
      case "parameters" -> parameters();
      case "blocks" -> blocks();
      case "classes" -> chosenClasses();
      default -> throw new IllegalArgumentException("no such fact: state." + name);
    };
  }

  /** What an instance is made of, without what only repeats its name. */
  private List<Holding> defining() {
    return own.stream().filter(parts::isPart).filter(holding -> !repeatsTheName(holding)).toList();
  }

  private boolean repeatsTheName(Holding holding) {
    return holding.words().singular().last().equals(title.noun().singular().last())
        || title.topic().text().endsWith(holding.words().text());
  }

  private static List<Holding> among(List<Holding> holdings, Predicate<Holding> wanted) {
    return holdings.stream().filter(wanted).toList();
  }

  private List<Holding> ownParts() {
    return among(own, parts::isPart);
  }

  private static boolean isCounter(Holding holding) {
    return holding.initial().equals("0") && !holding.changers().isEmpty();
  }

  private Optional<String> blocks() {
    return ClassFacts.list(
        among(own, holding -> holding.words().last().equals("block")).stream()
            .map(holding -> Grammar.code(holding.field().name()))
            .toList(),
        3);
  }

  /** In words where most of the names read as English, else as code. */
  private static Optional<String> listed(List<Holding> holdings, int least) {
    List<Holding> speakable = holdings.stream().filter(Holding::isSpeakable).toList();
    List<String> names =
        2 * speakable.size() > holdings.size() || speakable.size() > 2
            ? words(speakable)
            : holdings.stream()
                .map(
                    holding ->
                        holdings.stream().allMatch(StateFacts::readsAsWords)
                            ? holding.words().text()
                            : Grammar.code(holding.field().name()))
                .toList();
    return ClassFacts.list(names, names.size() == MAX_NAMED + 1 ? MAX_NAMED + 1 : MAX_NAMED)
        .filter(any -> names.size() >= least);
  }

  /** "methods to deprecate" reads as words, "killed by" and "p" do not. */
  private static boolean readsAsWords(Holding holding) {
    Words words = holding.words();
    return holding.isSpeakable()
        || (words.size() > 2
            && words.beforeFunctionWord().isNoun()
            && words.from(words.size() - 1).text().matches("\\p{L}{4,}"));
  }

  /** "a name and an address", if that is all of them. */
  private static Optional<String> indefinite(List<Holding> holdings) {
    return ClassFacts.list(
            holdings.stream().map(holding -> holding.words().indefinite()).distinct().toList(),
            MAX_NAMED)
        .filter(
            any ->
                holdings.size() <= MAX_NAMED && holdings.stream().allMatch(Holding::isSpeakable));
  }

  /** "the parameters `mu` and `sigma`": the numbers that a constructor takes. */
  private Optional<String> parameters() {
    List<String> names =
        own.stream()
            .filter(
                holding ->
                    parts.isGivenAtCreation(holding)
                        && !study.isNotable(holding.type().name(), evidence.subject()))
            .map(holding -> Grammar.code(holding.field().name()))
            .toList();
    return ClassFacts.list(names, MAX_NAMED)
        .map(text -> (names.size() == 1 ? "the parameter " : "the parameters ") + text);
  }

  static List<String> words(List<Holding> holdings) {
    return holdings.stream().map(holding -> holding.words().text()).distinct().toList();
  }

  /** Whether it is a plain record: nothing but accessors, and what every object understands. */
  private boolean onlyCarries() {
    return own.size() > 1
        && evidence.kin().superclass().isEmpty()
        && evidence.kin().heirs().isEmpty()
        && evidence.subject().method("doesNotUnderstand:", false).isEmpty()
        && evidence.subject().methods().stream()
            .allMatch(
                method ->
                    method.classSide()
                        || study.fields().isAccessor(method)
                        || Kernel.objectUnderstands(method.selector()));
  }

  /** "reader and writer", if nearly each variable names a class for its owner to use. */
  private Optional<String> chosenClasses() {
    List<String> kinds =
        own.stream()
            .filter(
                holding ->
                    holding.words().size() > 1
                        && holding.words().last().equals("class")
                        && holding.type().meta())
            .map(holding -> holding.words().upTo(holding.words().size() - 1).text())
            .toList();
    return ClassFacts.list(kinds, MAX_NAMED)
        .filter(any -> kinds.size() >= Math.max(2, own.size() - 1));
  }
}
