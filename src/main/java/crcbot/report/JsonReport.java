package crcbot.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import crcbot.pipeline.Analysis;
import crcbot.pipeline.Suggestion;
import crcbot.tonel.Problem;
import crcbot.triage.Coverage;
import crcbot.triage.Finding;
import crcbot.triage.Metrics;
import crcbot.triage.names.DeadName;
import crcbot.triage.names.NameKind;
import java.util.List;

/** The JSON of the local commands. Fields may be added, never renamed. */
public final class JsonReport {
  private JsonReport() {}

  public static String scan(Analysis analysis) {
    ObjectNode root = Json.report();
    ArrayNode classes = root.putArray("classes");
    for (Finding finding : analysis.findings()) {
      putFinding(classes.addObject(), finding, analysis);
    }
    putProblems(root, analysis.problems());
    Coverage coverage = analysis.coverage();
    root.putObject("coverage")
        .put("documented", coverage.documented())
        .put("eligible", coverage.eligible())
        .put("unread", coverage.unread())
        .put("percent", coverage.percent());
    return Json.print(root);
  }

  public static String suggestions(List<Suggestion> suggestions) {
    ObjectNode root = Json.report();
    ArrayNode entries = root.putArray("suggestions");
    for (Suggestion suggestion : suggestions) {
      Finding finding = suggestion.finding();
      ArrayNode notes =
          entries
              .addObject()
              .put("name", finding.name())
              .put("path", finding.path())
              .put("status", finding.status().label())
              .put("comment", suggestion.comment())
              .put("writer", suggestion.author().label())
              .put("package", finding.subject().packageName())
              .put("draft", suggestion.isDraft())
              .putArray("notes");
      suggestion.notes().forEach(notes::add);
    }
    return Json.print(root);
  }

  public static String problems(List<Problem> problems) {
    ObjectNode root = Json.report();
    putProblems(root, problems);
    return Json.print(root);
  }

  private static void putFinding(ObjectNode entry, Finding finding, Analysis analysis) {
    Metrics metrics = finding.metrics();
    entry
        .put("name", finding.name())
        .put("path", finding.path())
        .put("package", finding.subject().packageName())
        .put("kind", finding.subject().isTrait() ? "trait" : "class")
        .put("methods", metrics.methods())
        .put("instanceVariables", metrics.instanceVariables())
        .put("collaborators", metrics.collaborators())
        .put("lines", metrics.lines())
        .put("score", finding.score())
        .put("priority", finding.priority().label())
        .put("skipReason", finding.skipReason())
        .put("status", finding.status().label());
    if (!analysis.isOfChange()) {
      return;
    }
    ArrayNode names = entry.put("touched", analysis.isInScope(finding)).putArray("staleNames");
    for (DeadName stale : finding.staleNames()) {
      NameKind kind = stale.kind() == NameKind.EXAMPLE ? NameKind.SELECTOR : stale.kind();
      names
          .addObject()
          .put("name", stale.name())
          .put("kind", kind.label())
          .put("replacement", stale.replacement())
          .put("line", stale.line());
    }
  }

  private static void putProblems(ObjectNode root, List<Problem> problems) {
    ArrayNode entries = root.putArray("problems");
    for (Problem problem : problems) {
      entries
          .addObject()
          .put("path", problem.path())
          .put("line", problem.line())
          .put("column", problem.column())
          .put("message", problem.message());
    }
  }
}
