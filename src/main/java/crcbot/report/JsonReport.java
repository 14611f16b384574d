package crcbot.report;

import crcbot.pipeline.Analysis;
import crcbot.pipeline.Suggestion;
import crcbot.tonel.Problem;
import crcbot.triage.Coverage;
import crcbot.triage.Finding;
import crcbot.triage.Metrics;
import crcbot.triage.Skip;
import crcbot.triage.names.DeadName;
import crcbot.triage.names.NameKind;
import java.io.IOException;
import java.util.List;

/** The JSON of the local commands. Fields may be added, never renamed. */
public final class JsonReport {
  static final int SCHEMA_VERSION = 1;

  private JsonReport() {}

  public static String scan(Analysis analysis) {
    Coverage coverage = analysis.coverage();
    return Json.document(
        json ->
            json.put("schemaVersion", SCHEMA_VERSION)
                .array(
                    "classes",
                    analysis.findings(),
                    (entry, finding) -> finding(entry, finding, analysis))
                .array("problems", analysis.problems(), JsonReport::problem)
                .object(
                    "coverage",
                    entry ->
                        entry
                            .put("documented", coverage.documented())
                            .put("eligible", coverage.eligible())
                            .put("percent", coverage.percent())));
  }

  public static String suggestions(List<Suggestion> suggestions) {
    return Json.document(
        json ->
            json.put("schemaVersion", SCHEMA_VERSION)
                .array("suggestions", suggestions, JsonReport::suggestion));
  }

  public static String problems(List<Problem> problems) {
    return Json.document(
        json ->
            json.put("schemaVersion", SCHEMA_VERSION)
                .array("problems", problems, JsonReport::problem));
  }

  private static void finding(Json json, Finding finding, Analysis analysis) throws IOException {
    Metrics metrics = finding.metrics();
    Skip skip = finding.skip();
    json.put("name", finding.name())
        .put("path", finding.path())
        .put("package", finding.subject().packageName())
        .put("kind", finding.subject().isTrait() ? "trait" : "class")
        .put("methods", metrics.methods())
        .put("instanceVariables", metrics.instanceVariables())
        .put("collaborators", metrics.collaborators())
        .put("lines", metrics.lines())
        .put("score", finding.score())
        .put("priority", finding.priority().label())
        .put("skipReason", skip == null ? null : skip.reason())
        .put("status", finding.status().label());
    if (analysis.isOfChange()) {
      json.put("touched", analysis.isInScope(finding))
          .array("staleNames", finding.staleNames(), JsonReport::staleName);
    }
  }

  private static void staleName(Json json, DeadName stale) throws IOException {
    json.put("name", stale.name())
        .put("kind", (stale.kind() == NameKind.EXAMPLE ? NameKind.SELECTOR : stale.kind()).label())
        .put("replacement", stale.replacement())
        .put("line", stale.line());
  }

  private static void suggestion(Json json, Suggestion suggestion) throws IOException {
    Finding finding = suggestion.finding();
    json.put("name", finding.name())
        .put("path", finding.path())
        .put("status", finding.status().label())
        .put("comment", suggestion.comment())
        .put("writer", suggestion.author().label())
        .put("package", finding.subject().packageName())
        .put("draft", suggestion.isDraft())
        .strings("notes", suggestion.notes());
  }

  private static void problem(Json json, Problem problem) throws IOException {
    json.put("path", problem.path())
        .put("line", problem.line())
        .put("column", problem.column())
        .put("message", problem.message());
  }
}
