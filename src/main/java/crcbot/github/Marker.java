package crcbot.github;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line that GitHub does not show, in which a run leaves state for the next: {@code <!--
 * crc-bot:v1 KIND key=value ... -->}. This is a stored format. Kinds and keys may be added; a
 * change of meaning needs a new version, and the old one must still be read.
 */
public record Marker(String kind, Map<String, String> fields) {
  private static final Pattern LINE =
      Pattern.compile("<!-- crc-bot:v1 ([a-z]+)((?: [a-z]++=[\\w.*+%/]*+)*+) -->");

  public static Marker of(String kind) {
    return new Marker(kind, Map.of());
  }

  public Marker with(String key, String value) {
    Map<String, String> more = new LinkedHashMap<>(fields);
    more.put(key, value);
    return new Marker(kind, more);
  }

  public Marker withUnlessEmpty(String key, String value) {
    return value.isEmpty() ? this : with(key, value);
  }

  /** Adds a key that stands for "yes", if it holds. */
  public Marker flagged(String key, boolean holds) {
    return holds ? with(key, "1") : this;
  }

  public boolean is(String expected) {
    return kind.equals(expected);
  }

  public boolean has(String key) {
    return fields.containsKey(key);
  }

  /** Empty if there is no such key. */
  public String get(String key) {
    return fields.getOrDefault(key, "");
  }

  /** 0 if there is no such key, or its value is no number. */
  public long number(String key) {
    return get(key).matches("\\d{1,18}") ? Long.parseLong(get(key)) : 0;
  }

  /** The line, with its ending. No value can hold a space, a hyphen or an angle bracket. */
  public String line() {
    StringBuilder line = new StringBuilder("<!-- crc-bot:v1 ").append(kind);
    fields.forEach(
        (key, value) ->
            line.append(' ')
                .append(key)
                .append('=')
                .append(URLEncoder.encode(value, UTF_8).replace("-", "%2D").replace("%2F", "/")));
    return line.append(" -->\n").toString();
  }

  static Optional<Marker> parse(String line) {
    Matcher matcher = LINE.matcher(line);
    if (!matcher.matches()) {
      return Optional.empty();
    }
    Map<String, String> fields = new LinkedHashMap<>();
    try {
      for (String field : matcher.group(2).split(" ")) {
        int equals = field.indexOf('=');
        if (equals > 0) {
          fields.put(
              field.substring(0, equals), URLDecoder.decode(field.substring(equals + 1), UTF_8));
        }
      }
    } catch (IllegalArgumentException damaged) {
      return Optional.empty();
    }
    return Optional.of(new Marker(matcher.group(1), fields));
  }

  /** Whether a body's very first line is a marker of that kind. A quoted one is never first. */
  public static boolean opens(String body, String kind) {
    return first(body).filter(marker -> marker.is(kind)).isPresent();
  }

  /** The marker on a body's very first line. */
  public static Optional<Marker> first(String body) {
    return body.lines().findFirst().flatMap(Marker::parse);
  }
}
