package crcbot.github.review;

import crcbot.codebase.Progress;
import crcbot.github.Job;
import crcbot.github.api.Threads;
import crcbot.pipeline.Analysis;
import crcbot.pipeline.Suggester;
import crcbot.pipeline.Suggestion;
import crcbot.triage.Finding;
import crcbot.triage.Status;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Decides what is on offer. Text shown earlier is kept while its class is unchanged, and the writer
 * sees only classes that will be offered.
 */
final class Planner {
  private final Analysis analysis;
  private final History history;
  private final Wishes wishes;
  private final Layout layout;
  private final Suggester suggester;
  private final Progress progress;

  private final Set<String> ignored = new TreeSet<>();
  private final List<Posted> untouchable = new ArrayList<>();
  private final Set<Finding> decided = new HashSet<>();
  private final Set<Finding> declined = new HashSet<>();
  private final Set<Finding> fruitless = new HashSet<>();
  private final Set<Finding> crowdedOut = new HashSet<>();

  Planner(Job job, Analysis analysis, History history, Wishes wishes, Layout layout) {
    this.analysis = analysis;
    this.history = history;
    this.wishes = wishes;
    this.layout = layout;
    this.suggester = job.suggester(analysis);
    this.progress = job.options().progress();
    ignored.addAll(history.ignored());
    ignored.removeAll(wishes.suggest());
    ignored.addAll(wishes.ignore());
  }

  Plan plan() throws IOException {
    List<Finding> wanted =
        analysis.findings().stream().filter(each -> isCandidate(each) || isAsked(each)).toList();
    List<Finding> due = new ArrayList<>();
    for (Finding finding : wanted) {
      if (carryOver(finding)) {
        decided.add(finding);
      } else if (isStale(finding) || isAsked(finding) || earlier(finding) != null) {
        due.add(finding);
      }
    }
    write(due);
    // A stale comment is a fault of the change, so it does not compete for the places.
    List<Finding> ranked = wanted.stream().filter(f -> isCandidate(f) && !isStale(f)).toList();
    for (List<Finding> next = unwritten(ranked); !next.isEmpty(); next = unwritten(ranked)) {
      write(next);
    }
    return new Plan(
        layout.entries(),
        wanted.stream().filter(each -> isStale(each) && !declined.contains(each)).toList(),
        ranked.stream().filter(f -> !decided.contains(f) || crowdedOut.contains(f)).toList(),
        ignored,
        untouchable);
  }

  /** A declined class keeps its place, so that saying no does not call up the next one. */
  private List<Finding> unwritten(List<Finding> ranked) {
    return ranked.stream()
        .filter(finding -> !fruitless.contains(finding))
        .limit(analysis.settings().maxSuggestions())
        .filter(finding -> !decided.contains(finding))
        .toList();
  }

  /** True if what was said or answered before settles the class. */
  private boolean carryOver(Finding finding) throws IOException {
    if (ignored.contains(finding.name())) {
      declined.add(finding);
      return true;
    }
    Posted earlier = earlier(finding);
    if (earlier == null) {
      return false;
    }
    Offer offer = earlier.offer();
    Optional<Suggestion> same =
        offer.hasSameCode(finding) ? offer.revalidated(finding, suggester) : Optional.empty();
    Entry entry = same.isPresent() ? entry(same.get()) : null;
    boolean undisturbed = entry != null && entry.standing() != null;
    if (!undisturbed && (isReworded(earlier, finding) || history.isResolved(earlier))) {
      untouchable.add(earlier);
      declined.add(finding);
      return true;
    }
    if (entry != null) {
      place(entry);
    }
    return entry != null;
  }

  /** Maintainers edit a suggestion block before they commit it. */
  private static boolean isReworded(Posted posted, Finding finding) {
    Threads.Opening thread = posted.thread();
    return thread != null
        && !thread.isOutdated()
        && !posted.offer().isIntact()
        && posted.offer().hasSameComment(finding);
  }

  private void write(List<Finding> findings) throws IOException {
    decided.addAll(findings);
    for (Iterator<Finding> queue = findings.iterator(); queue.hasNext(); ) {
      List<Finding> batch = new ArrayList<>();
      while (queue.hasNext() && batch.size() < layout.batchSize()) {
        Finding finding = queue.next();
        (layout.hasRoomFor(finding) ? batch : crowdedOut).add(finding);
      }
      fruitless.addAll(batch);
      for (Suggestion suggestion : suggester.suggest(batch, batch.size(), progress)) {
        fruitless.remove(suggestion.finding());
        place(entry(suggestion));
      }
    }
  }

  private Entry entry(Suggestion suggestion) throws IOException {
    Finding finding = suggestion.finding();
    return layout.entry(
        suggestion, isAsked(finding), earlier(finding), !wishes.settled().contains(finding.name()));
  }

  private void place(Entry entry) {
    if (!layout.add(entry)) {
      crowdedOut.add(entry.finding());
    }
  }

  /** Asking for a class by name starts afresh from a thread that was resolved. */
  private @Nullable Posted earlier(Finding finding) throws IOException {
    Posted latest = history.latest(finding, analysis.codebase()).orElse(null);
    boolean recalled =
        latest != null && wishes.suggest().contains(finding.name()) && history.isResolved(latest);
    return recalled ? null : latest;
  }

  private boolean isCandidate(Finding finding) {
    return finding.needsAttention() && analysis.isInScope(finding);
  }

  /** A request holds until the class's comment changes. */
  private boolean isAsked(Finding finding) {
    return wishes.suggest().contains(finding.name())
        || history
            .latest(finding, analysis.codebase())
            .map(Posted::offer)
            .filter(offer -> offer.asked() && offer.hasSameComment(finding))
            .isPresent();
  }

  private static boolean isStale(Finding finding) {
    return finding.status() == Status.STALE;
  }
}
