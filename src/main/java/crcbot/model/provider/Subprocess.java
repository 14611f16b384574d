package crcbot.model.provider;

import static java.nio.charset.StandardCharsets.UTF_8;

import crcbot.model.provider.ModelFailure.FailureKind;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * One run of a program in an empty folder. Closing it, which also happens if crc-bot is stopped,
 * kills the program with whatever it started and deletes its files.
 *
 * <p>The streams are files, so no pipe can fill up or be held open by a child. Children are noted
 * while the program runs, because once it has ended they can no longer be traced to it.
 */
final class Subprocess implements AutoCloseable {
  private static final int MAX_OUTPUT_BYTES = 2 << 20;
  private static final int POLL_MILLIS = 100;

  /** How the program ended. */
  record Exit(int code, String out, String err) {}

  private final Path scratch = Files.createTempDirectory("crc-bot-");
  private final Set<ProcessHandle> processes = new LinkedHashSet<>();
  private final Thread shutdownHook = new Thread(this::cleanUp);

  Subprocess() throws IOException {
    Runtime.getRuntime().addShutdownHook(shutdownHook);
  }

  /** A place for a file of this run, outside the program's working folder. */
  Path file(String name) {
    return scratch.resolve(name);
  }

  Exit run(List<String> command, Map<String, String> environment, String input, Duration timeout)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(Files.createDirectory(file("empty")).toFile())
            .redirectInput(Files.write(file("in"), input.getBytes(UTF_8)).toFile())
            .redirectOutput(file("out").toFile())
            .redirectError(file("err").toFile());
    builder.environment().clear();
    builder.environment().putAll(environment);
    long start = System.nanoTime();
    Process process = start(builder);
    while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
      noteDescendants();
      if (System.nanoTime() - start > timeout.toNanos()) {
        throw ModelFailure.timeout("timed out after " + timeout.toMillis() / 1000.0 + " s");
      } else if (Files.size(file("out")) + Files.size(file("err")) > MAX_OUTPUT_BYTES) {
        throw new ModelFailure(FailureKind.UNAVAILABLE, "printed more than 2 MB");
      }
    }
    return new Exit(process.exitValue(), read("out"), read("err"));
  }

  /** Empty if the program did not write the file. */
  String read(String name) throws IOException {
    if (!Files.exists(file(name))) {
      return "";
    }
    try (InputStream in = Files.newInputStream(file(name))) {
      return new String(in.readNBytes(MAX_OUTPUT_BYTES), UTF_8);
    }
  }

  private synchronized Process start(ProcessBuilder builder) throws IOException {
    Process process = builder.start();
    processes.add(process.toHandle());
    return process;
  }

  private synchronized void noteDescendants() {
    for (ProcessHandle process : List.copyOf(processes)) {
      if (process.isAlive()) {
        processes.addAll(process.descendants().toList());
      }
    }
  }

  private synchronized void cleanUp() {
    noteDescendants();
    processes.forEach(ProcessHandle::destroyForcibly);
    try (Stream<Path> files = Files.walk(scratch)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(file);
      }
    } catch (IOException | UncheckedIOException stillInUse) {
      // Only its owner can read the folder, and the system clears temporary files.
    }
  }

  @Override
  public void close() {
    cleanUp();
    try {
      Runtime.getRuntime().removeShutdownHook(shutdownHook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and finds nothing left to do.
    }
  }
}
