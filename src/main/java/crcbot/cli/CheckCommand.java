package crcbot.cli;

import static java.util.Objects.requireNonNullElse;

import crcbot.pipeline.Analysis;
import crcbot.pipeline.Suggestion;
import crcbot.report.CheckReport;
import crcbot.report.CheckReport.Alarm;
import crcbot.report.Figures;
import crcbot.report.SarifReport;
import crcbot.source.FolderTree;
import crcbot.source.GitHistory;
import crcbot.source.IoFailures;
import crcbot.triage.Finding;
import crcbot.triage.names.DeadName;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    mixinStandardHelpOptions = true,
    description = "Find the classes, selectors and variables that comments name but that are gone.",
    footerHeading = "%nExample:%n",
    footer = "  crc-bot check --base main --fix")
final class CheckCommand implements Callable<Integer> {
  private enum CheckFormat {
    TEXT,
    JSON,
    SARIF
  }

  /** Repairing a class name in an example lets its messages be checked, in one more pass. */
  private static final int MAX_PASSES = 5;

  private final Terminal terminal;

  @Parameters(
      paramLabel = "PATH",
      arity = "0..1",
      description = "The project's folder (default: the current one), or a package or file in it.")
  private String path = ".";

  @Option(
      names = "--base",
      paramLabel = "REF",
      description = "Only the classes touched since this branch or commit, and stale comments.")
  private @Nullable String base;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (default), json or sarif.")
  private CheckFormat format = CheckFormat.TEXT;

  @Option(names = "--fix", description = "Write each evident replacement, and report the rest.")
  private boolean fix;

  private boolean writeFailed;

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Path given = ProjectOptions.existing(path).toRealPath();
    Path root = projectOf(given);
    List<Alarm> alarms;
    try (GitHistory history = GitHistory.around(root, terminal::warn)) {
      ProjectOptions.Project project = open(root, history);
      project.analysis().emptyReason().ifPresent(terminal::note);
      project.analysis().problems().forEach(problem -> terminal.warn(problem.toString()));
      for (int pass = 0; fix && pass < MAX_PASSES && repair(project, given); pass++) {
        project = open(root, history);
      }
      alarms = alarms(project, given);
    }
    terminal.print(
        switch (format) {
          case TEXT -> CheckReport.text(alarms, shownFolder(given));
          case JSON -> CheckReport.json(alarms);
          case SARIF -> SarifReport.check(alarms);
        });
    if (format == CheckFormat.TEXT) {
      terminal.note(summary(alarms));
    }
    if (writeFailed) {
      return ExitCode.OUTSIDE_FAILURE;
    }
    return alarms.isEmpty() ? ExitCode.DONE : ExitCode.GATE_FAILED;
  }

  /** A file or package is read with the packages beside it, or their names would look dead. */
  private static Path projectOf(Path given) {
    Path folder = folderOf(given);
    boolean isPackage = Files.isRegularFile(folder.resolve("package.st"));
    return isPackage ? requireNonNullElse(folder.getParent(), folder) : folder;
  }

  private static Path folderOf(Path given) {
    return Files.isDirectory(given) ? given : requireNonNullElse(given.getParent(), given);
  }

  /** What makes a reported path lead to its file from the current folder. */
  private String shownFolder(Path given) {
    Path typed = Path.of(path).normalize();
    Path folder = Files.isDirectory(given) ? typed : typed.getParent();
    String shown = folder == null ? "" : folder.toString().replace(File.separatorChar, '/');
    return shown.isEmpty() ? "" : shown + "/";
  }

  private ProjectOptions.Project open(Path root, GitHistory history) throws IOException {
    FolderTree tree = FolderTree.of(root);
    Analysis analysis =
        ProjectOptions.analyze(tree, ProjectOptions.settingsFor(root, terminal), base, terminal);
    return new ProjectOptions.Project(
        tree, analysis.withHistory(history.revisions(tree.paths().size())));
  }

  /** The classes with dead names in what the user asked for, in the order of their files. */
  private static List<Finding> selected(ProjectOptions.Project project, Path given) {
    String within = ProjectOptions.relative(project.tree().root(), given);
    List<Finding> findings = new ArrayList<>(project.analysis().withDeadNames());
    findings.removeIf(each -> !within.isEmpty() && !(each.path() + "/").startsWith(within + "/"));
    findings.sort(Comparator.comparing(Finding::path));
    return findings;
  }

  private static List<Alarm> alarms(ProjectOptions.Project project, Path given) {
    String folder = ProjectOptions.relative(project.tree().root(), folderOf(given));
    List<Alarm> alarms = new ArrayList<>();
    for (Finding finding : selected(project, given)) {
      String below = finding.path().substring(folder.isEmpty() ? 0 : folder.length() + 1);
      for (DeadName name : project.analysis().deadNames(finding)) {
        alarms.add(new Alarm(finding.name(), below, name));
      }
    }
    return alarms;
  }

  /** Writes the repairs, and answers whether any file changed. */
  private boolean repair(ProjectOptions.Project project, Path given) {
    project.tree().removeLeftovers();
    boolean changed = false;
    for (Finding finding : selected(project, given)) {
      Suggestion repair = project.analysis().repair(finding).orElse(null);
      if (repair == null) {
        continue;
      }
      try {
        project.tree().replace(finding.path(), repair.file().bytes(), repair.updatedBytes());
      } catch (IOException e) {
        terminal.note("error: " + finding.path() + ": left as it was: " + IoFailures.cause(e));
        writeFailed = true;
        continue;
      }
      changed = true;
      for (DeadName name : project.analysis().deadNames(finding)) {
        if (name.replacement() != null) {
          terminal.note(
              "Replaced %s with %s in %s:%s"
                  .formatted(name.name(), name.replacement(), finding.path(), name.line()));
        }
      }
    }
    return changed;
  }

  private String summary(List<Alarm> alarms) {
    if (alarms.isEmpty()) {
      return fix ? "No dead names are left." : "No dead names.";
    }
    long repairs = alarms.stream().filter(alarm -> alarm.name().replacement() != null).count();
    return Figures.count(alarms.size(), "dead name")
        + (repairs == 0 || fix ? "" : "; --fix repairs " + repairs)
        + ". To leave a name alone, list it under exclude.names in .github/crc-bot.yml.";
  }
}
