package crcbot.model.provider;

import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;

/**
 * Where a model is and how to call it.
 *
 * @param url the base URL, without a final slash
 * @param key empty for a server that needs none
 * @param timeout for one whole request and its reply
 */
public record Endpoint(Protocol protocol, String model, String url, String key, Duration timeout) {
  public static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(90);

  /** On a laptop, loading a model and reading a long prompt take minutes. */
  private static final Duration OLLAMA_TIMEOUT = Duration.ofMinutes(10);

  private static final int OLLAMA_PORT = 11434;

  /** The APIs, each with its usual address. */
  public enum Protocol {
    OPENAI("https://api.openai.com/v1"),
    ANTHROPIC("https://api.anthropic.com/v1"),
    OLLAMA("http://localhost:" + OLLAMA_PORT);

    private final String defaultUrl;

    Protocol(String defaultUrl) {
      this.defaultUrl = defaultUrl;
    }

    public String defaultUrl() {
      return defaultUrl;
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
    } else if (url.matches(".*/(chat/completions|messages|api/chat)")) {
      throw new IllegalArgumentException(wanted + "; leave out what follows /v1");
    }
  }

  /** Whether the key would cross a network unencrypted. */
  public boolean exposesKey() {
    return !key.isEmpty() && url.matches("(?i)http:.*") && !isLocal();
  }

  private boolean isLocal() {
    return URI.create(url).getHost().matches("(?i)localhost|127(\\.\\d+){3}|\\[::1]");
  }

  /** Whether the URL is Ollama's usual one, though the user named OpenAI's API. */
  boolean hasOllamaPort() {
    return protocol == Protocol.OPENAI && URI.create(url).getPort() == OLLAMA_PORT;
  }

  /** The same endpoint with the timeout that suits its server. */
  public Endpoint withUsualTimeout() {
    boolean ollama = protocol == Protocol.OLLAMA || hasOllamaPort();
    return new Endpoint(protocol, model, url, key, ollama ? OLLAMA_TIMEOUT : DEFAULT_TIMEOUT);
  }

  /** A failure is quoted in pull requests, so it names no address that could be private. */
  @Override
  public String toString() {
    return isLocal() ? model + " at " + URI.create(url).getAuthority() : model;
  }
}
