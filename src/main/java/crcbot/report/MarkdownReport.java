package crcbot.report;

import crcbot.pipeline.Analysis;
import crcbot.triage.Coverage;
import crcbot.triage.Finding;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A scan as Markdown: coverage, the ranked backlog, coverage by package, and faulty files. */
public final class MarkdownReport {
  private final StringBuilder text = new StringBuilder();
  private final int tableCharacters;

  private MarkdownReport(int tableCharacters) {
    this.tableCharacters = tableCharacters;
  }

  public static String scan(Analysis analysis) {
    return scan(analysis, Integer.MAX_VALUE);
  }

  /** The same within a size, for GitHub. Each table says how many rows it left out. */
  public static String scan(Analysis analysis, int maxCharacters) {
    int tables = 3;
    int roomForHeadings = 1000;
    MarkdownReport report = new MarkdownReport((maxCharacters - roomForHeadings) / tables);
    report
        .text
        .append("## Class comment coverage: ")
        .append(Figures.coverage(analysis.coverage()))
        .append('\n');
    analysis
        .emptyReason()
        .ifPresent(reason -> report.text.append('\n').append(reason).append('\n'));
    report.table(
        "Classes that need attention",
        "| Class | Score | Priority | Why |\n|---|--:|---|---|",
        analysis.candidates().stream().map(MarkdownReport::backlogRow).toList());
    report.table(
        "Coverage by package",
        "| Package | Documented | Eligible | Coverage |\n|---|--:|--:|--:|",
        packageRows(analysis));
    report.table(
        "Problems in Tonel files",
        "| File | Line | Problem |\n|---|--:|---|",
        analysis.problems().stream()
            .map(
                problem ->
                    row(
                        Markdown.cell(problem.path()),
                        String.valueOf(problem.line()),
                        Markdown.text(problem.message())))
            .toList());
    return report.text.toString();
  }

  private static String backlogRow(Finding finding) {
    return row(
        Markdown.cell(finding.name()),
        Figures.score(finding.score()),
        finding.priority().label(),
        Markdown.text(finding.reason()));
  }

  /** Those with most left to do come first. */
  private static List<String> packageRows(Analysis analysis) {
    Map<String, Coverage> byPackage =
        analysis.findings().stream()
            .filter(Finding::eligible)
            .collect(
                Collectors.groupingBy(
                    finding -> finding.subject().packageName(),
                    TreeMap::new,
                    Collectors.collectingAndThen(Collectors.toList(), Coverage::of)));
    return byPackage.entrySet().stream()
        .sorted(
            Comparator.comparingInt(
                entry -> entry.getValue().documented() - entry.getValue().eligible()))
        .map(
            entry ->
                row(
                    Markdown.cell(entry.getKey()),
                    String.valueOf(entry.getValue().documented()),
                    String.valueOf(entry.getValue().eligible()),
                    Figures.percent(entry.getValue().percent())))
        .toList();
  }

  private static String row(String... cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }

  private void table(String title, String head, List<String> rows) {
    if (rows.isEmpty()) {
      return;
    }
    text.append("\n### ").append(title).append("\n\n").append(head).append('\n');
    int room = tableCharacters;
    int shown = 0;
    while (shown < rows.size() && rows.get(shown).length() <= room) {
      room -= rows.get(shown).length();
      text.append(rows.get(shown++));
    }
    if (shown < rows.size()) {
      text.append("\nAnd ")
          .append(rows.size() - shown)
          .append(" more; `crc-bot scan` lists them all.\n");
    }
  }
}
