package crcbot.github.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import crcbot.github.api.ApiException.Kind;
import crcbot.http.HttpTransport;
import crcbot.http.Response;
import crcbot.http.Retries;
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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

  static final ObjectMapper JSON = new ObjectMapper();
  private static final Pattern NEXT_PAGE = Pattern.compile("<([^>\\s]+)>;\\s*rel=\"next\"");

  private final Server server;
  private final HttpTransport transport;
  private final Retries retries;
  private final Connector connector;
  private final @Nullable Consumer<String> preview;

  /** With a {@code preview}, each write is described to it and not made. */
  public Client(
      Server server,
      String token,
      HttpTransport transport,
      Retries retries,
      Consumer<String> notes,
      @Nullable Consumer<String> preview) {
    this.server = server;
    this.transport = transport;
    this.retries = retries;
    this.connector = new Connector(server, token, transport, retries, notes);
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
    transport.close();
  }

  public boolean isDryRun() {
    return preview != null;
  }

  /** True in a dry run, which is shown what would happen; the caller must then not do it. */
  public boolean previews(String action, String text) {
    if (preview != null) {
      preview.accept("Would " + action + (text.isEmpty() ? ".\n" : ":\n\n" + text + "\n") + "\n");
    }
    return preview != null;
  }

  GitHub library() throws IOException {
    // The library gets no token: the connector adds it.
    return new GitHubBuilder().withEndpoint(server.api()).withConnector(connector).build();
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
  void change(String permission, String action, String text, Action write) throws IOException {
    if (!previews(action, text)) {
      call(
          permission,
          () -> {
            write.run();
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
      String permission, String action, String text, Call<T> send, Call<Optional<T>> find)
      throws IOException {
    if (previews(action, text)) {
      return Optional.empty();
    }
    try {
      return retries.run(
          attempt -> {
            Optional<T> stored = attempt == 1 ? Optional.empty() : call(permission, find);
            return stored.isPresent() ? stored : Optional.of(call(permission, send));
          },
          Connector::backOff);
    } catch (ApiException e) {
      Optional<T> stored = e.is(Kind.UNANSWERED) ? call(permission, find) : Optional.empty();
      return Optional.of(stored.orElseThrow(() -> e));
    }
  }

  /** A POST that does no harm if it is made twice, such as that of a git object. */
  <T> T repeatable(String permission, Call<T> send) throws IOException {
    return retries.run(attempt -> call(permission, send), Connector::backOff);
  }

  JsonNode get(String path) throws IOException {
    return send("GET", path, Map.of());
  }

  JsonNode send(String method, String path, Map<String, ?> fields) throws IOException {
    byte[] body = fields.isEmpty() ? new byte[0] : JSON.writeValueAsBytes(fields);
    return json(connector.send(method, URI.create(server.api() + path), body));
  }

  /** The items of every page. */
  List<JsonNode> list(String path) throws IOException {
    List<JsonNode> items = new ArrayList<>();
    Set<URI> seen = new HashSet<>();
    URI page = URI.create(server.api() + path + "?per_page=" + PAGE_SIZE);
    while (seen.add(page)) {
      Response response = connector.send("GET", page, new byte[0]);
      json(response).forEach(items::add);
      Matcher next = NEXT_PAGE.matcher(String.join(",", response.headers().allValues("Link")));
      if (next.find()) {
        page = page.resolve(next.group(1));
      }
    }
    return items;
  }

  /**
   * The data of a GraphQL query, which is whole: a reply with errors is a failure.
   *
   * @throws ApiException of the kind ABSENT if the server has no GraphQL
   */
  JsonNode query(String query, Map<String, ?> variables) throws IOException {
    byte[] body = JSON.writeValueAsBytes(Map.of("query", query, "variables", variables));
    return json(connector.send("POST", URI.create(server.graphQl()), body)).path("data");
  }

  static JsonNode json(Response response) throws ApiException {
    try {
      return JSON.readTree(response.body());
    } catch (IOException e) {
      throw new ApiException(Kind.FATAL, "GitHub's reply is not JSON; check GITHUB_API_URL");
    }
  }
}
