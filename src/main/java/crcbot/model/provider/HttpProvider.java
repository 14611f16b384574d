package crcbot.model.provider;

import static java.nio.charset.StandardCharsets.UTF_8;

import crcbot.http.HttpTransport;
import crcbot.http.NoResponseException;
import crcbot.http.ProxySettings;
import crcbot.http.Response;
import crcbot.http.Retries;
import crcbot.model.provider.Endpoint.Protocol;
import crcbot.model.provider.ModelFailure.FailureKind;
import dev.langchain4j.data.message.AiMessage;
import dev.langchain4j.data.message.ChatMessage;
import dev.langchain4j.data.message.SystemMessage;
import dev.langchain4j.data.message.UserMessage;
import dev.langchain4j.exception.ContentFilteredException;
import dev.langchain4j.http.client.HttpRequest;
import dev.langchain4j.http.client.SuccessfulHttpResponse;
import dev.langchain4j.model.chat.response.ChatResponse;
import dev.langchain4j.model.output.FinishReason;
import dev.langchain4j.model.output.TokenUsage;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;

/**
 * A model behind an HTTP API. LangChain4j writes the request and reads the reply; the shared
 * transport sends it. Whatever goes wrong becomes a {@link ModelFailure}, whose kind says whether
 * to try again: after a wait, with more room for the reply, or in another {@link Dialect}.
 */
public final class HttpProvider implements Provider {
  private static final int REPLY_TOKENS = 4096;

  /** A reasoning model can spend the first allowance before it writes a word. */
  private static final int REPLY_TOKENS_AFTER_CUT_OFF = 16_384;

  private static final Duration LONGEST_WAIT = Duration.ofSeconds(60);
  private static final int MAX_REPLY_MEGABYTES = 2;
  private static final String REFUSED = "the model refused to answer";

  private final Endpoint endpoint;
  private final Retries retries;
  private final HttpTransport transport;
  private final ChatModels models;
  private final AtomicReference<Dialect> currentDialect;
  private final Object ollamaQueue = new Object();

  public HttpProvider(Endpoint endpoint, ProxySettings proxies, Retries retries) {
    this.endpoint = endpoint;
    this.retries = retries;
    this.transport = new HttpTransport(proxies, endpoint.timeout(), MAX_REPLY_MEGABYTES);
    this.models = new ChatModels(endpoint);
    this.currentDialect = new AtomicReference<>(Dialect.first(endpoint));
  }

  @Override
  public String reply(ModelRequest request, Usage usage) {
    List<FailureKind> failures = new ArrayList<>();
    return retries.run(
        number -> {
          int room =
              failures.contains(FailureKind.CUT_OFF) ? REPLY_TOKENS_AFTER_CUT_OFF : REPLY_TOKENS;
          return text(chat(request, room, usage), usage);
        },
        (exception, number) -> waitAfter(exception, failures));
  }

  /** Adds the failure to those of its request. The result is empty if it was one too many. */
  private static Optional<Duration> waitAfter(Exception exception, List<FailureKind> failures) {
    if (!(exception instanceof ModelFailure failure)) {
      return Optional.empty();
    }
    failures.add(failure.kind);
    int count = Collections.frequency(failures, failure.kind);
    Duration backoff =
        Duration.ofMillis(failure.kind == FailureKind.UNAVAILABLE ? 250L << count : 0);
    Duration wait = Objects.requireNonNullElse(failure.retryAfter, backoff);
    boolean spent = count >= failure.kind.attempts || wait.compareTo(LONGEST_WAIT) > 0;
    return spent ? Optional.empty() : Optional.of(wait);
  }

