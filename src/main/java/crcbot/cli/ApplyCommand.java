package crcbot.cli;

import crcbot.pipeline.Suggestion;
import crcbot.report.Figures;
import crcbot.report.Plain;
import crcbot.report.TextReport;
import crcbot.source.FolderTree;
import crcbot.source.IoFailures;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "apply",
    mixinStandardHelpOptions = true,
    description = "Show each comment, let you complete or edit it, and write it into its file.",
    footerHeading = "%nExamples:%n",
    footer = {"  crc-bot apply --limit 3", "  crc-bot apply --base main --yes"})
final class ApplyCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private SelectionOptions options;

  @Option(
      names = {"-y", "--yes"},
      description = "Write without asking. Required without a terminal.")
  private boolean yes;

  ApplyCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (!yes && !terminal.canAsk()) {
      throw new UsageException(
          "there is no terminal to ask at; add --yes to write without asking, or preview with suggest");
    }
    SelectionOptions.Selection selection = options.select(terminal);
    selection.tree().removeLeftovers();
    Approval approval = new Approval(terminal, selection.suggester(), selection.tree().root(), yes);
    int written = 0;
    int failed = 0;
    int drafts = 0;
    for (Suggestion offered : selection.suggestions()) {
      Suggestion approved = approval.ask(offered);
      if (approved != null && write(selection.tree(), approved)) {
        written++;
        drafts += approved.isDraft() ? 1 : 0;
      } else if (approved != null) {
        failed++;
      }
    }
    terminal.print(
        written == 0
            ? "No file changed.\n"
            : "\nChanged "
                + Figures.count(written, "file")
                + ". Commit the changes and load them into your Pharo image (in Iceberg: Repair, then load from the repository), or its next commit will undo them.\n");
    if (drafts > 0) {
      terminal.print(
          Figures.count(drafts, "draft")
              + (drafts == 1 ? " does" : " do")
              + " not say what the class is for; "
              + TextReport.MODEL_ADVICE
              + ".\n");
    }
    if (selection.remaining() > 0) {
      terminal.note(selection.remaining() + " more with --all.");
    }
    if (failed > 0) {
      return ExitCode.OUTSIDE_FAILURE;
    }
    return selection.refused() ? ExitCode.GATE_FAILED : ExitCode.DONE;
  }

  private boolean write(FolderTree tree, Suggestion suggestion) {
    String path = suggestion.file().path();
    try {
      tree.replace(path, suggestion.file().bytes(), suggestion.updatedBytes());
    } catch (IOException e) {
      terminal.note("error: " + path + ": left as it was: " + IoFailures.cause(e));
      return false;
    }
    terminal.print(
        Plain.line("Wrote the comment of " + suggestion.finding().name() + " in " + path) + "\n");
    return true;
  }
}
