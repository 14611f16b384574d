package crcbot.github.api;

import com.fasterxml.jackson.databind.JsonNode;
import crcbot.github.api.ApiException.Kind;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.kohsuke.github.GHException;
import org.kohsuke.github.GitHub;
import org.kohsuke.github.GitHubBuilder;

/**
 * The ways to call GitHub: through the library, or as plain JSON where the library lacks a field or
 * spends a request on it. Every write passes through here, so a dry run can make none.
 */
public final class Client implements AutoCloseable {
  static final int PAGE_SIZE = 100;

  private final Server server;
  private final Http http;
  private final @Nullable Consumer<String> preview;

  /** With a {@code preview}, each write is described to it and not made. */
  public Client(
      Server server,
      String token,
      Patience patience,
      Consumer<String> notes,
      @Nullable Consumer<String> preview) {
    this.server = server;
    this.http = new Http(server, token, patience, notes);
    this.preview = preview;
  }

  /** A call with a result. */
  @FunctionalInterface
  public interface Call<T> {
    T run() throws IOException;
  }

  /** A call without one. */
  @FunctionalInterface
  interface Action {
    void run() throws IOException;
  }

  public Server server() {
    return server;
  }

  @Override
  public void close() {
    http.close();
  }

  public boolean isDryRun() {
    return preview != null;
  }

  /** True in a dry run, which is shown what would happen; the caller must then not do it. */
  public boolean previews(String deed, String text) {
    if (preview != null) {
      preview.accept("Would " + deed + (text.isEmpty() ? ".\n" : ":\n\n" + text + "\n") + "\n");
    }
    return preview != null;
  }

  GitHub library() throws IOException {
    // The library gets no token: Http adds it.
    return new GitHubBuilder()
        .withEndpoint(server.api())
        .withConnector(new Connector(http))
        .build();
  }

  /** Runs a call for which a workflow needs {@code permission}, such as "issues: write". */
  <T> T call(String permission, Call<T> call) throws IOException {
    try {
      return call.run();
    } catch (ApiException e) {
      throw e.needing(permission);
    } catch (UncheckedIOException | GHException e) {
      throw e.getCause() instanceof ApiException failure
          ? failure.needing(permission)
          : new ApiException(Kind.FATAL, "GitHub's reply was not understood: " + e.getMessage());
    }
  }

  /** A write that does no harm if it is made twice. */
  void change(String permission, String deed, String text, Action action) throws IOException {
    if (!previews(deed, text)) {
      call(
          permission,
          () -> {
            action.run();
            return true;
          });
    }
  }

  /**
   * Creates something once: after a lost reply, {@code find} looks for it before it is sent again.
   *
   * @return empty in a dry run
   */
  <T> Optional<T> create(
      String permission, String deed, String text, Call<T> send, Call<Optional<T>> find)
      throws IOException {
    if (previews(deed, text)) {
      return Optional.empty();
    }
    for (int attempt = 1; ; attempt++) {
      try {
        return Optional.of(call(permission, send));
      } catch (ApiException e) {
        if (!e.is(Kind.UNANSWERED)) {
          throw e;
        }
        http.backOff(attempt);
        Optional<T> stored = call(permission, find);
        if (stored.isPresent()) {
          return stored;
        } else if (attempt == Http.ATTEMPTS) {
          throw e;
        }
      }
    }
  }

  JsonNode get(String path) throws IOException {
    return send("GET", path, Map.of());
  }

  JsonNode send(String method, String path, Map<String, ?> fields) throws IOException {
    byte[] body = fields.isEmpty() ? new byte[0] : Reply.JSON.writeValueAsBytes(fields);
    return http.send(method, URI.create(server.api() + path), body).json();
  }

  /** The items of every page. */
  List<JsonNode> list(String path) throws IOException {
    List<JsonNode> items = new ArrayList<>();
    Set<URI> seen = new HashSet<>();
    Optional<URI> page = Optional.of(URI.create(server.api() + path + "?per_page=" + PAGE_SIZE));
    while (page.isPresent() && seen.add(page.get())) {
      Reply reply = http.send("GET", page.get(), new byte[0]);
      reply.json().forEach(items::add);
      page = reply.nextPage(page.get());
    }
    return items;
  }

  /** The data of a GraphQL query; a missing node where the server has no GraphQL or refuses. */
  JsonNode query(String query, Map<String, ?> variables) throws IOException {
    byte[] body = Reply.JSON.writeValueAsBytes(Map.of("query", query, "variables", variables));
    for (int attempt = 1; ; attempt++) {
      try {
        return http.send("POST", URI.create(server.graphQl()), body).json().path("data");
      } catch (ApiException e) {
        if (!e.is(Kind.UNANSWERED) || attempt == Http.ATTEMPTS) {
          return Reply.JSON.missingNode();
        }
        http.backOff(attempt);
      }
    }
  }
}
