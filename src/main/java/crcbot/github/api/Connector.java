package crcbot.github.api;

import com.fasterxml.jackson.databind.JsonNode;
import crcbot.github.api.ApiException.Kind;
import crcbot.http.HttpTransport;
import crcbot.http.NoResponseException;
import crcbot.http.Response;
import crcbot.http.Retries;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.kohsuke.github.connector.GitHubConnector;
import org.kohsuke.github.connector.GitHubConnectorRequest;
import org.kohsuke.github.connector.GitHubConnectorResponse;

/**
 * Puts GitHub's API on the {@link HttpTransport}: adds the token, keeps it to one origin, and says
 * which failures deserve another attempt. A rate limit is waited out, within a budget for the whole
 * run. A request without an answer is sent again, unless it is a POST, which may have taken effect.
 */
final class Connector implements GitHubConnector {
  private static final int ATTEMPTS = 3;
  private static final int MAX_REDIRECTS = 8;
  private static final Duration THROTTLE_BUDGET = Duration.ofMinutes(3);

  private final Server server;
  private final String token;
  private final HttpTransport transport;
  private final Retries retries;
  private final Consumer<String> notes;
  private Duration throttled = Duration.ZERO;

  Connector(
      Server server,
      String token,
      HttpTransport transport,
      Retries retries,
      Consumer<String> notes) {
    this.server = server;
    this.token = token;
    this.transport = transport;
    this.retries = retries;
    this.notes = notes;
  }

  /**
   * Failures pass the library unchecked, because it would wait without a cap on some and send a
   * write again on others.
   */
  @Override
  public GitHubConnectorResponse send(GitHubConnectorRequest request) throws IOException {
    boolean sendsBody = request.hasBody() && !request.method().equals("GET");
    byte[] body = sendsBody ? request.body().readAllBytes() : new byte[0];
    Response response;
    try {
      response = send(request.method(), URI.create(request.url().toString()), body);
    } catch (ApiException e) {
      throw new UncheckedIOException(e);
    }
    return new GitHubConnectorResponse.ByteArrayResponse(
        request, response.status(), response.headers().map()) {
      @Override
      protected InputStream rawBodyStream() {
        return response.body();
      }
    };
  }

  /** A successful response. */
  Response send(String method, URI uri, byte[] body) throws ApiException {
    boolean repeatable = !method.equals("POST") || isGraphQl(uri);
    return retries.run(
        attempt -> followRedirects(method, uri, body),
        (failure, attempt) -> {
          if (failure instanceof ApiException e && e.is(Kind.THROTTLED)) {
            return withinBudget(e.retryAfter());
          }
          return repeatable ? backOff(failure, attempt) : Optional.empty();
        });
  }

  /** The policy for a request that got no answer and is safe to send again. */
  static Optional<Duration> backOff(Exception failure, int attempt) {
    boolean unanswered = failure instanceof ApiException e && e.is(Kind.UNANSWERED);
    return unanswered && attempt < ATTEMPTS
        ? Optional.of(Duration.ofSeconds(attempt))
        : Optional.empty();
  }

  private Optional<Duration> withinBudget(Duration wait) {
    if (throttled.plus(wait).compareTo(THROTTLE_BUDGET) > 0) {
      return Optional.empty();
    }
    throttled = throttled.plus(wait);
    notes.accept("GitHub's rate limit is reached; waiting " + wait.toSeconds() + " s.");
    return Optional.of(wait);
  }

  /** A renamed repository answers with a redirect. */
  private Response followRedirects(String method, URI first, byte[] body) throws ApiException {
    URI uri = first;
    for (int redirects = 0; ; redirects++) {
      Response response = exchange(method, uri, body);
      Optional<String> location = response.headers().firstValue("Location");
      if (response.isSuccess() && (!isGraphQl(uri) || isWholeAnswer(response))) {
        return response;
      } else if (response.status() / 100 != 3 || location.isEmpty() || redirects == MAX_REDIRECTS) {
        throw ApiErrors.of(method + " " + uri.getPath(), response, token);
      }
      uri = uri.resolve(location.get());
    }
  }

  private boolean isGraphQl(URI uri) {
    return uri.toString().equals(server.graphQl());
  }

  /** GraphQL reports a failure as a 200 with errors, and perhaps with part of the data. */
  private static boolean isWholeAnswer(Response response) throws ApiException {
    JsonNode answer = Client.json(response);
    return answer.path("errors").isEmpty() && answer.hasNonNull("data");
  }

  private Response exchange(String method, URI uri, byte[] body) throws ApiException {
    if (!server.isApiOrigin(uri)) {
      throw new ApiException(
          Kind.FATAL, "GitHub pointed to " + uri.getHost() + ", which is not GITHUB_API_URL");
    }
    Map<String, String> headers = new HashMap<>();
    headers.put("Accept", "application/vnd.github+json");
    headers.put("Authorization", "Bearer " + token);
    headers.put("User-Agent", "crc-bot");
    headers.put("X-GitHub-Api-Version", "2022-11-28");
    if (body.length > 0) {
      headers.put("Content-Type", "application/json");
    }
    try {
      return transport.send(method, uri, headers, body);
    } catch (NoResponseException e) {
      throw new ApiException(
          e.reason() == NoResponseException.Reason.PERMANENT ? Kind.FATAL : Kind.UNANSWERED,
          ("GitHub: " + method + " " + uri.getPath() + ": " + e.getMessage())
              .replace(token, "***"));
    }
  }
}
