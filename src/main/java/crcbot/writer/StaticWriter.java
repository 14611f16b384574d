package crcbot.writer;

import crcbot.card.Card;
import crcbot.card.CardValidator;
import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.settings.Settings;
import crcbot.triage.Placeholders;
import crcbot.triage.Section;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.examples.Examples;
import crcbot.writer.narration.Study;
import crcbot.writer.sections.CardFacts;
import crcbot.writer.sections.Collaborators;
import crcbot.writer.sections.Echoes;
import crcbot.writer.sections.Gotchas;
import crcbot.writer.sections.KeyMessages;
import crcbot.writer.sections.Opening;
import crcbot.writer.sections.Representation;
import crcbot.writer.sections.Responsibilities;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Writes a card from the index alone, with no key and no network: it gathers {@link Evidence}, has
 * each section choose what to say, and keeps the lines that pass validation.
 */
public final class StaticWriter implements CardWriter {
  private static final Pattern NOTICE =
      Pattern.compile(
          "(?i)©|^\\W*(copyright\\b|\\(c\\)|https?://|not \\w+ yet\\W*$|(deprecated|obsolete|experimental|wip|work in progress)\\W*$)");

  private final Study study;
  private final boolean examples;

  public StaticWriter(Codebase codebase, Settings settings) {
    this.study = new Study(codebase);
    this.examples = settings.examples();
  }

  @Override
  public WrittenCard write(ClassInfo subject, String personsText) {
    Evidence evidence = Evidence.about(subject, study);
    CardValidator validator = new CardValidator(study.codebase(), subject);
    CardFacts facts = new CardFacts(evidence, study);
    Optional<String> telling = Opening.telling(facts);
    String opening = telling.orElseGet(() -> Opening.lastResort(facts));
    String example =
        examples
            ? Examples.of(
                    subject,
                    study,
                    code ->
                        validator.check(new Card.Item(Section.EXAMPLE, List.of(), code)).isEmpty())
                .orElse("")
            : "";
    List<Card.Entry> collaborators = Collaborators.of(evidence, study);
    List<Card.Entry> keyMessages = KeyMessages.of(evidence, study);
    Card card =
        new Card(
            opening,
            Responsibilities.of(evidence, facts, opening),
            collaborators,
            keyMessages,
            example,
            Representation.of(evidence, collaborators, study),
            Gotchas.of(evidence, keyMessages, study));
    boolean weak = telling.isEmpty() || (!opening.contains("`") && !isOnlyANotice(personsText));
    boolean yields = weak && !personsText.isBlank();
    Card valid =
        Echoes.removedFrom(
            card.keeping(
                item -> item.section() == Section.OPENING || validator.check(item).isEmpty()));
    return new WrittenCard(
        valid.keeping(item -> !yields || item.section() != Section.OPENING),
        Author.STATIC,
        telling.isEmpty() && personsText.isBlank(),
        List.of(),
        Optional.empty());
  }

  /** A copyright, a link or a word on its status leaves open what the class is. */
  private static boolean isOnlyANotice(String text) {
    List<String> lines = text.lines().filter(line -> !line.isBlank()).toList();
    return lines.stream().anyMatch(NOTICE.asPredicate())
        && lines.stream()
            .allMatch(line -> NOTICE.matcher(line).find() || Placeholders.wordCount(line) <= 1);
  }
}
