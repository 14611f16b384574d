package crcbot.github.api;

import java.time.Duration;

/**
 * How long a run waits for GitHub.
 *
 * @param timeout for one whole request, its reply's body included
 * @param throttleBudget for all waits on rate limits together
 */
public record Patience(Duration timeout, Duration throttleBudget, Sleeper sleeper) {
  public static final Patience DEFAULT =
      new Patience(
          Duration.ofSeconds(20), Duration.ofMinutes(3), time -> Thread.sleep(time.toMillis()));

  /** Lets time pass. */
  @FunctionalInterface
  public interface Sleeper {
    void sleep(Duration time) throws InterruptedException;
  }
}
