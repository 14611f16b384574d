package crcbot.github.review;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a command changes what a review would do by itself.
 *
 * @param suggest classes to offer even if they are skipped, documented or were declined
 * @param settled classes whose ticks this run has dealt with
 * @param pushRefused null to go on believing what the summary says
 */
record Wishes(
    Set<String> suggest, Set<String> ignore, Set<String> settled, @Nullable Boolean pushRefused) {
  static final Wishes NONE = new Wishes(Set.of(), Set.of(), Set.of(), null);
}
