package crcbot.model.provider;

import static crcbot.model.provider.Endpoint.Protocol.ANTHROPIC;
import static crcbot.model.provider.Endpoint.Protocol.OLLAMA;
import static crcbot.model.provider.Endpoint.Protocol.OPENAI;
import static crcbot.testing.ModelServer.error;
import static crcbot.testing.ModelServer.json;
import static crcbot.testing.ModelServer.reply;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.tomakehurst.wiremock.verification.LoggedRequest;
import crcbot.http.ProxySettings;
import crcbot.http.Retries;
import crcbot.testing.ModelServer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What single servers do differently. */
class DialectTest {
  private static final ModelServer SERVER = new ModelServer();
  private static final String OLLAMAS_COMPATIBLE_REPLY =
      """
      {"system_fingerprint": "fp_ollama", "choices": [{"finish_reason": "stop",
        "message": {"role": "assistant", "content": "from a cut prompt"}}]}
      """;

  @AfterAll
  static void stop() {
    SERVER.close();
  }

  @Test
  void ollamaGetsRoomForTheWholePromptAndMayNotCutIt() {
    SERVER.replies(OLLAMA, "fine");
    ClientRun run = new ClientRun(OLLAMA, SERVER);

    assertThat(List.of(run.ask(), run.ask("word ".repeat(13_000)), run.ask())).containsOnly("fine");

    JsonNode body = SERVER.body(0);
    assertThat(body.get("truncate")).hasToString("false");
    assertThat(body.get("format")).hasToString(ClientRun.SCHEMA);
    assertThat(body.path("tools")).isEmpty();
    assertThat(List.of(0, 1, 2))
        .map(request -> SERVER.body(request).at("/options/num_ctx").asInt())
        .containsExactly(16_384, 32_768, 32_768);
    assertThat(run.client.parallelism()).isOne();
  }

  @Test
  void ollamaGetsOneRequestAtATimeFromAnyNumberOfThreads() {
    SERVER.script(OLLAMA, reply(OLLAMA, "fine").withFixedDelay(150));
    ClientRun run = new ClientRun(OLLAMA, SERVER);
    run.ask();

    CompletableFuture<String> other =
        CompletableFuture.supplyAsync(run::ask, task -> new Thread(task).start());
    run.ask();
    other.join();

    List<Long> arrivals =
        SERVER.requests().stream().map(each -> each.getLoggedDate().getTime()).sorted().toList();
    assertThat(arrivals.get(2) - arrivals.get(1)).isGreaterThanOrEqualTo(140);
  }

  @Test
  void ollamaIsKnownByItsPort() {
    Endpoint endpoint =
        new Endpoint(OPENAI, "m", "http://localhost:11434/v1", "", Endpoint.DEFAULT_TIMEOUT);

    assertThat(Dialect.first(endpoint).protocol()).isEqualTo(OLLAMA);
    assertThat(endpoint.withUsualTimeout().timeout()).hasMinutes(10);
  }

  @Test
  void ollamaOnAnotherPortIsKnownByItsFirstReply() {
    SERVER.script(OPENAI, json(200, OLLAMAS_COMPATIBLE_REPLY));
    SERVER.also(OLLAMA, reply(OLLAMA, "from the whole prompt"));
    ClientRun run = new ClientRun(OPENAI, SERVER);

    assertThat(List.of(run.ask(), run.ask())).containsOnly("from the whole prompt");
    assertThat(paths()).containsExactly("/v1/chat/completions", "/api/chat", "/api/chat");
    assertThat(run.client.identity()).containsExactly("OPENAI", SERVER.url(), "scribe-1");
  }

  @Test
  void aGatewayThatHidesOllamasOwnApiStillServes() {
    SERVER.script(OPENAI, json(200, OLLAMAS_COMPATIBLE_REPLY));
    SERVER.also(OLLAMA, json(404, "404 page not found"));
    ClientRun run = new ClientRun(OPENAI, SERVER);

    assertThat(List.of(run.ask(), run.ask())).containsOnly("from a cut prompt");
    assertThat(paths()).hasSize(4).containsOnlyOnce("/api/chat");
  }

  @Test
  void aModelThatOllamaLacksIsToBePulled() {
    SERVER.script(OLLAMA, error(OLLAMA, 404, "", "model 'scribe-1' not found"));

    assertThat(new ClientRun(OLLAMA, SERVER).failure()).endsWith("ollama pull scribe-1");
  }

