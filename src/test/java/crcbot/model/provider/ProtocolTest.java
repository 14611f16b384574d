package crcbot.model.provider;

import static crcbot.model.provider.Endpoint.Protocol.ANTHROPIC;
import static crcbot.model.provider.Endpoint.Protocol.OPENAI;
import static crcbot.testing.ModelServer.error;
import static crcbot.testing.ModelServer.json;
import static crcbot.testing.ModelServer.reply;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.github.tomakehurst.wiremock.http.Fault;
import crcbot.model.provider.Endpoint.Protocol;
import crcbot.testing.ModelServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ProtocolTest {
  private static final String KEY = ClientRun.KEY;
  private static final String REPLY = "{\"opening\": \"I hold items.\"}";
  private static final ModelServer SERVER = new ModelServer();
  private static final String WHERE = "model scribe-1 at " + SERVER.url().split("/")[2] + ": ";

  @AfterAll
  static void stop() {
    SERVER.close();
  }

  @Test
  void speaksChatCompletions() {
    SERVER.replies(OPENAI, REPLY);
    ClientRun run = new ClientRun(OPENAI, SERVER);

    assertThat(run.ask()).isEqualTo(REPLY);
    assertThat(SERVER.requests().get(0).getHeader("Authorization")).isEqualTo("Bearer " + KEY);
    JsonNode body = SERVER.body(0);
    assertThat(body.fieldNames())
        .toIterable()
        .containsOnly("model", "messages", "stream", "max_completion_tokens", "response_format");
    assertThat(body.at("/response_format/json_schema/strict").asBoolean()).isTrue();
    assertThat(body.at("/response_format/json_schema/schema")).hasToString(ClientRun.SCHEMA);
    assertThat(body.get("model").asText()).isEqualTo("scribe-1");
    assertThat(body.findValuesAsText("role")).containsExactly("system", "user");
    assertThat(run.client.usage().summary())
        .hasValue("Model scribe-1: 1 request, 100 input tokens, 20 output tokens.");
    assertThat(run.warnings).isEmpty();
  }

  @Test
  void speaksMessages() {
    SERVER.replies(ANTHROPIC, REPLY);
    ClientRun run = new ClientRun(ANTHROPIC, SERVER);

    assertThat(run.ask()).isEqualTo(REPLY);
    assertThat(SERVER.requests().get(0).getHeader("x-api-key")).isEqualTo(KEY);
    assertThat(SERVER.requests().get(0).getHeader("anthropic-version")).isEqualTo("2023-06-01");
    JsonNode body = SERVER.body(0);
    assertThat(body.fieldNames())
        .toIterable()
        .containsOnly("model", "system", "messages", "stream", "max_tokens", "output_config");
    assertThat(body.at("/output_config/format/type").asText()).isEqualTo("json_schema");
    assertThat(body.at("/output_config/format/schema")).hasToString(ClientRun.SCHEMA);
    assertThat(body.findValuesAsText("role")).containsExactly("user");
    assertThat(run.client.usage().summary())
        .hasValue("Model scribe-1: 1 request, 100 input tokens, 20 output tokens.");
  }

  @Test
  void aLocalServerNeedsNeitherKeyNorJsonModeNorTokenCounts() {
    SERVER.script(
        OPENAI,
        json(400, "{\"error\": \"This response_format type is unavailable\"}"),
        json(400, "{\"error\": \"This response_format type is unavailable\"}"),
        json(
            200,
            "{\"choices\": [{\"message\": {\"role\": \"assistant\", \"content\": %s}}]}"
                .formatted(new TextNode(REPLY))));
    ClientRun run =
        new ClientRun(new Endpoint(OPENAI, "m", SERVER.url() + "/", "", Endpoint.DEFAULT_TIMEOUT));

    assertThat(run.ask()).isEqualTo(REPLY);
    assertThat(SERVER.requests().get(1).containsHeader("Authorization")).isFalse();
    assertThat(SERVER.body(1).get("response_format")).hasToString("{\"type\":\"json_object\"}");
    assertThat(SERVER.body(2).has("response_format")).isFalse();
    assertThat(run.client.usage().summary())
        .hasValue(
            "Model m: 3 requests, 0 input tokens, 0 output tokens (the server gave no count for 1).");
  }

  @ParameterizedTest
  @EnumSource
  void waitsAsLongAsARateLimitAsks(Protocol protocol) {
    SERVER.script(
        protocol,
        error(protocol, 429, "rate_limit_error", "Slow down").withHeader("Retry-After", "7"),
        error(protocol, 529, "overloaded_error", "Overloaded"),
        reply(protocol, REPLY));
    ClientRun run = new ClientRun(protocol, SERVER);

    assertThat(run.ask()).isEqualTo(REPLY);
    assertThat(run.pauses).containsExactly(Duration.ofSeconds(7), Duration.ofSeconds(1));
    assertThat(run.warnings).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void doesNotWaitAnHour(Protocol protocol) {
    SERVER.script(
        protocol,
        error(protocol, 429, "rate_limit_error", "Later").withHeader("Retry-After", "3600"));
    assertFallsBack(protocol, 1, "the rate limit was reached (HTTP 429: Later)");
  }

  @ParameterizedTest
  @EnumSource
  void aFailingServerIsTriedThreeTimesAndItsEchoOfTheKeyHidden(Protocol protocol) {
    SERVER.script(protocol, error(protocol, 500, "api_error", "Oops with\n" + KEY));
    assertFallsBack(protocol, 3, "the server failed (HTTP 500: Oops with ***)");
  }

  @ParameterizedTest
  @EnumSource
  void aRequestThatIsTooLongIsNotRepeated(Protocol protocol) {
    SERVER.script(protocol, error(protocol, 400, "invalid_request_error", "prompt is too long"));
    assertFallsBack(protocol, 1, "the server rejected the request (HTTP 400: prompt is too long)");
  }

  @ParameterizedTest
  @EnumSource
  void aCutOffReplyIsAskedForAgainWithMoreRoom(Protocol protocol) {
    SERVER.script(
        protocol, reply(protocol, REPLY, protocol == ANTHROPIC ? "max_tokens" : "length"));
    assertFallsBack(protocol, 2, "the reply was cut off");
    String limit =
        switch (protocol) {
          case OPENAI -> "/max_completion_tokens";
          case ANTHROPIC -> "/max_tokens";
          case OLLAMA -> "/options/num_predict";
        };
    assertThat(SERVER.body(0).at(limit).asInt()).isEqualTo(4096);
    assertThat(SERVER.body(1).at(limit).asInt()).isEqualTo(16_384);
  }

  @ParameterizedTest
  @EnumSource(names = {"OPENAI", "ANTHROPIC"})
  void aRefusalIsNoCard(Protocol protocol) {
    SERVER.script(
        protocol, reply(protocol, REPLY, protocol == OPENAI ? "content_filter" : "refusal"));
    assertFallsBack(protocol, 2, "the model refused to answer");
  }

  @Test
  void aRefusalFieldIsARefusalToo() {
    SERVER.script(
        OPENAI,
        json(
            200,
            """
            {"choices": [{"finish_reason": "stop",
              "message": {"role": "assistant", "content": null, "refusal": "I can't."}}]}
            """));
    assertFallsBack(OPENAI, 2, "the model refused to answer");
  }

  @ParameterizedTest
  @EnumSource
  void aReplyOutsideTheProtocolIsAFailure(Protocol protocol) {
    for (String body : List.of("<html>Welcome</html>", "{}", "")) {
      SERVER.script(protocol, json(200, body));
      assertFallsBack(
          protocol, 3, "the reply does not follow the protocol; check provider and URL");
    }
    SERVER.script(protocol, reply(protocol, " "));
    assertFallsBack(protocol, 2, "the reply was empty");
  }

  @Test
  void anEndlessReplyIsNotRead() {
    SERVER.script(OPENAI, reply(OPENAI, "a".repeat(3 << 20)));
    assertFallsBack(OPENAI, 3, "the connection failed: the reply is larger than 2 MB");
  }

  @Test
  void aBrokenConnectionIsTriedAgain() {
    SERVER.script(OPENAI, json(200, "").withFault(Fault.EMPTY_RESPONSE), reply(OPENAI, REPLY));
    assertThat(new ClientRun(OPENAI, SERVER).ask()).isEqualTo(REPLY);
  }

  @ParameterizedTest
  @EnumSource
  void aSilentServerTimesOut(Protocol protocol) throws IOException {
    try (var silent = new ServerSocket(0, 8, InetAddress.getLoopbackAddress())) {
      String host = "127.0.0.1:" + silent.getLocalPort();
      ClientRun run =
          new ClientRun(
              new Endpoint(protocol, "m", "http://" + host + "/v1", KEY, Duration.ofMillis(100)));

      assertThat(run.failure())
          .isEqualTo("model m at " + host + ": timed out after 0.1 s; model-timeout allows more");
      assertThat(run.client.usage().summary().orElseThrow()).contains("2 requests");
    }
  }

  @ParameterizedTest
  @EnumSource
  void aWrongKeyIsSaidOnce(Protocol protocol) {
    SERVER.script(protocol, error(protocol, 401, "authentication_error", "Bad key sk-test-***789"));
    assertGivesUp(
        protocol,
        "the API key was refused (HTTP 401); check CRC_BOT_MODEL_API_KEY or the model-api-key input");
  }

  @ParameterizedTest
  @EnumSource(names = {"OPENAI", "ANTHROPIC"})
  void aWrongModelIsSaidOnce(Protocol protocol) {
    SERVER.script(protocol, error(protocol, 404, "not_found_error", "model: scribe-1"));
    assertGivesUp(
        protocol,
        "the model was not found (HTTP 404: model: scribe-1); check its name, and that the URL ends in /v1");
  }

  @Test
  void anEmptyAccountIsNoRateLimit() {
    SERVER.script(OPENAI, error(OPENAI, 429, "insufficient_quota", "Check your plan"));
    assertGivesUp(OPENAI, "the account has no credit or quota left (HTTP 429)");
  }

  @Test
  void theKeyFollowsNoRedirect() {
    SERVER.script(ANTHROPIC, json(307, "").withHeader("Location", SERVER.url() + "/elsewhere"));
    assertGivesUp(
        ANTHROPIC,
        "the server redirects (HTTP 307), and the key is not sent on; give the final URL");
  }

  @Test
  void anOutageEndsTheAskingAfterThreeClasses() {
    SERVER.script(OPENAI, json(503, "down"));
    ClientRun run = new ClientRun(OPENAI, SERVER);

    assertThat(Stream.generate(run::failure).limit(6))
        .containsOnly(WHERE + "the server failed (HTTP 503)");
    assertThat(SERVER.requests()).hasSize(9);
    assertThat(run.warnings)
        .singleElement()
        .isEqualTo(WHERE + "the server failed (HTTP 503). The static writer takes over.");
  }

  private static void assertFallsBack(Protocol protocol, int requests, String reason) {
    ClientRun run = new ClientRun(protocol, SERVER);
    assertThat(run.failure()).isEqualTo(WHERE + reason);
    assertThat(run.warnings).isEmpty();
    assertThat(SERVER.requests()).hasSize(requests);
  }

  private static void assertGivesUp(Protocol protocol, String reason) {
    ClientRun run = new ClientRun(protocol, SERVER);
    assertThat(List.of(run.failure(), run.failure())).containsOnly(WHERE + reason);
    assertThat(run.warnings).containsExactly(WHERE + reason + ". The static writer takes over.");
    assertThat(SERVER.requests()).hasSize(1);
  }
}
