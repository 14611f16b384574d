package crcbot.github.review;

import crcbot.github.Job;
import crcbot.github.Outcome;
import crcbot.github.api.ApiException;
import crcbot.github.api.PullRequest;
import crcbot.github.sweep.SweepBranch;
import crcbot.pipeline.Analysis;
import crcbot.report.Figures;
import crcbot.tonel.Problem;
import crcbot.triage.Finding;
import crcbot.triage.names.DeadName;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Reviews one pull request: a {@link Snapshot} of its head and the {@link History} of what was said
 * go to the {@link Planner}, and a {@link Delivery} writes the difference.
 */
public final class Review {
  /** At three bytes a character, well within the 1 MiB of a step summary. */
  private static final int REPORT_CHARACTERS = 100_000;

  private final Job job;
  private final PullRequest pull;
  private final Links links;

  public Review(Job job, PullRequest pull) {
    this.job = job;
    this.pull = pull;
    this.links = Links.of(job, pull);
  }

  /** The plan that was delivered, and how that went. */
  record Result(Plan plan, Outcome outcome) {}

  public Outcome run() throws IOException {
    String name = "#" + pull.number();
    if (SweepBranch.isSourceOf(pull)) {
      return Outcome.skipped(name + " is crc-bot's own sweep, so it is not reviewed.");
    } else if (!pull.isOpen() && !job.client().isDryRun()) {
      return Outcome.skipped(name + " is closed, so it is not reviewed.");
    } else if (pull.isDraft()) {
      return Outcome.skipped(name + " is a draft; it is reviewed once it is ready.");
    }
    Snapshot snapshot = Snapshot.fetch(job, pull, pull.headCommit());
    return run(snapshot, History.read(pull, job.repository().authorship()), Wishes.NONE).outcome();
  }

  Result run(Snapshot snapshot, History history, Wishes wishes) throws IOException {
    boolean pushRefused =
        Objects.requireNonNullElse(wishes.pushRefused(), history.wasPushRefused());
    SummaryText summary = new SummaryText(links, pull.isFromFork(), pushRefused);
    Layout layout = new Layout(pull, snapshot.diff(), summary);
    Plan plan = new Planner(job, snapshot.analysis(), history, wishes, layout).plan();
    List<Problem> annotations = new ArrayList<>();
    Outcome.Failure failure = null;
    try {
      new Delivery(pull, snapshot, history, job.log()).deliver(plan, summary);
    } catch (ApiException e) {
      if (!e.is(ApiException.Kind.FORBIDDEN)) {
        throw e;
      }
      failure = new Outcome.Failure(whyReadOnly(e), true);
      plan.entries().forEach(entry -> annotations.add(annotation(entry.finding())));
      annotations.addAll(plan.unmendable());
    }
    snapshot.analysis().problems().stream()
        .filter(problem -> snapshot.diff().changed().contains(problem.path()))
        .forEach(annotations::add);
    String headline = headline(plan, snapshot.analysis());
    return new Result(
        plan,
        new Outcome(
            headline,
            snapshot.analysis(),
            plan.entries().size(),
            "",
            report(plan),
            annotations,
            failure));
  }

  private String whyReadOnly(ApiException refusal) {
    return "Nothing was posted. "
        + refusal.getMessage()
        + (pull.isFromFork()
            ? ". A fork's pull_request run is read-only whatever is granted;"
                + " a workflow_run workflow gives forks the full review."
            : ".");
  }

  private static Problem annotation(Finding finding) {
    int line = finding.staleNames().stream().mapToInt(DeadName::line).findFirst().orElse(1);
    return new Problem(
        finding.path(),
        line,
        1,
        finding.name() + ": " + finding.reason() + ". The job summary has a comment to paste.");
  }

  private String headline(Plan plan, Analysis analysis) {
    int unmendable = plan.unmendable().size();
    return analysis
        .emptyReason()
        .orElse(
            "#"
                + pull.number()
                + ": "
                + Figures.count(plan.entries().size(), "class comment")
                + " on offer"
                + (unmendable == 0 ? "." : ", " + Figures.count(unmendable, "stale name") + "."));
  }

  /** Every comment in full, since this is all that a run with a read-only token can show. */
  private String report(Plan plan) {
    StringBuilder text = new StringBuilder();
    for (Entry entry : plan.entries()) {
      String markdown = EntryText.toPaste(entry, links).markdown();
      if (text.length() + markdown.length() <= REPORT_CHARACTERS) {
        text.append(markdown);
      }
    }
    return text + SummaryText.stale(plan.unmendable(), links, REPORT_CHARACTERS / 2);
  }
}
