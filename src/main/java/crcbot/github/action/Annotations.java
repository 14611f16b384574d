package crcbot.github.action;

import crcbot.report.Plain;
import crcbot.tonel.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Workflow commands that show a message on the run and in the diff. */
public final class Annotations {
  /** A step shows no more. */
  private static final int MAX_WARNINGS = 10;

  private final Consumer<String> out;
  private final List<String> runWarnings = new ArrayList<>();
  private int shown;

  /** {@code out} takes whole lines for the runner. */
  public Annotations(Consumer<String> out) {
    this.out = out;
  }

  public void error(String message) {
    command("error ", message);
  }

  public void error(Problem problem) {
    command("error " + place(problem), problem.message());
  }

  /** A warning about the run, such as a model's failure. */
  public synchronized void warn(String message) {
    if (!runWarnings.contains(message)) {
      runWarnings.add(message);
      warn("", message);
    }
  }

  public void warn(Problem problem) {
    warn(place(problem), problem.message());
  }

  private synchronized void warn(String place, String message) {
    if (shown++ < MAX_WARNINGS) {
      command("warning " + place, message);
    }
  }

  /** The warnings about the run so far. */
  public synchronized List<String> warnings() {
    return List.copyOf(runWarnings);
  }

  private void command(String start, String message) {
    out.accept("::" + start + "title=crc-bot::" + data(message) + "\n");
  }

  private static String place(Problem problem) {
    String file = data(problem.path()).replace(":", "%3A").replace(",", "%2C");
    return "file=" + file + ",line=" + problem.line() + ",";
  }

  private static String data(String untrusted) {
    return Plain.line(untrusted).replace("%", "%25");
  }
}
