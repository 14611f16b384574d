package crcbot.model.provider;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import crcbot.model.provider.ModelFailure.FailureKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A model behind the user's own assistant. Each request starts the program anew, confined as {@link
 * Assistant} says, with the whole conversation on its standard input. The programs retry by
 * themselves, so a failure is final.
 */
public final class AssistantProvider implements Provider {
  public static final Duration DEFAULT_TIMEOUT = Duration.ofMinutes(3);

  private static final String USAGE_REPORT = "usage.json";

  /** An at sign that starts a word, which assistants take as a request to attach that file. */
  private static final Pattern FILE_MENTION = Pattern.compile("(?<!\\p{Graph})@(?=\\S)");

  private final Assistant assistant;
  private final Path executable;
  private final String model;
  private final Map<String, String> environment;
  private final Duration timeout;
  private final boolean inWorkflow;

  /**
   * Starts nothing yet.
   *
   * @param model empty for the assistant's own choice
   * @param environment the user's, of which the program gets only what it needs
   * @param inWorkflow whether this is the Action, where failures have other remedies
   */
  public AssistantProvider(
      Assistant assistant,
      Path executable,
      String model,
      Map<String, String> environment,
      Duration timeout,
      boolean inWorkflow) {
    this.assistant = assistant;
    this.executable = executable;
    this.model = model;
    this.environment = assistant.environment(environment);
    this.timeout = timeout;
    this.inWorkflow = inWorkflow;
  }

  @Override
  public String reply(ModelRequest request, Usage usage) {
    usage.requested();
    try (Subprocess process = new Subprocess()) {
      Subprocess.Exit exit = run(process, request);
      String reply =
          switch (assistant) {
            case COPILOT -> copilotReply(exit, process.read(USAGE_REPORT), usage);
            case CLAUDE -> claudeReply(exit, usage);
          };
      if (reply.isBlank()) {
        throw new ModelFailure(FailureKind.REFUSED, "the reply was empty");
      }
      return reply.strip();
    } catch (IOException e) {
      throw new ModelFailure(FailureKind.SETUP, "could not be run: " + e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ModelFailure(FailureKind.SETUP, "the run was interrupted");
    }
  }

  private Subprocess.Exit run(Subprocess process, ModelRequest request)
      throws IOException, InterruptedException {
    Path system = Files.write(process.file("system.txt"), request.system().getBytes(UTF_8));
    List<String> command = new ArrayList<>(List.of(executable.toString()));
    command.addAll(assistant.arguments(system, process.file(USAGE_REPORT)));
    if (!model.isEmpty()) {
      command.add("--model=" + model);
    }
    Map<String, String> variables = new HashMap<>(environment);
    if (inWorkflow) {
      // Earlier steps share the runner's home folder, and could have left hooks or servers there.
      variables.put("COPILOT_HOME", process.file("home").toString());
    }
    return process.run(command, variables, prompt(request), timeout);
  }

  /** It starts with our own words, since a prompt that starts with / or ! is a command. */
  private String prompt(ModelRequest request) {
    StringBuilder prompt = new StringBuilder();
    // Copilot has no option for a system prompt.
    if (assistant == Assistant.COPILOT) {
      prompt.append("Your instructions:\n\n").append(request.system()).append("\n\n");
    }
    List<String> turns = request.turns();
    for (int i = 0; i < turns.size(); i++) {
      prompt.append(i % 2 == 0 ? "The request:\n\n" : "Your earlier reply:\n\n");
      prompt.append(turns.get(i)).append("\n\n");
    }
    return FILE_MENTION.matcher(prompt).replaceAll("@ ");
  }

  private String copilotReply(Subprocess.Exit exit, String report, Usage usage) {
    if (exit.code() != 0) {
      throw failure(exit.err().isBlank() ? exit.out() : exit.err());
    }
    JsonNode counts = ResponseJson.parse(report);
    count(usage, counts.path("lastCallInputTokens"), 0, counts.path("lastCallOutputTokens"));
    return exit.out();
  }

  private String claudeReply(Subprocess.Exit exit, Usage usage) {
    JsonNode result = ResponseJson.parse(exit.out());
    String text = result.path("result").asText();
    if (exit.code() != 0 || result.path("is_error").asBoolean() || !result.has("result")) {
      throw failure(text.isEmpty() ? exit.err() + exit.out() : text);
    }
    JsonNode counts = result.path("usage");
    int cached =
        counts.path("cache_creation_input_tokens").asInt()
            + counts.path("cache_read_input_tokens").asInt();
    count(usage, counts.path("input_tokens"), cached, counts.path("output_tokens"));
    return text;
  }

  private static void count(Usage usage, JsonNode input, int cached, JsonNode output) {
    usage.replied(input.isInt() ? input.asInt() + cached : null, output.asInt());
  }

  private ModelFailure failure(String output) {
    return AssistantFailures.of(assistant, inWorkflow, output, secrets());
  }

  @Override
  public String model() {
    return model.isEmpty() ? assistant.program() : model;
  }

  @Override
  public List<String> identity() {
    return List.of(assistant.name(), "", model);
  }

  /** Each request is a process of some hundred megabytes. */
  @Override
  public int parallelism() {
    return 2;
  }

  @Override
  public List<String> secrets() {
    List<String> secrets = new ArrayList<>();
    for (Map.Entry<String, String> variable : environment.entrySet()) {
      if (variable.getKey().matches(".*_(TOKEN|KEY|SECRET)")) {
        secrets.add(variable.getValue());
      }
    }
    return secrets;
  }

  @Override
  public String toString() {
    return assistant.program();
  }
}
