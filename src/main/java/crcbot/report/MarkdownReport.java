package crcbot.report;

import crcbot.codebase.ClassInfo;
import crcbot.pipeline.Analysis;
import crcbot.tonel.Problem;
import crcbot.triage.Coverage;
import crcbot.triage.Finding;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A scan as Markdown. */
public final class MarkdownReport {
  private final StringBuilder text = new StringBuilder();
  private final int tableCharacters;

  private MarkdownReport(int tableCharacters) {
    this.tableCharacters = tableCharacters;
  }

  /** Coverage, the ranked backlog, coverage by package, and faulty files. */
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
        backlogRows(analysis));
    report.table(
        "Coverage by package",
        "| Package | Documented | Eligible | Coverage |\n|---|--:|--:|--:|",
        packageRows(analysis));
    report.table(
        "Problems in Tonel files",
        "| File | Line | Problem |\n|---|--:|---|",
        problemRows(analysis));
    return report.text.toString();
  }

  private static String name(Finding finding) {
    ClassInfo subject = finding.subject();
    return Markdown.cell(subject.name())
        + (subject.isDuplicated() ? " in " + Markdown.cell(subject.packageName()) : "");
  }

  private static List<String> backlogRows(Analysis analysis) {
    List<String> rows = new ArrayList<>();
    for (Finding finding : analysis.candidates()) {
      rows.add(
          row(
              name(finding),
              Figures.score(finding.score()),
              finding.priority().label(),
              Markdown.text(finding.reason())));
    }
    return rows;
  }

  /** Those with most left to do come first. */
  private static List<String> packageRows(Analysis analysis) {
    Map<String, List<Finding>> members = new TreeMap<>();
    for (Finding finding : analysis.findings()) {
      if (finding.eligible()) {
        members
            .computeIfAbsent(finding.subject().packageName(), name -> new ArrayList<>())
            .add(finding);
      }
    }
    List<PackageCoverage> packages = new ArrayList<>();
    for (Map.Entry<String, List<Finding>> entry : members.entrySet()) {
      packages.add(new PackageCoverage(entry.getKey(), Coverage.of(entry.getValue())));
    }
    packages.sort(Comparator.comparingInt(PackageCoverage::left).reversed());
    List<String> rows = new ArrayList<>();
    for (PackageCoverage each : packages) {
      rows.add(
          row(
              Markdown.cell(each.name()),
              String.valueOf(each.coverage().documented()),
              String.valueOf(each.coverage().eligible()),
              Figures.percent(each.coverage().percent())));
    }
    return rows;
  }

  private record PackageCoverage(String name, Coverage coverage) {
    int left() {
      return coverage.eligible() - coverage.documented();
    }
  }

  private static List<String> problemRows(Analysis analysis) {
    List<String> rows = new ArrayList<>();
    for (Problem problem : analysis.problems()) {
      String line = String.valueOf(problem.line());
      rows.add(row(Markdown.cell(problem.path()), line, Markdown.text(problem.message())));
    }
    return rows;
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
