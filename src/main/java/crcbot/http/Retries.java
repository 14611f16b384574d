package crcbot.http;

import java.time.Duration;
import java.util.Optional;

/** The one retry loop. The caller's policy says which failures are worth another attempt. */
public final class Retries {
  /** Waits in real time. */
  public static final Retries SLEEPING = new Retries(time -> Thread.sleep(time.toMillis()));

  /** No policy gets more. */
  private static final int MAX_ATTEMPTS = 8;

  /** One attempt at a call. The first has the number 1. */
  @FunctionalInterface
  public interface Attempt<T, E extends Exception> {
    T run(int number) throws E;
  }

  /** Decides after each failed attempt. */
  @FunctionalInterface
  public interface Policy {
    /** How long to wait before the next attempt; empty to give up. */
    Optional<Duration> waitAfter(Exception failure, int attempt);
  }

  /** Lets time pass. */
  @FunctionalInterface
  public interface Sleeper {
    void sleep(Duration time) throws InterruptedException;
  }

  private final Sleeper sleeper;

  public Retries(Sleeper sleeper) {
    this.sleeper = sleeper;
  }

  /** The first result, or else the last failure. */
  public <T, E extends Exception> T run(Attempt<T, E> attempt, Policy policy) throws E {
    for (int number = 1; ; number++) {
      try {
        return attempt.run(number);
      } catch (Exception failure) {
        Optional<Duration> wait =
            number < MAX_ATTEMPTS ? policy.waitAfter(failure, number) : Optional.empty();
        if (wait.isEmpty() || !slept(wait.get())) {
          throw failure;
        }
      }
    }
  }

  private boolean slept(Duration time) {
    try {
      if (!time.isZero()) {
        sleeper.sleep(time);
      }
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
