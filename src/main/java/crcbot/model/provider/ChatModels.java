package crcbot.model.provider;

import static java.nio.charset.StandardCharsets.UTF_8;

import crcbot.model.provider.Dialect.JsonSupport;
import dev.langchain4j.http.client.HttpClientBuilder;
import dev.langchain4j.model.anthropic.AnthropicChatModel;
import dev.langchain4j.model.chat.ChatModel;
import dev.langchain4j.model.chat.request.ResponseFormat;
import dev.langchain4j.model.chat.request.ResponseFormatType;
import dev.langchain4j.model.chat.request.json.JsonRawSchema;
import dev.langchain4j.model.chat.request.json.JsonSchema;
import dev.langchain4j.model.ollama.OllamaChatModel;
import dev.langchain4j.model.openai.OpenAiChatModel;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Configures LangChain4j for one attempt at a request. It makes no retries of its own. */
final class ChatModels {
  /** Less than source code has, so that the estimate of a prompt's tokens errs on the high side. */
  private static final double BYTES_PER_TOKEN = 2.5;

  private static final int OLLAMA_CONTEXT_STEP = 16_384;

  private final Endpoint endpoint;
  private int ollamaContext = OLLAMA_CONTEXT_STEP;

  ChatModels(Endpoint endpoint) {
    this.endpoint = endpoint;
  }

  /** No temperature is set, as reasoning models reject one. */
  ChatModel create(Dialect dialect, ModelRequest request, int replyTokens, HttpClientBuilder http) {
    ResponseFormat format = format(dialect.json(), request.schema());
    String key = endpoint.key();
    return switch (dialect.protocol()) {
      case OPENAI ->
          OpenAiChatModel.builder()
              .httpClientBuilder(http)
              .baseUrl(endpoint.url())
              .apiKey(key.isEmpty() ? null : key)
              .modelName(endpoint.model())
              .maxTokens(dialect.oldTokenLimit() ? replyTokens : null)
              .maxCompletionTokens(dialect.oldTokenLimit() ? null : replyTokens)
              .responseFormat(format)
              .strictJsonSchema(true)
              .maxRetries(0)
              .build();
      case ANTHROPIC ->
          AnthropicChatModel.builder()
              .httpClientBuilder(http)
              .baseUrl(endpoint.url())
              .apiKey(key.isEmpty() ? "none" : key)
              .modelName(endpoint.model())
              .maxTokens(replyTokens)
              .responseFormat(format)
              .maxRetries(0)
              .build();
      case OLLAMA ->
          OllamaChatModel.builder()
              .httpClientBuilder(http)
              .baseUrl(endpoint.url().replaceFirst("/(v1|api)$", ""))
              .customHeaders(key.isEmpty() ? Map.of() : Map.of("Authorization", "Bearer " + key))
              .modelName(endpoint.model())
              .numPredict(replyTokens)
              .numCtx(contextFor(request, replyTokens))
              // A prompt that is too long for the model is then an error, and not silently cut.
              .truncate(false)
              .responseFormat(format)
              .maxRetries(0)
              .build();
    };
  }

  private static @Nullable ResponseFormat format(JsonSupport support, @Nullable String schema) {
    if (schema == null || support == JsonSupport.NONE) {
      return null;
    } else if (support == JsonSupport.ANY_OBJECT) {
      return ResponseFormat.JSON;
    }
    return ResponseFormat.builder()
        .type(ResponseFormatType.JSON)
        .jsonSchema(
            JsonSchema.builder().name("reply").rootElement(JsonRawSchema.from(schema)).build())
        .build();
  }

  /** Ollama reloads the model whenever the size changes, so it grows in steps and never shrinks. */
  private synchronized int contextFor(ModelRequest request, int replyTokens) {
    int bytes = (request.system() + String.join("", request.turns())).getBytes(UTF_8).length;
    while (ollamaContext < bytes / BYTES_PER_TOKEN + replyTokens) {
      ollamaContext += OLLAMA_CONTEXT_STEP;
    }
    return ollamaContext;
  }
}
