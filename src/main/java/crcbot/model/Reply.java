package crcbot.model;

import crcbot.card.Card;
import java.util.List;
import java.util.function.Predicate;

/**
 * A card as a model or an agent wrote it.
 *
 * @param notes apparent bugs, at most two; never part of the comment
 */
record Reply(Card card, List<String> notes) {
  Reply keeping(Predicate<Card.Item> test) {
    return new Reply(card.keeping(test), notes);
  }
}
