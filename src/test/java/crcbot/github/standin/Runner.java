package crcbot.github.standin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A workflow step against the stand-in: the runner's variables and files, and the packaged jar. */
public final class Runner {
  private final StandIn github;
  private final Path folder;

  public Runner(StandIn github, Path folder) {
    this.github = github;
    this.folder = folder;
  }

  /** What a process left behind. */
  public record Result(int exitCode, String log, Duration time, List<StandIn.Exchange> requests) {
    public List<StandIn.Exchange> writes() {
      return requests.stream().filter(StandIn.Exchange::isWrite).toList();
    }
  }

  /** The variables of a step. {@code inputs} are named as in action.yml. */
  public Map<String, String> variables(Trigger trigger, Map<String, String> inputs)
      throws IOException {
    Map<String, String> variables = new HashMap<>();
    variables.put("GITHUB_SERVER_URL", github.url());
    variables.put("GITHUB_API_URL", github.apiUrl());
    variables.put("GITHUB_REPOSITORY", Hub.NAME);
    variables.put("GITHUB_EVENT_NAME", trigger.name());
    variables.put("GITHUB_EVENT_PATH", file("event.json", trigger.json()));
    variables.put("GITHUB_OUTPUT", file("outputs", new byte[0]));
    variables.put("GITHUB_STEP_SUMMARY", file("summary.md", new byte[0]));
    variables.put("INPUT_TOKEN", Token.WORKFLOW.secret());
    inputs.forEach((name, value) -> variables.put("INPUT_" + name.toUpperCase(Locale.ROOT), value));
    return variables;
  }

  private String file(String name, byte[] bytes) throws IOException {
    return Files.write(folder.resolve(name), bytes).toString();
  }

  public String outputs() throws IOException {
    return Files.readString(folder.resolve("outputs"));
  }

  public String stepSummary() throws IOException {
    return Files.readString(folder.resolve("summary.md"));
  }

  /** Runs the jar as the Action. */
  public Result step(Trigger trigger, Map<String, String> inputs) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String jar = Path.of("target", "crc-bot.jar").toAbsolutePath().toString();
    return step(List.of(java, "-XX:TieredStopAtLevel=1", "-jar", jar, "action"), trigger, inputs);
  }

  public Result step(List<String> command, Trigger trigger, Map<String, String> inputs)
      throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().keySet().removeIf(name -> name.matches("(GITHUB|INPUT|CRC_BOT)_.*"));
    builder.environment().putAll(variables(trigger, inputs));
    github.drain();
    long start = System.nanoTime();
    Process process = builder.redirectErrorStream(true).start();
    String log = new String(process.getInputStream().readAllBytes(), UTF_8);
    int exitCode = process.onExit().join().exitValue();
    return new Result(exitCode, log, Duration.ofNanos(System.nanoTime() - start), github.drain());
  }
}
