package crcbot.writer.sections;

import crcbot.card.Card;
import crcbot.smalltalk.Selectors;
import crcbot.writer.evidence.Audience;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.evidence.Message;
import crcbot.writer.evidence.Role;
import crcbot.writer.narration.Bodies;
import crcbot.writer.narration.Conventions;
import crcbot.writer.narration.Study;
import crcbot.writer.narration.Summary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The few messages that a client needs: how to get an instance, then what to send it. A message of
 * which nothing can be said is listed by its selector alone, if clients need it.
 */
public final class KeyMessages {
  private static final int MAX_CONSTRUCTORS = 2;
  private static final int MAX_ENTRIES = 6;
  private static final int MAX_GROUPED = 5;
  private static final int MAX_BARE = 3;
  private static final int MAX_BARE_LENGTH = 90;
  private static final int MAX_CANDIDATES = 24;
  private static final int MAX_SELECTOR = 60;

  /** With this many entries, the section no longer needs filling. */
  private static final int ENOUGH = 3;

  /** The weight of a message that several classes send. */
  private static final int POPULAR = 6;

  private final Evidence evidence;
  private final Study study;
  private final List<Card.Entry> entries = new ArrayList<>();
  private final Set<String> listedFamilies = new HashSet<>();

  private KeyMessages(Evidence evidence, Study study) {
    this.evidence = evidence;
    this.study = study;
  }

  public static List<Card.Entry> of(Evidence evidence, Study study) {
    return evidence.role() == Role.EXAMPLES
        ? Rosters.examples(evidence.subject(), study).stream().toList()
        : new KeyMessages(evidence, study).choose();
  }

  private List<Card.Entry> choose() {
    Stream.concat(
            Rosters.variants(evidence.messages(), study).stream(),
            Constructors.of(evidence, study).stream())
        .limit(MAX_CONSTRUCTORS)
        .forEach(entries::add);
    boolean hasVariants = !entries.isEmpty() && entries.get(0).names().size() > 1;
    Optional<Card.Entry> visits = Rosters.visits(evidence.subject());
    List<Message> others =
        evidence.messages().stream()
            .filter(
                message ->
                    message.selector().length() <= MAX_SELECTOR
                        && !Bodies.isExample(message.method())
                        && !Conventions.isTrimming(message.method()))
            .filter(message -> !message.method().references().selectors().contains("halt"))
            .filter(message -> !message.selector().matches("test(\\p{Lu}\\w*|\\d*)"))
            // The methods of a grammar are productions, whose operators mean something else.
            .filter(message -> evidence.role() != Role.GRAMMAR || message.method().classSide())
            .filter(message -> !message.constructor() || entries.isEmpty())
            .filter(message -> !hasVariants || !Rosters.answersVariant(message.method(), study))
            .filter(message -> visits.isEmpty() || !Rosters.isVisit(message.method()))
            .filter(
                message ->
                    entries.stream()
                        .noneMatch(
                            entry -> entry.names().contains(Candidate.nameOf(message.method()))))
            .toList();
    if (others.stream()
        .noneMatch(
            message -> message.weight() >= POPULAR && message.audience() == Audience.CLIENTS)) {
      InheritedEntry.of(evidence, study).ifPresent(entries::add);
    }
    List<Candidate> all =
        others.stream().limit(MAX_CANDIDATES).map(message -> Candidate.of(message, study)).toList();
    List<Candidate> ranked =
        all.stream()
            .filter(candidate -> !candidate.is(Summary.Source.NONE))
            .filter(candidate -> visits.isEmpty() || !isHelper(candidate))
            .sorted(Comparator.comparingInt(candidate -> -candidate.worth()))
            .toList();
    for (Candidate candidate : ranked) {
      if (deserves(candidate, ranked)) {
        addWithItsLike(candidate, ranked);
      }
    }
    addBare(all);
    visits.filter(entry -> entries.size() < MAX_ENTRIES).ifPresent(entries::add);
    addLastResorts(others, ranked);
    return entries;
  }

