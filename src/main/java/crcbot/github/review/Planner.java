package crcbot.github.review;

import crcbot.github.api.Threads.ReviewThread;
import crcbot.pipeline.Suggestion;
import crcbot.tonel.Problem;
import crcbot.triage.Finding;
import crcbot.triage.Status;
import crcbot.triage.names.DeadName;
import crcbot.triage.names.StaleEdit;
import crcbot.writer.Author;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Decides what is on offer. It makes no request and calls no writer.
 *
 * <p>First each class that is wanted gets a verdict from what was said before: it is declined, it
 * keeps the text that was shown, or it needs a new text. Kept texts take their places first. Then
 * come the classes that are due whatever the limit: stale, asked for, or offered before. The others
 * fill what is left of the limit, highest score first. Where a text is missing, the plan names the
 * class as unwritten; the caller has those written and plans again. So the writer sees only classes
 * that will be offered.
 */
final class Planner {
  /**
   * A wanted class and what is known of it.
   *
   * @param earlier its offer on the page, if that is to be continued
   * @param kept that offer's text, if it stays
   */
  private record Candidate(
      Finding finding,
      boolean declined,
      @Nullable PostedOffer earlier,
      @Nullable Suggestion kept) {}

  private final ReviewState state;
  private final List<Candidate> candidates = new ArrayList<>();

  Planner(ReviewState state) {
    this.state = state;
    for (Finding finding : state.wanted()) {
      candidates.add(judge(finding));
    }
  }

  private Candidate judge(Finding finding) {
    Decisions decisions = state.decisions();
    PostedOffer earlier = state.latest(finding);
    boolean rejected = state.isResolved(finding) || state.wasDeleted(finding);
    boolean recalled = decisions.isBeingSuggested(finding.name());
    if (decisions.isIgnored(finding.name()) || (rejected && !recalled)) {
      return new Candidate(finding, true, null, null);
    } else if (earlier == null || rejected) {
      return new Candidate(finding, false, null, null);
    }
    ReviewThread thread = earlier.thread();
    if (earlier.isReworded(finding)
        || (thread != null && thread.isOutdated() && isPinned(earlier))) {
      return new Candidate(finding, true, null, null);
    }
    Offer offer = earlier.offer();
    // A model may be there now, or be well again.
    boolean retried = decisions.asksForReview() && offer.provenance().author() == Author.STATIC;
    Optional<Suggestion> kept =
        isTicked(earlier) || (offer.hasSameCode(finding) && !retried)
            ? offer.revalidated(finding, state.snapshot().suggester())
            : Optional.empty();
    return new Candidate(finding, false, earlier, kept.orElse(null));
  }

  /** A thread that may be resolved must not be replaced, or a declined class would come back. */
  private boolean isPinned(PostedOffer posted) {
    return state.resolved().isUnknownFor(posted)
        && !state.decisions().isBeingSuggested(posted.offer().name());
  }

  /** A tick that could not be settled stays, with its text, for the run that it started. */
  private boolean isTicked(PostedOffer posted) {
    return posted.ticked()
        && state.decisions().ticks().stream().anyMatch(tick -> tick.offer().equals(posted.offer()));
  }

  /** The changed files whose patches the layout needs. */
  Set<String> patchesNeeded() {
    Set<String> paths = new TreeSet<>();
    for (Candidate candidate : candidates) {
      Finding finding = candidate.finding();
      PostedOffer earlier = candidate.earlier();
      if (!candidate.declined()
          && (earlier == null || earlier.thread() != null)
          && state.snapshot().diff().changed().contains(finding.path())
          && Anchor.isPlain(finding.subject().file())) {
        paths.add(finding.path());
      }
    }
    return paths;
  }

