package crcbot.testing;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.post;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathEqualTo;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.TextNode;
import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import com.github.tomakehurst.wiremock.stubbing.Scenario;
import com.github.tomakehurst.wiremock.stubbing.ServeEvent;
import com.github.tomakehurst.wiremock.verification.LoggedRequest;
import crcbot.model.provider.Endpoint.Protocol;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** A model provider on loopback that gives scripted responses, in the shape of each API. */
public final class ModelServer implements AutoCloseable {
  private final WireMockServer server =
      new WireMockServer(WireMockConfiguration.options().bindAddress("127.0.0.1").dynamicPort());

  public ModelServer() {
    server.start();
  }

  public String url() {
    return "http://127.0.0.1:" + server.port() + "/v1";
  }

  /** Forgets all earlier requests, gives these responses in turn, and repeats the last. */
  public void script(Protocol protocol, ResponseDefinitionBuilder... responses) {
    server.resetAll();
    for (int i = 0; i < responses.length; i++) {
      server.stubFor(
          post(urlPathEqualTo(path(protocol)))
              .inScenario("script")
              .whenScenarioStateIs(i == 0 ? Scenario.STARTED : "step " + i)
              .willSetStateTo(
                  responses.length == 1
                      ? Scenario.STARTED
                      : "step " + Math.min(i + 1, responses.length - 1))
              .willReturn(responses[i]));
    }
  }

  /** Also answers every request of another API with this response. */
  public void also(Protocol protocol, ResponseDefinitionBuilder response) {
    server.stubFor(post(urlPathEqualTo(path(protocol))).willReturn(response));
  }

  private static String path(Protocol protocol) {
    return switch (protocol) {
      case OPENAI -> "/v1/chat/completions";
      case ANTHROPIC -> "/v1/messages";
      case OLLAMA -> "/api/chat";
    };
  }

  public void replies(Protocol protocol, String... texts) {
    script(
        protocol,
        Stream.of(texts)
            .map(text -> reply(protocol, text))
            .toArray(ResponseDefinitionBuilder[]::new));
  }

  /** Oldest first. */
  public List<LoggedRequest> requests() {
    List<LoggedRequest> requests =
        new ArrayList<>(server.getAllServeEvents().stream().map(ServeEvent::getRequest).toList());
    Collections.reverse(requests);
    return requests;
  }

  public JsonNode body(int request) {
    try {
      return new ObjectMapper().readTree(requests().get(request).getBody());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The text of the last message of a request. */
  public String lastTurn(int request) {
    JsonNode messages = body(request).get("messages");
    JsonNode content = messages.get(messages.size() - 1).get("content");
    return content.isTextual() ? content.asText() : content.at("/0/text").asText();
  }

  /** A finished reply that cost 100 input and 20 output tokens. */
  public static ResponseDefinitionBuilder reply(Protocol protocol, String text) {
    return reply(protocol, text, protocol == Protocol.ANTHROPIC ? "end_turn" : "stop");
  }

  public static ResponseDefinitionBuilder reply(Protocol protocol, String text, String stopReason) {
    if (protocol == Protocol.OLLAMA) {
      return json(
          200,
          """
          {"model": "m", "message": {"role": "assistant", "content": %s}, "done": true,
           "done_reason": "%s", "prompt_eval_count": 100, "eval_count": 20}
          """
              .formatted(new TextNode(text), stopReason));
    }
    String template =
        protocol == Protocol.OPENAI
            ? """
              {"id": "chatcmpl-1", "object": "chat.completion", "created": 1, "model": "m",
               "choices": [{"index": 0, "logprobs": null,
                 "message": {"role": "assistant", "content": %s, "refusal": null},
                 "finish_reason": "%s"}],
               "usage": {"prompt_tokens": 100, "completion_tokens": 20, "total_tokens": 120}}
              """
            : """
              {"id": "msg_1", "type": "message", "role": "assistant", "model": "m",
               "content": [{"type": "text", "text": %s}],
               "stop_reason": "%s", "stop_sequence": null,
               "usage": {"input_tokens": 100, "output_tokens": 20}}
              """;
    return json(200, template.formatted(new TextNode(text), stopReason));
  }

  public static ResponseDefinitionBuilder error(
      Protocol protocol, int status, String type, String message) {
    if (protocol == Protocol.OLLAMA) {
      return json(status, "{\"error\": " + new TextNode(message) + "}");
    }
    String template =
        protocol == Protocol.OPENAI
            ? """
              {"error": {"type": "%1$s", "message": %2$s, "param": null, "code": "%1$s"}}
              """
            : """
              {"type": "error", "error": {"type": "%s", "message": %s}, "request_id": "req_1"}
              """;
    return json(status, template.formatted(type, new TextNode(message)));
  }

  public static ResponseDefinitionBuilder json(int status, String body) {
    return aResponse()
        .withStatus(status)
        .withHeader("Content-Type", "application/json")
        .withBody(body);
  }

  @Override
  public void close() {
    server.stop();
  }
}
