package crcbot.writer;

import crcbot.card.Card;
import crcbot.card.CardValidator;
import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.facts.FactFinder;
import crcbot.settings.Settings;
import crcbot.tonel.Method;
import crcbot.triage.ClassComment;
import crcbot.triage.Section;
import crcbot.writer.examples.Examples;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Writes a card from the seen facts of a class, with no key and no network. Each section chooses
 * its facts and puts them in one of a few sentence forms; a line that fails validation is dropped.
 */
public final class StaticWriter implements CardWriter {
  private final Codebase codebase;
  private final FactFinder finder;
  private final boolean examples;

  public StaticWriter(Codebase codebase, Settings settings) {
    this.codebase = codebase;
    this.finder = new FactFinder(codebase);
    this.examples = settings.examples();
  }

  @Override
  public WrittenCard write(ClassInfo subject, String personsText) {
    SeenFacts facts = new SeenFacts(finder.of(subject), codebase);
    CardValidator validator = new CardValidator(codebase, subject);
    Predicate<Card.Item> isValid = item -> validator.check(item).isEmpty();
    Opening opening = Opening.of(facts);
    if (!text(Section.OPENING, isValid).test(opening.text())) {
      opening =
          new Opening(subject.isTrait() ? "I am a trait." : "I am a class.", Opening.Topic.OTHER);
    }
    boolean described = ClassComment.of(personsText).hasOwnWords();
    boolean hasPurpose = opening.topic() == Opening.Topic.PURPOSE;
    if (described) {
      opening = new Opening("", Opening.Topic.OTHER);
    }
    List<Card.Entry> collaborators = Collaborators.of(facts);
    List<Method> ranked = MessageRanking.of(facts);
    Card card =
        new Card(
            opening.text(),
            Responsibilities.of(facts, ranked, opening, text(Section.RESPONSIBILITY, isValid)),
            collaborators,
            KeyMessages.of(
                facts,
                ranked,
                entry ->
                    isValid.test(new Card.Item(Section.KEY_MESSAGES, entry.names(), entry.text()))),
            examples
                ? Examples.of(subject, codebase, text(Section.EXAMPLE, isValid)).orElse("")
                : "",
            Representation.of(facts, collaborators),
            ImplementationPoints.of(facts));
    return new WrittenCard(
        card.keeping(isValid),
        Author.STATIC,
        !described && !hasPurpose,
        List.of(),
        Optional.empty());
  }

  private static Predicate<String> text(Section section, Predicate<Card.Item> isValid) {
    return text -> isValid.test(new Card.Item(section, List.of(), text));
  }
}
