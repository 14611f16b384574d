package crcbot.github.review;

import crcbot.github.api.ApiException;
import crcbot.github.api.PullRequest;
import crcbot.github.api.Threads.ReviewThread;
import java.io.IOException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which threads people have resolved, or why that is not known.
 *
 * @param unknownBecause null if the ids are all of them
 */
record ResolvedThreads(Set<Long> ids, @Nullable String unknownBecause) {
  static final ResolvedThreads NOT_READ = new ResolvedThreads(Set.of(), "they were not read");

  static ResolvedThreads read(PullRequest pull) throws IOException {
    try {
      return new ResolvedThreads(pull.threads().resolved(), null);
    } catch (ApiException e) {
      return new ResolvedThreads(Set.of(), String.valueOf(e.getMessage()));
    }
  }

  boolean isKnown() {
    return unknownBecause == null;
  }

  boolean contains(PostedOffer posted) {
    ReviewThread thread = posted.thread();
    return thread != null && ids.contains(thread.id());
  }

  boolean isUnknownFor(PostedOffer posted) {
    return posted.thread() != null && !isKnown();
  }
}
