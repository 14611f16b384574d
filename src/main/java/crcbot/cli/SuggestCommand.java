package crcbot.cli;

import crcbot.pipeline.Suggestion;
import crcbot.report.DiffReport;
import crcbot.report.JsonReport;
import crcbot.report.TextReport;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "suggest",
    mixinStandardHelpOptions = true,
    description = "Print comments for the classes that most need one. Changes no file.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  crc-bot suggest --class ShopCart --examples",
      "  crc-bot suggest --all --format diff > comments.patch"
    })
final class SuggestCommand implements Callable<Integer> {
  private enum SuggestFormat {
    TEXT,
    JSON,
    DIFF
  }

  private final Terminal terminal;

  @Mixin private SelectionOptions options;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (default), json or diff.")
  private SuggestFormat format = SuggestFormat.TEXT;

  SuggestCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    SelectionOptions.Selection selection = options.select(terminal);
    List<Suggestion> suggestions = selection.suggestions();
    switch (format) {
      case JSON -> terminal.print(JsonReport.suggestions(suggestions));
      case DIFF -> terminal.out().writeBytes(DiffReport.patch(suggestions));
      case TEXT -> {
        TextReport report = new TextReport(terminal.palette());
        terminal.print(
            suggestions.stream().map(report::suggestion).collect(Collectors.joining("\n\n")));
        if (!suggestions.isEmpty()) {
          terminal.note("");
          terminal.note(
              (selection.remaining() == 0 ? "" : selection.remaining() + " more with --all. ")
                  + "To write these into the files, run apply in place of suggest.");
          options.writer().offerAssistant(suggestions, terminal);
        }
      }
    }
    return selection.refused() ? ExitCode.GATE_FAILED : ExitCode.DONE;
  }
}
