package crcbot.github.sweep;

import crcbot.github.api.GitHubRepository;
import crcbot.github.api.PullRequest;
import crcbot.github.sweep.Proposal.Flag;
import crcbot.triage.Finding;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The pull requests from the sweep branch, which are all the memory that sweeps have. */
final class PastSweeps {
  private final List<PullRequest> pulls;

  /** Newest first. */
  private final List<Proposal> answered = new ArrayList<>();

  private final List<Proposal> current = new ArrayList<>();
  private boolean openIsOurs;

  PastSweeps(GitHubRepository repository) throws IOException {
    pulls = repository.pullRequestsFrom(SweepBranch.NAME);
    for (PullRequest pull : pulls) {
      if (!SweepText.isSweep(pull.body()) || !repository.authorship().isUs(pull.author())) {
        continue;
      }
      List<Proposal> proposals = new ArrayList<>(Proposal.in(pull.body()));
      if (!pull.isOpen()) {
        // Merged ones count too: a class that still lacks its comment was taken out by a person.
        if (SweepText.isReplaced(pull.body())) {
          proposals.removeIf(proposal -> !proposal.is(Flag.DROPPED));
        }
        answered.addAll(proposals);
      } else if (open().equals(Optional.of(pull))) {
        current.addAll(proposals);
        openIsOurs = true;
      }
    }
  }

  Optional<PullRequest> open() {
    return pulls.stream().filter(PullRequest::isOpen).findFirst();
  }

  /** False if a person opened it from our branch, whose description is then theirs. */
  boolean isOpenOneOurs() {
    return openIsOurs;
  }

  /** What the open sweep's description lists. */
  List<Proposal> current() {
    return Collections.unmodifiableList(current);
  }

  boolean wasCommentDeclined(Finding finding) {
    for (Proposal proposal : answered) {
      if (!proposal.is(Flag.REPAIR) && proposal.isFor(finding.name(), finding.path())) {
        return !proposal.fingerprint().isFarFrom(finding);
      }
    }
    return false;
  }

  /** Whether this "old new" pair of names was offered for the class before. */
  boolean wasRepairDeclined(Finding finding, String pair) {
    return answered.stream()
        .anyMatch(
            each -> each.isFor(finding.name(), finding.path()) && each.details().contains(pair));
  }

  boolean endedAt(String commit) {
    return pulls.stream().anyMatch(pull -> pull.headCommit().equals(commit));
  }

  boolean wasMergedAt(String commit) {
    return pulls.stream().anyMatch(pull -> pull.isMerged() && pull.headCommit().equals(commit));
  }
}
