package crcbot.github.review;

import crcbot.github.Job;
import crcbot.github.Wording;
import crcbot.github.api.ApiException;
import crcbot.github.api.PullRequest;
import crcbot.pipeline.Analysis;
import crcbot.pipeline.Suggester;
import crcbot.pipeline.Suggestion;
import crcbot.report.Figures;
import crcbot.source.CommitDraft;
import crcbot.source.GitCommit;
import crcbot.triage.Finding;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Commits accepted offers to a pull request's branch, as one commit and never by force. */
final class Acceptance {
  private static final int ATTEMPTS = 3;

  private final Job job;
  private final PullRequest pull;
  private final History history;
  private final Request request;

  Acceptance(Job job, PullRequest pull, History history, Request request) {
    this.job = job;
    this.pull = pull;
    this.history = history;
    this.request = request;
  }

  /**
   * What came of it.
   *
   * @param snapshot the pull request as it is now
   * @param remarks what to tell the person, in Markdown
   * @param refusal why the server took no push; empty if it did, or none was needed
   */
  record Result(Snapshot snapshot, int committed, List<String> remarks, String refusal) {}

  Result commit(Snapshot first, String acceptor) throws IOException {
    Snapshot snapshot = first;
    for (int attempt = 1; attempt <= ATTEMPTS; attempt++) {
      List<String> remarks = new ArrayList<>();
      List<Suggestion> accepted = accepted(snapshot.analysis(), remarks);
      if (accepted.isEmpty()) {
        return new Result(snapshot, 0, remarks, "");
      }
      CommitDraft draft = new CommitDraft(snapshot.head());
      accepted.forEach(each -> draft.write(each.finding().path(), each.updatedBytes()));
      GitCommit commit = draft.commit(message(accepted, acceptor), List.of(snapshot.head()));
      try {
        Optional<GitCommit> pushed = job.branches().advance(pull.headBranch(), commit);
        if (pushed.isPresent()) {
          return new Result(snapshot.after(job, pushed.get()), accepted.size(), remarks, "");
        }
      } catch (ApiException e) {
        if (!e.is(ApiException.Kind.FORBIDDEN)) {
          throw e;
        }
        return new Result(snapshot, 0, remarks, String.valueOf(e.getMessage()));
      }
      String tip =
          job.git()
              .tip(pull.headBranch())
              .orElseThrow(() -> new IOException("the branch " + pull.headBranch() + " is gone"));
      snapshot = Snapshot.fetch(job, pull, tip);
    }
    return new Result(
        snapshot, 0, List.of("The branch kept moving, so I committed nothing. Try again."), "");
  }

  private List<Suggestion> accepted(Analysis analysis, List<String> remarks) throws IOException {
    Suggester suggester = job.suggester(analysis);
    List<Suggestion> accepted = new ArrayList<>();
    Set<String> unmet = new TreeSet<>(request.apply());
    request.ticked().forEach(offer -> unmet.add(offer.name()));
    List<String> invalid = new ArrayList<>();
    for (Finding finding : analysis.findings()) {
      Optional<Offer> offer = chosen(finding, analysis);
      if (offer.isPresent() && offer.get().wasAccepted(finding)) {
        // An earlier run took it along, which is what the person wanted.
        unmet.remove(finding.name());
      } else if (offer.isPresent() && offer.get().hasSameComment(finding)) {
        unmet.remove(finding.name());
        offer
            .get()
            .revalidated(finding, suggester)
            .ifPresentOrElse(accepted::add, () -> invalid.add(finding.name()));
      }
    }
    if (!invalid.isEmpty()) {
      remarks.add(
          "I did not commit the comment for "
              + Wording.names(invalid)
              + ": the class or the text has changed since I showed it.");
    }
    if (!unmet.isEmpty()) {
      remarks.add("No comment is on offer for " + Wording.names(unmet) + ".");
    } else if (request.appliesAll() && accepted.isEmpty() && invalid.isEmpty()) {
      remarks.add("No comment is on offer.");
    }
    return accepted;
  }

  /** Naming a class overrules an earlier no; applying all does not. */
  private Optional<Offer> chosen(Finding finding, Analysis analysis) throws IOException {
    for (Offer offer : request.ticked()) {
      if (offer.isFor(finding, analysis.codebase())) {
        return Optional.of(offer);
      }
    }
    Optional<Posted> posted = history.latest(finding, analysis.codebase());
    boolean chosen =
        posted.isPresent()
            && (request.apply().contains(finding.name())
                || (request.appliesAll()
                    && !history.ignored().contains(finding.name())
                    && !request.ignore().contains(finding.name())
                    && !history.isResolved(posted.get())));
    return chosen ? posted.map(Posted::offer) : Optional.empty();
  }

  private String message(List<Suggestion> accepted, String acceptor) throws IOException {
    List<String> names = Wording.plainNames(accepted.stream().map(each -> each.finding().name()));
    boolean single = accepted.size() == 1 && names.size() == 1;
    return "Comment "
        + (single ? names.get(0) : Figures.count(accepted.size(), "class"))
        + "\n\n"
        + (single
            ? ""
            : names.stream().map(n -> "- " + n + "\n").collect(Collectors.joining()) + "\n")
        + "Suggested by crc-bot and accepted by "
        + acceptor
        + ".\n\n"
        + job.repository().coAuthor(acceptor);
  }
}
