package crcbot.github.sweep;

import crcbot.github.Job;
import crcbot.github.Outcome;
import crcbot.github.api.ApiException;
import crcbot.github.api.PullRequest;
import crcbot.pipeline.Analysis;
import crcbot.report.Figures;
import crcbot.source.GitCommit;
import crcbot.source.GitRemote;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one pull request with comments for the default branch's top classes. An open sweep only
 * ever gains commits, so nothing that a person adds to it can be lost.
 */
public final class Sweep {
  private static final String SETTING = "Allow GitHub Actions to create and approve pull requests";
  private static final int ATTEMPTS = 3;

  private final Job job;
  private final PastSweeps past;
  private final GitCommit base;
  private final GitRemote.@Nullable Divergence branch;
  private final Analysis analysis;
  private final Contents contents;

  private Sweep(Job job) throws IOException {
    this.job = job;
    this.past = PastSweeps.read(job.repository());
    this.branch = fetchBranch(job);
    this.base = branch == null ? job.git().fetch(job.repository().defaultBranch()) : branch.base();
    this.analysis = Analysis.of(job.tree(base), job.settings(base), job.options().progress());
    this.contents = new Contents(job, base, analysis, past);
  }

  public static Outcome run(Job job) throws IOException {
    if (job.repository().isArchived()) {
      return Outcome.skipped(job.repository().name() + " is archived, so it is not swept.");
    }
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      Sweep sweep = new Sweep(job);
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

  private static GitRemote.@Nullable Divergence fetchBranch(Job job) throws IOException {
    String tip = job.git().tip(SweepBranch.NAME).orElse(null);
    if (tip == null) {
      return null;
    }
    String base = job.repository().defaultBranch();
    List<String> refs = List.of("refs/heads/" + SweepBranch.NAME);
    return job.git().fetch(tip, refs, base, job.repository().mergeBase(base, tip));
  }

  /** Empty if the branch moved meanwhile. */
  private Optional<Outcome> attempt() throws IOException {
    return branch != null && isUnfinished(branch.head()) ? resume(branch) : start();
  }

  /** A branch of ours with no pull request is from a run that was not allowed to open one. */
  private boolean isUnfinished(GitCommit tip) {
    return past.open().isPresent() || (SweepBranch.isAllOurs(tip) && !past.endedAt(tip.id()));
  }

  private Optional<Outcome> start() throws IOException {
    contents.fill();
    if (contents.isEmpty()) {
      return Optional.of(outcome(analysis.emptyReason().orElse("No class is left to offer."), ""));
    }
    String subject = "Comment " + Figures.count(contents.items().size(), "class");
    GitCommit commit =
        contents.draft().commit(SweepBranch.message(subject, contents, true), List.of(base));
    boolean pushed =
        previewsPush(commit)
            || (branch == null
                ? job.branches().create(SweepBranch.NAME, job.branches().upload(commit))
                : startOver(branch, commit));
    return pushed ? Optional.of(publish()) : Optional.empty();
  }

  /** A person's commits that were never merged move to a branch of their own first. */
  private boolean startOver(GitRemote.Divergence old, GitCommit commit) throws IOException {
    GitCommit tip = old.head();
    boolean merged = past.wasMergedAt(tip.id()) || tip.id().equals(old.mergeBase().id());
    if (!merged && !SweepBranch.isAllOurs(tip)) {
      String kept = "crc-bot/kept-" + tip.id().substring(0, 12);
      if (job.branches().create(kept, tip)) {
        job.log().note("The commits of the last sweep are kept on " + kept + ".");
      }
    }
    GitCommit uploaded = job.branches().upload(commit);
    return job.branches().delete(SweepBranch.NAME, tip)
        && job.branches().create(SweepBranch.NAME, uploaded);
  }

  private Optional<Outcome> resume(GitRemote.Divergence branch) throws IOException {
    boolean allOurs = SweepBranch.isAllOurs(branch.head());
    contents.resume(branch);
    Optional<PullRequest> open = past.open();
    if (!contents.conflicts().isEmpty() && open.isPresent()) {
      open.get().conversation().postOnce(SweepText.conflict(contents.conflicts()));
      return Optional.of(outcome("The sweep has a conflict to be resolved.", open.get().url()));
    }
    // Once a person works on a sweep, more classes would only be more to read.
    if (allOurs) {
      contents.fill();
    }
    if (contents.isEmpty()) {
      return Optional.of(close());
    }
    if (contents.differs()) {
      List<GitCommit> parents =
          base.id().equals(branch.mergeBase().id())
              ? List.of(branch.head())
              : List.of(branch.head(), base);
      String message =
          SweepBranch.message("Bring the class comments up to date", contents, allOurs);
      GitCommit commit = contents.draft().commit(message, parents);
      if (!previewsPush(commit) && job.branches().advance(SweepBranch.NAME, commit).isEmpty()) {
        return Optional.empty();
      }
    }
    return Optional.of(publish());
  }

  private boolean previewsPush(GitCommit commit) {
    StringBuilder text = new StringBuilder(commit.message());
    for (Item item : contents.items()) {
      text.append('\n').append(item.finding().path()).append(":\n\n");
      text.append(item.comment()).append('\n');
    }
    return job.client().previews("push to " + SweepBranch.NAME, text.toString());
  }

  private Outcome close() throws IOException {
    Optional<PullRequest> open = past.open();
    if (open.isEmpty()) {
      return outcome("No class is left to offer.", "");
    }
    if (past.isOpenOneOurs()) {
      open.get().describe(SweepText.nothingLeft(contents));
    }
    open.get().close();
    return outcome("Nothing is left of #" + open.get().number() + ", so it is closed.", "");
  }

  private Outcome publish() throws IOException {
    String description = SweepText.of(contents, analysis);
    String offered = Figures.count(contents.items().size(), "class comment") + " on offer";
    Optional<PullRequest> pull = past.open();
    if (pull.isEmpty()) {
      try {
        pull = job.repository().propose(SweepBranch.NAME, SweepText.TITLE, description);
      } catch (ApiException e) {
        if (!e.is(ApiException.Kind.FORBIDDEN)) {
          throw e;
        }
        return outcome(offered + " on " + SweepBranch.NAME + ".", "").failing(forbidden(e));
      }
    } else if (past.isOpenOneOurs()
        && (contents.differs() || !SweepText.proposeTheSame(pull.get().body(), description))) {
      pull.get().describe(description);
    }
    return outcome(
        offered + pull.map(each -> " in #" + each.number()).orElse("") + ".",
        pull.map(PullRequest::url).orElse(""));
  }

  private String forbidden(ApiException refusal) {
    String range = job.repository().defaultBranch() + "..." + SweepBranch.NAME;
    return "the comments are pushed, but no pull request could be opened. Turn on \""
        + SETTING
        + "\" under Settings > Actions > General, or open it yourself: "
        + job.client().server().page(job.repository().name(), "compare/" + range)
        + " ("
        + refusal.getMessage()
        + ")";
  }

  private Outcome outcome(String headline, String url) {
    String report = SweepText.report(contents.items(), url);
    return new Outcome(headline, analysis, contents.items().size(), url, report, List.of(), null);
  }
}
