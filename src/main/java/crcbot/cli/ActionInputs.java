package crcbot.cli;

import crcbot.codebase.Progress;
import crcbot.github.Job;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The inputs of action.yml, as the runner passes them. An empty one is unset. */
final class ActionInputs {
  private final Terminal terminal;

  ActionInputs(Terminal terminal) {
    this.terminal = terminal;
  }

  String token() {
    return text("token")
        .or(() -> terminal.variable("GITHUB_TOKEN"))
        .orElseThrow(() -> new UsageException("the token input is empty"));
  }

  /** The repository of the workflow, unless a sweep is sent to another. */
  Optional<String> repository() {
    return text("repository");
  }

  boolean isDryRun() {
    return Boolean.TRUE.equals(flag("dry-run"));
  }

  WriterOptions writer() {
    return WriterOptions.fromInputs(this::text);
  }

  Job.Options options(WriterOptions writer) {
    Boolean examples = flag("examples");
    Boolean failOnNew = flag("fail-on-new");
    Integer most =
        matching("max-suggestions", "0*[1-9]\\d{0,8}", "a whole number of 1 or more")
            .map(Integer::valueOf)
            .orElse(null);
    Double failUnder =
        CoverageGate.checked(
            "fail-under",
            matching("fail-under", "\\d+(\\.\\d+)?", "a number from 0 to 100")
                .map(Double::valueOf)
                .orElse(null));
    return new Job.Options(
        GitHubAccess.folder("path", text("path").orElse("")),
        GitHubAccess.branch("base", text("base").orElse("")),
        settings -> settings.overriddenBy(null, examples, most, failUnder).withFailOnNew(failOnNew),
        writer.writers(terminal),
        Progress.NONE);
  }

  private @Nullable Boolean flag(String name) {
    return matching(name, "(?i)true|false", "true or false").map(Boolean::valueOf).orElse(null);
  }

  private Optional<String> matching(String name, String pattern, String expected) {
    Optional<String> value = text(name);
    if (value.isPresent() && !value.get().matches(pattern)) {
      throw new UsageException(name + " must be " + expected + ", not '" + value.get() + "'");
    }
    return value;
  }

  private Optional<String> text(String name) {
    return terminal.variable("INPUT_" + name.toUpperCase(Locale.ROOT)).map(String::strip);
  }
}
