package crcbot.github.sweep;

import crcbot.github.Job;
import crcbot.github.Outcome;
import crcbot.github.api.ApiException;
import crcbot.github.api.PullRequest;
import crcbot.pipeline.Analysis;
import crcbot.report.Figures;
import crcbot.source.CommitDraft.NewCommit;
import crcbot.source.GitCommit;
import crcbot.source.GitRemote;
import crcbot.triage.Finding;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one pull request with comments for a branch's top classes: reads the {@link SweepState},
 * makes a {@link SweepPlan}, and delivers it, starting over if a person changes it meanwhile.
 *
 * <p>An open sweep only ever gains commits, so nothing that a person adds to it can be lost. If it
 * no longer stands on its base, more commits could not take the unrelated ones out of its history,
 * so it is closed and a new one takes its place.
 */
public final class Sweep {
  private static final String SETTING = "Allow GitHub Actions to create and approve pull requests";
  private static final int ATTEMPTS = 3;

  private final Job job;
  private final SweepState state;
  private final Analysis analysis;
  private final SweepPlan plan;
  private @Nullable PullRequest pull;

  private Sweep(Job job, SweepState state) throws IOException {
    GitCommit base = state.base();
    this.job = job;
    this.state = state;
    this.analysis = Analysis.of(job.tree(base), job.settings(base), job.options().progress());
    this.plan = new SweepPlan(job, base, analysis, state.past());
    this.pull = state.past().open().orElse(null);
  }

