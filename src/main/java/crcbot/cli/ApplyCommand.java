package crcbot.cli;

import crcbot.pipeline.Suggestion;
import crcbot.report.Figures;
import crcbot.report.Plain;
import crcbot.report.TextReport;
import crcbot.source.FolderTree;
import crcbot.source.IoFailures;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "apply",
    mixinStandardHelpOptions = true,
    description = "Show each comment, ask, and write it into its file.")
final class ApplyCommand implements Callable<Integer> {
  private enum Answer {
    YES,
    NO,
    ALL,
    QUIT
  }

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
    int written = 0;
    int failed = 0;
    Answer answer = yes ? Answer.ALL : Answer.NO;
    for (Suggestion suggestion : selection.suggestions()) {
      answer = answer == Answer.ALL ? answer : ask(suggestion);
      if (answer == Answer.QUIT) {
        break;
      } else if (answer != Answer.NO) {
        boolean done = write(selection.tree(), suggestion);
        written += done ? 1 : 0;
        failed += done ? 0 : 1;
      }
    }
    terminal.print(
        written == 0
            ? "No file changed.\n"
            : "\nChanged "
                + Figures.count(written, "file")
                + ". Commit the changes and load them into your Pharo image (in Iceberg: Repair, then load from the repository), or its next commit will undo them.\n");
    if (selection.remaining() > 0) {
      terminal.note(selection.remaining() + " more with --all.");
    }
    return failed == 0 ? ExitCode.DONE : ExitCode.OUTSIDE_FAILURE;
  }

  private Answer ask(Suggestion suggestion) throws IOException {
    terminal.print("\n" + new TextReport(terminal.palette()).suggestion(suggestion) + "\n");
    while (true) {
      String typed =
          terminal
              .ask(
                  "Write this comment to "
                      + suggestion.finding().name()
                      + "? [y]es, [N]o, [a]ll, [q]uit: ")
              .orElse("q")
              .strip()
              .toUpperCase(Locale.ROOT);
      Optional<Answer> answer =
          Stream.of(Answer.values()).filter(each -> each.name().startsWith(typed)).findFirst();
      if (answer.isPresent()) {
        return typed.isEmpty() ? Answer.NO : answer.get();
      }
    }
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
