package crcbot.model.provider;

import crcbot.model.provider.ModelFailure.Kind;
import dev.langchain4j.data.message.AiMessage;
import dev.langchain4j.data.message.ChatMessage;
import dev.langchain4j.data.message.SystemMessage;
import dev.langchain4j.data.message.UserMessage;
import dev.langchain4j.exception.ContentFilteredException;
import dev.langchain4j.model.anthropic.AnthropicChatModel;
import dev.langchain4j.model.chat.ChatModel;
import dev.langchain4j.model.chat.response.ChatResponse;
import dev.langchain4j.model.openai.OpenAiChatModel;
import dev.langchain4j.model.output.FinishReason;
import dev.langchain4j.model.output.TokenUsage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** One reply from the model, over either protocol, with bounded retries. It is given no tools. */
final class Chat {
  private static final int REPLY_TOKENS = 4096;

  /** A reasoning model can spend the first allowance before it writes a word. */
  private static final int REPLY_TOKENS_AFTER_CUT_OFF = 16_384;

  private static final Duration LONGEST_WAIT = Duration.ofSeconds(60);

  private final Endpoint endpoint;
  private final Usage usage;
  private final Consumer<Duration> pause;
  private final Transport transport;
  private volatile boolean jsonMode = true;

  Chat(Endpoint endpoint, Usage usage, Consumer<Duration> pause) {
    this.endpoint = endpoint;
    this.usage = usage;
    this.pause = pause;
    this.transport = new Transport(endpoint);
  }

  /**
   * The model's next turn.
   *
   * @param turns ours and the model's by turns, starting and ending with ours
   * @throws ModelFailure once the retries are spent
   */
  String reply(String system, List<String> turns) {
    List<ChatMessage> messages = new ArrayList<>(List.of(SystemMessage.from(system)));
    for (int i = 0; i < turns.size(); i++) {
      messages.add(i % 2 == 0 ? UserMessage.from(turns.get(i)) : AiMessage.from(turns.get(i)));
    }
    int tokens = REPLY_TOKENS;
    for (int attempt = 1; ; attempt++) {
      try {
        return ask(model(tokens), messages);
      } catch (ModelFailure failure) {
        Duration wait = failure.retryAfter().orElse(Duration.ofMillis(500L << (attempt - 1)));
        if (attempt >= failure.kind().attempts || wait.compareTo(LONGEST_WAIT) > 0) {
          throw failure;
        }
        switch (failure.kind()) {
          case CUT_OFF -> tokens = REPLY_TOKENS_AFTER_CUT_OFF;
          case NO_JSON_MODE -> jsonMode = false;
          case UNAVAILABLE -> pause.accept(wait);
          default -> {}
        }
      }
    }
  }

  private String ask(ChatModel model, List<ChatMessage> messages) {
    usage.requested();
    ChatResponse response;
    try {
      response = model.chat(messages);
    } catch (ModelFailure failure) {
      throw failure;
    } catch (ContentFilteredException e) {
      usage.replied(null, null);
      throw refused();
    } catch (RuntimeException e) {
      throw e.getCause() instanceof ModelFailure failure
          ? failure
          : new ModelFailure(
              Kind.UNAVAILABLE, "the reply does not follow the protocol; check provider and URL");
    }
    TokenUsage tokens = Objects.requireNonNullElseGet(response.tokenUsage(), TokenUsage::new);
    usage.replied(tokens.inputTokenCount(), tokens.outputTokenCount());
    FinishReason finish = response.finishReason();
    String text = response.aiMessage().text();
    if (finish == FinishReason.LENGTH) {
      throw new ModelFailure(Kind.CUT_OFF, "the reply was cut off");
    } else if (finish == FinishReason.CONTENT_FILTER
        // LangChain4j has no name for Anthropic's stop reason "refusal".
        || (finish == FinishReason.OTHER && endpoint.protocol() == Endpoint.Protocol.ANTHROPIC)) {
      throw refused();
    } else if (text == null || text.isBlank()) {
      throw new ModelFailure(Kind.REFUSED, "the reply was empty");
    }
    return text;
  }

  private static ModelFailure refused() {
    return new ModelFailure(Kind.REFUSED, "the model refused to answer");
  }

  /** No temperature is set, as reasoning models reject one. */
  private ChatModel model(int replyTokens) {
    return switch (endpoint.protocol()) {
      case OPENAI ->
          OpenAiChatModel.builder()
              .httpClientBuilder(transport)
              .baseUrl(endpoint.url())
              .apiKey(endpoint.key().isEmpty() ? null : endpoint.key())
              .modelName(endpoint.model())
              .maxCompletionTokens(replyTokens)
              .responseFormat(jsonMode ? "json_object" : null)
              .maxRetries(0)
              .build();
      case ANTHROPIC ->
          AnthropicChatModel.builder()
              .httpClientBuilder(transport)
              .baseUrl(endpoint.url())
              .apiKey(endpoint.key().isEmpty() ? "none" : endpoint.key())
              .modelName(endpoint.model())
              .maxTokens(replyTokens)
              .maxRetries(0)
              .build();
    };
  }
}
