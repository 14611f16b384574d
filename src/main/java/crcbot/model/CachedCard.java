package crcbot.model;

import crcbot.card.Card;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An entry of the cache.
 *
 * @param card null if the model's cards kept failing, so that a rerun does not pay for them again
 * @param verified whether the card has been through the second pass
 */
record CachedCard(@Nullable Card card, List<String> notes, boolean verified) {
  static final CachedCard FAILED = new CachedCard(null, List.of(), false);

  CachedCard {
    notes = List.copyOf(notes);
  }
}
