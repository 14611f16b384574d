package crcbot.github.standin;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The endpoints that exist. A list that a route returns is paged; anything else is one object. */
final class Routes {
  static final String REPO = "/repos/" + Hub.NAME;

  private record Route(String method, Pattern path, Function<Call, Object> answer) {}

  private final List<Route> routes = new ArrayList<>();

  void add(String method, String path, Function<Call, Object> answer) {
    routes.add(new Route(method, Pattern.compile(path), answer));
  }

  Object answer(String method, String path, Token token, Map<String, String> query, JsonNode json) {
    for (Route route : routes) {
      Matcher matcher = route.path().matcher(path);
      if (route.method().equals(method) && matcher.matches()) {
        return route.answer().apply(new Call(token, matcher, query, json));
      }
    }
    throw Refusal.notFound();
  }

  /** A JSON object from keys and values in turn; a value may be null. */
  static Map<String, Object> object(Object... pairs) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      object.put((String) pairs[i], pairs[i + 1]);
    }
    return object;
  }

  static Map<String, Object> user(String login) {
    return object("login", login, "type", login.endsWith("[bot]") ? "Bot" : "User");
  }
}
