package crcbot.cli;

/** The exit codes that scripts may rely on. */
final class ExitCode {
  static final int DONE = 0;
  static final int GATE_FAILED = 1;
  static final int WRONG_USAGE = 2;
  static final int OUTSIDE_FAILURE = 3;

  private ExitCode() {}
}
