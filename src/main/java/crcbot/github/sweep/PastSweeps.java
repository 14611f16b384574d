package crcbot.github.sweep;

import crcbot.github.api.GitHubRepository;
import crcbot.github.api.PullRequest;
import crcbot.triage.Finding;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The pull requests from the sweep branch, which are all the memory that sweeps have. */
final class PastSweeps {
  private final List<PullRequest> pulls;
  private final Map<String, Shape> answered = new HashMap<>();
  private final List<Proposal> current = new ArrayList<>();
  private boolean openIsOurs;

  private PastSweeps(List<PullRequest> pulls) {
    this.pulls = pulls;
  }

  static PastSweeps read(GitHubRepository repository) throws IOException {
    PastSweeps past = new PastSweeps(repository.pullRequestsFrom(SweepBranch.NAME));
    for (PullRequest pull : past.pulls) {
      if (!SweepText.isOne(pull.body()) || !repository.authorship().isUs(pull.author())) {
        continue;
      }
      List<Proposal> proposals = Proposal.in(pull.body());
      if (!pull.isOpen()) {
        // Merged ones count too: a class that still lacks its comment was taken out by a person.
        proposals.forEach(each -> past.answered.putIfAbsent(each.name(), each.shape()));
      } else if (past.open().equals(Optional.of(pull))) {
        past.current.addAll(proposals);
        past.openIsOurs = true;
      }
    }
    return past;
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

  boolean wasDeclined(Finding finding) {
    Shape shape = answered.get(finding.name());
    return shape != null && !shape.isFarFrom(finding);
  }

  boolean endedAt(String commit) {
    return pulls.stream().anyMatch(pull -> pull.headCommit().equals(commit));
  }

  boolean wasMergedAt(String commit) {
    return pulls.stream().anyMatch(pull -> pull.isMerged() && pull.headCommit().equals(commit));
  }
}
