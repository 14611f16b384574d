package crcbot.writer;

import crcbot.card.Card;
import crcbot.card.Merger;
import java.util.List;
import java.util.Optional;

/**
 * A card and how it came about.
 *
 * @param draft whether neither the card nor the text that it joins says what the class is for
 * @param notes apparent bugs that a model saw; unverified, and never part of the comment
 * @param fallback why the rules wrote this card though a model was asked to
 */
public record WrittenCard(
    Card card, Author author, boolean draft, List<String> notes, Optional<String> fallback) {
  public WrittenCard {
    notes = List.copyOf(notes);
  }

  public WrittenCard(Card card, Author author) {
    this(card, author, false, List.of(), Optional.empty());
  }

  /** This card, as the one used because a model gave none. */
  public WrittenCard asFallback(String reason) {
    return new WrittenCard(card, author, draft, notes, Optional.of(reason));
  }

  /** The card as a comment, below what a person wrote. */
  public String mergedInto(String personsText) {
    return Merger.merge(personsText, card);
  }
}
