package crcbot.model;

import crcbot.card.Card;
import crcbot.card.CardRenderer;
import crcbot.card.CardValidator;
import crcbot.card.CardValidator.Fault;
import crcbot.card.Merger;
import crcbot.card.SpliceCheck;
import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.model.provider.ModelClient;
import crcbot.triage.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The whole validation of a model's card: what any card must pass, and what only a model risks. */
final class ReplyCheck {
  private static final int MAX_LINE_LENGTH = 500;
  private static final int MAX_KEY_MESSAGES = 15;
  private static final Pattern FIRST_PERSON = Pattern.compile("\\b(I|[Mm]y|me|mine|myself)\\b");
  private static final Pattern THIRD_PERSON = Pattern.compile("(^|\\. )This (class|trait)\\b");

  private final Codebase codebase;
  private final ClassInfo subject;
  private final String personsText;
  private final Card evidence;
  private final String shown;
  private final ModelClient client;
  private final CardValidator validator;
  private final ProseCheck prose;

  /**
   * Checks cards for one class.
   *
   * @param evidence the static card, which shows the sections that there is something to say in
   * @param shown all that the model was told of the repository
   */
  ReplyCheck(
      Codebase codebase,
      ClassInfo subject,
      String personsText,
      Card evidence,
      String shown,
      ModelClient client) {
    this.codebase = codebase;
    this.subject = subject;
    this.personsText = personsText;
    this.evidence = evidence;
    this.shown = shown;
    this.client = client;
    this.validator = new CardValidator(codebase, subject);
    this.prose = new ProseCheck(codebase, subject, validator, shown);
  }

  List<Fault> faults(Card card) {
    if (client.isLeakedBy(CardRenderer.render(card))) {
      // Alone, since other faults would quote pieces of it.
      return List.of(about(Section.OPENING, "the card holds a secret"));
    }
    List<Fault> faults = size(card);
    if (!faults.isEmpty()) {
      return faults;
    }
    faults.addAll(validator.check(card));
    faults.addAll(missingSections(card));
    for (Card.Item item : card.items()) {
      prose.faults(item).forEach(message -> faults.add(new Fault(item, message)));
      wording(item).forEach(message -> faults.add(new Fault(item, message)));
    }
    if (faults.isEmpty()) {
      try {
        SpliceCheck.splice(subject.file(), Merger.merge(personsText, card));
      } catch (SpliceCheck.Unsafe e) {
        faults.add(about(Section.OPENING, String.valueOf(e.getMessage())));
      }
    }
    return faults;
  }

  /** First and alone, so that a runaway reply costs no search of the codebase. */
  private static List<Fault> size(Card card) {
    List<Fault> faults = new ArrayList<>();
    if (card.keyMessages().size() > MAX_KEY_MESSAGES) {
      faults.add(about(Section.KEY_MESSAGES, "name only the few messages that a client needs"));
    }
    if (CardRenderer.render(card).lines().count() > CardValidator.MAX_LINES) {
      Section longest =
          card.items().stream()
              .collect(
                  Collectors.groupingBy(
                      Card.Item::section,
                      TreeMap::new,
                      Collectors.summingLong(item -> CardRenderer.render(item).lines().count())))
              .entrySet()
              .stream()
              .max(Map.Entry.comparingByValue())
              .orElseThrow()
              .getKey();
      faults.add(about(longest, "the card is longer than " + CardValidator.MAX_LINES + " lines"));
    }
    for (Card.Item item : card.items()) {
      if (CardRenderer.render(item).lines().anyMatch(line -> line.length() > MAX_LINE_LENGTH)) {
        faults.add(new Fault(item, "a line is longer than " + MAX_LINE_LENGTH + " characters"));
      }
    }
    return faults;
  }

  private List<Fault> missingSections(Card card) {
    Set<Section> written = Section.presentIn(personsText);
    List<Fault> faults = new ArrayList<>();
    if (card.responsibilities().isEmpty()) {
      faults.add(about(Section.RESPONSIBILITY, "the responsibilities are missing"));
    } else if (card.responsibilities().stream().noneMatch(FIRST_PERSON.asPredicate())) {
      faults.add(about(Section.RESPONSIBILITY, "write the responsibilities in the first person"));
    }
    if (card.keyMessages().isEmpty() && !evidence.keyMessages().isEmpty()) {
      faults.add(about(Section.KEY_MESSAGES, "the key messages are missing"));
    }
    if (card.collaborators().isEmpty() && !evidence.collaborators().isEmpty()) {
      String name = evidence.collaborators().get(0).names().get(0);
      faults.add(about(Section.COLLABORATORS, "collaborators such as " + name + " are missing"));
    }
    faults.removeIf(fault -> written.contains(fault.item().section()));
    return faults;
  }

  private List<String> wording(Card.Item item) {
    List<String> faults = new ArrayList<>();
    if (item.section() != Section.EXAMPLE && THIRD_PERSON.matcher(item.text()).find()) {
      faults.add("write in the first person: \"I\", not \"This class\"");
    }
    if (item.section() == Section.COLLABORATORS) {
      if (item.text().isEmpty()) {
        faults.add("say how and why I work with " + String.join(", ", item.names()));
      }
      item.names().stream()
          .filter(name -> codebase.knows(name) && !isRelated(name))
          .forEach(name -> faults.add("nothing shows that " + name + " is a collaborator"));
    }
    return faults;
  }

  private boolean isRelated(String className) {
    return shown.contains(className)
        || subject.file().text().contains(className)
        || codebase.referrers(subject.name()).stream()
            .anyMatch(method -> method.className().equals(className));
  }

  private static Fault about(Section section, String message) {
    return new Fault(new Card.Item(section, List.of(), ""), message);
  }
}
