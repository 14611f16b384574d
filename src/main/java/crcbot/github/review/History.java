package crcbot.github.review;

import crcbot.codebase.Codebase;
import crcbot.github.Marker;
import crcbot.github.Passage;
import crcbot.github.api.Authorship;
import crcbot.github.api.Conversation.Comment;
import crcbot.github.api.PullRequest;
import crcbot.github.api.Threads;
import crcbot.triage.Finding;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What earlier runs said on a pull request, read back from the markers in our own comments. */
final class History {
  private final Threads threads;
  private final List<Posted> offers = new ArrayList<>();
  private final Set<String> ignored = new TreeSet<>();
  private @Nullable Comment summary;
  private boolean pushRefused;

  private History(Threads threads) {
    this.threads = threads;
  }

  static History read(PullRequest pull, Authorship authorship) throws IOException {
    History history = new History(pull.threads());
    for (Threads.Opening thread : history.threads.openings()) {
      if (Marker.opens(thread.body(), Offer.KIND) && authorship.isUs(thread.author())) {
        history.offers.add(Posted.in(thread.body(), thread).get(0));
      }
    }
    for (Comment comment : pull.conversation().comments()) {
      if (Marker.opens(comment.body(), SummaryText.KIND) && authorship.isUs(comment.author())) {
        history.take(comment);
        break;
      }
    }
    return history;
  }

  private void take(Comment comment) {
    summary = comment;
    offers.addAll(Posted.in(comment.body(), null));
    for (Passage passage : Passage.in(comment.body())) {
      pushRefused |= passage.marker().has(SummaryText.PUSH_REFUSED);
      if (passage.marker().is(SummaryText.IGNORED)) {
        ignored.add(passage.marker().get("class"));
      }
    }
  }

  Threads threads() {
    return threads;
  }

  Optional<Comment> summary() {
    return Optional.ofNullable(summary);
  }

  /** Oldest first, and the summary's last. */
  List<Posted> offers() {
    return Collections.unmodifiableList(offers);
  }

  Optional<Posted> latest(Finding finding, Codebase codebase) {
    return offers.stream()
        .filter(posted -> posted.offer().isFor(finding, codebase))
        .reduce((earlier, later) -> later);
  }

  /** This costs a request, so it is asked only before a thread would be changed or applied. */
  boolean isResolved(Posted posted) throws IOException {
    Threads.Opening thread = posted.thread();
    return thread != null && threads.isResolved(thread);
  }

  Set<String> ignored() {
    return Collections.unmodifiableSet(ignored);
  }

  boolean wasPushRefused() {
    return pushRefused;
  }
}
