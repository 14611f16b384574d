package crcbot.writer.sections;

import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Activity;
import crcbot.writer.evidence.Calling;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.evidence.Holding;
import crcbot.writer.evidence.Kin;
import crcbot.writer.narration.Study;
import crcbot.writer.phrasebook.Facts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A class's activities and state as phrases. Each is handed out once, so none is said twice. */
public final class Deeds {
  private static final int MAX_JOINED = 3;

  /** The weight of a verb that another class or a test sends. */
  private static final int REQUESTED = 4;

  private static final double CENTRAL_SHARE = 0.4;

  /** Verbs with their objects: "read and write" + "pages". */
  record Deed(List<String> verbs, List<String> objects, int weight, int methods) {
    /** As after "I". */
    String mine() {
      return Grammar.list(verbs) + " " + objectList();
    }

    private String objectList() {
      String first = objects.get(0);
      String lead = first.startsWith("my ") ? "my " : first.startsWith("the ") ? "the " : "";
      return objects.stream().allMatch(object -> object.startsWith(lead))
          ? lead
              + Grammar.list(
                  objects.stream().map(object -> object.substring(lead.length())).toList())
          : Grammar.list(
              objects.stream()
                  .sorted(
                      Comparator.comparing(
                          object -> object.startsWith("my ") || object.startsWith("the ")))
                  .toList());
    }
  }

  private final List<Activity> untold;

  private final Optional<Calling> calling;
  private final int workingMethods;
  private final Evidence evidence;
  private List<Facts> readings = List.of();

  public Deeds(Evidence evidence) {
    this.evidence = evidence;
    calling = evidence.calling();
    workingMethods = evidence.workingMethods();
    untold = new ArrayList<>(evidence.activities().stream().limit(40).toList());
    evidence.state().stream()
        .filter(Holding::notified)
        .forEach(
            holding ->
                untold.removeIf(activity -> activity.object().contains(holding.words().text())));
  }

  /** The facts that a card's sentences draw on, shared so that each is worked out once. */
  List<Facts> readings(Study study) {
    if (readings.isEmpty()) {
      readings = DeedFacts.readings(evidence, study);
    }
    return readings;
  }

  /** The best deed that is left, if it weighs enough. */
  Optional<Deed> take(int minWeight) {
    Optional<Deed> best = best().filter(deed -> deed.weight() >= minWeight);
    // A second phrase with the same verb would read as a stutter.
    best.ifPresent(
        deed ->
            untold.removeIf(
                activity ->
                    deed.verbs().contains(activity.verb())
                        && (deed.verbs().size() == 1
                            || deed.objects().contains(activity.object()))));
    return best;
  }

  /** The best deed, if so much of the class serves it that it can speak for the whole. */
  Optional<Deed> takeCentral() {
    return best()
        .filter(
            deed ->
                deed.methods() >= 2
                    && deed.methods() >= CENTRAL_SHARE * workingMethods
                    && !deed.verbs().equals(List.of("add")))
        .flatMap(deed -> take(deed.weight()));
  }

  /** The central deed, unless its verb only names a step in any class. */
  Optional<String> takeMain() {
    return takeCentral()
        .filter(deed -> deed.verbs().size() > 1 || !Lexicon.isStep(deed.verbs().get(0)))
        .map(Deed::mine);
  }

  /**
   * The best deed that is one of the class's themes: several verbs on one thing, or one telling
   * verb in a good part of its methods. A lone "add" or "create" is mostly a step of something
   * else.
   */
  Optional<String> takeTheme(Kin kin) {
    return Stream.generate(() -> take(1))
        .limit(4)
        .flatMap(Optional::stream)
        .filter(
            deed ->
                deed.verbs().size() > 1
                    ? 8 * deed.methods() >= workingMethods
                    : deed.methods() > 1
                        && 4 * deed.methods() >= workingMethods
                        && !Lexicon.isStep(deed.verbs().get(0))
                        && kin.hooks().stream()
                            .noneMatch(
                                hook ->
                                    Words.of(hook.selector()).first().equals(deed.verbs().get(0))))
        .findFirst()
        .map(Deed::mine);
  }

