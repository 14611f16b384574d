package crcbot.github.review;

import crcbot.github.Job;
import crcbot.github.api.PullRequest;
import crcbot.pipeline.Analysis;
import crcbot.settings.Settings;
import crcbot.source.GitCommit;
import crcbot.source.GitRemote;
import crcbot.source.GitTree;
import crcbot.source.TreeDiff;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** One head of a pull request, judged as a whole and against the merge base. */
record Snapshot(GitRemote.Divergence commits, TreeDiff diff, Analysis analysis) {
  static Snapshot fetch(Job job, PullRequest pull, String head) throws IOException {
    List<String> refs = new ArrayList<>(List.of("refs/pull/" + pull.number() + "/head"));
    if (!pull.isFromFork()) {
      refs.add("refs/heads/" + pull.headBranch());
    }
    String base = pull.baseBranch();
    return of(job, job.git().fetch(head, refs, base, job.repository().mergeBase(base, head)));
  }

  private static Snapshot of(Job job, GitRemote.Divergence commits) throws IOException {
    Settings settings = job.settings(commits.base());
    GitTree head = job.tree(commits.head());
    GitTree before = commits.mergeBase().tree(job.options().folder());
    TreeDiff diff = head.since(before);
    return new Snapshot(
        commits, diff, Analysis.of(head, settings, job.options().progress()).since(before, diff));
  }

  /** The pull request after a commit of ours, which needs no second fetch. */
  Snapshot after(Job job, GitCommit commit) throws IOException {
    return of(job, new GitRemote.Divergence(commit, commits.base(), commits.mergeBase()));
  }

  GitCommit head() {
    return commits.head();
  }
}
