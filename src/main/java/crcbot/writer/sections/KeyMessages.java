package crcbot.writer.sections;

import crcbot.writer.narration.Conventions;
import crcbot.writer.evidence.Audience;
import crcbot.card.Card;
import crcbot.codebase.types.Type;
import crcbot.smalltalk.Selectors;
import crcbot.writer.english.Grammar;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.evidence.Message;
import crcbot.writer.evidence.Role;
import crcbot.writer.narration.Study;
import crcbot.writer.narration.Summary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The few messages that a client needs: how to get an instance, then what to send it. */
public final class KeyMessages {
  private static final int MAX_CONSTRUCTORS = 2;
  private static final int MAX_ENTRIES = 6;
  private static final int MAX_GROUPED = 6;
  private static final int MAX_SKETCHY = 3;
  private static final int MAX_CANDIDATES = 24;
  private static final int ENOUGH = 3;
  private static final int MAX_SELECTOR = 60;

  private final Study study;
  private final List<Card.Entry> entries = new ArrayList<>();
  private final Set<String> listedFamilies = new HashSet<>();
 private int sketchy;

  private KeyMessages(Study study) {
    this.study = study;
  }

  public static List<Card.Entry> of(Evidence evidence, Study study) {
    KeyMessages section = new KeyMessages(study);
    List<Message> all =
        evidence.messages().stream()
            .filter(message -> message.selector().length() <= MAX_SELECTOR)
            .limit(60)
            .toList();
    if (evidence.role() == Role.EXAMPLES) {
      return section.firstExample(all).stream().toList();
    }
    Constructors.of(evidence, study).stream().limit(MAX_CONSTRUCTORS).forEach(section.entries::add);
    List<Message> others = all.stream().filter(message -> !message.constructor() || message.weight() >= 3 && section.entries.isEmpty()).toList();
    List<Candidate> ranked =
        others.stream()
            .filter(message -> !Study.isExample(message.method()) && !Conventions.isTrimming(message.method()))
            .limit(MAX_CANDIDATES)
            .map(message -> Candidate.of(message, study))
            .filter(Candidate::isDescribed)
            .filter(candidate -> section.entries.stream().noneMatch(entry -> entry.names().contains(candidate.name())))
            .sorted(Comparator.comparingInt(candidate -> -candidate.worth()))
            .toList();
    if (others.stream().noneMatch(message -> message.weight() >= 6 && message.audience().kind() == Audience.Kind.CLIENTS)) {
      InheritedEntry.of(evidence, study).ifPresent(section.entries::add);
    }
    int best = ranked.isEmpty() ? 0 : ranked.get(0).worth();
    for (Candidate candidate : ranked) {
      if (section.deserves(candidate, best)) {
        section.addWithItsLike(candidate, ranked);
      }
    }
    if (section.entries.isEmpty() || (evidence.isMostlyData() && section.entries.size() < MAX_ENTRIES - 1)) {
      section.addAccessors(others, evidence);
    }
    return section.entries;
  }

  /** The fuller the section is, the more an entry must be worth. */
  private boolean deserves(Candidate candidate, int best) {
    Message message = candidate.message();
    if (entries.size() >= MAX_ENTRIES || (candidate.isSketchy() && sketchy >= MAX_SKETCHY)) {
      return false;
    } else if (message.audience().kind() == Audience.Kind.ITSELF && message.weight() < 3) {
      return entries.size() < (candidate.summary().source() == Summary.Source.AUTHOR || message.isCommand() ? ENOUGH - 1 : 1);
    } else if (candidate.summary().source() == Summary.Source.CONSTANT) {
      return entries.size() < ENOUGH - (message.method().classSide() ? 1 : 0); } else if (candidate.summary().source() == Summary.Source.SENDER) {
      return entries.isEmpty() || candidate.worth() >= 3;
    }
    return entries.size() < ENOUGH ? candidate.worth() >= Math.min(best, 0) - 1 : candidate.worth() >= (entries.size() < MAX_ENTRIES - 1 ? 2 : 6);
  }

  /** {@code add:} and {@code add:at:} are one family, and a reader needs only one of it. */
  private boolean claim(Message message) {
    return listedFamilies.add((message.method().classSide() ? "class " : "") + Selectors.firstKeyword(message.selector()));
  }

  

  /** Methods of one shape, such as a row of adders, share one entry. */
  private void addWithItsLike(Candidate first, List<Candidate> all) {
    if (!claim(first.message())) {
      return;
    }
    String shape = Shapes.of(first);
    List<Candidate> group = new ArrayList<>(List.of(first));
    for (Candidate other : all) {
      if (!first.message().method().classSide()
          && !other.message().method().classSide()
          && Shapes.of(other).equals(shape)
          && claim(other.message())
          && group.size() < MAX_GROUPED) {
        group.add(other);
      }
    }
    String text = first.summary().text();
    boolean identical = group.stream().allMatch(other -> other.summary().text().equals(text));
    sketchy += first.isSketchy() ? 1 : 0;
    entries.add(new Card.Entry(group.stream().map(Candidate::name).toList(), identical ? text : shape));
  }

  private void addAccessors(List<Message> others, Evidence evidence) {
    List<Message> getters =
        others.stream()
            .filter(
                message ->
                    !message.method().classSide()
                        && study.fields().readBy(message.method()).isPresent()
                        && claim(message))
            .limit(MAX_GROUPED)
            .toList();
    boolean writable =
        getters.stream()
            .allMatch(
                getter -> evidence.subject().method(getter.selector() + ":", false).isPresent());
    if (!getters.isEmpty()) {
      entries.add(
          new Card.Entry(
              getters.stream().map(Message::selector).toList(),
              getters.size() == 1
                  ? (writable ? "Accessor, with a setter." : "Accessor.")
                  : writable ? "Accessors, each with a setter." : "Accessors."));
    }
  }

  private Optional<Card.Entry> firstExample(List<Message> all) {
    List<Message> examples =
        all.stream()
            .filter(message -> message.selector().startsWith("example"))
            .sorted(Comparator.comparing(Message::selector))
            .toList();
    Set<Type> answers =
        examples.stream()
            .map(message -> study.types().answerOf(message.method()))
            .collect(Collectors.toSet());
    Optional<String> answer =
        answers.stream()
            .filter(
                type ->
                    answers.size() == 1
                        && !type.meta()
                        && study.codebase().find(type.name()).isPresent()
                        && !type.name().equals(examples.get(0).method().className()))
            .findFirst()
            .map(
                type ->
                    "Answer "
                        + Grammar.withArticle(Grammar.code(type.name()))
                        + ", as each of my examples does.");
    return examples.stream()
        .findFirst()
        .map(first -> new Card.Entry(new Candidate(first, Summary.NONE).name(), answer.orElse("One of my examples.")));
  }
}
