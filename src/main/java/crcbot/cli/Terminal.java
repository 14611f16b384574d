package crcbot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import crcbot.codebase.Progress;
import crcbot.report.Palette;
import crcbot.report.Plain;
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** The streams and variables of a run. Results go to {@code out}; all else goes to {@code err}. */
final class Terminal {
  /** The standard streams, in the order of their descriptors. */
  enum Channel {
    IN,
    OUT,
    ERR
  }

  private static final long PROGRESS_DELAY_NANOS = 300_000_000;
  private static final long PROGRESS_INTERVAL_NANOS = 100_000_000;

  private final Map<String, String> environment;
  private final InputStream bytesIn;
  private final BufferedReader in;
  private final PrintStream out;
  private final PrintStream err;
  private final Set<Channel> interactive;
  private long nextProgress = System.nanoTime() + PROGRESS_DELAY_NANOS;
  private boolean progressShown;
  private volatile Consumer<String> warningListener = message -> {};

  /** {@code interactive} has the streams that are connected to a terminal. */
  Terminal(
      Map<String, String> environment,
      InputStream in,
      OutputStream out,
      OutputStream err,
      Set<Channel> interactive) {
    this.environment = environment;
    this.bytesIn = in;
    this.in = new BufferedReader(new InputStreamReader(in, UTF_8));
    this.out = new PrintStream(out, true, UTF_8);
    this.err = new PrintStream(err, true, UTF_8);
    this.interactive = interactive;
  }

  static Terminal ofProcess() {
    Set<Channel> interactive = EnumSet.allOf(Channel.class);
    interactive.removeIf(channel -> !isTerminal(channel));
    return new Terminal(
        System.getenv(),
        System.in,
        new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16),
        new FileOutputStream(FileDescriptor.err),
        interactive);
  }

  /** Java 17 can only ask about input and output together; Linux tells of each stream. */
  @SuppressWarnings({"SystemConsoleNull", "EnumOrdinal"})
  private static boolean isTerminal(Channel channel) {
    try {
      String target =
          Files.readSymbolicLink(Path.of("/proc/self/fd/" + channel.ordinal())).toString();
      return target.startsWith("/dev/pts/") || target.startsWith("/dev/tty");
    } catch (IOException notLinux) {
      return System.console() != null;
    }
  }

  /** An environment variable; an empty one counts as unset. */
  Optional<String> variable(String name) {
    return Optional.ofNullable(environment.get(name)).filter(value -> !value.isBlank());
  }

  Map<String, String> variables() {
    return environment;
  }

  /** Standard input as data; a run that reads it asks no questions. */
  InputStream in() {
    return bytesIn;
  }

  PrintStream out() {
    clearProgress();
    return out;
  }

  PrintStream err() {
    clearProgress();
    return err;
  }

  /** Writes a result, which the caller has made safe. */
  void print(String result) {
    out().writeBytes(result.getBytes(UTF_8));
  }

  /** One line on standard error. It may hold a repository's text. */
  void note(String message) {
    err().print(Plain.line(message) + "\n");
  }

  void warn(String message) {
    note("warning: " + message);
    warningListener.accept(message);
  }

  /** The listener gets each later warning, from any thread. */
  void onWarning(Consumer<String> listener) {
    warningListener = listener;
  }

  Palette palette() {
    return new Palette(isCapable(Channel.OUT) && variable("NO_COLOR").isEmpty());
  }

  /** Whether a person sees the stream, on a terminal that can do more than print lines. */
  boolean isCapable(Channel channel) {
    return interactive.contains(channel) && !variable("TERM").orElse("").equals("dumb");
  }

  boolean canAsk() {
    return interactive.contains(Channel.IN);
  }

  /** The answer, or empty once input has ended. */
  Optional<String> ask(String question) throws IOException {
    err().print(Plain.line(question));
    return Optional.ofNullable(in.readLine());
  }

  /** A line that counts up during long work, on a terminal only. */
  Progress progress() {
    return isCapable(Channel.ERR) ? this::showProgress : Progress.NONE;
  }

  private synchronized void showProgress(String activity, int done, int total) {
    long now = System.nanoTime();
    if (now - nextProgress >= 0) {
      nextProgress = now + PROGRESS_INTERVAL_NANOS;
      progressShown = true;
      err.print("\r" + activity + ": " + done + " of " + total + "\033[K");
    }
  }

  private synchronized void clearProgress() {
    if (progressShown) {
      progressShown = false;
      err.print("\r\033[K");
    }
  }
}
