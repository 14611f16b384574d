package crcbot.github.sweep;

import crcbot.github.Job;
import crcbot.github.api.PullRequest;
import crcbot.source.ForkPoint;
import crcbot.source.GitCommit;
import crcbot.source.GitRemote;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a sweep finds on GitHub.
 *
 * @param baseBranch that of the open pull request, whatever the default branch is by now
 * @param branch null if there is no sweep branch; its merge base is its {@link ForkPoint}
 * @param onBase false if the branch carries commits of a former base
 */
record SweepState(
    PastSweeps past,
    String baseBranch,
    GitCommit base,
    GitRemote.@Nullable Divergence branch,
    boolean onBase) {

  static SweepState read(Job job) throws IOException {
    PastSweeps past = new PastSweeps(job.repository());
    String wanted =
        job.options().base().isEmpty() ? job.repository().defaultBranch() : job.options().base();
    String base = past.open().map(PullRequest::baseBranch).orElse(wanted);
    if (!base.equals(wanted)) {
      job.log()
          .warn(
              "The open sweep targets "
                  + base
                  + ", so it is kept up to date with that branch. To move it to "
                  + wanted
                  + ", change the pull request's base.");
    }
    Map<String, String> tips =
        job.git().tips(List.of(ref(base), ref(SweepBranch.FOLDER), ref(SweepBranch.NAME)));
    String tip = tips.get(ref(SweepBranch.NAME));
    if (tips.containsKey(ref(SweepBranch.FOLDER))) {
      throw new IOException(
          "a branch named crc-bot is in the way: git cannot have both it and "
              + SweepBranch.NAME
              + ". Rename or delete it");
    } else if (!tips.containsKey(ref(base)) || base.equals(SweepBranch.NAME)) {
      throw new IOException(job.repository().name() + " has no branch " + base + " to sweep");
    } else if (tip == null) {
      return new SweepState(past, base, job.git().fetch(base), null, true);
    }
    // Of a finished sweep only the tip matters. One commit on the base needs no history either.
    boolean finished = past.open().isEmpty() && past.endedAt(tip);
    Optional<String> mergeBase =
        finished ? Optional.of(tip) : job.repository().mergeBase(base, tip);
    GitRemote.Divergence branch =
        mergeBase.isEmpty() ? null : fetch(job, tip, base, mergeBase.get());
    if (branch != null
        && (finished || branch.head().parentIds().equals(List.of(mergeBase.get())))) {
      return new SweepState(past, base, branch.base(), branch, true);
    }
    ForkPoint fork = job.git().forkPoint(SweepBranch.NAME, base, SweepBranch::isFirstCommit);
    if (branch == null || !branch.mergeBase().id().equals(fork.commit())) {
      branch = fetch(job, tip, base, fork.commit());
    }
    return new SweepState(past, base, branch.base(), branch, fork.onBase());
  }

  private static String ref(String branch) {
    return "refs/heads/" + branch;
  }

  private static GitRemote.Divergence fetch(Job job, String tip, String base, String forkPoint)
      throws IOException {
    return job.git().fetch(tip, List.of(ref(SweepBranch.NAME)), base, Optional.of(forkPoint));
  }

  /** A branch of ours with no pull request is from a run that was not allowed to open one. */
  boolean isUnfinished(GitCommit tip) {
    return past.open().isPresent() || (SweepBranch.isAllOurs(tip) && !past.endedAt(tip.id()));
  }
}
