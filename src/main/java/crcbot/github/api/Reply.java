package crcbot.github.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import crcbot.github.api.ApiException.Kind;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpHeaders;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What GitHub answered, and what that means. */
final class Reply {
  static final ObjectMapper JSON = new ObjectMapper();
  private static final Pattern NEXT = Pattern.compile("<([^>\\s]+)>;\\s*rel=\"next\"");
  private static final Pattern THROTTLED = Pattern.compile("(?i)rate limit|abuse|too quickly");
  private static final int MESSAGE_CHARACTERS = 400;

  private final int status;
  private final HttpHeaders headers;
  private final byte[] body;

  Reply(int status, HttpHeaders headers, byte[] body) {
    this.status = status;
    this.headers = headers;
    this.body = body;
  }

  int status() {
    return status;
  }

  Map<String, List<String>> headers() {
    return headers.map();
  }

  InputStream body() {
    return new ByteArrayInputStream(body);
  }

  JsonNode json() throws ApiException {
    try {
      return JSON.readTree(body);
    } catch (IOException e) {
      throw new ApiException(Kind.FATAL, "GitHub's reply is not JSON; check GITHUB_API_URL");
    }
  }

  Optional<URI> nextPage(URI from) {
    Matcher link = NEXT.matcher(String.join(",", headers.allValues("Link")));
    return link.find() ? Optional.of(from.resolve(link.group(1))) : Optional.empty();
  }

  /** Where a renamed repository went. */
  Optional<URI> redirect(URI from) {
    return status / 100 == 3 ? headers.firstValue("Location").map(from::resolve) : Optional.empty();
  }

  /** How long to wait, if this is a rate limit and no real refusal. */
  Optional<Duration> throttling(Instant now) {
    if (status != 403 && status != 429 && status != 422) {
      return Optional.empty();
    }
    Optional<Long> seconds = number("Retry-After");
    if (seconds.isEmpty() && number("X-RateLimit-Remaining").equals(Optional.of(0L))) {
      seconds = number("X-RateLimit-Reset").map(reset -> reset - now.getEpochSecond() + 1);
    }
    if (seconds.isEmpty() && (status == 429 || THROTTLED.matcher(message()).find())) {
      seconds = Optional.of(60L);
    }
    return seconds.map(wait -> Duration.ofSeconds(Math.max(1, wait)));
  }

  private Optional<Long> number(String header) {
    return headers.firstValue(header).filter(text -> text.matches("\\d{1,12}")).map(Long::valueOf);
  }

  Kind kind() {
    return switch (status) {
      case 403 -> Kind.FORBIDDEN;
      case 404, 410 -> Kind.ABSENT;
      case 422 -> Kind.REJECTED;
      default -> status >= 500 && status != 501 ? Kind.UNANSWERED : Kind.FATAL;
    };
  }

  /** GitHub's own words for a failure. */
  String message() {
    StringJoiner words = new StringJoiner("; ");
    try {
      JsonNode failure = json();
      words.add(failure.path("message").asText());
      for (JsonNode error : failure.path("errors")) {
        words.add(error.isTextual() ? error.asText() : error.path("message").asText("invalid"));
      }
    } catch (ApiException notJson) {
      words.add("with no explanation");
    }
    if (status == 401) {
      words.add("the token is wrong or has expired");
    }
    return words.toString().substring(0, Math.min(words.length(), MESSAGE_CHARACTERS));
  }
}
