package crcbot.github.review;

import crcbot.github.Job;
import crcbot.github.Marker;
import crcbot.github.api.Conversation.Comment;
import crcbot.github.api.PullRequest;
import crcbot.github.api.Threads.ReviewThread;
import crcbot.pipeline.Analysis;
import crcbot.triage.Finding;
import crcbot.triage.Status;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that a run has read. What it does is worked out from this alone, with no further request.
 *
 * @param offers those of the page, by class name; the last for a class is the one that counts
 * @param reviews our reviews, which record the threads that they opened; empty if not needed
 */
record ReviewState(
    Snapshot snapshot,
    Page page,
    Decisions decisions,
    Map<String, List<PostedOffer>> offers,
    ResolvedThreads resolved,
    List<Comment> reviews) {
  /** Asks for resolved threads and for reviews only where the answer can matter. */
  static ReviewState read(
      Job job, PullRequest pull, Snapshot snapshot, Page page, Decisions decisions)
      throws IOException {
    Map<String, List<PostedOffer>> offers = page.offersByName();
    ReviewState known =
        new ReviewState(snapshot, page, decisions, offers, ResolvedThreads.NOT_READ, List.of());
    int undisturbed = 0;
    boolean offersMore = false;
    for (Finding finding : known.wanted()) {
      List<PostedOffer> posted = known.offersFor(finding);
      offersMore |= posted.isEmpty() && !decisions.isIgnored(finding.name());
      undisturbed += posted.size() == 1 && known.isUndisturbed(posted.get(0), finding) ? 1 : 0;
    }
    boolean touchesThreads =
        undisturbed < page.threads().size()
            || (!page.threads().isEmpty() && !decisions.pending().isEmpty());
    return new ReviewState(
        snapshot,
        page,
        decisions,
        offers,
        touchesThreads ? ResolvedThreads.read(pull) : ResolvedThreads.NOT_READ,
        offersMore ? readReviews(job, pull) : List.of());
  }

  static List<Comment> readReviews(Job job, PullRequest pull) throws IOException {
    List<Comment> ours = new ArrayList<>();
    for (Comment review : pull.threads().reviews()) {
      if (Marker.opens(review.body(), ThreadText.REVIEW)
          && job.repository().authorship().isUs(review.author())) {
        ours.add(review);
      }
    }
    return ours;
  }

  private boolean isUndisturbed(PostedOffer posted, Finding finding) {
    ReviewThread thread = posted.thread();
    return thread != null
        && !thread.isOutdated()
        && finding.status() != Status.STALE
        && !decisions.isIgnored(finding.name())
        && posted.offer().hasSameCode(finding)
        && posted.offer().revalidated(finding, snapshot.suggester()).isPresent();
  }

  Analysis analysis() {
    return snapshot.analysis();
  }

  /** The classes that would get an offer if there were no limit and nobody had declined. */
  List<Finding> wanted() {
    return analysis().findings().stream().filter(this::isWanted).toList();
  }

  boolean isWanted(Finding finding) {
    return needsComment(finding) || isAsked(finding);
  }

  boolean needsComment(Finding finding) {
    return finding.needsAttention() && analysis().isInScope(finding);
  }

  /** A request for a class holds until its comment changes. */
  boolean isAsked(Finding finding) {
    PostedOffer latest = latest(finding);
    if (latest != null && latest.offer().asked() && latest.offer().hasSameComment(finding)) {
      return true;
    }
    // The command itself is the record where another run has overwritten the offer.
    boolean lacksComment = finding.needsAttention() || finding.status() == Status.MISSING;
    return decisions.isBeingSuggested(finding.name())
        || (lacksComment && decisions.wasEverSuggested(finding.name()));
  }

  /** Null if the class is gone. */
  @Nullable Finding classOf(Offer offer) {
    for (Finding finding : analysis().named(offer.name())) {
      if (offer.isFor(finding, analysis().codebase())) {
        return finding;
      }
    }
    return null;
  }

  List<PostedOffer> offersFor(Finding finding) {
    return offers.getOrDefault(finding.name(), List.of()).stream()
        .filter(posted -> posted.offer().isFor(finding, analysis().codebase()))
        .toList();
  }

  @Nullable PostedOffer latest(Finding finding) {
    List<PostedOffer> posted = offersFor(finding);
    return posted.isEmpty() ? null : posted.get(posted.size() - 1);
  }

  /**
   * Whether a person has resolved the class's thread. Overlapping runs can open two, and resolving
   * either declines the class, unless the later offer was asked for.
   */
  boolean isResolved(Finding finding) {
    PostedOffer latest = latest(finding);
    for (PostedOffer posted : offersFor(finding)) {
      // Committing a suggestion resolves its thread, which says nothing of a later stale name.
      boolean superseded =
          finding.status() == Status.STALE && !posted.offer().hasSameComment(finding);
      if (latest != null && resolved.contains(posted) && !superseded) {
        Offer last = latest.offer();
        boolean twin = last.after() > 0 && last.after() == posted.offer().after();
        if (posted.equals(latest) || !last.asked() || twin) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether a review opened a thread for the class that is gone, though we did not remove it. */
  boolean wasDeleted(Finding finding) {
    if (latest(finding) != null) {
      return false;
    }
    for (Comment review : reviews) {
      for (Offer offer : ThreadText.opened(review.body(), finding.name())) {
        if (offer.isFor(finding, analysis().codebase()) && offer.hasSameComment(finding)) {
          return true;
        }
      }
    }
    return false;
  }
}
