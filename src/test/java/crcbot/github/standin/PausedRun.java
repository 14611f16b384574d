package crcbot.github.standin;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * A run on its own thread, held before each request until the test lets it go on. Only one run
 * moves at a time, so the test alone decides how the requests of several runs interleave.
 */
public final class PausedRun {
  private static final String ENDED = "";

  private final StandIn github;
  private final BlockingQueue<String> arrivals = new LinkedBlockingQueue<>();
  private final BlockingQueue<StandIn.Mishap> releases = new LinkedBlockingQueue<>();
  private volatile Throwable failure;
  private String next;

  /** Starts the run and holds it before its first request. */
  public PausedRun(StandIn github, Callable<?> run) {
    this.github = github;
    Thread thread =
        new Thread(
            () -> {
              try {
                run.call();
              } catch (Exception | AssertionError e) {
                failure = e;
              } finally {
                arrivals.add(ENDED);
              }
            });
    thread.setDaemon(true);
    move(thread::start);
  }

  private void move(Runnable start) {
    github.gate(this::hold);
    start.run();
    next = take(arrivals);
    github.gate(request -> Supplier::get);
  }

  /** A git operation takes several requests, and is held only before the first. */
  private StandIn.Mishap hold(String request) {
    if (request.endsWith("/git-upload-pack")) {
      return Supplier::get;
    }
    arrivals.add(request);
    return take(releases);
  }

  private static <T> T take(BlockingQueue<T> queue) {
    try {
      return queue.take();
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  public boolean hasEnded() {
    return next.equals(ENDED);
  }

  /** The method and URL of the request that is held. */
  public String next() {
    return next;
  }

  /** What the run ended with; null if it ended well. */
  public Throwable failure() {
    return failure;
  }

  /** Answers the request that is held, and holds the next one. */
  public void step(StandIn.Mishap answer) {
    move(() -> releases.add(answer));
  }

  /** Goes on until a request that holds a match is next, as "POST .*reviews". */
  public PausedRun until(String request) {
    while (!Pattern.compile(request).matcher(next).find()) {
      if (hasEnded()) {
        throw new AssertionError("the run ended without " + request, failure);
      }
      step(Supplier::get);
    }
    return this;
  }

  public void finish() {
    while (!hasEnded()) {
      step(Supplier::get);
    }
    if (failure != null) {
      throw new AssertionError("the run failed", failure);
    }
  }

  /** Ends the run as a cancelled job ends: no further request has any effect. */
  public void cancel() {
    while (!hasEnded()) {
      step(answer -> StandIn.error(401, "The job was cancelled"));
    }
  }
}
