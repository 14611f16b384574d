package crcbot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import crcbot.pipeline.Analysis;
import crcbot.report.Badge;
import crcbot.report.JsonReport;
import crcbot.report.MarkdownReport;
import crcbot.report.SarifReport;
import crcbot.report.TextReport;
import crcbot.source.AtomicFiles;
import crcbot.source.IoFailures;
import crcbot.triage.Coverage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "scan",
    mixinStandardHelpOptions = true,
    description = "Rank the classes that need a comment, and report coverage.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  crc-bot scan",
      "  crc-bot scan --base main",
      "  crc-bot scan --fail-under 80 --badge docs/comments.svg"
    })
final class ScanCommand implements Callable<Integer> {
  private enum ScanFormat {
    TEXT,
    JSON,
    MARKDOWN,
    SARIF
  }

  private static final int SCREEN_LINES = 40;

  private final Terminal terminal;

  @Mixin private ProjectOptions project;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (default), json, markdown or sarif.")
  private ScanFormat format = ScanFormat.TEXT;

  @Option(
      names = "--fail-under",
      paramLabel = "N",
      description = "Exit with 1 if coverage is under N percent.")
  private @Nullable Double failUnder;

  @Option(
      names = "--badge",
      paramLabel = "FILE",
      description = "Write the coverage as an SVG badge.")
  private @Nullable Path badge;

  @Option(names = "--all", description = "In text, also list documented and skipped classes.")
  private boolean all;

  ScanCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Double required = CoverageGate.checked("--fail-under", failUnder);
    Analysis analysis =
        project
            .open(terminal, settings -> settings.overriddenBy(null, null, null, required))
            .analysis();
    terminal.print(
        switch (format) {
          case TEXT -> text(analysis);
          case JSON -> JsonReport.scan(analysis);
          case MARKDOWN -> MarkdownReport.scan(analysis);
          case SARIF -> SarifReport.scan(analysis);
        });
    if (format == ScanFormat.JSON || format == ScanFormat.SARIF) {
      analysis.emptyReason().ifPresent(terminal::note);
    }
    if (badge != null) {
      writeBadge(badge.toAbsolutePath(), analysis.coverage());
    }
    return CoverageGate.exitCode(analysis.coverage(), analysis.settings(), terminal);
  }

  private String text(Analysis analysis) {
    TextReport report = new TextReport(terminal.palette());
    String next = "crc-bot suggest" + project.asArguments();
    String text = report.scan(analysis, next, all);
    boolean scrollsAway =
        terminal.isCapable(Terminal.Channel.OUT) && text.lines().count() > SCREEN_LINES;
    return scrollsAway ? text + "\n" + report.summary(analysis, next) : text;
  }

  private static void writeBadge(Path file, Coverage coverage) throws IOException {
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        throw new IOException("not a regular file");
      }
      Files.createDirectories(requireNonNull(file.getParent()));
      AtomicFiles.write(file, Badge.svg(coverage).getBytes(UTF_8));
    } catch (IOException e) {
      throw new IOException(file + ": the badge was not written: " + IoFailures.cause(e), e);
    }
  }
}
