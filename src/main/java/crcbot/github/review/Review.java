package crcbot.github.review;

import crcbot.github.Job;
import crcbot.github.Outcome;
import crcbot.github.api.ApiException;
import crcbot.github.api.PullRequest;
import crcbot.github.sweep.SweepBranch;
import crcbot.pipeline.Suggester;
import crcbot.pipeline.Suggestion;
import crcbot.triage.Finding;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Brings one pull request up to date: commits what was accepted, and shows what is on offer. Every
 * run does all of that, whether a push, a command or a tick started it.
 *
 * <p>Runs can overlap, and people write meanwhile, so a run goes in rounds. A round reads the
 * {@link ReviewState} and works out what to do with no further request: an {@link Acceptance} if a
 * request is pending, else a {@link Plan}. Before it writes, it reads the page and the head again,
 * and starts over if either has changed. After it writes, it looks whether anything crossed the
 * writes, and goes another round if so. The last run to write thus leaves the page right, and what
 * a run that died has left is repaired by the next.
 */
public final class Review {
  private static final int MAX_ROUNDS = 20;

  private final Job job;
  private final PullRequest pull;
  private final DecisionReader reader;
  private final RequestHandler requests;

  /** The writer's results for the present head, so that a further round pays for none again. */
  private final Map<Finding, Optional<Suggestion>> written = new HashMap<>();

  /** Why this run may not comment; null if it may. */
  private @Nullable ApiException readOnly;

  /** False once GitHub has refused a review; the offers then go into the summary. */
  private boolean opensThreads = true;

  public Review(Job job, PullRequest pull) {
    this(job, pull, new DecisionReader(job, pull, null));
  }

  Review(Job job, PullRequest pull, DecisionReader reader) {
    this.job = job;
    this.pull = pull;
    this.reader = reader;
    this.requests = new RequestHandler(job, pull);
  }

  public Outcome run() throws IOException {
    String name = "#" + pull.number();
    if (SweepBranch.isSourceOf(pull)) {
      return Outcome.skipped(name + " is crc-bot's own sweep, so it is not reviewed.");
    } else if (!pull.isOpen() && !job.client().isDryRun()) {
      return Outcome.skipped(name + " is closed, so it is not reviewed.");
    } else if (pull.isDraft()) {
      return runIfAsked(name + " is a draft; it is reviewed once it is ready.");
    }
    Snapshot snapshot = Snapshot.fetch(job, pull, pull.headCommit());
    Page page = Page.read(job, pull);
    return run(snapshot, page, reader.read(page, false));
  }

  /** Runs only if a command or a tick is pending. */
  Outcome runIfAsked(String otherwise) throws IOException {
    Page page = Page.read(job, pull);
    Decisions decisions = reader.read(page, true);
    return decisions.hasPending()
        ? run(Snapshot.fetch(job, pull, pull.headCommit()), page, decisions)
        : Outcome.skipped(otherwise);
  }

  private Outcome run(Snapshot first, Page page, Decisions decisions) throws IOException {
    ReviewState state = ReviewState.read(job, pull, first, page, decisions);
    for (int round = 1; round <= MAX_ROUNDS; round++) {
      Snapshot snapshot = state.snapshot();
      try {
        Optional<Acceptance> acceptance =
            readOnly == null ? requests.plan(state) : Optional.empty();
        if (acceptance.isEmpty()) {
          SummaryText text =
              new SummaryText(job, pull, requests.isPushRefused(state), requests.settledTicks());
          Plan plan = plan(state, text);
          if (readOnly != null || show(plan, state, text)) {
            return ReviewOutcome.of(job, pull, snapshot, plan, readOnly, requests.refusal());
          }
        } else if (isCurrent(state, true)) {
          snapshot = requests.carryOut(acceptance.get(), state);
        }
      } catch (ApiException e) {
        if (!e.is(ApiException.Kind.FORBIDDEN) || readOnly != null) {
          throw e;
        }
        readOnly = e;
        continue;
      }
      state = readAgain(state, snapshot);
    }
    throw new IOException("#" + pull.number() + " kept changing during the review; run it again");
  }

  private ReviewState readAgain(ReviewState old, Snapshot latest) throws IOException {
    Page page = Page.read(job, pull);
    String head = job.client().isDryRun() ? latest.head().id() : latest.currentHead(job, pull);
    Snapshot snapshot = head.equals(latest.head().id()) ? latest : Snapshot.fetch(job, pull, head);
    if (!head.equals(old.snapshot().head().id())) {
      written.clear();
      pull.forgetPatches();
    }
    return ReviewState.read(job, pull, snapshot, page, requests.stillOpen(reader.read(page, true)));
  }

  private Plan plan(ReviewState state, SummaryText text) throws IOException {
    Planner planner = new Planner(state);
    Map<String, String> patches = new HashMap<>();
    for (String path : planner.patchesNeeded()) {
      patches.put(path, pull.patch(path));
    }
    Plan plan = planner.plan(written, new Layout(patches, text, opensThreads));
    while (!plan.unwritten().isEmpty()) {
      List<Finding> batch = plan.unwritten();
      batch.forEach(finding -> written.put(finding, Optional.empty()));
      Suggester suggester = state.snapshot().suggester();
      for (Suggestion each : suggester.suggest(batch, batch.size(), job.options().progress())) {
        written.put(each.finding(), Optional.of(each));
      }
      plan = planner.plan(written, new Layout(patches, text, opensThreads));
    }
    return plan;
  }

  /** False if another round is needed: the pull request changed, or the review was refused. */
  private boolean show(Plan plan, ReviewState state, SummaryText text) throws IOException {
    Changes changes = Changes.toShow(plan, state, text);
    boolean writes = !changes.isEmpty() || !state.decisions().pending().isEmpty();
    if (writes && !isCurrent(state, !changes.retired().isEmpty())) {
      return false;
    }
    Delivery delivery = new Delivery(job, pull, state, text);
    if (!delivery.deliver(changes)) {
      opensThreads = false;
      return false;
    }
    requests.answerAll(state, plan);
    if (job.client().isDryRun()) {
      return true;
    }
    Set<String> ticks = new HashSet<>(requests.settledTicks());
    state.decisions().ticks().forEach(tick -> ticks.add(tick.id()));
    return !delivery.wasCrossed(changes, ticks) && (!writes || isAtHead(state.snapshot()));
  }

  /** The head is read after the page: whatever a run for a newer head has posted gives it away. */
  private boolean isCurrent(ReviewState state, boolean checksResolved) throws IOException {
    if (job.client().isDryRun()) {
      return true;
    }
    ResolvedThreads resolved = state.resolved();
    return Page.read(job, pull).equals(state.page())
        && (!checksResolved || !resolved.isKnown() || ResolvedThreads.read(pull).equals(resolved))
        && isAtHead(state.snapshot());
  }

  private boolean isAtHead(Snapshot snapshot) throws IOException {
    return snapshot.currentHead(job, pull).equals(snapshot.head().id());
  }
}
