package crcbot.github.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import org.kohsuke.github.connector.GitHubConnector;
import org.kohsuke.github.connector.GitHubConnectorRequest;
import org.kohsuke.github.connector.GitHubConnectorResponse;

/**
 * Sends the library's requests through {@link Http}. Failures pass the library unchecked, because
 * it would wait without a cap on some and send a write again on others.
 */
final class Connector implements GitHubConnector {
  private final Http http;

  Connector(Http http) {
    this.http = http;
  }

  @Override
  public GitHubConnectorResponse send(GitHubConnectorRequest request) throws IOException {
    boolean sendsBody = request.hasBody() && !request.method().equals("GET");
    byte[] body = sendsBody ? request.body().readAllBytes() : new byte[0];
    try {
      return new Response(
          request, http.send(request.method(), URI.create(request.url().toString()), body));
    } catch (ApiException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class Response extends GitHubConnectorResponse.ByteArrayResponse {
    private final Reply reply;

    Response(GitHubConnectorRequest request, Reply reply) {
      super(request, reply.status(), reply.headers());
      this.reply = reply;
    }

    @Override
    protected InputStream rawBodyStream() {
      return reply.body();
    }
  }
}
