package crcbot.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import crcbot.pipeline.Analysis;
import crcbot.tonel.Problem;
import crcbot.triage.Finding;
import crcbot.triage.Status;
import crcbot.triage.names.DeadName;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A scan or a check as SARIF 2.1.0, for code scanning. Fingerprints hold no line, so edits keep
 * them.
 */
public final class SarifReport {
  private static final String PROBLEM = "tonel-problem";
  private static final String DEAD_NAME = "dead-name";

  private final ObjectNode root = Json.object();
  private final ArrayNode rules;
  private final ArrayNode results;
  private final Map<String, String> levels = new HashMap<>();
  private final Map<String, Integer> occurrences = new HashMap<>();

  private SarifReport() {
    root.put("$schema", "https://json.schemastore.org/sarif-2.1.0.json").put("version", "2.1.0");
    ObjectNode run = root.putArray("runs").addObject();
    rules = run.putObject("tool").putObject("driver").put("name", "crc-bot").putArray("rules");
    results = run.put("columnKind", "utf16CodeUnits").putArray("results");
  }

  public static String scan(Analysis analysis) {
    SarifReport report = new SarifReport();
    for (Status status : Status.values()) {
      if (status != Status.DOCUMENTED) {
        String level = status == Status.THIN ? "note" : "warning";
        report.addRule(ruleId(status), level, status.description());
      }
    }
    report.addRule(PROBLEM, "error", "a Tonel file has a fault");
    for (Finding finding : analysis.candidates()) {
      int line = finding.staleNames().isEmpty() ? 1 : finding.staleNames().get(0).line();
      String score = Figures.score(finding.score());
      String message = finding.name() + " (score " + score + "): " + finding.reason() + ".";
      Problem problem = new Problem(finding.path(), line, 1, message);
      report.addResult(ruleId(finding.status()), problem, finding.name(), null);
    }
    for (Problem problem : analysis.problems()) {
      report.addResult(PROBLEM, problem, problem.path() + " " + problem.message(), null);
    }
    return Json.print(report.root);
  }

  /** The dead names, each evident replacement as a fix. */
  public static String check(List<CheckReport.Alarm> alarms) {
    SarifReport report = new SarifReport();
    report.addRule(DEAD_NAME, "warning", "a class comment names something that does not exist");
    for (CheckReport.Alarm alarm : alarms) {
      DeadName name = alarm.name();
      String message = alarm.className() + ": " + name.description() + ".";
      Problem problem = new Problem(alarm.path(), name.line(), name.column(), message);
      report.addResult(DEAD_NAME, problem, alarm.className() + " " + name.name(), name);
    }
    return Json.print(report.root);
  }

  private static String ruleId(Status status) {
    return status.label() + "-comment";
  }

  private void addRule(String id, String level, String description) {
    levels.put(id, level);
    ObjectNode rule = rules.addObject().put("id", id);
    String sentence = Character.toUpperCase(description.charAt(0)) + description.substring(1);
    rule.putObject("shortDescription").put("text", sentence);
    rule.putObject("defaultConfiguration").put("level", level);
  }

  private void addResult(String rule, Problem problem, String identity, @Nullable DeadName name) {
    ObjectNode result = results.addObject().put("ruleId", rule).put("level", levels.get(rule));
    // In SARIF's messages, brackets make links and braces make placeholders.
    String message = problem.message().replaceAll("[\\[\\]]", "\\\\$0").replaceAll("[{}]", "$0$0");
    result.putObject("message").put("text", message);

    ObjectNode place = result.putArray("locations").addObject().putObject("physicalLocation");
    String uri = URLEncoder.encode(problem.path(), UTF_8).replace("+", "%20").replace("%2F", "/");
    place.putObject("artifactLocation").put("uri", uri);
    ObjectNode region = place.putObject("region");
    region.put("startLine", problem.line()).put("startColumn", problem.column());
    // Without a replacement, the name may be a selector whose keywords stand apart.
    if (name != null && (name.replacement() != null || !name.name().matches(".*:.+"))) {
      region.put("endColumn", problem.column() + name.name().length());
    }

    String fingerprint = Fingerprint.of(rule, identity);
    int occurrence = occurrences.merge(fingerprint, 1, Integer::sum);
    result.putObject("partialFingerprints").put("crcBot/v1", fingerprint + ":" + occurrence);

    if (name != null && name.replacement() != null) {
      ObjectNode fix = result.putArray("fixes").addObject();
      fix.putObject("description").put("text", "Replace with " + name.replacement());
      ObjectNode change = fix.putArray("artifactChanges").addObject();
      change.putObject("artifactLocation").put("uri", uri);
      ObjectNode edit = change.putArray("replacements").addObject();
      edit.set("deletedRegion", region);
      edit.putObject("insertedContent").put("text", name.replacement());
    }
  }
}
