package crcbot.github.review;

import crcbot.pipeline.Suggestion;
import crcbot.triage.Finding;
import org.jspecify.annotations.Nullable;

/**
 * A suggestion that is on offer after this run.
 *
 * @param anchor null if it goes into the summary
 * @param standing the thread that already stands on its anchor
 */
record Entry(
    Suggestion suggestion,
    Offer offer,
    @Nullable Anchor anchor,
    @Nullable Posted standing,
    boolean ticked) {
  Finding finding() {
    return suggestion.finding();
  }

  Entry inSummary() {
    return new Entry(suggestion, offer, null, null, false);
  }
}