  private ChatResponse chat(ModelRequest request, int replyTokens, Usage usage) {
    List<ChatMessage> messages = new ArrayList<>(List.of(SystemMessage.from(request.system())));
    for (String turn : request.turns()) {
      messages.add(messages.size() % 2 == 1 ? UserMessage.from(turn) : AiMessage.from(turn));
    }
    Dialect dialect = dialect();
    LangChainHttpClient http = new LangChainHttpClient(post -> send(post, dialect));
    usage.requested();
    try {
      return models.create(dialect, request, replyTokens, http).chat(messages);
    } catch (ModelFailure failure) {
      throw failure;
    } catch (ContentFilteredException e) {
      usage.replied(null, null);
      throw new ModelFailure(FailureKind.REFUSED, REFUSED);
    } catch (RuntimeException e) {
      if (e.getCause() instanceof ModelFailure failure) {
        throw failure;
      }
      throw new ModelFailure(
          FailureKind.UNAVAILABLE,
          "the reply does not follow the protocol; check provider and URL");
    }
  }

  private SuccessfulHttpResponse send(HttpRequest request, Dialect dialect) {
    Response response;
    if (dialect.protocol() == Protocol.OLLAMA) {
      // Ollama would queue a second request, whose timeout would run while it waits.
      synchronized (ollamaQueue) {
        response = post(request);
      }
    } else {
      response = post(request);
    }
    Dialect wanted = dialect.after(response, endpoint);
    if (!wanted.equals(dialect)) {
      // Another thread may have learned more in the meantime.
      currentDialect.updateAndGet(current -> current.equals(dialect) ? wanted : current);
      throw new ModelFailure(
          FailureKind.WRONG_DIALECT, "the server took the request in no known form");
    }
    HttpFailures.check(endpoint, dialect.protocol(), response);
    return SuccessfulHttpResponse.builder()
        .statusCode(response.status())
        .headers(response.headers().map())
        .body(response.text())
        .build();
  }

  private Response post(HttpRequest request) {
    Map<String, String> headers = new HashMap<>();
    request.headers().forEach((name, values) -> headers.put(name, String.join(", ", values)));
    try {
      return transport.send(
          "POST", URI.create(request.url()), headers, request.body().getBytes(UTF_8));
    } catch (NoResponseException e) {
      String reason = String.valueOf(e.getMessage());
      throw switch (e.reason()) {
        case TIMEOUT -> ModelFailure.timeout(reason);
        case CONNECTION -> new ModelFailure(FailureKind.UNAVAILABLE, reason);
        case PERMANENT -> new ModelFailure(FailureKind.SETUP, reason);
      };
    }
  }

  private String text(ChatResponse response, Usage usage) {
    TokenUsage tokens = Objects.requireNonNullElseGet(response.tokenUsage(), TokenUsage::new);
    usage.replied(tokens.inputTokenCount(), tokens.outputTokenCount());
    FinishReason finish = response.finishReason();
    String text = response.aiMessage().text();
    if (finish == FinishReason.LENGTH) {
      throw new ModelFailure(FailureKind.CUT_OFF, "the reply was cut off");
    } else if (finish == FinishReason.CONTENT_FILTER
        // LangChain4j has no name for Anthropic's stop reason "refusal".
        || (finish == FinishReason.OTHER && endpoint.protocol() == Protocol.ANTHROPIC)) {
      throw new ModelFailure(FailureKind.REFUSED, REFUSED);
    } else if (text == null || text.isBlank()) {
      throw new ModelFailure(FailureKind.REFUSED, "the reply was empty");
    }
    return text;
  }

  private Dialect dialect() {
    return Objects.requireNonNull(currentDialect.get());
  }

  @Override
  public String model() {
    return endpoint.model();
  }

  @Override
  public List<String> identity() {
    return List.of(endpoint.protocol().name(), endpoint.url(), endpoint.model());
  }

  @Override
  public int parallelism() {
    return dialect().protocol() == Protocol.OLLAMA ? 1 : 4;
  }

  @Override
  public List<String> secrets() {
    return List.of(endpoint.key());
  }

  @Override
  public void close() {
    transport.close();
  }

  @Override
  public String toString() {
    return "model " + endpoint;
  }
}
