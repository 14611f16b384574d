package crcbot.github.review;

import crcbot.github.Passage;
import crcbot.github.api.Threads;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An offer where it stands on the pull request.
 *
 * @param thread null if it stands in the summary
 * @param block what its fenced block shows
 */
record Posted(Offer offer, Threads.@Nullable Opening thread, String block, boolean ticked) {
  static List<Posted> in(String body, Threads.@Nullable Opening thread) {
    return Passage.in(body).stream()
        .filter(passage -> passage.marker().is(Offer.KIND))
        .map(
            passage ->
                new Posted(
                    Offer.read(passage),
                    thread,
                    passage.block(),
                    passage.lead().regionMatches(true, 0, "- [x]", 0, 5)))
        .toList();
  }
}
