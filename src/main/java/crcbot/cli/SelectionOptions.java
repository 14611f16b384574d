package crcbot.cli;

import crcbot.pipeline.Analysis;
import crcbot.pipeline.Suggester;
import crcbot.pipeline.Suggestion;
import crcbot.settings.Spelling;
import crcbot.source.FolderTree;
import crcbot.triage.Finding;
import crcbot.triage.StaleEdit;
import crcbot.triage.StaleName;
import crcbot.writer.CardWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which classes {@code suggest} and {@code apply} write comments for. */
final class SelectionOptions {
  @Mixin private ProjectOptions project;

  @Mixin private WriterOptions writer;

  @Option(
      names = "--class",
      paramLabel = "NAME",
      description = "This class, even if it is skipped or documented. May be repeated.")
  private List<String> classes = new ArrayList<>();

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "At most N classes, highest score first (default: 5).")
  private @Nullable Integer limit;

  @Option(names = "--all", description = "Every class that needs a comment.")
  private boolean all;

  @Option(
      names = "--examples",
      negatable = true,
      description = "Add an example from the project's own code.")
  private @Nullable Boolean examples;

  /**
   * The suggestions for a folder.
   *
   * @param remaining how many more classes need a comment beyond the limit
   */
  record Selection(
      FolderTree tree, Suggester suggester, List<Suggestion> suggestions, int remaining) {}

  Selection select(Terminal terminal) throws IOException {
    if (limit != null && (all || limit < 1)) {
      throw new UsageException(
          all ? "give --limit or --all, not both" : "--limit must be 1 or more");
    }
    CardWriter.Factory writers = writer.writers(terminal);
    ProjectOptions.Project opened =
        project.open(terminal, settings -> settings.overriddenBy(null, examples, limit, null));
    Analysis analysis = opened.analysis();
    analysis.problems().forEach(problem -> terminal.warn(problem.toString()));
    List<Finding> findings = classes.isEmpty() ? analysis.candidates() : named(analysis);
    int most =
        all || (limit == null && !classes.isEmpty())
            ? Integer.MAX_VALUE
            : analysis.settings().maxSuggestions();
    Suggester suggester = new Suggester(analysis, writers, terminal::warn);
    List<Suggestion> suggestions = suggester.suggest(findings, most, terminal.progress());
    writer.reportUsage(terminal);
    int reached =
        suggestions.size() < most
            ? findings.size()
            : findings.indexOf(suggestions.get(most - 1).finding()) + 1;
    warnOfStaleNamesLeft(findings.subList(0, reached), terminal);
    if (suggestions.isEmpty()) {
      terminal.note(
          analysis
              .emptyReason()
              .orElse(findings.isEmpty() ? "No class needs a comment." : "Nothing to add."));
    }
    return new Selection(opened.tree(), suggester, suggestions, findings.size() - reached);
  }

  WriterOptions writer() {
    return writer;
  }

  private static void warnOfStaleNamesLeft(List<Finding> findings, Terminal terminal) {
    for (Finding finding : findings) {
      for (StaleName stale : finding.staleNames()) {
        if (!StaleEdit.canMend(finding.subject().comment(), stale)) {
          terminal.warn(
              finding.path()
                  + ":"
                  + stale.line()
                  + ": "
                  + stale.description()
                  + "; edit it by hand");
        }
      }
    }
  }

  private List<Finding> named(Analysis analysis) {
    for (String name : classes) {
      if (analysis.named(name).isEmpty()) {
        String hint =
            Spelling.nearest(name, analysis.findings().stream().map(Finding::name).toList())
                .map(nearest -> "; did you mean " + nearest + "?")
                .orElseGet(() -> (". " + analysis.emptyReason().orElse("")).stripTrailing());
        throw new UsageException("there is no class " + name + hint);
      }
    }
    return analysis.findings().stream()
        .filter(finding -> classes.contains(finding.name()))
        .toList();
  }
}
