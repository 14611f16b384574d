package crcbot.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import crcbot.pipeline.Analysis;
import crcbot.tonel.Problem;
import crcbot.triage.Finding;
import crcbot.triage.Status;
import crcbot.triage.names.DeadName;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A scan or a check as SARIF 2.1.0, for code scanning. Fingerprints hold no line, so edits keep
 * them.
 */
public final class SarifReport {
  private record Rule(String id, String level, String description) {}

  private record Result(
      Rule rule,
      String path,
      int line,
      int column,
      String message,
      String identity,
      @Nullable DeadName name) {}

  private static final Rule PROBLEM =
      new Rule("tonel-problem", "error", "A Tonel file has a fault");

  private static final Rule DEAD_NAME =
      new Rule("dead-name", "warning", "A class comment names something that does not exist");

  private SarifReport() {}

  public static String scan(Analysis analysis) {
    List<Rule> rules =
        Stream.concat(
                Arrays.stream(Status.values())
                    .filter(status -> status != Status.DOCUMENTED)
                    .map(SarifReport::rule),
                Stream.of(PROBLEM))
            .toList();
    List<Result> results =
        Stream.concat(
                analysis.candidates().stream().map(SarifReport::result),
                analysis.problems().stream().map(SarifReport::result))
            .toList();
    return document(rules, results);
  }

  /** The dead names, each evident replacement as a fix. */
  public static String check(List<CheckReport.Alarm> alarms) {
    List<Result> results = new ArrayList<>();
    for (CheckReport.Alarm alarm : alarms) {
      DeadName name = alarm.name();
      String message = alarm.className() + ": " + name.description() + ".";
      String identity = alarm.className() + " " + name.name();
      results.add(
          new Result(DEAD_NAME, alarm.path(), name.line(), name.column(), message, identity, name));
    }
    return document(List.of(DEAD_NAME), results);
  }

  private static String document(List<Rule> rules, List<Result> results) {
    Map<String, Integer> occurrences = new HashMap<>();
    return Json.document(
        json ->
            json.put("$schema", "https://json.schemastore.org/sarif-2.1.0.json")
                .put("version", "2.1.0")
                .array(
                    "runs",
                    List.of(results),
                    (run, all) ->
                        run.object(
                                "tool",
                                tool ->
                                    tool.object(
                                        "driver",
                                        driver ->
                                            driver
                                                .put("name", "crc-bot")
                                                .array("rules", rules, SarifReport::writeRule)))
                            .put("columnKind", "utf16CodeUnits")
                            .array(
                                "results",
                                all,
                                (entry, result) -> writeResult(entry, result, occurrences))));
  }

  private static Rule rule(Status status) {
    String description = status.description();
    return new Rule(
        status.label() + "-comment",
        status == Status.THIN ? "note" : "warning",
        Character.toUpperCase(description.charAt(0)) + description.substring(1));
  }

  private static Result result(Finding finding) {
    int line = finding.staleNames().isEmpty() ? 1 : finding.staleNames().get(0).line();
    return new Result(
        rule(finding.status()),
        finding.path(),
        line,
        1,
        finding.name()
            + " (score "
            + Figures.score(finding.score())
            + "): "
            + finding.reason()
            + ".",
        finding.name(),
        null);
  }

  private static Result result(Problem problem) {
    return new Result(
        PROBLEM,
        problem.path(),
        problem.line(),
        problem.column(),
        problem.message(),
        problem.path() + " " + problem.message(),
        null);
  }

  private static void writeRule(Json json, Rule rule) throws IOException {
    json.put("id", rule.id())
        .object("shortDescription", text -> text.put("text", rule.description()))
        .object("defaultConfiguration", configuration -> configuration.put("level", rule.level()));
  }

  private static void writeResult(Json json, Result result, Map<String, Integer> occurrences)
      throws IOException {
    String fingerprint = Fingerprint.of(result.rule().id(), result.identity());
    String uri = URLEncoder.encode(result.path(), UTF_8).replace("+", "%20").replace("%2F", "/");
    // In SARIF's messages, brackets make links and braces make placeholders.
    String message = result.message().replaceAll("[\\[\\]]", "\\\\$0").replaceAll("[{}]", "$0$0");
    json.put("ruleId", result.rule().id())
        .put("level", result.rule().level())
        .object("message", text -> text.put("text", message))
        .array(
            "locations",
            List.of(result),
            (location, at) ->
                location.object(
                    "physicalLocation",
                    physical ->
                        physical
                            .object("artifactLocation", artifact -> artifact.put("uri", uri))
                            .object("region", region -> writeRegion(region, at))))
        .object(
            "partialFingerprints",
            prints ->
                prints.put(
                    "crcBot/v1",
                    fingerprint + ":" + occurrences.merge(fingerprint, 1, Integer::sum)));
    String replacement = result.name() == null ? null : result.name().replacement();
    if (replacement != null) {
      Json.ElementFields<String> edit =
          (entry, text) ->
              entry
                  .object("deletedRegion", region -> writeRegion(region, result))
                  .object("insertedContent", content -> content.put("text", text));
      Json.ElementFields<String> change =
          (entry, text) ->
              entry
                  .object("artifactLocation", artifact -> artifact.put("uri", uri))
                  .array("replacements", List.of(text), edit);
      json.array(
          "fixes",
          List.of(replacement),
          (fix, text) ->
              fix.object("description", words -> words.put("text", "Replace with " + text))
                  .array("artifactChanges", List.of(text), change));
    }
  }

  private static void writeRegion(Json json, Result result) throws IOException {
    json.put("startLine", result.line()).put("startColumn", result.column());
    DeadName name = result.name();
    // Without a replacement, the name may be a selector whose keywords stand apart.
    if (name != null && (name.replacement() != null || !name.name().matches(".*:.+"))) {
      json.put("endColumn", result.column() + name.name().length());
    }
  }
}
