package crcbot.github.api;

import com.fasterxml.jackson.databind.JsonNode;
import crcbot.github.api.ApiException.Kind;
import crcbot.http.Response;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Reads what kind of failure one of GitHub's responses reports. */
final class ApiErrors {
  private static final Pattern THROTTLED = Pattern.compile("(?i)rate.limit|abuse|too quickly");
  private static final int MESSAGE_CHARACTERS = 600;

  private ApiErrors() {}

  /** {@code request} is such as "GET /user". A 200 is that of a GraphQL query with errors. */
  static ApiException of(String request, Response response, String token) {
    int status = response.status();
    String words = words(response).replace(token, "***");
    if (status == 200 || status == 403 || status == 422 || status == 429) {
      Optional<Duration> wait = response.retryAfter().or(() -> untilReset(response));
      if (wait.isPresent() || status == 429 || THROTTLED.matcher(words).find()) {
        long seconds = wait.map(Duration::toSeconds).orElse(60L);
        return ApiException.throttled(Duration.ofSeconds(Math.max(1, seconds)));
      }
    }
    Kind kind =
        switch (status) {
          case 403 -> Kind.FORBIDDEN;
          case 404, 410 -> Kind.ABSENT;
          case 409, 422 -> Kind.REJECTED;
          default -> status >= 500 && status != 501 ? Kind.UNANSWERED : Kind.FATAL;
        };
    String shown = words.substring(0, Math.min(words.length(), MESSAGE_CHARACTERS));
    return new ApiException(
        kind, "GitHub: " + request + ": " + (status == 200 ? "" : status + " ") + shown);
  }

  private static Optional<Duration> untilReset(Response response) {
    String remaining = response.headers().firstValue("X-RateLimit-Remaining").orElse("");
    String reset = response.headers().firstValue("X-RateLimit-Reset").orElse("");
    return remaining.equals("0") && reset.matches("\\d{1,12}")
        ? Optional.of(
            Duration.ofSeconds(Long.parseLong(reset) - Instant.now().getEpochSecond() + 1))
        : Optional.empty();
  }

  /** GitHub's own words for a failure, on one line. */
  private static String words(Response response) {
    StringJoiner words = new StringJoiner("; ").setEmptyValue("with no explanation");
    JsonNode failure;
    try {
      failure = Client.json(response);
    } catch (ApiException notJson) {
      failure = Client.JSON.missingNode();
    }
    if (failure.hasNonNull("message")) {
      words.add(failure.path("message").asText());
    }
    for (JsonNode error : failure.path("errors")) {
      words.add(error.isTextual() ? error.asText() : error.path("message").asText("invalid"));
    }
    if (response.status() == 401) {
      words.add("the token is wrong or has expired");
    }
    return words.toString().strip().replaceAll("\\s+", " ");
  }
}
