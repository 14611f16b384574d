package crcbot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import crcbot.github.Job;
import crcbot.github.Outcome;
import crcbot.github.action.Annotations;
import crcbot.github.action.Event;
import crcbot.github.action.StepResult;
import crcbot.report.Plain;
import crcbot.settings.SettingsException;
import crcbot.tonel.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(
    name = "action",
    mixinStandardHelpOptions = true,
    description = "Run as a GitHub Action: review, obey a command or sweep, as the event asks.",
    footerHeading = "%nExample:%n",
    footer = {"  GITHUB_EVENT_NAME=schedule GITHUB_REPOSITORY=acme/shop crc-bot action"})
final class ActionCommand implements Callable<Integer> {
  private static final Set<String> SWEEP_EVENTS = Set.of("schedule", "workflow_dispatch");

  private final Terminal terminal;
  private final Annotations annotations;

  ActionCommand(Terminal terminal) {
    this.terminal = terminal;
    this.annotations = new Annotations(terminal::print);
  }

  @Override
  public Integer call() throws IOException {
    terminal.onWarning(annotations::warn);
    try {
      return report(handleEvent());
    } catch (IOException | UsageException | SettingsException e) {
      // Without this the run's page would show only an exit code.
      annotations.error(String.valueOf(e.getMessage()));
      throw e;
    }
  }

  private Outcome handleEvent() throws IOException {
    ActionInputs inputs = new ActionInputs(terminal);
    String name = required("GITHUB_EVENT_NAME");
    boolean sweeps = SWEEP_EVENTS.contains(name);
    String repository = inputs.repository().orElseGet(() -> required("GITHUB_REPOSITORY"));
    if (!sweeps && !repository.equalsIgnoreCase(required("GITHUB_REPOSITORY"))) {
      throw new UsageException("the repository input is only for schedule and workflow_dispatch");
    }

    WriterOptions writer = inputs.writer();
    Job.Options options = inputs.options(writer);
    boolean dryRun = inputs.isDryRun();
    byte[] payload =
        sweeps ? new byte[0] : Files.readAllBytes(Path.of(required("GITHUB_EVENT_PATH")));
    try (GitHubAccess access = new GitHubAccess(terminal, repository, inputs.token())) {
      return Event.of(name, payload).handle(() -> access.open(options, dryRun));
    } finally {
      writer.reportUsage(terminal);
    }
  }

  private int report(Outcome outcome) throws IOException {
    append("GITHUB_OUTPUT", StepResult.outputs(outcome));
    append("GITHUB_STEP_SUMMARY", StepResult.summary(outcome, annotations.warnings()));
    terminal.print(Plain.line(outcome.headline()) + "\n");
    Outcome.Failure failure = outcome.failure();
    if (failure != null && !failure.readOnly()) {
      annotations.error(failure.message());
      return GitHubAccess.fail(failure, terminal);
    } else if (failure != null) {
      annotations.warn(failure.message());
    }
    outcome.annotations().forEach(annotations::warn);
    // A failed run would only send mail to the person who accepted a comment.
    if (required("GITHUB_EVENT_NAME").equals("issue_comment")) {
      return ExitCode.DONE;
    }
    int code = GitHubAccess.coverageGate(outcome, terminal);
    if (code == ExitCode.GATE_FAILED) {
      annotations.error("Class comment coverage is under fail-under; see the job summary.");
    }
    List<Problem> added = outcome.addedProblems();
    added.forEach(annotations::error);
    return added.isEmpty() ? code : ExitCode.GATE_FAILED;
  }

  private void append(String variable, String text) throws IOException {
    Optional<String> file = terminal.variable(variable);
    if (file.isPresent()) {
      Files.write(
          Path.of(file.get()),
          text.getBytes(UTF_8),
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
    }
  }

  private String required(String variable) {
    return terminal
        .variable(variable)
        .orElseThrow(
            () ->
                new UsageException(
                    variable + " is not set; outside a workflow, use review or sweep"));
  }
}
