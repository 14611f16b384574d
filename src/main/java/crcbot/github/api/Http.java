package crcbot.github.api;

import crcbot.github.api.ApiException.Kind;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;

/** Sends every API request: to one origin only, with a timeout and bounded retries. */
final class Http {
  static final int ATTEMPTS = 3;
  private static final int MAX_HOPS = 8;

  private final Server server;
  private final String token;
  private final Patience patience;
  private final Consumer<String> notes;
  private final ThreadGroup threads = new ThreadGroup("crc-bot-http");
  private final CompletableFuture<HttpClient> client;
  private Duration throttled = Duration.ZERO;

  Http(Server server, String token, Patience patience, Consumer<String> notes) {
    this.server = server;
    this.token = token;
    this.patience = patience;
    this.notes = notes;
    HttpClient.Builder builder =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(patience.timeout());
    // Setting up TLS is slow, so it runs while the caller loads the client library.
    this.client =
        CompletableFuture.supplyAsync(builder::build, task -> new Thread(threads, task).start());
  }

  /** Java 17 cannot close a client, and waits 300 ms at exit for its thread unless that ends. */
  void close() {
    threads.interrupt();
  }

  /** A successful reply. A POST is not repeated here, since it may have taken effect. */
  Reply send(String method, URI uri, byte[] body) throws ApiException {
    for (int attempt = 1; ; attempt++) {
      try {
        return sendWhenAllowed(method, uri, body);
      } catch (ApiException e) {
        if (!e.is(Kind.UNANSWERED) || method.equals("POST") || attempt == ATTEMPTS) {
          throw e;
        }
        backOff(attempt);
      }
    }
  }

  void backOff(int attempt) throws ApiException {
    sleep(Duration.ofSeconds(attempt));
  }

  private Reply sendWhenAllowed(String method, URI first, byte[] body) throws ApiException {
    URI uri = first;
    for (int hop = 1; ; hop++) {
      Reply reply = exchange(method, uri, body);
      Optional<Duration> wait = reply.throttling(Instant.now());
      Optional<URI> moved = reply.redirect(uri);
      if (reply.status() / 100 == 2) {
        return reply;
      } else if (wait.isPresent()) {
        waitOutLimit(wait.get(), hop);
      } else if (moved.isPresent() && hop < MAX_HOPS) {
        uri = moved.get();
      } else {
        throw failure(reply.kind(), method, uri, reply.status() + " " + reply.message());
      }
    }
  }

  private void waitOutLimit(Duration wait, int hop) throws ApiException {
    throttled = throttled.plus(wait);
    if (throttled.compareTo(patience.throttleBudget()) > 0 || hop >= MAX_HOPS) {
      throw new ApiException(
          Kind.FATAL,
          "GitHub's rate limit is reached; run again in " + (wait.toMinutes() + 1) + " min");
    }
    notes.accept("GitHub's rate limit is reached; waiting " + wait.toSeconds() + " s.");
    sleep(wait);
  }

  private Reply exchange(String method, URI uri, byte[] body) throws ApiException {
    if (!server.isApiOrigin(uri)) {
      throw new ApiException(
          Kind.FATAL, "GitHub pointed to " + uri.getHost() + ", which is not GITHUB_API_URL");
    }
    HttpRequest.Builder request =
        HttpRequest.newBuilder(uri)
            .header("Accept", "application/vnd.github+json")
            .header("Authorization", "Bearer " + token)
            .header("User-Agent", "crc-bot")
            .header("X-GitHub-Api-Version", "2022-11-28")
            .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
    if (body.length > 0) {
      request.header("Content-Type", "application/json");
    }
    CompletableFuture<HttpResponse<byte[]>> pending =
        client.join().sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray());
    try {
      HttpResponse<byte[]> response =
          pending.get(patience.timeout().toMillis(), TimeUnit.MILLISECONDS);
      return new Reply(response.statusCode(), response.headers(), response.body());
    } catch (TimeoutException e) {
      pending.cancel(true);
      throw failure(Kind.UNANSWERED, method, uri, "timed out");
    } catch (ExecutionException e) {
      throw failure(Kind.UNANSWERED, method, uri, "no reply (" + e.getCause() + ")");
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  private ApiException failure(Kind kind, String method, URI uri, String cause) {
    return new ApiException(
        kind, ("GitHub: " + method + " " + uri.getPath() + ": " + cause).replace(token, "***"));
  }

  private void sleep(Duration time) throws ApiException {
    try {
      patience.sleeper().sleep(time);
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  private static ApiException interrupted() {
    Thread.currentThread().interrupt();
    return new ApiException(Kind.FATAL, "interrupted");
  }
}
