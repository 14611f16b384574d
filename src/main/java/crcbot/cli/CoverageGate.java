package crcbot.cli;

import crcbot.report.Figures;
import crcbot.settings.Settings;
import crcbot.triage.Coverage;
import org.jspecify.annotations.Nullable;

/** Fails a run whose coverage is under {@code fail-under}, if that is set. */
final class CoverageGate {
  private CoverageGate() {}

  /** The percentage as given, if it is one. {@code name} is the flag or input that gave it. */
  static @Nullable Double checked(String name, @Nullable Double percent) {
    if (percent != null && !(percent >= 0 && percent <= 100)) {
      throw new UsageException(name + " must be a number from 0 to 100");
    }
    return percent;
  }

  static int exitCode(Coverage coverage, Settings settings, Terminal terminal) {
    Double required = settings.failUnder();
    if (required == null || !coverage.isUnder(required)) {
      return ExitCode.DONE;
    }
    String shortfall =
        coverage.known()
            ? "Coverage of " + Figures.coverage(coverage) + " is under"
            : "The project could not be read, so its coverage is unknown and does not reach";
    terminal.note(shortfall + " the required " + Figures.percent(required) + ".");
    return ExitCode.GATE_FAILED;
  }
}
