package crcbot.cli;

import crcbot.github.sweep.Sweep;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "sweep",
    mixinStandardHelpOptions = true,
    description = "Open or update one pull request with comments for a repository's top classes.",
    footerHeading = "%nExample:%n",
    footer = "  crc-bot sweep --repo acme/shop --base develop --dry-run")
final class SweepCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(
      names = "--base",
      paramLabel = "BRANCH",
      description = "The branch to sweep (default: the repository's default branch).")
  private String base = "";

  @Mixin private GitHubOptions options;

  SweepCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    return options.run(terminal, base, Sweep::run);
  }
}
