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
record PlannedOffer(
    Suggestion suggestion,
    Offer offer,
    @Nullable Anchor anchor,
    @Nullable PostedOffer standing,
    boolean ticked) {
  Finding finding() {
    return suggestion.finding();
  }

  boolean needsNewThread() {
    return anchor != null && standing == null;
  }
}
