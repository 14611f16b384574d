package crcbot.github.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.util.Objects;
import java.util.Optional;

/** Where a GitHub is: github.com, or an Enterprise Server. No URL ends in a slash. */
public record Server(String web, String api) {
  private static final String PUBLIC_WEB = "https://github.com";
  private static final String PUBLIC_API = "https://api.github.com";
  private static final String ENTERPRISE_API = "/api/v3";

  /**
   * Either URL follows from the other, so that an Enterprise token never goes to github.com.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static Server of(Optional<String> webUrl, Optional<String> apiUrl) {
    Optional<String> api = apiUrl.map(url -> checked("GITHUB_API_URL", url, "https?"));
    String web =
        webUrl
            .map(url -> checked("GITHUB_SERVER_URL", url, "https?|file"))
            .orElseGet(() -> webOf(api.orElse(PUBLIC_API)));
    return new Server(web, api.orElseGet(() -> apiOf(web)));
  }

  private static String webOf(String api) {
    if (api.endsWith(ENTERPRISE_API)) {
      return api.substring(0, api.length() - ENTERPRISE_API.length());
    } else if (api.equals(PUBLIC_API)) {
      return PUBLIC_WEB;
    }
    throw new IllegalArgumentException("set GITHUB_SERVER_URL as well as GITHUB_API_URL");
  }

  private static String apiOf(String web) {
    if (web.startsWith("file:")) {
      throw new IllegalArgumentException("set GITHUB_API_URL as well as GITHUB_SERVER_URL");
    }
    return web.equals(PUBLIC_WEB) ? PUBLIC_API : web + ENTERPRISE_API;
  }

  private static String checked(String variable, String url, String schemes) {
    String complaint = variable + " must be a URL such as https://host, without a user name";
    try {
      URI uri = new URI(url.strip());
      String scheme = String.valueOf(uri.getScheme());
      boolean hasPlace = scheme.equals("file") ? uri.getPath() != null : uri.getHost() != null;
      if (!scheme.matches(schemes) || !hasPlace || uri.getUserInfo() != null) {
        throw new IllegalArgumentException(complaint);
      }
      return url.strip().replaceFirst("/+$", "");
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(complaint, e);
    }
  }

  /** The git URL of a repository, given as OWNER/NAME. */
  public String git(String repository) {
    // JGit tries a folder both with and without the suffix.
    return web + "/" + repository + (web.startsWith("file:") ? "" : ".git");
  }

  String noReplyHost() {
    return "users.noreply." + Objects.requireNonNullElse(URI.create(web).getHost(), "github.com");
  }

  String graphQl() {
    return api.replaceFirst(ENTERPRISE_API + "$", "/api") + "/graphql";
  }

  boolean isApiOrigin(URI uri) {
    URI own = URI.create(api);
    return own.getScheme().equalsIgnoreCase(uri.getScheme())
        && own.getHost().equalsIgnoreCase(uri.getHost())
        && port(own) == port(uri);
  }

  private static int port(URI uri) {
    return uri.getPort() >= 0 ? uri.getPort() : uri.getScheme().equals("https") ? 443 : 80;
  }

  /** A page of a repository, such as "edit/main/src/A.class.st". Safe in a Markdown link. */
  public String page(String repository, String path) {
    return web + "/" + escaped(repository + "/" + path);
  }

  static String escaped(String path) {
    return URLEncoder.encode(path, UTF_8)
        .replace("+", "%20")
        .replace("*", "%2A")
        .replace("%2F", "/");
  }
}
