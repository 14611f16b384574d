package crcbot.github.action;

import crcbot.github.Outcome;
import crcbot.pipeline.Analysis;
import crcbot.report.Figures;
import crcbot.report.Markdown;
import crcbot.report.MarkdownReport;
import crcbot.report.Plain;

/** What a step leaves in the runner's files. */
public final class StepResult {
  private static final int COVERAGE_CHARACTERS = 100_000;

  private StepResult() {}

  /** For GITHUB_OUTPUT. Coverage is empty if no tree was read. */
  public static String outputs(Outcome outcome) {
    Analysis analysis = outcome.analysis();
    return "coverage="
        + (analysis == null || !analysis.coverage().known()
            ? ""
            : Figures.number(analysis.coverage().percent()))
        + "\nsuggestions="
        + outcome.suggestions()
        + "\npull-request-url="
        + outcome.pullRequestUrl()
        + "\n";
  }

  /** For GITHUB_STEP_SUMMARY. */
  public static String summary(Outcome outcome) {
    Outcome.Failure failure = outcome.failure();
    Analysis analysis = outcome.analysis();
    return "## crc-bot\n\n"
        + Markdown.text(outcome.headline())
        + "\n\n"
        + (failure == null ? "" : Markdown.block("", Plain.line(failure.message())) + "\n\n")
        + outcome.report()
        + (analysis == null ? "" : MarkdownReport.scan(analysis, COVERAGE_CHARACTERS));
  }
}
