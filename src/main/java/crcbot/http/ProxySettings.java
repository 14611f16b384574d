package crcbot.http;

import java.io.IOException;
import java.net.Authenticator;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/**
 * HTTPS_PROXY, HTTP_PROXY and NO_PROXY, which Java ignores. As on GitHub's runner, the lower-case
 * name comes first, and an entry of NO_PROXY covers a domain with its subdomains, on one port if it
 * names one. Loopback addresses are never proxied.
 */
public final class ProxySettings extends ProxySelector {
  static {
    // By default Java sends no Basic login to a proxy when it opens a tunnel for https.
    System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
  }

  private final Function<String, Optional<String>> variables;

  /** {@code variables} looks up the environment. */
  public ProxySettings(Function<String, Optional<String>> variables) {
    this.variables = variables;
  }

  Optional<ProxyServer> serverFor(URI uri) throws NoResponseException {
    String name = String.valueOf(uri.getScheme()).toUpperCase(Locale.ROOT) + "_PROXY";
    String url = variable(name);
    if (url.isEmpty() || uri.getHost() == null || isExempt(uri)) {
      return Optional.empty();
    }
    return Optional.of(ProxyServer.parse(name, url));
  }

  private String variable(String name) {
    String lower = variables.apply(name.toLowerCase(Locale.ROOT)).orElse("").strip();
    return lower.isEmpty() ? variables.apply(name).orElse("").strip() : lower;
  }

  private boolean isExempt(URI uri) {
    String host = uri.getHost().toLowerCase(Locale.ROOT);
    if (host.matches("localhost|127(\\.\\d+){3}|\\[::1]")) {
      return true;
    }
    int usualPort = uri.getScheme().equalsIgnoreCase("https") ? 443 : 80;
    String hostAndPort = host + ":" + (uri.getPort() < 0 ? usualPort : uri.getPort());
    for (String entry : variable("NO_PROXY").toLowerCase(Locale.ROOT).split("[,\\s]+")) {
      String domain = "." + entry.replaceFirst("^\\*?\\.", "");
      if (entry.equals("*")
          || ("." + host).endsWith(domain)
          || ("." + hostAndPort).endsWith(domain)
          || host.equals("[" + entry + "]")) {
        return true;
      }
    }
    return false;
  }

  /**
   * The proxy for a URLConnection, which JGit uses. Such a connection takes a proxy's login only
   * from the default Authenticator, so that is set if there is a login.
   */
  public Proxy forUrlConnection(URI uri) throws NoResponseException {
    Optional<ProxyServer> server = serverFor(uri);
    if (server.isPresent() && !server.get().user().isEmpty()) {
      Authenticator.setDefault(server.get().authenticator());
    }
    return uri.getHost() == null ? Proxy.NO_PROXY : select(uri).get(0);
  }

  /** Where no variable applies, Java's own properties such as https.proxyHost do. */
  @Override
  public List<Proxy> select(URI uri) {
    try {
      Optional<ProxyServer> server = serverFor(uri);
      return server.isPresent() ? List.of(server.get().proxy()) : getDefault().select(uri);
    } catch (NoResponseException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  @Override
  public void connectFailed(URI uri, SocketAddress address, IOException failure) {
    // There is no other proxy to turn to.
  }
}