  @Test
  void mistralGetsMaxTokensFromThenOn() {
    SERVER.script(
        OPENAI,
        json(
            422,
            """
            {"object": "error", "message": {"detail": [{"type": "extra_forbidden",
              "loc": ["body", "max_completion_tokens"], "msg": "Extra inputs are not permitted"}]}}
            """),
        reply(OPENAI, "fine"));
    ClientRun run = new ClientRun(OPENAI, SERVER);

    assertThat(List.of(run.ask(), run.ask())).containsOnly("fine");
    assertThat(SERVER.requests()).hasSize(3);
    assertThat(SERVER.body(2).fieldNames())
        .toIterable()
        .contains("max_tokens", "response_format")
        .doesNotContain("max_completion_tokens");
  }

  @Test
  void anOlderClaudeModelIsAskedWithoutASchema() {
    SERVER.script(
        ANTHROPIC,
        error(ANTHROPIC, 400, "invalid_request_error", "'m' does not support output format."),
        reply(ANTHROPIC, "fine"));

    assertThat(new ClientRun(ANTHROPIC, SERVER).ask()).isEqualTo("fine");
    assertThat(SERVER.body(1).has("output_config")).isFalse();
  }

  @Test
  void geminiSaysInItsBodyHowLongToWait() {
    SERVER.script(
        OPENAI,
        json(
            429,
            """
            [{"error": {"code": 429, "message": "You exceeded your current quota",
              "details": [{"quotaId": "RequestsPerMinute"}, {"retryDelay": "34s"}]}}]
            """),
        reply(OPENAI, "fine"));
    ClientRun run = new ClientRun(OPENAI, SERVER);

    assertThat(run.ask()).isEqualTo("fine");
    assertThat(run.pauses).containsExactly(Duration.ofSeconds(34));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          400 | [{"error": {"message": "API key not valid."}}]                     | true  | the API key was refused (HTTP 400)
          400 | [{"error": {"message": "Please pass a valid API key"}}]            | true  | the API key was refused (HTTP 400)
          400 | [{"error": {"message": "User location is not supported"}}]         | true  | will not run this model for you (HTTP 400: User location
          404 | [{"error": {"message": "models/m is not found"}}]                  | true  | the model was not found (HTTP 404: models/m is not found)
          429 | [{"error": {"details": [{"quotaId": "RequestsPerDayPerModel"}]}}]  | true  | no credit or quota left
          403 | {"error": {"message": "No access", "code": "model_not_found"}}     | true  | the key has no access to this model (HTTP 403: No access)
          403 | {"error": {"message": "Region not supported"}}                     | true  | will not run this model for you (HTTP 403: Region not
          429 | {"error": {"message": "Request too large for m"}}                  | false | too long for the model
          400 | {"error": {"message": "max_completion_tokens is too large"}}       | false | rejected the request (HTTP 400: max_completion_tokens is
          422 | {"message": {"detail": [{"loc": ["role"], "msg": "Bad role"}]}}    | false | rejected the request (HTTP 422: Bad role)
          200 | {"error": {"code": 402, "message": "Add credits"}}                 | true  | no credit or quota left (HTTP 402)
          """)
  void anErrorIsReadByItsWords(int status, String body, boolean endsRun, String reason) {
    SERVER.script(OPENAI, json(status, body));
    ClientRun run = new ClientRun(OPENAI, SERVER);

    assertThat(run.failure()).contains(reason);
    assertThat(run.warnings).hasSize(endsRun ? 1 : 0);
    assertThat(SERVER.requests()).hasSize(1);
  }

  @Test
  void requestsGoThroughTheProxyThatTheEnvironmentNames() {
    SERVER.replies(OPENAI, "fine");
    Map<String, String> variables = Map.of("HTTP_PROXY", SERVER.url().replace("/v1", ""));
    Endpoint endpoint =
        new Endpoint(OPENAI, "m", "http://model.invalid/v1", "", Endpoint.DEFAULT_TIMEOUT);
    ProxySettings proxies = new ProxySettings(name -> Optional.ofNullable(variables.get(name)));

    assertThat(new ClientRun(new HttpProvider(endpoint, proxies, Retries.SLEEPING)).ask())
        .isEqualTo("fine");
    assertThat(SERVER.requests().get(0).getHeader("Host")).isEqualTo("model.invalid");
  }

  @Test
  void aFailureNamesNoAddressButTheUsersOwnMachine() {
    Duration timeout = Endpoint.DEFAULT_TIMEOUT;

    assertThat(new Endpoint(OPENAI, "m", "https://private.invalid/v1", "", timeout))
        .hasToString("m");
    assertThat(new Endpoint(OPENAI, "m", "http://localhost:8080/v1", "", timeout))
        .hasToString("m at localhost:8080");
  }

  private static List<String> paths() {
    return SERVER.requests().stream().map(LoggedRequest::getUrl).toList();
  }
}
