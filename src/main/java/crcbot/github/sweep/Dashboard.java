package crcbot.github.sweep;

import crcbot.github.Job;
import crcbot.github.Marker;
import crcbot.github.Wording;
import crcbot.github.api.ApiException;
import crcbot.github.api.Issues;
import crcbot.pipeline.Analysis;
import crcbot.report.MarkdownReport;
import crcbot.triage.Finding;
import crcbot.triage.names.DeadName;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The one issue that shows coverage, the backlog, dead names and the files that do not parse. */
final class Dashboard {
  private static final String KIND = "dashboard";
  private static final String TITLE = "Class comment dashboard";
  private static final String LABEL = "crc-bot";
  private static final String FOOTER =
      "\n<sub>Each sweep brings this up to date. Close the issue to stop that.</sub>";

  private Dashboard() {}

  /** A dashboard that cannot be kept is no reason to fail a sweep. */
  static void update(Job job, Analysis analysis) throws IOException {
    String marker = Marker.of(KIND).line();
    String ending = deadNames(analysis) + FOOTER;
    int room = Wording.BODY_LIMIT - marker.length() - ending.length();
    String body = marker + MarkdownReport.scan(analysis, room) + ending;
    Issues.Matcher isOurs =
        (author, text) -> Marker.opens(text, KIND) && job.repository().authorship().isUs(author);
    try {
      if (!job.repository().issues().keep(TITLE, LABEL, body, isOurs)) {
        job.log().note("The dashboard issue is closed; reopen it to have it kept up to date.");
      }
    } catch (ApiException e) {
      if (e.is(ApiException.Kind.ABSENT)) {
        job.log().warn("There is no dashboard, because this repository has issues turned off.");
      } else if (e.is(ApiException.Kind.FORBIDDEN)) {
        job.log().warn("The dashboard was not written. " + e.getMessage());
      } else {
        throw e;
      }
    }
  }

  private static String deadNames(Analysis analysis) {
    List<String> classes = new ArrayList<>();
    List<DeadName> names = new ArrayList<>();
    for (Finding finding : analysis.withDeadNames()) {
      classes.add(finding.name());
      names.addAll(analysis.deadNames(finding));
    }
    long repairs = names.stream().filter(name -> name.replacement() != null).count();
    return "\n### Dead names: "
        + names.size()
        + "\n"
        + (names.isEmpty()
            ? ""
            : "\nThey are in the comments of %s. `crc-bot check` lists them, and can repair %s.\n"
                .formatted(Wording.names(classes), repairs));
  }
}
