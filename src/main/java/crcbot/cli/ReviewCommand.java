package crcbot.cli;

import crcbot.github.review.Review;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "review",
    mixinStandardHelpOptions = true,
    description = "Suggest comments for the classes that a pull request touches.",
    footerHeading = "%nExample:%n",
    footer = "  crc-bot review --repo acme/shop --pr 12 --dry-run")
final class ReviewCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(names = "--pr", paramLabel = "N", required = true, description = "Its number.")
  private int number;

  @Mixin private GitHubOptions options;

  ReviewCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (number < 1) {
      throw new UsageException("--pr must be 1 or more");
    }
    return options.run(
        terminal, "", job -> new Review(job, job.repository().pullRequest(number)).run());
  }
}