  public static Outcome run(Job job) throws IOException {
    if (job.repository().isArchived()) {
      return Outcome.skipped(job.repository().name() + " is archived, so it is not swept.");
    }
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      Sweep sweep = new Sweep(job, SweepState.read(job));
      Optional<Outcome> outcome = sweep.attempt();
      if (outcome.isPresent()) {
        if (sweep.analysis.settings().dashboard()) {
          Dashboard.update(job, sweep.analysis);
        }
        return outcome.get();
      }
    }
    throw new IOException(SweepBranch.NAME + " kept moving during the sweep; run again");
  }

  /** Empty if the branch or its pull request changed meanwhile. */
  private Optional<Outcome> attempt() throws IOException {
    GitRemote.Divergence branch = state.branch();
    GitRemote.Divergence unfinished =
        branch != null && state.isUnfinished(branch.head()) ? branch : null;
    List<Finding> outdated = unfinished == null ? List.of() : plan.resume(unfinished);
    if (pull != null && state.onBase() && !plan.conflicts().isEmpty()) {
      pull.conversation().postOnce(SweepText.conflict(plan.conflicts()));
      return Optional.of(outcome("The sweep has a conflict to be resolved.", pull.url()));
    }
    plan.complete(outdated);
    if ((plan.isEmpty() || plan.needsCommit() || !state.onBase()) && wasAnsweredMeanwhile()) {
      return Optional.empty();
    } else if (plan.isEmpty()) {
      return Optional.of(close());
    }
    boolean pushed = (unfinished != null && state.onBase()) ? update(unfinished) : start(branch);
    return pushed ? Optional.of(publish()) : Optional.empty();
  }

  /**
   * Writing can take minutes. A closed sweep's description is the record of what was declined, so
   * it must not change once a person has merged or closed it.
   */
  private boolean wasAnsweredMeanwhile() throws IOException {
    if (pull == null) {
      return false;
    }
    PullRequest now = job.repository().pullRequest(pull.number());
    return !now.isOpen() || !now.baseBranch().equals(pull.baseBranch());
  }

  private boolean update(GitRemote.Divergence branch) throws IOException {
    if (!plan.needsCommit()) {
      return true;
    }
    List<GitCommit> parents =
        branch.base().id().equals(branch.mergeBase().id())
            ? List.of(branch.head())
            : List.of(branch.head(), branch.base());
    NewCommit commit = plan.draft().commit(SweepBranch.message(plan, false), parents);
    return previewsPush(commit) || job.branches().advance(SweepBranch.NAME, commit).isPresent();
  }

  /** Makes the branch anew, in place of an old one if there is any. */
  private boolean start(GitRemote.@Nullable Divergence old) throws IOException {
    NewCommit next = plan.draft().commit(SweepBranch.message(plan, true), List.of(state.base()));
    boolean previewed = previewsPush(next);
    GitCommit commit = previewed ? next.local() : job.branches().upload(next);
    if (old != null) {
      String kept = previewed ? "" : keepPersonsCommits(old.head());
      if (pull != null) {
        // Deleting the branch closes the pull request, which must not read as a refusal.
        if (state.past().isOpenOneOurs()) {
          pull.describe(SweepText.asReplaced(pull.body()));
        }
        pull.conversation()
            .postOnce(SweepText.replacement(state.baseBranch(), kept, plan.conflicts()));
      }
      if (!previewed && !job.branches().delete(SweepBranch.NAME, old.head())) {
        return false;
      } else if (pull != null) {
        pull.close();
        pull = null;
      }
    }
    return previewed || job.branches().create(SweepBranch.NAME, commit);
  }

  /** Gives commits that were never merged a branch of their own; empty if there are none. */
  private String keepPersonsCommits(GitCommit tip) throws IOException {
    if (SweepBranch.isAllOurs(tip)
        || state.past().wasMergedAt(tip.id())
        || job.repository().mergeBase(state.baseBranch(), tip.id()).equals(Optional.of(tip.id()))) {
      return "";
    }
    String kept = SweepBranch.FOLDER + "/kept-" + tip.id().substring(0, 12);
    job.branches().create(kept, tip);
    job.log().note("The commits of the last sweep are kept on " + kept + ".");
    return kept;
  }

  private boolean previewsPush(NewCommit commit) {
    StringBuilder text = new StringBuilder(commit.local().message());
    for (SweepEntry entry : plan.entries()) {
      text.append('\n').append(entry.finding().path()).append(":\n\n");
      text.append(entry.comment()).append('\n');
    }
    return job.client().previews("push to " + SweepBranch.NAME, text.toString());
  }

  private Outcome close() throws IOException {
    if (pull == null) {
      return outcome(analysis.emptyReason().orElse("No class is left to offer."), "");
    }
    if (state.past().isOpenOneOurs()) {
      pull.describe(SweepText.nothingLeft(plan));
    }
    pull.close();
    return outcome("Nothing is left of #" + pull.number() + ", so it is closed.", "");
  }

  private Outcome publish() throws IOException {
    String description = SweepText.description(plan, analysis);
    String offered =
        Figures.count(plan.comments().size(), "class comment")
            + (plan.repairs().isEmpty()
                ? ""
                : " and " + Figures.count(plan.repairs().size(), "repair"))
            + " on offer";
    if (pull == null) {
      try {
        pull =
            job.repository()
                .propose(SweepBranch.NAME, state.baseBranch(), SweepText.title(plan), description)
                .orElse(null);
      } catch (ApiException e) {
        if (!e.is(ApiException.Kind.FORBIDDEN)) {
          throw e;
        }
        return outcome(offered + " on " + SweepBranch.NAME + ".", "").failing(forbidden(e));
      }
    } else if (state.past().isOpenOneOurs()
        && (plan.needsCommit() || !SweepText.proposeTheSame(pull.body(), description))) {
      pull.describe(description);
    }
    return pull == null
        ? outcome(offered + ".", "")
        : outcome(offered + " in #" + pull.number() + ".", pull.url());
  }

  private String forbidden(ApiException refusal) {
    String range = state.baseBranch() + "..." + SweepBranch.NAME;
    return "the comments are pushed, but no pull request could be opened. Turn on \""
        + SETTING
        + "\" under Settings > Actions > General, or open it yourself: "
        + job.client().server().page(job.repository().name(), "compare/" + range)
        + " ("
        + refusal.getMessage()
        + ")";
  }

  private Outcome outcome(String headline, String url) {
    String report = SweepText.report(plan, url);
    return new Outcome(headline, analysis, plan.comments().size(), url, report, List.of(), null);
  }
}
