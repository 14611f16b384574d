package crcbot.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.http.HttpHeaders;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Optional;

/** A whole HTTP response, of any status. */
public final class Response {
  private final int status;
  private final HttpHeaders headers;
  private final byte[] body;

  Response(int status, HttpHeaders headers, byte[] body) {
    this.status = status;
    this.headers = headers;
    this.body = body;
  }

  public int status() {
    return status;
  }

  public boolean isSuccess() {
    return status / 100 == 2;
  }

  public HttpHeaders headers() {
    return headers;
  }

  public InputStream body() {
    return new ByteArrayInputStream(body);
  }

  public String text() {
    return new String(body, UTF_8);
  }

  /** The wait that the Retry-After header asks for, whether in seconds or as a date. */
  public Optional<Duration> retryAfter() {
    String value = headers.firstValue("Retry-After").orElse("").strip();
    if (value.matches("\\d{1,12}(\\.\\d+)?")) {
      return Optional.of(Duration.ofMillis((long) (Double.parseDouble(value) * 1000)));
    }
    try {
      Instant then = ZonedDateTime.parse(value, DateTimeFormatter.RFC_1123_DATE_TIME).toInstant();
      Duration left = Duration.between(Instant.now(), then);
      return Optional.of(left.isNegative() ? Duration.ZERO : left);
    } catch (DateTimeParseException notADate) {
      return Optional.empty();
    }
  }
}
