package crcbot.report;

import crcbot.pipeline.Analysis;
import crcbot.pipeline.Suggestion;
import crcbot.tonel.Problem;
import crcbot.triage.Coverage;
import crcbot.triage.Finding;
import crcbot.triage.Priority;
import crcbot.triage.Status;
import crcbot.triage.names.DeadName;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Scans and suggestions for a person at a terminal. */
public final class TextReport {
  /** How to get the sentence that a draft lacks. */
  public static final String MODEL_ADVICE = "--model-provider has a language model write that";

  private static final String DRAFT =
      "Draft: it does not say what the class is for; " + MODEL_ADVICE + ".";
  private static final String NOTES = "Unverified notes on possible bugs, not part of the comment:";

  private static final int WIDEST_NAME = 44;

  private final Palette palette;

  public TextReport(Palette palette) {
    this.palette = palette;
  }

  /**
   * Coverage and what to do next, then the classes that need attention.
   *
   * @param nextCommand what to run to see the first suggestions
   * @param all whether to list the documented and skipped classes too
   */
  public String scan(Analysis analysis, String nextCommand, boolean all) {
    List<Finding> shown = new ArrayList<>(analysis.candidates());
    int others = 0;
    for (Finding finding : analysis.findings()) {
      if (!finding.needsAttention() && analysis.isInScope(finding)) {
        others++;
        if (all) {
          shown.add(finding);
        }
      }
    }
    StringBuilder text = new StringBuilder(summary(analysis, nextCommand));
    group(text, "High priority", shown, Priority.HIGH);
    group(text, "Moderate priority", shown, Priority.MODERATE);
    group(text, "Skipped", shown, Priority.SKIPPED);
    List<Problem> problems = analysis.problems();
    if (!problems.isEmpty()) {
      text.append(heading("Problems", problems.size())).append(problems(problems).indent(2));
    }
    if (!all && others > 0) {
      String rest = Figures.count(others, "documented or skipped class");
      text.append('\n').append(palette.faint("Add --all to list " + rest + ".")).append('\n');
    }
    return text.toString();
  }

  /** The first lines of {@link #scan}. */
  public String summary(Analysis analysis, String nextCommand) {
    Optional<String> emptyReason = analysis.emptyReason();
    if (emptyReason.isPresent()) {
      return emptyReason.get() + "\n";
    }
    Coverage coverage = analysis.coverage();
    String first = "Coverage: " + Figures.coverage(coverage) + "\n";
    if (coverage.unread() > 0) {
      first += "Classes that cannot be read as Tonel count as undocumented.\n";
    }
    List<Finding> candidates = analysis.candidates();
    if (!coverage.known() || (candidates.isEmpty() && coverage.unread() > 0)) {
      return first;
    } else if (candidates.isEmpty()) {
      return first + (analysis.isOfChange() ? "No touched" : "No") + " class needs a comment.\n";
    }
    return first
        + Figures.count(candidates.size(), "class")
        + (candidates.size() == 1 ? " needs" : " need")
        + " attention. Start with "
        + palette.strong(Plain.line(candidates.get(0).title()))
        + ": "
        + Plain.line(nextCommand)
        + "\n";
  }

  private String heading(String title, int count) {
    return "\n" + palette.strong(title + " (" + count + ")") + "\n";
  }

  private void group(StringBuilder text, String title, List<Finding> findings, Priority priority) {
    List<Finding> rows = new ArrayList<>();
    int width = 0;
    for (Finding finding : findings) {
      if (finding.priority() == priority) {
        rows.add(finding);
        width = Math.max(width, Math.min(WIDEST_NAME, finding.title().length()));
      }
    }
    if (!rows.isEmpty()) {
      text.append(heading(title, rows.size()));
    }
    for (Finding finding : rows) {
      String score = Figures.score(finding.score());
      String status = padded(finding.status().label(), Status.PLACEHOLDER.label().length());
      text.append(" ".repeat(Math.max(1, 8 - score.length())))
          .append(score)
          .append("  ")
          .append(padded(Plain.line(finding.title()), width))
          .append("  ");
      text.append(finding.needsAttention() ? palette.warning(status) : palette.faint(status))
          .append("  ");
      text.append(finding.eligible() ? finding.size() : finding.skipReason()).append('\n');
      for (DeadName stale : finding.staleNames()) {
        text.append(" ".repeat(10))
            .append(Plain.line(finding.path() + ":" + stale.line() + ": " + stale.description()))
            .append('\n');
      }
    }
  }

  private static String padded(String text, int width) {
    return text.length() >= width ? text : text + " ".repeat(width - text.length());
  }

  /** A line each, in the form that editors link. */
  public String problems(List<Problem> problems) {
    StringBuilder text = new StringBuilder();
    for (Problem problem : problems) {
      text.append(Plain.line(problem.toString())).append('\n');
    }
    return text.toString();
  }

  public String suggestion(Suggestion suggestion) {
    Finding finding = suggestion.finding();
    String detail =
        "Score %s: %s. Writer: %s."
            .formatted(
                Figures.score(finding.score()), finding.reason(), suggestion.author().label());
    return palette.strong(Plain.line(finding.title()))
        + " ("
        + Plain.line(finding.path())
        + ")\n"
        + palette.faint(Plain.line(detail))
        + "\n"
        + (suggestion.isDraft() ? palette.warning(DRAFT) + "\n" : "")
        + "\n"
        + Plain.text(suggestion.comment())
        + "\n"
        + notes(suggestion);
  }

  /** A model's notes as a paragraph; empty for none. */
  public String notes(Suggestion suggestion) {
    if (suggestion.notes().isEmpty()) {
      return "";
    }
    StringBuilder text = new StringBuilder("\n" + palette.warning(NOTES) + "\n");
    for (String note : suggestion.notes()) {
      text.append("  - ").append(Plain.line(note)).append('\n');
    }
    return text.toString();
  }
}
