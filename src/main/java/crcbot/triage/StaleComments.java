package crcbot.triage;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.source.TreeDiff;
import crcbot.tonel.Lines;
import crcbot.tonel.TonelFile;
import crcbot.triage.Departures.Departure;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the comments that name what a change took away.
 *
 * <p>Only names that the base defined can be stale, and only where the comment used them as code
 * and already did before the change. So prose and other projects' names raise no alarm.
 */
public final class StaleComments {
  private final Codebase base;
  private final Codebase head;
  private final Departures departures;
  private final Map<String, List<Departure>> byName;

  public StaleComments(Codebase base, Codebase head, TreeDiff diff) {
    this.base = base;
    this.head = head;
    this.departures = new Departures(base, head, diff);
    this.byName = departures.all().stream().collect(Collectors.groupingBy(Departure::name));
  }

  /** The stale names in the comment of a class of the head, in order. */
  public List<StaleName> in(ClassInfo subject) {
    if (byName.isEmpty()) {
      return List.of();
    }
    String comment = subject.comment();
    // With few names, searching for each is far cheaper than splitting every comment into words.
    if (byName.size() < 100 && byName.keySet().stream().noneMatch(comment::contains)) {
      return List.of();
    }
    ClassInfo former = departures.predecessor(subject).orElse(null);
    if (former == null) {
      return List.of();
    }
    List<StaleName> stale = new ArrayList<>();
    for (Mention word : Mention.in(comment)) {
      // After a receiver, a colon makes a keyword; elsewhere it may only be punctuation.
      Stream.of(word, word.receiver().isPresent() && word.isCode() ? word : word.withoutColon())
          .distinct()
          .flatMap(mention -> judge(mention, subject, former).stream())
          .findFirst()
          .ifPresent(stale::add);
    }
    return stale;
  }

  private Optional<StaleName> judge(Mention mention, ClassInfo subject, ClassInfo former) {
    List<Departure> candidates = byName.get(mention.text());
    if (candidates == null || mention.isExempt() || !former.comment().contains(mention.text())) {
      return Optional.empty();
    }
    List<Departure> meant =
        candidates.stream()
            .filter(
                departure ->
                    switch (departure.sort()) {
                      case CLASS -> meansClass(mention, departure, former);
                      case VARIABLE -> meansVariable(mention, departure, subject, former);
                      case SELECTOR -> meansSelector(mention, departure, subject, former);
                    })
            .toList();
    if (meant.isEmpty()) {
      return Optional.empty();
    }
    Departure first = meant.get(0);
    boolean agreed =
        meant.stream().allMatch(other -> Objects.equals(other.replacement(), first.replacement()));
    return Optional.of(
        new StaleName(
            first.sort(),
            first.name(),
            agreed ? first.replacement() : null,
            mention.start(),
            lineInFile(subject.file(), mention)));
  }

  private static boolean meansClass(Mention mention, Departure departure, ClassInfo former) {
    boolean asCode = mention.isCode() || mention.after().matches("( class)? ?>>.*| new\\b.*");
    boolean midSentence =
        mention.before().matches(".*\\b\\p{Ll}+ ")
            && departure.replacement() != null
            && refersTo(former, departure.name());
    return mention.isCompound() || asCode || midSentence;
  }

  private static boolean refersTo(ClassInfo subject, String className) {
    return subject.name().equals(className)
        || subject.superclassName().equals(className)
        || subject.methods().stream()
            .anyMatch(method -> method.references().globals().contains(className));
  }

  private boolean meansVariable(
      Mention mention, Departure departure, ClassInfo subject, ClassInfo former) {
    if (!takesFrom(former, departure.owner())
        || mention.qualifier().isPresent()
        || mention.isSymbol()) {
      return false;
    }
    // Beside a message of the same name, only an entry among the variables means the variable.
    if (head.hierarchy().understands(subject, departure.name())) {
      return mention.leadsEntry()
          && (mention.after().contains("<") || isUnder(Section.REPRESENTATION, mention));
    }
    return mention.isAloneInBackticks()
        || mention.leadsEntry()
        || (mention.isCompound()
            && !mention.isCode()
            && head.implementors(departure.name()).isEmpty());
  }

  private static boolean isUnder(Section section, Mention mention) {
    return mention
        .comment()
        .substring(0, mention.lineStart())
        .lines()
        .flatMap(line -> Section.headedBy(line).stream())
        .reduce((earlier, later) -> later)
        .equals(Optional.of(section));
  }

  private boolean meansSelector(
      Mention mention, Departure departure, ClassInfo subject, ClassInfo former) {
    String selector = departure.name();
    Optional<String> named =
        mention
            .qualifier()
            .or(
                () ->
                    mention.isCode() || mention.isCompound()
                        ? mention.receiver()
                        : Optional.empty());
    if (named.isPresent()) {
      return !continuesWithKeyword(mention) && lost(named.get(), departure);
    }
    boolean asCode = mention.isSymbol() || mention.isAloneInBackticks() || mention.isCompound();
    if (!asCode
        || continuesWithKeyword(mention)
        || head.hierarchy().understands(subject, selector)
        || head.hierarchy().providers(subject).stream()
            .anyMatch(each -> each.variableNames().contains(selector))) {
      return false;
    }
    boolean vanished =
        head.implementors(selector).isEmpty()
            && (head.senders(selector).isEmpty() || departure.replacement() != null);
    if (takesFrom(former, departure.owner())) {
      boolean pushedDown =
          head.hierarchy().descendants(subject).stream()
              .anyMatch(each -> each.method(selector, false).isPresent());
      return !pushedDown
          && (vanished
              || departure.replacement() != null
              || mention.leadsEntry()
              || head.senders(selector).isEmpty());
    }
    boolean related =
        refersTo(former, departure.owner())
            || former.comment().contains(departure.owner())
            || former.methods().stream()
                .anyMatch(method -> method.references().selectors().contains(selector));
    return vanished && (related || (mention.isSymbol() && mention.isCompound()));
  }

  /** In an example, {@code at: 1 put: 2} does not name {@code at:}, nor {@code put:}. */
  private static boolean continuesWithKeyword(Mention mention) {
    return mention.text().endsWith(":")
        && !mention.isSymbol()
        && (mention.after().matches("\\s*[^\\s.;`]+\\s+\\p{Ll}\\w*:.*")
            || mention.before().matches(".*\\p{Ll}\\w*:\\s*[^\\s.;`]+\\s+"));
  }

  private boolean lost(String className, Departure departure) {
    return base.find(className).filter(old -> takesFrom(old, departure.owner())).isPresent()
        && departures
            .successor(className)
            .filter(now -> !head.hierarchy().understands(now, departure.name()))
            .isPresent();
  }

  private boolean takesFrom(ClassInfo former, String owner) {
    return base.hierarchy().providers(former).stream().anyMatch(each -> each.name().equals(owner));
  }

  private static int lineInFile(TonelFile file, Mention mention) {
    String opening =
        Lines.normalize(file.text().substring(file.commentStart() + 1, file.commentEnd()));
    int skipped = opening.lines().findFirst().orElse("").isBlank() ? 1 : 0;
    return file.lineAt(file.commentStart())
        + skipped
        + new Lines(mention.comment()).lineAt(mention.start())
        - 1;
  }
}
