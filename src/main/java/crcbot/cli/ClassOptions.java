package crcbot.cli;

import crcbot.pipeline.Analysis;
import crcbot.settings.Spelling;
import crcbot.triage.Finding;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which classes of which project a command works on. */
final class ClassOptions {
  @Mixin private ProjectOptions project;

  @Option(
      names = "--class",
      paramLabel = "NAME",
      description = "This class, even if it is skipped or documented. May be repeated.")
  private List<String> classes = new ArrayList<>();

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "At most N classes, highest score first (default: 5).")
  private @Nullable Integer limit;

  @Option(names = "--all", description = "Every class that needs a comment.")
  private boolean all;

  @Option(
      names = "--examples",
      negatable = true,
      description = "Add an example from the project's own code.")
  private @Nullable Boolean examples;

  /** Reads the project, and warns of its faulty files. */
  ProjectOptions.Project open(Terminal terminal) throws IOException {
    if (limit != null && (all || limit < 1)) {
      throw new UsageException(
          all ? "give --limit or --all, not both" : "--limit must be 1 or more");
    }
    ProjectOptions.Project opened =
        project.open(terminal, settings -> settings.overriddenBy(null, examples, limit, null));
    opened.analysis().problems().forEach(problem -> terminal.warn(problem.toString()));
    return opened;
  }

  /** The named classes, or else those that need a comment; highest score first. */
  List<Finding> findings(Analysis analysis) {
    for (String name : classes) {
      if (analysis.named(name).isEmpty()) {
        throw new UsageException(noSuchClass(name, analysis));
      }
    }
    return classes.isEmpty()
        ? analysis.candidates()
        : analysis.findings().stream().filter(finding -> classes.contains(finding.name())).toList();
  }

  /** How many of the findings to take. */
  int most(Analysis analysis) {
    return all || !classes.isEmpty() ? givenLimit() : analysis.settings().maxSuggestions();
  }

  /** The value of {@code --limit}, without a default. */
  int givenLimit() {
    return limit == null ? Integer.MAX_VALUE : limit;
  }

  /** Whether {@code --class} leaves this class in. */
  boolean allows(String name) {
    return classes.isEmpty() || classes.contains(name);
  }

  /** The options that a later command on the same classes needs, as they would be typed. */
  String asArguments() {
    return project.asArguments() + (Boolean.TRUE.equals(examples) ? " --examples" : "");
  }

  static String noSuchClass(String name, Analysis analysis) {
    List<String> names = analysis.findings().stream().map(Finding::name).toList();
    String message = "there is no class " + name;
    Optional<String> nearest = Spelling.nearest(name, names);
    if (nearest.isPresent()) {
      return message + "; did you mean " + nearest.get() + "?";
    }
    return names.isEmpty() ? message + ". " + Analysis.whyEmpty(analysis.codebase()) : message;
  }
}
