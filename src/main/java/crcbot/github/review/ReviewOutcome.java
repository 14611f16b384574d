package crcbot.github.review;

import crcbot.github.Job;
import crcbot.github.Outcome;
import crcbot.github.api.ApiException;
import crcbot.github.api.PullRequest;
import crcbot.pipeline.Analysis;
import crcbot.report.Figures;
import crcbot.tonel.Problem;
import crcbot.triage.Finding;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a review reports to the workflow or the terminal. */
final class ReviewOutcome {
  /** At three bytes a character, well within the 1 MiB of a step summary. */
  private static final int REPORT_CHARACTERS = 100_000;

  private ReviewOutcome() {}

  /**
   * The outcome of a plan.
   *
   * @param readOnly why it was not posted; null if it was
   * @param refusal why a commit was refused; null if none was
   */
  static Outcome of(
      Job job,
      PullRequest pull,
      Snapshot snapshot,
      Plan plan,
      @Nullable ApiException readOnly,
      @Nullable ApiException refusal) {
    Analysis analysis = snapshot.analysis();
    List<Problem> annotations = new ArrayList<>();
    Outcome.Failure failure = null;
    if (readOnly != null) {
      failure = new Outcome.Failure(whyReadOnly(readOnly, pull), true);
      plan.offers().forEach(planned -> annotations.add(annotation(planned.finding())));

      annotations.addAll(plan.deadNames());
    } else if (refusal != null) {
      failure = new Outcome.Failure(String.valueOf(refusal.getMessage()), false);
    }
    for (Problem problem : analysis.problems()) {
      if (snapshot.diff().changed().contains(problem.path())) {
        annotations.add(problem);
      }
    }
    String headline = analysis.emptyReason().orElse(headline(plan, pull));
    String report = report(plan, Links.of(job, pull));
    return new Outcome(headline, analysis, plan.offers().size(), "", report, annotations, failure);
  }

  private static String whyReadOnly(ApiException refusal, PullRequest pull) {
    return "Nothing was posted. "
        + refusal.getMessage()
        + (pull.isFromFork()
            ? ". A fork's pull_request run is read-only whatever is granted;"
                + " a workflow_run workflow gives forks the full review."
            : ".");
  }

  private static Problem annotation(Finding finding) {
    return new Problem(
        finding.path(),
        finding.staleNames().isEmpty() ? 1 : finding.staleNames().get(0).line(),
        1,
        finding.name() + ": " + finding.reason() + ". The job summary has a comment to paste.");
  }

  private static String headline(Plan plan, PullRequest pull) {
    int dead = plan.deadNames().size();
    return "#"
        + pull.number()
        + ": "
        + Figures.count(plan.offers().size(), "class comment")
        + " on offer"
        + (dead == 0 ? "." : ", " + Figures.count(dead, "dead name") + ".");
  }

  /** Every comment in full, since this is all that a run with a read-only token can show. */
  private static String report(Plan plan, Links links) {
    StringBuilder text = new StringBuilder();
    for (PlannedOffer planned : plan.offers()) {
      String markdown = OfferText.toPaste(planned, links).markdown();
      if (text.length() + markdown.length() <= REPORT_CHARACTERS) {
        text.append(markdown);
      }
    }
    return text + SummaryText.deadNames(plan.deadNames(), links, REPORT_CHARACTERS / 2);
  }
}
