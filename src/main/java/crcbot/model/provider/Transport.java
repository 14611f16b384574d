package crcbot.model.provider;

import static java.nio.charset.StandardCharsets.UTF_8;

import crcbot.model.provider.ModelFailure.Kind;
import dev.langchain4j.http.client.HttpClient;
import dev.langchain4j.http.client.HttpClientBuilder;
import dev.langchain4j.http.client.HttpRequest;
import dev.langchain4j.http.client.SuccessfulHttpResponse;
import dev.langchain4j.http.client.sse.ServerSentEventListener;
import dev.langchain4j.http.client.sse.ServerSentEventParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLHandshakeException;

/**
 * LangChain4j's way to the network. Unlike its own client, this one keeps Retry-After, bounds the
 * time and size of the whole reply, and never follows a redirect with the key.
 */
final class Transport implements HttpClient, HttpClientBuilder {
  private static final int MAX_REPLY_BYTES = 2 << 20;

  private final Endpoint endpoint;

  // Some local servers drop the body of a request that offers an upgrade to HTTP/2.
  private final java.net.http.HttpClient client =
      java.net.http.HttpClient.newBuilder()
          .version(java.net.http.HttpClient.Version.HTTP_1_1)
          .followRedirects(java.net.http.HttpClient.Redirect.NEVER)
          .build();

  Transport(Endpoint endpoint) {
    this.endpoint = endpoint;
  }

  @Override
  public SuccessfulHttpResponse execute(HttpRequest request) {
    var post =
        java.net.http.HttpRequest.newBuilder(URI.create(request.url()))
            .POST(BodyPublishers.ofString(request.body(), UTF_8));
    request.headers().forEach((name, values) -> values.forEach(each -> post.header(name, each)));
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    CompletableFuture<Void> tooLarge = new CompletableFuture<>();
    var exchange =
        client.sendAsync(
            post.build(),
            BodyHandlers.ofByteArrayConsumer(
                chunk -> {
                  if (body.size() > MAX_REPLY_BYTES) {
                    tooLarge.completeExceptionally(
                        new IOException("the reply is larger than 2 MB"));
                  } else {
                    chunk.ifPresent(body::writeBytes);
                  }
                }));
    HttpResponse<?> response;
    try {
      response = await(CompletableFuture.anyOf(exchange, tooLarge));
    } finally {
      exchange.cancel(true);
    }
    if (response.statusCode() / 100 != 2) {
      throw HttpFailures.of(
          endpoint, response.statusCode(), response.headers(), body.toString(UTF_8));
    }
    return SuccessfulHttpResponse.builder()
        .statusCode(response.statusCode())
        .headers(response.headers().map())
        .body(body.toString(UTF_8))
        .build();
  }

  @Override
  public void execute(
      HttpRequest request, ServerSentEventParser parser, ServerSentEventListener listener) {
    throw new UnsupportedOperationException("replies are not streamed");
  }

  private HttpResponse<?> await(Future<Object> response) {
    try {
      return (HttpResponse<?>) response.get(endpoint.timeout().toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      throw new ModelFailure(
          Kind.TIMEOUT, "timed out after " + endpoint.timeout().toMillis() / 1000.0 + " s");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ModelFailure(Kind.SETUP, "the run was interrupted");
    } catch (ExecutionException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw new ModelFailure(
          cause instanceof SSLHandshakeException ? Kind.SETUP : Kind.UNAVAILABLE,
          cause instanceof ConnectException
              ? "could not connect"
              : "the connection failed: " + cause.getMessage());
    }
  }

  @Override
  public HttpClient build() {
    return this;
  }

  @Override
  public Duration connectTimeout() {
    return endpoint.timeout();
  }

  @Override
  public HttpClientBuilder connectTimeout(Duration ignored) {
    return this;
  }

  @Override
  public Duration readTimeout() {
    return endpoint.timeout();
  }

  @Override
  public HttpClientBuilder readTimeout(Duration ignored) {
    return this;
  }
}
