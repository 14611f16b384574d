package crcbot.codebase;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Maps a list on several threads, whose stacks hold the highest syntax tree that we accept. */
public final class Parallel {
  private static final long STACK_BYTES = 64L << 20;

  private Parallel() {}

  /** The results in the order of the inputs. The first failure stops the work and is rethrown. */
  public static <A, B> List<B> map(List<A> inputs, int threads, Function<A, B> work) {
    AtomicReferenceArray<B> results = new AtomicReferenceArray<>(inputs.size());
    AtomicInteger next = new AtomicInteger();
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    List<Thread> workers = new ArrayList<>();
    for (int i = Math.min(threads, inputs.size()); i > 0; i--) {
      Thread worker =
          new Thread(
              null,
              () -> {
                for (int at = next.getAndIncrement();
                    at < inputs.size() && failure.get() == null;
                    at = next.getAndIncrement()) {
                  results.set(at, work.apply(inputs.get(at)));
                }
              },
              "crc-bot-worker",
              STACK_BYTES);
      worker.setUncaughtExceptionHandler((thread, thrown) -> failure.compareAndSet(null, thrown));
      worker.setDaemon(true);
      worker.start();
      workers.add(worker);
    }
    join(workers);
    if (failure.get() instanceof RuntimeException exception) {
      throw exception;
    } else if (failure.get() instanceof Error error) {
      throw error;
    }
    List<B> ordered = new ArrayList<>(inputs.size());
    for (int i = 0; i < inputs.size(); i++) {
      ordered.add(results.get(i));
    }
    return ordered;
  }

  public static int cores() {
    return Runtime.getRuntime().availableProcessors();
  }

  private static void join(List<Thread> workers) {
    try {
      for (Thread worker : workers) {
        worker.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    }
  }
}
