package crcbot.cli;

import crcbot.github.Job;
import crcbot.github.Outcome;
import crcbot.report.Plain;
import crcbot.tonel.Problem;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options and the ending that {@code review} and {@code sweep} share. */
final class GitHubOptions {
  @Option(
      names = "--repo",
      paramLabel = "OWNER/NAME",
      required = true,
      description = "The repository. The token comes from GITHUB_TOKEN.")
  private String repository = "";

  @Option(names = "--dry-run", description = "Print what would be written, and write nothing.")
  private boolean dryRun;

  @Option(names = "--path", paramLabel = "FOLDER", description = "Read only this folder.")
  private String path = "";

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "At most N classes, highest score first (default: 5).")
  private @Nullable Integer limit;

  @Option(
      names = "--examples",
      negatable = true,
      description = "Add an example from the project's own code.")
  private @Nullable Boolean examples;

  @Option(
      names = "--fail-under",
      paramLabel = "N",
      description = "Exit with 1 if coverage is under N percent.")
  private @Nullable Double failUnder;

  @Mixin private WriterOptions writer;

  /** A review or a sweep. */
  @FunctionalInterface
  interface Work {
    Outcome on(Job job) throws IOException;
  }

  int run(Terminal terminal, String base, Work work) throws IOException {
    if (limit != null && limit < 1) {
      throw new UsageException("--limit must be 1 or more");
    }
    Double required = CoverageGate.checked("--fail-under", failUnder);
    String token =
        terminal
            .variable("GITHUB_TOKEN")
            .orElseThrow(() -> new UsageException("set GITHUB_TOKEN to a token for " + repository));
    Job.Options options =
        new Job.Options(
            GitHubAccess.folder("--path", path),
            GitHubAccess.branch("--base", base),
            settings -> settings.overriddenBy(null, examples, limit, required),
            writer.writers(terminal),
            terminal.progress());
    Outcome outcome;
    try (GitHubAccess access = new GitHubAccess(terminal, repository, token)) {
      outcome = work.on(access.open(options, dryRun));
    } finally {
      writer.reportUsage(terminal);
    }
    outcome.annotations().forEach(problem -> terminal.warn(problem.toString()));
    if (outcome.failure() != null) {
      return GitHubAccess.fail(outcome.failure(), terminal);
    }
    terminal.print(
        Plain.line((outcome.headline() + " " + outcome.pullRequestUrl()).strip()) + "\n");
    int code = GitHubAccess.coverageGate(outcome, terminal);
    List<Problem> added = outcome.addedProblems();
    added.forEach(problem -> terminal.note("error: " + problem));
    return added.isEmpty() ? code : ExitCode.GATE_FAILED;
  }
}
