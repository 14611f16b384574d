package crcbot.github.standin;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.any;
import static com.github.tomakehurst.wiremock.client.WireMock.anyUrl;
import static com.github.tomakehurst.wiremock.core.WireMockConfiguration.options;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.extension.ResponseDefinitionTransformerV2;
import com.github.tomakehurst.wiremock.http.Request;
import com.github.tomakehurst.wiremock.http.ResponseDefinition;
import com.github.tomakehurst.wiremock.stubbing.ServeEvent;
import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * A GitHub on loopback that keeps state and refuses what GitHub refuses. Its URLs have the shape of
 * an Enterprise Server's.
 */
public final class StandIn implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String API = "/api/v3";

  /** An API request and the status that it got. */
  public record Exchange(
      String method, String path, Map<String, String> query, JsonNode body, int status) {
    public boolean isWrite() {
      return !method.equals("GET") && !path.equals("/graphql");
    }

    @Override
    public String toString() {
      return method + " " + path.replace(Routes.REPO, "").replaceAll("\\d{10}", "ID");
    }
  }

  /** Stands in for the real answer to a request, which it may call for or not. */
  public interface Mishap
      extends Function<Supplier<ResponseDefinitionBuilder>, ResponseDefinitionBuilder> {}

  private record Trap(Pattern request, Mishap mishap) {}

  private final WireMockServer server;
  private final List<Trap> traps = new CopyOnWriteArrayList<>();
  private final List<Exchange> exchanges = new CopyOnWriteArrayList<>();
  private volatile Function<String, Mishap> gate = request -> Supplier::get;
  private Hub hub;
  private Routes routes;

  public StandIn() {
    server =
        new WireMockServer(
            options()
                .bindAddress("127.0.0.1")
                .dynamicPort()
                .disableRequestJournal()
                .gzipDisabled(true)
                .templatingEnabled(false)
                .extensions(new Dispatcher()));
    server.start();
    server.stubFor(any(anyUrl()).willReturn(aResponse()));
  }

  /** Starts afresh with an empty repository below {@code root}. */
  public synchronized Hub reset(Path root) {
    hub = new Hub(Git.init(root.resolve(Hub.NAME + ".git")));
    routes = new Routes();
    new RepositoryRoutes(hub).addTo(routes);
    new GitDataRoutes(hub).addTo(routes);
    new ReviewRoutes(hub).addTo(routes);
    gate = request -> Supplier::get;
    traps.clear();
    exchanges.clear();
    return hub;
  }

  public String url() {
    return "http://127.0.0.1:" + server.port();
  }

  public String apiUrl() {
    return url() + API;
  }

  /** Lays a mishap on the next request whose method and URL hold a match, as "POST .*reviews". */
  public void once(String request, Mishap mishap) {
    traps.add(new Trap(Pattern.compile(request), mishap));
  }

  /** Lets {@code gate} see each request first. It may hold one up while others are served. */
  public void gate(Function<String, Mishap> gate) {
    this.gate = gate;
  }

  /** The API requests since the last call. */
  public List<Exchange> drain() {
    List<Exchange> drained = List.copyOf(exchanges);
    exchanges.clear();
    return drained;
  }

  public static ResponseDefinitionBuilder error(int status, String message) {
    return json(status, Map.of("message", message));
  }

  private static ResponseDefinitionBuilder json(int status, Object value) {
    return aResponse()
        .withStatus(status)
        .withHeader("Content-Type", "application/json; charset=utf-8")
        .withBody(JSON.valueToTree(value).toString().getBytes(UTF_8));
  }

  private synchronized ResponseDefinitionBuilder serve(Request request) {
    for (Trap trap : traps) {
      if (trap.request().matcher(request.getMethod() + " " + request.getUrl()).find()) {
        traps.remove(trap);
        return trap.mishap().apply(() -> answer(request));
      }
    }
    return answer(request);
  }

  private ResponseDefinitionBuilder answer(Request request) {
    boolean git = request.getUrl().startsWith("/" + Hub.NAME + ".git/");
    for (Token token : Token.values()) {
      byte[] basic = ("x-access-token:" + token.secret()).getBytes(UTF_8);
      String expected =
          git ? "Basic " + Base64.getEncoder().encodeToString(basic) : "Bearer " + token.secret();
      if (expected.equals(request.getHeader("Authorization"))) {
        return git ? new GitServer(hub).serve(request, token) : answerApi(request, token);
      }
    }
    return error(401, "Bad credentials").withHeader("WWW-Authenticate", "Basic realm=\"GitHub\"");
  }

  private ResponseDefinitionBuilder answerApi(Request request, Token token) {
    URI uri = URI.create(request.getUrl());
    String method = request.getMethod().value();
    String path = uri.getPath().replaceFirst("^/api(?:/v3(?!/graphql)|(?=/graphql))", "");
    Map<String, String> query = new TreeMap<>();
    for (String pair : uri.getRawQuery() == null ? new String[0] : uri.getRawQuery().split("&")) {
      query.put(pair.split("=")[0], URLDecoder.decode(pair.split("=", 2)[1], UTF_8));
    }
    JsonNode body = JSON.missingNode();
    ResponseDefinitionBuilder response;
    try {
      body = JSON.readTree(request.getBody());
      Object value = routes.answer(method, path, token, query, body);
      boolean creates = method.equals("POST") && !path.matches(".*/(reviews|graphql)");
      if (value instanceof List<?> items) {
        response = page(items, request.getUrl(), query);
      } else {
        response = value == null ? aResponse().withStatus(204) : json(creates ? 201 : 200, value);
      }
    } catch (IOException e) {
      response = error(400, "Problems parsing JSON");
    } catch (Refusal refusal) {
      response = error(refusal.status, refusal.getMessage());
    }
    exchanges.add(new Exchange(method, path, query, body, response.build().getStatus()));
    RequestLog.append(exchanges.get(exchanges.size() - 1));
    return response;
  }

  private ResponseDefinitionBuilder page(List<?> items, String url, Map<String, String> query) {
    int size = Math.min(100, Integer.parseInt(query.getOrDefault("per_page", "30")));
    int page = Integer.parseInt(query.getOrDefault("page", "1"));
    int end = Math.min(items.size(), page * size);
    ResponseDefinitionBuilder response =
        json(200, items.subList(Math.min(end, (page - 1) * size), end));
    String next = url().concat(url.replaceFirst("&page=\\d+", "")) + (url.contains("?") ? "" : "?");
    return end < items.size()
        ? response.withHeader("Link", "<" + next + "&page=" + (page + 1) + ">; rel=\"next\"")
        : response;
  }

  @Override
  public void close() {
    server.stop();
  }

  private final class Dispatcher implements ResponseDefinitionTransformerV2 {
    @Override
    public ResponseDefinition transform(ServeEvent event) {
      Request request = event.getRequest();
      return gate.apply(request.getMethod() + " " + request.getUrl())
          .apply(() -> serve(request))
          .build();
    }

    @Override
    public String getName() {
      return "github";
    }
  }
}
