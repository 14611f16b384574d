package crcbot.github.review;

import static java.util.Objects.requireNonNull;

import crcbot.github.api.Conversation.Comment;
import crcbot.github.api.Threads.ReviewThread;
import crcbot.triage.Finding;
import crcbot.writer.Author;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The writes that make a page show a plan; none where it already does.
 *
 * @param summary its new body; empty if it stays as it is
 * @param edits new bodies for threads
 * @param retired the threads to take away
 * @param forgotten the classes that are left without a thread, and may need one again
 * @param duplicates the comments to delete
 */
record Changes(
    List<PlannedOffer> newThreads,
    Optional<String> summary,
    Map<ReviewThread, String> edits,
    List<ReviewThread> retired,
    Set<String> forgotten,
    List<Comment> duplicates) {
  static Changes toShow(Plan plan, ReviewState state, SummaryText text) {
    List<PlannedOffer> newThreads = new ArrayList<>();
    Map<ReviewThread, String> edits = new LinkedHashMap<>();
    Set<PostedOffer> standing = new HashSet<>();
    Set<String> inDiff = new HashSet<>();
    for (PlannedOffer planned : plan.offers()) {
      Anchor anchor = planned.anchor();
      PostedOffer posted = planned.standing();
      if (anchor == null) {
        continue;
      }
      inDiff.add(planned.offer().name());
      if (posted == null) {
        newThreads.add(planned);
      } else if (standing.add(posted) && isBehind(posted, planned.offer(), anchor)) {
        edits.put(
            requireNonNull(posted.thread()), ThreadText.of(planned, anchor, text.canCommit()));
      }
    }
    List<ReviewThread> retired = new ArrayList<>();
    Set<String> forgotten = new TreeSet<>();
    for (PostedOffer posted : state.page().threads()) {
      Offer offer = posted.offer();
      Finding finding = state.classOf(offer);
      if (!standing.contains(posted) && !isLeftAlone(posted, finding, state)) {
        retired.add(requireNonNull(posted.thread()));
        if (!inDiff.contains(offer.name()) && (finding == null || offer.hasSameComment(finding))) {
          forgotten.add(offer.name());
        }
      }
    }
    Page page = state.page();
    return new Changes(
        newThreads, text.update(plan, page), edits, retired, forgotten, page.duplicates());
  }

  /** A model's marker follows the code even if its words stay, or every rerun would pay again. */
  private static boolean isBehind(PostedOffer posted, Offer now, Anchor anchor) {
    Offer before = posted.offer();
    boolean paid =
        now.provenance().author() == Author.MODEL || !now.provenance().fallback().isEmpty();
    return !posted.block().equals(anchor.replacement())
        || !before.text().equals(now.text())
        || !before.was().equals(now.was())
        || !before.provenance().equals(now.provenance())
        || (paid && !before.code().equals(now.code()));
  }

  /** A thread stays if it holds, or may hold, a person's decision. */
  private static boolean isLeftAlone(
      PostedOffer posted, @Nullable Finding finding, ReviewState state) {
    if (state.resolved().contains(posted)) {
      return true;
    } else if (finding == null) {
      return false;
    }
    boolean outdated = requireNonNull(posted.thread()).isOutdated();
    boolean open = state.isWanted(finding) && !state.decisions().isIgnored(finding.name());
    return (outdated && posted.offer().wasAccepted(finding))
        || (open && (posted.isReworded(finding) || !state.resolved().isKnown()));
  }

  boolean isEmpty() {
    return newThreads.isEmpty()
        && edits.isEmpty()
        && retired.isEmpty()
        && summary.isEmpty()
        && duplicates.isEmpty();
  }
}