  /**
   * A selector alone is better than a description that only repeats it, or reads its code aloud.
   */
  private void addBare(List<Candidate> candidates) {
    List<String> names = new ArrayList<>();
    for (Candidate candidate : candidates) {
      Message message = candidate.message();
      boolean needed =
          message.audience() == Audience.CLIENTS
              || (message.weight() > 0
                  && (entries.isEmpty()
                      || (message.weight() >= 3
                          && (message.isCommand()
                              || evidence.kin().fulfilled().contains(message.method())))));
      if (candidate.is(Summary.Source.NONE)
          && needed
          && !isHelper(candidate)
          && !(message.method().classSide() && message.selector().equals("reset"))
          && !Message.isConstant(message.method())
          && !Bodies.isAbstract(message.method())
          && !study.alwaysFails(message.method())
          && !study.fields().isAccessor(message.method())
          && names.size() < MAX_BARE
          && String.join("", names).length() + candidate.name().length() <= MAX_BARE_LENGTH
          && listedFamilies.add(familyOf(message))) {
        names.add(candidate.name());
      }
    }
    if (!names.isEmpty()) {
      entries.add(new Card.Entry(names, ""));
    }
  }

  private void addLastResorts(List<Message> others, List<Candidate> ranked) {
    // A presenter's getters answer its widgets, which are no API.
    if (evidence.role() != Role.PRESENTER
        && (entries.isEmpty() || (evidence.isMostlyData() && entries.size() <= ENOUGH))) {
      List<Message> unlisted =
          others.stream().filter(message -> !listedFamilies.contains(familyOf(message))).toList();
      Rosters.accessors(unlisted, evidence.subject(), study).ifPresent(entries::add);
    }
    if (entries.isEmpty()) {
      Rosters.examples(evidence.subject(), study)
          .or(
              () ->
                  ranked.stream()
                      .filter(
                          candidate ->
                              candidate.is(Summary.Source.CONSTANT)
                                  && (candidate.message().audience() == Audience.CLIENTS
                                      || evidence
                                          .kin()
                                          .fulfilled()
                                          .contains(candidate.message().method())))
                      .findFirst()
                      .map(constant -> new Card.Entry(constant.name(), constant.summary().text())))
          .or(() -> Rosters.affirmations(others))
          .ifPresent(entries::add);
    }
  }

  private static boolean isHelper(Candidate candidate) {
    Message message = candidate.message();
    return message.audience() == Audience.ITSELF
        && message.weight() < 3
        && !Bodies.isAbstract(message.method());
  }

  /** The fuller the section is, the more an entry must be worth. */
  private boolean deserves(Candidate candidate, List<Candidate> all) {
    int best = all.get(0).worth();
    int size = entries.size();
    if (size >= MAX_ENTRIES - 1) {
      return false;
    } else if (isHelper(candidate)) {
      return candidate.is(Summary.Source.AUTHOR) && size < ENOUGH - 1;
    } else if (candidate.is(Summary.Source.CONSTANT)
        || (candidate.is(Summary.Source.FORWARDING)
            && candidate.message().audience() != Audience.CLIENTS
            && !isOneOfSeveral(candidate, all))) {
      return false;
    }
    return candidate.worth() >= (size < ENOUGH ? Math.min(best, 0) - 1 : 2);
  }

  /** One forwarder is plumbing, but a row of them is what a wrapper offers. */
  private static boolean isOneOfSeveral(Candidate forwarder, List<Candidate> all) {
    return all.stream().filter(other -> other.summary().equals(forwarder.summary())).count() > 1;
  }

  /** {@code add:} and {@code add:at:} are one family, and a reader needs only one of it. */
  private static String familyOf(Message message) {
    return (message.method().classSide() ? "class " : "")
        + Selectors.firstKeyword(message.selector())
        + (message.isCommand() && message.method().parameters().isEmpty() ? " alone" : "");
  }

  /** Methods of one shape, such as a row of adders, share one entry. */
  private void addWithItsLike(Candidate first, List<Candidate> all) {
    if (!listedFamilies.add(familyOf(first.message()))) {
      return;
    }
    boolean classSide = first.message().method().classSide();
    String shape = Shapes.of(first);
    List<Candidate> group = new ArrayList<>(List.of(first));
    for (Candidate other : all) {
      if (classSide == other.message().method().classSide()
          && Shapes.of(other).equals(shape)
          && listedFamilies.add(familyOf(other.message()))
          && group.size() < (classSide ? ENOUGH : MAX_GROUPED)) {
        group.add(other);
      }
    }
    String text = first.summary().text();
    boolean identical = group.stream().allMatch(other -> other.summary().text().equals(text));

    entries.add(
        new Card.Entry(group.stream().map(Candidate::name).toList(), identical ? text : shape));
  }
}
