package crcbot.github.action;

import crcbot.github.Outcome;
import crcbot.pipeline.Analysis;
import crcbot.report.Figures;
import crcbot.report.Markdown;
import crcbot.report.MarkdownReport;
import crcbot.report.Plain;
import crcbot.tonel.Problem;
import java.util.List;

/** What a step leaves in the runner's files. */
public final class StepResult {
  private static final int COVERAGE_CHARACTERS = 100_000;
  private static final int MAX_LINES = 20;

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
  public static String summary(Outcome outcome, List<String> warnings) {
    List<String> added = outcome.addedProblems().stream().map(Problem::toString).toList();
    Outcome.Failure failure = outcome.failure();
    Analysis analysis = outcome.analysis();
    return "## crc-bot\n\n"
        + Markdown.text(outcome.headline())
        + "\n\n"
        + (failure == null ? "" : Markdown.block("", Plain.line(failure.message())) + "\n\n")
        + lines("Fails `fail-on-new`", added)
        + lines("Warning", warnings)
        + outcome.report()
        + (analysis == null ? "" : MarkdownReport.scan(analysis, COVERAGE_CHARACTERS));
  }

  private static String lines(String label, List<String> messages) {
    StringBuilder text = new StringBuilder();
    for (String message : messages.subList(0, Math.min(messages.size(), MAX_LINES))) {
      text.append("**").append(label).append(":** ").append(Markdown.text(message)).append("\n\n");
    }
    int more = messages.size() - MAX_LINES;
    return more > 0 ? text + "The log has " + more + " more.\n\n" : text.toString();
  }
}
