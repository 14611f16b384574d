package crcbot.cli;

import crcbot.pipeline.Analysis;
import crcbot.pipeline.Suggester;
import crcbot.pipeline.Suggestion;
import crcbot.source.FolderTree;
import crcbot.triage.Finding;
import crcbot.triage.names.DeadName;
import crcbot.triage.names.StaleEdit;
import crcbot.writer.CardWriter;
import crcbot.writer.StaticWriter;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which classes {@code suggest} and {@code apply} write comments for. */
final class SelectionOptions {
  @Mixin private ClassOptions classes;

  @Mixin private WriterOptions writer;

  @Option(
      names = "--from",
      paramLabel = "FILE",
      description = "Check and use the cards in this JSON file; - is standard input. See brief.")
  private @Nullable String from;

  /**
   * The suggestions for a folder.
   *
   * @param remaining how many more classes need a comment beyond the limit
   * @param refused whether a card of {@code --from} failed its checks
   */
  record Selection(
      FolderTree tree,
      Suggester suggester,
      List<Suggestion> suggestions,
      int remaining,
      boolean refused) {}

  Selection select(Terminal terminal) throws IOException {
    if (from != null) {
      return selectFrom(from, terminal);
    }
    CardWriter.Factory writers = writer.writers(terminal);
    ProjectOptions.Project opened = classes.open(terminal);
    Analysis analysis = opened.analysis();
    List<Finding> findings = classes.findings(analysis);
    int most = classes.most(analysis);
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
    return new Selection(opened.tree(), suggester, suggestions, findings.size() - reached, false);
  }

  private Selection selectFrom(String path, Terminal terminal) throws IOException {
    if (writer.namesModel()) {
      throw new UsageException("give --from or a model, not both");
    }
    CardFile file = new CardFile(path, terminal);
    ProjectOptions.Project opened = classes.open(terminal);
    List<Suggestion> suggestions = file.suggestions(opened.analysis(), classes);
    if (suggestions.isEmpty() && !file.hasRefusals()) {
      terminal.note("Nothing to add.");
    }
    Suggester suggester = new Suggester(opened.analysis(), StaticWriter::new, terminal::warn);
    return new Selection(opened.tree(), suggester, suggestions, 0, file.hasRefusals());
  }

  WriterOptions writer() {
    return writer;
  }

  private static void warnOfStaleNamesLeft(List<Finding> findings, Terminal terminal) {
    for (Finding finding : findings) {
      for (DeadName stale : finding.staleNames()) {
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
}
