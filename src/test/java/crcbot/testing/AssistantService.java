package crcbot.testing;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.any;
import static com.github.tomakehurst.wiremock.client.WireMock.anyUrl;
import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.post;
import static com.github.tomakehurst.wiremock.client.WireMock.postRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathEqualTo;

import com.fasterxml.jackson.databind.node.TextNode;
import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import com.github.tomakehurst.wiremock.verification.LoggedRequest;
import java.util.List;

/** What Copilot CLI and Claude Code talk to, on loopback. Both want their replies streamed. */
public final class AssistantService implements AutoCloseable {
  public static final String COPILOT_MODEL = "gpt-5-mini";

  private static final String MODELS =
      """
      {"object": "list", "data": [{"id": "%1$s", "object": "model", "name": "%1$s", "vendor": "x",
        "version": "1", "preview": false, "model_picker_enabled": true, "is_chat_default": true,
        "is_chat_fallback": true, "supported_endpoints": ["/chat/completions"],
        "policy": {"state": "enabled", "terms": ""},
        "billing": {"is_premium": false, "multiplier": 0},
        "capabilities": {"family": "%1$s", "type": "chat", "object": "model_capabilities",
          "tokenizer": "o200k_base", "supports": {"streaming": true, "tool_calls": true},
          "limits": {"max_prompt_tokens": 100000, "max_output_tokens": 4000,
                     "max_context_window_tokens": 128000}}}]}
      """;
  private static final String CHAT_EVENTS =
      """
      data: {"id": "c", "object": "chat.completion.chunk", "model": "m", "choices": [{"index": 0, \
      "delta": {"role": "assistant", "content": %s}, "finish_reason": "stop"}], \
      "usage": {"prompt_tokens": 100, "completion_tokens": 20, "total_tokens": 120}}

      data: [DONE]

      """;
  private static final String MESSAGE_EVENTS =
      """
      event: message_start
      data: {"type": "message_start", "message": {"id": "m", "type": "message", "model": "m", \
      "role": "assistant", "content": [], "usage": {"input_tokens": 100, "output_tokens": 0}}}

      event: content_block_start
      data: {"type": "content_block_start", "index": 0, \
      "content_block": {"type": "text", "text": ""}}

      event: content_block_delta
      data: {"type": "content_block_delta", "index": 0, "delta": {"type": "text_delta", "text": %s}}

      event: content_block_stop
      data: {"type": "content_block_stop", "index": 0}

      event: message_delta
      data: {"type": "message_delta", "delta": {"stop_reason": "end_turn"}, \
      "usage": {"output_tokens": 20}}

      event: message_stop
      data: {"type": "message_stop"}

      """;

  private final WireMockServer server =
      new WireMockServer(WireMockConfiguration.options().bindAddress("127.0.0.1").dynamicPort());

  public AssistantService() {
    server.start();
  }

  public String url() {
    return "http://127.0.0.1:" + server.port();
  }

  /** Forgets all earlier requests, and gives this reply to every prompt. */
  public void replies(String text) {
    server.resetAll();
    server.stubFor(
        get("/models").willReturn(ModelServer.json(200, MODELS.formatted(COPILOT_MODEL))));
    server.stubFor(post("/chat/completions").willReturn(stream(CHAT_EVENTS, text)));
    server.stubFor(post(urlPathEqualTo("/v1/messages")).willReturn(stream(MESSAGE_EVENTS, text)));
  }

  /** From now on, answers the requests for a path with this response. */
  public void answers(String path, ResponseDefinitionBuilder response) {
    server.stubFor(any(urlPathEqualTo(path)).willReturn(response));
  }

  public List<LoggedRequest> prompts() {
    return server.findAll(postRequestedFor(anyUrl()));
  }

  private static ResponseDefinitionBuilder stream(String events, String text) {
    return aResponse()
        .withHeader("Content-Type", "text/event-stream")
        .withBody(events.formatted(new TextNode(text)));
  }

  @Override
  public void close() {
    server.stop();
  }
}
