package crcbot.cli;

import crcbot.github.sweep.Sweep;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "sweep",
    mixinStandardHelpOptions = true,
    description = "Open or update one pull request with comments for a repository's top classes.")
final class SweepCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private GitHubOptions options;

  SweepCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    return options.run(terminal, Sweep::run);
  }
}
