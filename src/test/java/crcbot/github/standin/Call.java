package crcbot.github.standin;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.regex.Matcher;

/** One API request, as a route sees it. */
record Call(Token token, Matcher path, Map<String, String> query, JsonNode json) {
  private static final int BODY_LIMIT = 65_536;

  String part(int group) {
    return path.group(group);
  }

  void require(String scope) {
    if (!token.mayWrite(scope)) {
      throw new Refusal(403, "Resource not accessible by integration");
    }
  }

  String body() {
    return bodyOf(json);
  }

  /** GitHub trims what it stores. */
  static String bodyOf(JsonNode json) {
    String body = json.path("body").asText("");
    Refusal.unprocessableUnless(!body.isBlank(), "Body cannot be blank");
    Refusal.unprocessableUnless(body.length() <= BODY_LIMIT, "Body is too long");
    return body.strip();
  }
}
