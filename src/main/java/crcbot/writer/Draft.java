package crcbot.writer;

import crcbot.card.Card;
import crcbot.card.Merger;
import crcbot.triage.Section;

/**
 * A card and who wrote it.
 *
 * @param weakOpening whether its opening says so little that any words of a person's beat it
 */
public record Draft(Card card, Author author, boolean weakOpening) {
  public Draft(Card card, Author author) {
    this(card, author, false);
  }

  /** The card as a comment, below what a person wrote. */
  public String mergedInto(String personsText) {
    boolean yields = weakOpening && !personsText.isBlank();
    return Merger.merge(
        personsText, card.keeping(item -> !yields || item.section() != Section.OPENING));
  }
}
