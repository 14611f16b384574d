package crcbot.report;

import crcbot.pipeline.Analysis;
import crcbot.pipeline.Suggestion;
import crcbot.tonel.Problem;
import crcbot.triage.Finding;
import crcbot.triage.Priority;
import crcbot.triage.Skip;
import crcbot.triage.StaleName;
import crcbot.triage.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Scans and suggestions for a person at a terminal. */
public final class TextReport {
  private static final int WIDEST_NAME = 44;

  private final Palette palette;

  public TextReport(Palette palette) {
    this.palette = palette;
  }

  /** {@code nextCommand} is what to run to see the first suggestions. */
  public String scan(Analysis analysis, String nextCommand) {
    StringBuilder text = new StringBuilder();
    List<Finding> shown = analysis.findings().stream().filter(analysis::isInScope).toList();
    group(text, "High priority", shown, Priority.HIGH);
    group(text, "Moderate priority", shown, Priority.MODERATE);
    group(text, "Skipped", shown, Priority.SKIPPED);
    List<Problem> problems = analysis.problems();
    if (!problems.isEmpty()) {
      text.append(palette.strong("Problems (" + problems.size() + ")"))
          .append('\n')
          .append(problems(problems).indent(2))
          .append('\n');
    }
    if (analysis.emptyReason().isPresent()) {
      return text.append(analysis.emptyReason().get()).append('\n').toString();
    }
    text.append("Coverage: ").append(Figures.coverage(analysis.coverage())).append('\n');
    return text.append(advice(analysis, nextCommand)).append('\n').toString();
  }

  private String advice(Analysis analysis, String nextCommand) {
    List<Finding> candidates = analysis.candidates();
    if (candidates.isEmpty()) {
      return analysis.isOfChange()
          ? "No touched class needs a comment."
          : "No class needs a comment.";
    }
    return Figures.count(candidates.size(), "class")
        + (candidates.size() == 1 ? " needs" : " need")
        + " attention. Start with "
        + palette.strong(candidates.get(0).name())
        + ": "
        + Plain.line(nextCommand);
  }

  private void group(StringBuilder text, String title, List<Finding> findings, Priority priority) {
    List<Finding> rows = new ArrayList<>(findings);
    rows.removeIf(finding -> finding.priority() != priority);
    if (rows.isEmpty()) {
      return;
    }
    rows.sort(Comparator.comparing(finding -> !finding.needsAttention()));
    int width =
        Math.min(
            WIDEST_NAME,
            rows.stream().mapToInt(finding -> finding.name().length()).max().orElse(0));
    text.append(palette.strong(title + " (" + rows.size() + ")")).append('\n');
    for (Finding finding : rows) {
      String score = Figures.score(finding.score());
      String status = padded(finding.status().label(), Status.PLACEHOLDER.label().length());
      Skip skip = finding.skip();
      text.append(" ".repeat(Math.max(1, 8 - score.length())))
          .append(score)
          .append("  ")
          .append(padded(finding.name(), width))
          .append("  ");
      text.append(finding.needsAttention() ? palette.warning(status) : palette.faint(status))
          .append("  ");
      text.append(skip == null ? finding.size() : skip.reason()).append('\n');
      for (StaleName stale : finding.staleNames()) {
        text.append(" ".repeat(10))
            .append(Plain.line(finding.path() + ":" + stale.line() + ": " + stale.description()))
            .append('\n');
      }
    }
    text.append('\n');
  }

  private static String padded(String text, int width) {
    return text.length() >= width ? text : text + " ".repeat(width - text.length());
  }

  /** A line each, in the form that editors link. */
  public String problems(List<Problem> problems) {
    return problems.stream()
        .map(problem -> Plain.line(problem.toString()) + "\n")
        .collect(Collectors.joining());
  }

  public String suggestion(Suggestion suggestion) {
    Finding finding = suggestion.finding();
    String detail =
        "Score "
            + Figures.score(finding.score())
            + ", "
            + suggestion.author().label()
            + " writer: "
            + finding.reason();
    return palette.strong(finding.name())
        + " ("
        + Plain.line(finding.path())
        + ")\n"
        + palette.faint(Plain.line(detail))
        + "\n\n"
        + Plain.text(suggestion.comment())
        + "\n";
  }
}
