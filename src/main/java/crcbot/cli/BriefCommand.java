package crcbot.cli;

import crcbot.model.Brief;
import crcbot.model.BriefBuilder;
import crcbot.pipeline.Analysis;
import crcbot.pipeline.Suggester;
import crcbot.report.BriefReport;
import crcbot.triage.Finding;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "brief",
    mixinStandardHelpOptions = true,
    description = "Print what a model would be given, for cards written elsewhere. Sends nothing.",
    footerHeading = "%nExample:%n",
    footer = {"  crc-bot brief --class Ledger > brief.txt", "  crc-bot suggest --from cards.json"})
final class BriefCommand implements Callable<Integer> {
  private enum BriefFormat {
    TEXT,
    JSON
  }

  private final Terminal terminal;

  @Mixin private ClassOptions options;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (default) or json.")
  private BriefFormat format = BriefFormat.TEXT;

  BriefCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Analysis analysis = options.open(terminal).analysis();
    List<Finding> findings = new ArrayList<>(options.findings(analysis));
    findings.removeIf(finding -> !Suggester.needsCard(finding, analysis));
    int count = Math.min(findings.size(), options.most(analysis));
    BriefBuilder builder = new BriefBuilder(analysis.codebase(), analysis.settings());
    List<Brief> briefs = new ArrayList<>();
    for (Finding finding : findings.subList(0, count)) {
      briefs.add(builder.of(finding.subject(), Suggester.personsText(finding.subject()), null));
    }
    if (format == BriefFormat.JSON) {
      terminal.print(BriefReport.json(builder.instructions(), briefs));
    } else if (!briefs.isEmpty()) {
      terminal.print(BriefReport.text(builder.instructions(), briefs));
    }
    if (briefs.isEmpty()) {
      terminal.note(analysis.emptyReason().orElse("No class needs a card."));
    } else {
      terminal.note(
          (count == findings.size() ? "" : findings.size() - count + " more with --all. ")
              + "Put the cards in one JSON array, each with \"class\" added, and check them with:"
              + " crc-bot suggest"
              + options.asArguments()
              + " --from FILE");
    }
    return ExitCode.DONE;
  }
}
