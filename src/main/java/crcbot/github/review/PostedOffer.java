package crcbot.github.review;

import crcbot.github.Passage;
import crcbot.github.api.Threads.ReviewThread;
import crcbot.triage.Finding;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An offer where it stands on the pull request.
 *
 * @param thread null if it stands in the summary
 * @param block what its fenced block shows
 */
record PostedOffer(Offer offer, @Nullable ReviewThread thread, String block, boolean ticked) {
  static List<PostedOffer> in(String body, @Nullable ReviewThread thread) {
    List<PostedOffer> offers = new ArrayList<>();
    for (Passage passage : Passage.in(body)) {
      if (passage.marker().is(Offer.KIND)) {
        boolean ticked = passage.lead().regionMatches(true, 0, "- [x]", 0, 5);
        offers.add(new PostedOffer(Offer.read(passage), thread, passage.block(), ticked));
      }
    }
    return offers;
  }

  /** Maintainers edit a suggestion block before they commit it. */
  boolean isReworded(Finding finding) {
    return thread != null
        && !thread.isOutdated()
        && !offer.isIntact()
        && offer.hasSameComment(finding);
  }
}
