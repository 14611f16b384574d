package crcbot.model.provider;

import static crcbot.model.provider.Assistant.CLAUDE;
import static crcbot.model.provider.Assistant.COPILOT;
import static org.assertj.core.api.Assertions.assertThat;

import crcbot.testing.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With scripts in place of the programs. {@code AssistantsIT} runs the real ones. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class AssistantProviderTest {
  private static final String TOKEN = "github_pat_madeup";

  @TempDir Path folder;
  private Duration timeout = AssistantProvider.DEFAULT_TIMEOUT;
  private boolean inWorkflow;

  @Test
  void theConversationArrivesOnStandardInputAndNamesNoFile() throws IOException {
    ClientRun run = run(COPILOT, "cat; echo \"$@\" > $HERE/arguments");

    assertThat(run.ask("/clear @/etc/hosts\n@\"a b\" 3 @ 4 me@example.org", "{}", "Again."))
        .isEqualTo(
            """
            Your instructions:

            Write cards.

            The request:

            /clear @ /etc/hosts
            @ "a b" 3 @ 4 me@example.org

            Your earlier reply:

            {}

            The request:

            Again.""");
    assertThat(folder.resolve("arguments"))
        .content()
        .contains("--available-tools=none")
        .doesNotContain("Write cards", "--model");
  }

  @Test
  void itRunsInAnEmptyFolderThatIsGoneAfterwards() throws IOException {
    String listing = run(COPILOT, "pwd; ls -A").ask();

    assertThat(listing).hasLineCount(1);
    assertThat(Path.of(listing).getParent()).doesNotExist();
  }

  @Test
  void itGetsNoVariableOfCrcBotsOwnProcess() throws IOException {
    assertThat(run(COPILOT, "env | cut -d= -f1").ask().lines())
        .contains("COPILOT_GITHUB_TOKEN")
        .isSubsetOf("COPILOT_GITHUB_TOKEN", "PATH", "PWD", "SHLVL", "_");
  }

  @Test
  void eachProgramGetsOnlyTheVariablesThatItNeeds() {
    Map<String, String> users = new HashMap<>();
    String names =
        "HOME https_proxy GITHUB_TOKEN INPUT_TOKEN CRC_BOT_MODEL_API_KEY NODE_OPTIONS AWS_PROFILE"
            + " COPILOT_ALLOW_ALL COPILOT_CUSTOM_INSTRUCTIONS_DIRS COPILOT_MODEL ANTHROPIC_MODEL";
    List.of(names.split(" ")).forEach(name -> users.put(name, "1"));

    assertThat(COPILOT.environment(users)).containsOnlyKeys("HOME", "https_proxy", "COPILOT_MODEL");
    assertThat(CLAUDE.environment(users).keySet())
        .filteredOn(users::containsKey)
        .containsOnly("HOME", "https_proxy", "ANTHROPIC_MODEL");
    users.put("CLAUDE_CODE_USE_BEDROCK", "1");
    assertThat(CLAUDE.environment(users)).containsKeys("CLAUDE_CODE_USE_BEDROCK", "AWS_PROFILE");
  }

  @Test
  void aTimeoutKillsTheProgramAndItsChildren() throws Exception {
    timeout = Duration.ofSeconds(1);

    assertThat(run(COPILOT, "sleep 60 & echo $$ $! > $HERE/ids; wait").failure())
        .isEqualTo("copilot: timed out after 1.0 s; model-timeout allows more");
    assertAllEnded();
  }

  @Test
  void aChildDoesNotOutliveAProgramThatAnswered() throws Exception {
    assertThat(run(COPILOT, "sleep 60 & echo $! > $HERE/ids; sleep 1; echo done").ask())
        .isEqualTo("done");
    assertAllEnded();
  }

  @Test
  void endlessOutputIsStopped() throws IOException {
    assertThat(run(COPILOT, "head -c 3000000 /dev/zero; sleep 60").failure())
        .isEqualTo("copilot: printed more than 2 MB");
  }

  @Test
  void claudesResultAndCountsAreRead() throws IOException {
    String result =
        """
        {"result": "fine", "is_error": false,
         "usage": {"input_tokens": 3, "cache_read_input_tokens": 97, "output_tokens": 20}}""";
    for (String output : List.of(result, "[{\"type\": \"system\"}, " + result + "]")) {
      ClientRun run = run(CLAUDE, "echo '" + output + "'");

      assertThat(run.ask()).isEqualTo("fine");
      assertThat(run.client.usage().summary())
          .hasValue("Model claude: 1 request, 100 input tokens, 20 output tokens.");
    }
  }

  @Test
  void anErrorIsNoReplyWhateverTheExitCode() throws IOException {
    assertThat(run(CLAUDE, "echo '{\"result\": \"Not logged in\", \"is_error\": true}'").failure())
        .endsWith("run \"claude auth login\"");
    assertThat(run(COPILOT, "true").failure()).isEqualTo("copilot: the reply was empty");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          true  | Error: Authentication failed                           | true  | the permission "copilot-requests: write"
          true  | 400 Server-To-Server Tokens are not supported          | true  | or pass in model-api-key a fine-grained token
          true  | Error: Access denied by policy settings                | true  | the policy "Allow use of Copilot CLI billed to the organization"
          true  | You have run out of your AI credits.                   | true  | the allowance is used up
          false | Error: No authentication information found.            | true  | run "copilot login"
          false | You are not licensed to use Copilot.                   | true  | github.com/settings/copilot
          false | Error: Model "x" from --model flag is not available.   | true  | name another
          false | error: unexpected argument --no-ask-user found         | true  | update copilot
          false | Authentication token found, but error sending request  | false | check the network
          false | The provider rejected the prompt as too long           | false | too long for the model
          false | Crashed with github_pat_madeup                         | false | failed (Crashed with ***)
          """)
  void aFailureNamesItsRemedy(boolean workflow, String error, boolean endsRun, String remedy)
      throws IOException {
    inWorkflow = workflow;
    String advice = "\n\nTo resolve this, check your policy, quota and /login.";
    ClientRun run = run(COPILOT, "echo '" + error + advice + "' >&2; exit 1");

    assertThat(run.failure()).contains(remedy);
    assertThat(run.warnings).hasSize(endsRun ? 1 : 0);
  }

  private ClientRun run(Assistant assistant, String script) throws IOException {
    Path program = Scripts.write(folder, assistant.program(), script);
    Map<String, String> environment = Map.of("COPILOT_GITHUB_TOKEN", TOKEN);
    return new ClientRun(
        new AssistantProvider(assistant, program, "", environment, timeout, inWorkflow));
  }

  private void assertAllEnded() throws IOException, InterruptedException {
    for (String id : Files.readString(folder.resolve("ids")).strip().split(" ")) {
      for (int i = 0; i < 100 && isRunning(id); i++) {
        Thread.sleep(50);
      }
      assertThat(isRunning(id)).as("process " + id).isFalse();
    }
  }

  /** A killed process that nobody has reaped still exists, but has no command. */
  private static boolean isRunning(String id) {
    return ProcessHandle.of(Long.parseLong(id)).flatMap(each -> each.info().command()).isPresent();
  }
}
