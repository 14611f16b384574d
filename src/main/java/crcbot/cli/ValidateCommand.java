package crcbot.cli;

import crcbot.codebase.Codebase;
import crcbot.codebase.ProjectFiles;
import crcbot.pipeline.Analysis;
import crcbot.report.Figures;
import crcbot.report.JsonReport;
import crcbot.report.TextReport;
import crcbot.source.FolderTree;
import crcbot.tonel.Problem;
import crcbot.tonel.TonelFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "validate",
    mixinStandardHelpOptions = true,
    description = "Check Tonel files, and exit with 1 if any has a fault.",
    footerHeading = "%nExample:%n",
    footer = {"  crc-bot validate src"})
final class ValidateCommand implements Callable<Integer> {
  private enum ValidateFormat {
    TEXT,
    JSON
  }

  private final Terminal terminal;

  @Parameters(
      paramLabel = "PATH",
      arity = "0..*",
      description = "Files or folders (default: the current folder).")
  private List<String> paths = List.of(".");

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (default) or json.")
  private ValidateFormat format = ValidateFormat.TEXT;

  ValidateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    paths.forEach(ProjectOptions::existing);
    List<Problem> problems = new ArrayList<>();
    int sound = 0;
    for (String path : paths) {
      Codebase codebase =
          new Codebase(ProjectFiles.read(FolderTree.of(Path.of(path)), terminal.progress()));
      List<TonelFile> files = codebase.files().tonelFiles();
      sound += files.size();
      for (Problem problem : codebase.problems()) {
        problems.add(problem.in(shown(path, problem.path())));
      }
      for (Problem warning : codebase.warnings()) {
        terminal.warn(warning.in(shown(path, warning.path())).toString());
      }
      for (TonelFile file : files) {
        if (!file.encoding().isUtf8()) {
          terminal.warn(shown(path, file.path()) + ": the file is not UTF-8, which Pharo needs");
        }
      }
      if (files.isEmpty() && codebase.problems().isEmpty()) {
        terminal.warn(path + ": " + Analysis.whyEmpty(codebase));
      }
    }
    if (format == ValidateFormat.JSON) {
      terminal.print(JsonReport.problems(problems));
    } else {
      terminal.print(new TextReport(terminal.palette()).problems(problems));
      terminal.print(
          problems.isEmpty()
              ? "No problems in " + Figures.count(sound, "Tonel file") + ".\n"
              : Figures.count(problems.size(), "problem") + ".\n");
    }
    return problems.isEmpty() ? ExitCode.DONE : ExitCode.GATE_FAILED;
  }

  /** Relative to the one folder given; among several, with its folder, so that it is unique. */
  private String shown(String argument, String pathInTree) {
    if (!Files.isDirectory(Path.of(argument))) {
      return argument;
    }
    return paths.size() == 1 ? pathInTree : argument.replaceFirst("/*$", "/") + pathInTree;
  }
}
