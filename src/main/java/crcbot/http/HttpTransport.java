package crcbot.http;

import crcbot.http.NoResponseException.Reason;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLHandshakeException;

/**
 * Sends requests, from any thread, with a bound on the time and size of the whole response. It
 * follows no redirect, so a token goes only where the caller sends it.
 */
public final class HttpTransport implements AutoCloseable {
  private static final int PROXY_AUTHENTICATION_REQUIRED = 407;

  private final ProxySettings proxies;
  private final Duration timeout;
  private final int maxMegabytes;
  private final ThreadGroup threads = new ThreadGroup("crc-bot-http");
  private final CompletableFuture<HttpClient> client;

  public HttpTransport(ProxySettings proxies, Duration timeout, int maxMegabytes) {
    this.proxies = proxies;
    this.timeout = timeout;
    this.maxMegabytes = maxMegabytes;
    // Some local servers drop the body of a request that offers an upgrade to HTTP/2.
    HttpClient.Builder builder =
        HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).proxy(proxies);
    // Setting up TLS is slow, so it runs while the caller loads its client library.
    this.client =
        CompletableFuture.supplyAsync(builder::build, task -> new Thread(threads, task).start());
  }

  /** Java 17 cannot close a client, and waits 300 ms at exit for its thread unless that ends. */
  @Override
  public void close() {
    threads.interrupt();
  }

  /** Makes one attempt; {@link Retries} makes more. */
  public Response send(String method, URI uri, Map<String, String> headers, byte[] body)
      throws NoResponseException {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(uri).method(method, HttpRequest.BodyPublishers.ofByteArray(body));
    headers.forEach(request::header);
    Optional<ProxyServer> proxy = proxies.serverFor(uri);
    // An Authenticator would make Java 17 drop the request's own Authorization header.
    proxy
        .flatMap(ProxyServer::authorization)
        .ifPresent(value -> request.header("Proxy-Authorization", value));
    Response response = exchange(request.build(), proxy.map(each -> " through " + each).orElse(""));
    if (proxy.isPresent() && response.status() == PROXY_AUTHENTICATION_REQUIRED) {
      throw new NoResponseException(
          Reason.PERMANENT,
          proxy.get() + " wants a valid user name and password in " + proxy.get().variable());
    }
    return response;
  }

  private Response exchange(HttpRequest request, String route) throws NoResponseException {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    CompletableFuture<Void> tooLarge = new CompletableFuture<>();
    HttpResponse.BodyHandler<Void> collector =
        BodyHandlers.ofByteArrayConsumer(
            chunk -> {
              if (body.size() > maxMegabytes << 20) {
                tooLarge.completeExceptionally(
                    new IOException("the reply is larger than " + maxMegabytes + " MB"));
              } else {
                chunk.ifPresent(body::writeBytes);
              }
            });
    CompletableFuture<HttpResponse<Void>> pending = client.join().sendAsync(request, collector);
    try {
      CompletableFuture.anyOf(tooLarge, pending).get(timeout.toMillis(), TimeUnit.MILLISECONDS);
      return new Response(
          pending.join().statusCode(), pending.join().headers(), body.toByteArray());
    } catch (TimeoutException e) {
      throw new NoResponseException(
          Reason.TIMEOUT, "timed out after " + timeout.toMillis() / 1000.0 + " s" + route);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new NoResponseException(Reason.PERMANENT, "the run was interrupted");
    } catch (ExecutionException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw new NoResponseException(
          cause instanceof SSLHandshakeException ? Reason.PERMANENT : Reason.CONNECTION,
          cause instanceof ConnectException
              ? "could not connect" + route
              : "the connection" + route + " failed: " + cause.getMessage());
    } finally {
      pending.cancel(true);
    }
  }
}
