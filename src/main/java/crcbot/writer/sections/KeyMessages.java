package crcbot.writer.sections;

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
  private static final int MAX_BARE = 3;
  private static final int MAX_SELECTOR = 60;

  private final Study study;
  private final List<Card.Entry> entries = new ArrayList<>();
  private final Set<String> listedFamilies = new HashSet<>();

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
    all.stream().filter(Message::constructor).forEach(section::addConstructor);
    boolean classSideOnly = all.stream().allMatch(message -> message.method().classSide());
    List<Message> others =
        all.stream()
            .filter(
                message ->
                    !message.constructor()
                        && (!message.method().classSide()
                            || classSideOnly
                            || message.weight() >= 3))
            .toList();
    int bar = others.stream().mapToInt(Message::weight).max().orElse(0) >= 6 ? 1 : -1;
    List<Message> ranked =
        others.stream()
            .filter(message -> worth(message) >= bar)
            .sorted(Comparator.comparingInt(message -> -worth(message)))
            .limit(MAX_ENTRIES + 2L)
            .toList();
    ranked.stream()
        .filter(KeyMessages::isDescribed)
        .forEach(message -> section.addDescribed(message, others));
    section.addBare(
        ranked.stream()
            .filter(
                message ->
                    !isDescribed(message)
                        && !Study.isExample(message.method())
                        && (section.entries.size() < 3 || message.weight() >= 6)
                        && (section.entries.isEmpty()
                            || message.summary().source() != Summary.Source.FORWARDING)
                        && !study.fields().isAccessor(message.method())
                        && !Message.isConstant(message.method())
                        && !Study.isAbstract(message.method()))
            .toList());
    if (section.entries.isEmpty()
        || (evidence.isMostlyData() && section.entries.size() < MAX_ENTRIES - 1)) {
      section.addAccessors(others, evidence);
    }
    if (section.entries.isEmpty()) {
      section.addBare(
          others.stream()
              .sorted(Comparator.comparing(message -> Message.isConstant(message.method())))
              .toList());
    }
    return section.entries;
  }

  private static boolean isDescribed(Message message) {
    return message.summary().source().compareTo(Summary.Source.FORWARDING) < 0;
  }

  private static int worth(Message message) {
    return message.weight()
        + switch (message.summary().source()) {
          case AUTHOR -> 3;
          case WHOLE_BODY -> 2;
          case ADDITION -> 1;
          case PART_OF_BODY, FORWARDING, NONE -> 0;
        };
  }

  /** {@code add:} and {@code add:at:} are one family, and a reader needs only one of it. */
  private boolean claim(Message message) {
    return listedFamilies.add(
        (message.method().classSide() ? "class " : "")
            + Selectors.firstKeyword(message.selector()));
  }

  private void addConstructor(Message message) {
    Constructors.describe(message, study)
        .filter(
            text ->
                entries.size() < MAX_CONSTRUCTORS
                    && entries.stream().noneMatch(entry -> entry.text().equals(text))
                    && claim(message))
        .ifPresent(text -> entries.add(new Card.Entry(nameOf(message), text)));
  }

  /** Methods of one shape, such as a row of adders, share one entry. */
  private void addDescribed(Message message, List<Message> others) {
    if (entries.size() >= MAX_ENTRIES - 1 || !claim(message)) {
      return;
    }
    String shape = Shapes.of(message);
    List<Message> group = new ArrayList<>(List.of(message));
    others.stream()
        .filter(
            other ->
                !message.method().classSide()
                    && !other.method().classSide()
                    && isDescribed(other)
                    && Shapes.of(other).equals(shape))
        .filter(other -> group.size() < MAX_GROUPED && claim(other))
        .forEach(group::add);
    boolean identical =
        group.stream().allMatch(other -> other.summary().text().equals(message.summary().text()));
    entries.add(
        new Card.Entry(
            group.stream().map(KeyMessages::nameOf).toList(),
            identical ? message.summary().text() : shape));
  }

  /** A name alone is better than a description that only repeats it, or guesses. */
  private void addBare(List<Message> messages) {
    List<String> names = new ArrayList<>();
    for (Message message : messages) {
      if (String.join("", names).length() + nameOf(message).length() <= 90
          && names.size() < MAX_BARE
          && claim(message)) {
        names.add(nameOf(message));
      }
    }
    if (!names.isEmpty()) {
      entries.add(new Card.Entry(names, ""));
    }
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
        .map(first -> new Card.Entry(nameOf(first), answer.orElse("")));
  }

  private static String nameOf(Message message) {
    return message.method().classSide()
        ? message.method().className() + " class>>#" + message.selector()
        : message.selector();
  }
}
