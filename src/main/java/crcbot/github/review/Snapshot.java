package crcbot.github.review;

import crcbot.github.Job;
import crcbot.github.api.PullRequest;
import crcbot.pipeline.Analysis;
import crcbot.pipeline.Suggester;
import crcbot.settings.Settings;
import crcbot.source.GitCommit;
import crcbot.source.GitRemote;
import crcbot.source.GitTree;
import crcbot.source.TreeDiff;
import crcbot.writer.CardWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * One head of a pull request, judged as a whole and against the merge base.
 *
 * @param suggester writes and validates comments for this head
 */
record Snapshot(
    GitRemote.Divergence commits, TreeDiff diff, Analysis analysis, Suggester suggester) {
  static Snapshot fetch(Job job, PullRequest pull, String head) throws IOException {
    List<String> refs = new ArrayList<>(List.of(pullRef(pull)));
    if (!pull.isFromFork()) {
      refs.add("refs/heads/" + pull.headBranch());
    }
    String base = pull.baseBranch();
    return of(job, pull, job.git().fetch(head, refs, base, job.repository().mergeBase(base, head)));
  }

  private static String pullRef(PullRequest pull) {
    return "refs/pull/" + pull.number() + "/head";
  }

  private static Snapshot of(Job job, PullRequest pull, GitRemote.Divergence commits)
      throws IOException {
    Settings settings = job.settings(commits.base());
    GitTree head = job.tree(commits.head());
    GitTree before = commits.mergeBase().tree(job.options().folder());
    TreeDiff diff = head.since(before);
    Analysis analysis = Analysis.of(head, settings, job.options().progress()).since(before, diff);
    Set<String> added = new HashSet<>(diff.changed());
    before.paths().forEach(added::remove);
    CardWriter.Change change = new CardWriter.Change(pull.title(), pull.body(), added);
    CardWriter.Factory writers =
        (codebase, chosen) -> job.options().writers().create(codebase, chosen).during(change);
    return new Snapshot(commits, diff, analysis, new Suggester(analysis, writers, job.log()::note));
  }

  /** The pull request after a commit of ours, which needs no second fetch. */
  Snapshot after(Job job, PullRequest pull, GitCommit commit) throws IOException {
    return of(job, pull, new GitRemote.Divergence(commit, commits.base(), commits.mergeBase()));
  }

  /** The head's id now. Git is asked, which does not count against the API's rate limit. */
  String currentHead(Job job, PullRequest pull) throws IOException {
    if (!pull.isFromFork()) {
      return job.git().tip(pull.headBranch()).orElse(head().id());
    }
    String tip = job.git().tipOfRef(pullRef(pull)).orElse(head().id());
    // That ref can lag behind a fork's branch, so the API has the last word.
    return tip.equals(head().id()) ? tip : job.repository().pullRequest(pull.number()).headCommit();
  }

  GitCommit head() {
    return commits.head();
  }
}