  /** The best deed that another class or a test asks for, unless its verb fits any class. */
  Optional<String> takeRequested() {
    return Stream.generate(() -> take(REQUESTED))
        .limit(3)
        .flatMap(Optional::stream)
        .filter(deed -> deed.verbs().size() > 1 || !Lexicon.isStep(deed.verbs().get(0)))
        .findFirst()
        .map(Deed::mine);
  }

  /** Drops what no one in the project sends, which may be a leftover. */
  void forgetUnsent(Study study) {
    untold.removeIf(
        activity ->
            activity.methods().stream()
                .filter(method -> method.selector().startsWith(activity.verb()))
                .allMatch(method -> study.codebase().senders(method.selector()).isEmpty()));
  }

  /** Drops what only the class side does, and the steps that every sibling takes too. */
  void forgetPrescribed(Kin kin) {
    untold.removeIf(
        activity -> workingMethods > 0 && activity.methods().stream().allMatch(Method::classSide));
    untold.removeIf(
        activity ->
            kin.hooks().stream()
                .anyMatch(
                    method ->
                        activity.methods().contains(method)
                            && Words.of(method.selector()).first().equals(activity.verb())));
  }

  /** What the class is named for, with the objects that its methods show, else its name's. */
  Optional<Deed> calling() {
    return calling.flatMap(
        named -> {
          Predicate<Activity> fits =
              activity -> named.verbs().size() == 1 && named.verbs().contains(activity.verb());
          Optional<Deed> shown =
              untold.stream().anyMatch(fits) ? Optional.of(joined(fits)) : Optional.empty();
          Optional<Deed> spelled =
              named.object().isEmpty()
                  ? Optional.empty()
                  : Optional.of(
                      new Deed(named.verbs(), List.of(named.object().plural().text()), 0, 0));
          return shown
              .filter(deed -> deed.objects().size() > 1 && spelled.isEmpty())
              .or(() -> spelled);
        });
  }

  private Optional<Deed> best() {
    return untold.stream()
        .flatMap(
            seed ->
                Stream.of(
                    joined(activity -> activity.object().equals(seed.object())),
                    joined(activity -> activity.verb().equals(seed.verb()))))
        .max(Comparator.comparingInt(Deed::weight));
  }

  private Deed joined(Predicate<Activity> member) {
    List<Activity> all = untold.stream().filter(member).limit(2 * MAX_JOINED).toList();
    // "preconditions" covers "applicability preconditions".
    List<Activity> group =
        all.stream()
            .filter(
                activity ->
                    all.stream()
                        .noneMatch(other -> activity.object().endsWith(" " + other.object())))
            .limit(MAX_JOINED)
            .toList();
    int weight =
        all.get(0).weight()
            + all.stream()
                .limit(MAX_JOINED)
                .skip(1)
                .mapToInt(activity -> 1 + Math.max(activity.weight(), 0) / 2)
                .sum();
    return new Deed(
        group.stream()
            .map(Activity::verb)
            .distinct()
            .sorted(
                Comparator.comparing(
                    verb ->
                        !Set.of("add", "read", "open", "create", "load", "start").contains(verb)))
            .toList(),
        group.stream().map(Activity::object).distinct().toList(),
        weight,
        (int)
            untold.stream()
                .filter(member)
                .flatMap(activity -> activity.methods().stream())
                .distinct()
                .count());
  }

  /**
   * Drops what a sentence has said, or implies: keeping things implies adding and removing them.
   */
  void forgetSaidIn(String phrase) {
    List<String> said =
        Words.of(phrase.replaceAll("`[^`]*`", "")).all().stream()
            .map(word -> Words.of(word).singular().text())
            .toList();
    untold.removeIf(
        activity ->
            said.contains(Words.of(activity.object()).singular().last())
                && (said.contains(activity.verb())
                    || (phrase.startsWith("keep ")
                        && Set.of("add", "remove").contains(activity.verb()))));
  }

  /** Drops what the class only leaves to its subclasses. */
  void forgetAbstract() {
    untold.removeIf(activity -> activity.methods().stream().allMatch(Study::isAbstract));
  }
}