  /**
   * The plan, which is final once it has no unwritten class.
   *
   * @param written what the writer has given so far; empty for a class that came to nothing
   */
  Plan plan(Map<Finding, Optional<Suggestion>> written, Layout layout) {
    for (Candidate candidate : candidates) {
      if (candidate.kept() != null && candidate.earlier() != null) {
        place(candidate, candidate.kept(), candidate.earlier().offer().provenance(), layout);
      }
    }
    for (Candidate candidate : candidates) {
      if (isDue(candidate) && !candidate.declined() && candidate.kept() == null) {
        offer(candidate, written, layout);
      }
    }
    int places = state.analysis().settings().maxSuggestions();

    List<Finding> waiting = new ArrayList<>();
    for (Candidate candidate : candidates) {
      Finding finding = candidate.finding();
      boolean cameToNothing = written.containsKey(finding) && written.get(finding).isEmpty();
      // A stale comment is a fault of the change, so it does not compete for the places.
      if (finding.status() != Status.STALE && state.needsComment(finding) && !cameToNothing) {
        // A declined class keeps its place, so that saying no does not call up the next one.
        boolean competes = !candidate.declined() && !isDue(candidate);
        if (competes && places > 0) {
          offer(candidate, written, layout);
        }
        if ((competes && places <= 0) || layout.isCrowdedOut(finding)) {
          waiting.add(finding);
        }
        places--;
      }
    }
    List<PlannedOffer> offers = layout.offers();
    return new Plan(offers, layout.unwritten(), waiting, deadNames(offers), ignored());
  }

  private boolean isDue(Candidate candidate) {
    return candidate.earlier() != null
        || candidate.finding().status() == Status.STALE
        || state.isAsked(candidate.finding());
  }

  private void offer(
      Candidate candidate, Map<Finding, Optional<Suggestion>> written, Layout layout) {
    Optional<Suggestion> suggestion = written.get(candidate.finding());
    if (suggestion == null) {
      layout.reserve(candidate.finding());
    } else if (suggestion.isPresent()) {
      place(candidate, suggestion.get(), Offer.Provenance.of(suggestion.get()), layout);
    }
  }

  private void place(
      Candidate candidate, Suggestion suggestion, Offer.Provenance provenance, Layout layout) {
    Finding finding = candidate.finding();
    PostedOffer earlier = candidate.earlier();
    long after = state.page().newestCommand();
    boolean ticked = false;
    if (earlier != null && earlier.offer().text().equals(suggestion.comment())) {
      after = earlier.offer().after();
      ticked = isTicked(earlier);
    }
    Offer offer = Offer.of(suggestion, provenance, state.isAsked(finding), after);
    PlannedOffer planned =
        layout.locate(new PlannedOffer(suggestion, offer, null, null, ticked), earlier);
    if (earlier == null || planned.standing() != null || !isPinned(earlier)) {
      layout.add(planned);
    }
  }

  /**
   * Each dead name that the change brought about, and then each older one in a touched class that
   * has an evident repair. A name is given once for each class, and not if an offer repairs it.
   */
  private List<Problem> deadNames(List<PlannedOffer> offers) {
    Set<String> offered = new HashSet<>();
    offers.forEach(planned -> offered.add(planned.finding().path()));
    List<Problem> added = new ArrayList<>();
    List<Problem> older = new ArrayList<>();
    for (Finding finding : state.analysis().withDeadNames()) {
      if (isSilenced(finding)) {
        continue;
      }
      Set<String> seen = new HashSet<>();
      for (DeadName name : state.analysis().deadNames(finding)) {
        boolean repaired =
            offered.contains(finding.path())
                && finding.staleNames().contains(name)
                && StaleEdit.canMend(finding.subject().comment(), name);
        if (!repaired && (name.isAdded() || name.replacement() != null) && seen.add(name.name())) {
          Problem problem =
              new Problem(finding.path(), name.line(), name.column(), name.description());
          (name.isAdded() ? added : older).add(problem);
        }
      }
    }
    added.addAll(older);
    return added;
  }

  /** Declining the edit of a stale comment also silences its names. */
  private boolean isSilenced(Finding finding) {
    return state.decisions().isIgnored(finding.name())
        || (finding.status() == Status.STALE
            && candidates.stream()
                .anyMatch(each -> each.declined() && each.finding().equals(finding)));
  }

  /** A name that is no class here is a slip, or concerns another folder's job. */
  private Map<String, Long> ignored() {
    Set<String> known = new HashSet<>();
    state.analysis().findings().forEach(finding -> known.add(finding.name()));
    state.page().summaries().forEach(summary -> known.addAll(summary.ignored().keySet()));
    Map<String, Long> ignored = new TreeMap<>(state.decisions().ignored());
    ignored.keySet().retainAll(known);
    return ignored;
  }
}
