package crcbot.model.provider;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import crcbot.model.provider.ModelFailure.Kind;
import java.net.http.HttpHeaders;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says what an error response of either protocol means for the run. */
final class HttpFailures {
  private static final int MAX_DETAIL = 200;
  private static final Pattern NO_CREDIT =
      Pattern.compile("insufficient_quota|billing_error|credit balance is too low");
  private static final Pattern NO_MODEL =
      Pattern.compile(
          "(?i)model_not_found|not a valid model|(invalid|unknown) model|model.{0,120}(not found|does not exist)");

  private HttpFailures() {}

  static ModelFailure of(Endpoint endpoint, int status, HttpHeaders headers, String body) {
    String code = " (HTTP " + status + ")";
    String detail = " (HTTP " + status + detail(endpoint, body) + ")";
    if (status == 401 || status == 403) {
      // No detail, as these errors quote a part of the key.
      return new ModelFailure(
          Kind.SETUP,
          (endpoint.key().isEmpty() ? "the server wants an API key" : "the API key was refused")
              + code
              + "; check CRC_BOT_MODEL_API_KEY or the model-api-key input");
    } else if (status == 402 || NO_CREDIT.matcher(body).find()) {
      return new ModelFailure(Kind.SETUP, "the account has no credit or quota left" + code);
    } else if (status == 408 || status == 409 || status == 429 || status >= 500) {
      String what = status == 429 ? "the rate limit was reached" : "the server failed";
      return new ModelFailure(Kind.UNAVAILABLE, what + detail, retryAfter(headers));
    } else if (status == 404 || status == 405 || NO_MODEL.matcher(body).find()) {
      return new ModelFailure(
          Kind.SETUP,
          "the model was not found" + detail + "; check its name, and that the URL ends in /v1");
    } else if (status < 400) {
      return new ModelFailure(
          Kind.SETUP,
          "the server redirects" + code + ", and the key is not sent on; give the final URL");
    }
    return new ModelFailure(
        body.contains("response_format") ? Kind.NO_JSON_MODE : Kind.REJECTED,
        "the server rejected the request" + detail);
  }

  private static String detail(Endpoint endpoint, String body) {
    JsonNode root;
    try {
      root = new ObjectMapper().readTree(body);
    } catch (JsonProcessingException notJson) {
      return "";
    }
    return Stream.of("/error/message", "/error", "/message", "/detail")
        .map(root::at)
        .filter(JsonNode::isTextual)
        .findFirst()
        .map(message -> endpoint.withoutKey(message.asText()).replaceAll("\\s+", " "))
        .map(message -> ": " + message.substring(0, Math.min(message.length(), MAX_DETAIL)))
        .orElse("");
  }

  private static @Nullable Duration retryAfter(HttpHeaders headers) {
    String value = headers.firstValue("retry-after").orElse("").strip();
    if (value.matches("\\d{1,9}(\\.\\d+)?")) {
      return Duration.ofMillis((long) (Double.parseDouble(value) * 1000));
    }
    try {
      Instant then = ZonedDateTime.parse(value, DateTimeFormatter.RFC_1123_DATE_TIME).toInstant();
      Duration left = Duration.between(Instant.now(), then);
      return left.isNegative() ? Duration.ZERO : left;
    } catch (DateTimeParseException noHint) {
      return null;
    }
  }
}
