package crcbot.model.provider;

import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where a model is and how to call it.
 *
 * @param url the base URL, without a final slash
 * @param key empty for a server that needs none
 * @param timeout for one whole request and its reply
 */
public record Endpoint(Protocol protocol, String model, String url, String key, Duration timeout) {
  public static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(90);

  /** Local servers take stand-ins such as "ollama", which are ordinary words and no secret. */
  private static final int SHORTEST_SECRET = 8;

  /** The two APIs, each with the address of the company that defines it. */
  public enum Protocol {
    OPENAI("https://api.openai.com/v1"),
    ANTHROPIC("https://api.anthropic.com/v1");

    private final String defaultUrl;

    Protocol(String defaultUrl) {
      this.defaultUrl = defaultUrl;
    }

    public String defaultUrl() {
      return defaultUrl;
    }

    public static Optional<Protocol> named(String name) {
      return Stream.of(values()).filter(each -> each.name().equalsIgnoreCase(name)).findFirst();
    }
  }

  /** Throws {@link IllegalArgumentException}, whose message quotes neither URL nor key. */
  public Endpoint {
    url = url.replaceFirst("/+$", "");
    requireBaseUrl(url);
    if (!key.chars().allMatch(c -> c > ' ' && c < 127)) {
      throw new IllegalArgumentException(
          "the model's key holds a blank or a character that no key has; copy it again");
    }
  }

  private static void requireBaseUrl(String url) {
    String wanted = "the model's URL must be a base URL such as http://localhost:11434/v1";
    URI uri;
    try {
      uri = new URI(url);
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(wanted);
    }
    if (!url.matches("(?i)https?://.*") || uri.getHost() == null || uri.getPort() > 65535) {
      throw new IllegalArgumentException(wanted);
    } else if (uri.getUserInfo() != null || uri.getQuery() != null || uri.getFragment() != null) {
      throw new IllegalArgumentException(wanted + ", without a password or a query");
    } else if (url.endsWith("/chat/completions") || url.endsWith("/messages")) {
      throw new IllegalArgumentException(wanted + "; leave out what follows /v1");
    }
  }

  /** Whether the key would cross a network unencrypted. */
  public boolean exposesKey() {
    URI uri = URI.create(url);
    return !key.isEmpty()
        && uri.getScheme().equalsIgnoreCase("http")
        && !uri.getHost().matches("(?i)localhost|127(\\.\\d+){3}|\\[::1]");
  }

  boolean isLeakedBy(String text) {
    return key.length() >= SHORTEST_SECRET && text.contains(key);
  }

  /** Servers echo keys in their errors, and a model could repeat one. */
  String withoutKey(String text) {
    return isLeakedBy(text) ? text.replace(key, "***") : text;
  }

  @Override
  public String toString() {
    return model + " at " + URI.create(url).getAuthority();
  }
}
