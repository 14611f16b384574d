package crcbot.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import crcbot.http.NoResponseException.Reason;
import java.net.Authenticator;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URLDecoder;
import java.util.Base64;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An HTTP proxy, as one environment variable names it. The user is empty if it needs no login. */
record ProxyServer(String variable, String host, int port, String user, String password) {
  /** Not java.net.URI, which refuses the underscores that the names of containers often have. */
  private static final Pattern URL =
      Pattern.compile(
          "(?i)(?:http://)?(?:(?<user>[^:/]*)(?::(?!//)(?<password>.*))?@)?"
              + "(?<host>[\\w.-]+|\\[[\\p{XDigit}:.]+])(?::(?<port>\\d{1,5}))?/?");

  static ProxyServer parse(String variable, String url) throws NoResponseException {
    Matcher parts = URL.matcher(url.strip());
    if (parts.matches()) {
      int port = Integer.parseInt(Objects.requireNonNullElse(parts.group("port"), "80"));
      if (port <= 0xFFFF) {
        String user = decoded(parts.group("user"));
        return new ProxyServer(
            variable, parts.group("host"), port, user, decoded(parts.group("password")));
      }
    }
    // The value is not quoted, since it may hold a password.
    throw new NoResponseException(
        Reason.PERMANENT,
        variable + " must be http://[USER:PASSWORD@]HOST[:PORT]; NO_PROXY exempts a host from it");
  }

  private static String decoded(@Nullable String part) {
    String text = Objects.requireNonNullElse(part, "");
    return URLDecoder.decode(
        text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
  }

  Proxy proxy() {
    return new Proxy(Proxy.Type.HTTP, new InetSocketAddress(host, port));
  }

  /** The value of the Proxy-Authorization header. */
  Optional<String> authorization() {
    byte[] login = (user + ":" + password).getBytes(UTF_8);
    return user.isEmpty()
        ? Optional.empty()
        : Optional.of("Basic " + Base64.getEncoder().encodeToString(login));
  }

  /** Answers this proxy's challenges, and no server's. */
  Authenticator authenticator() {
    return new Authenticator() {
      @Override
      protected @Nullable PasswordAuthentication getPasswordAuthentication() {
        return getRequestorType() == RequestorType.PROXY && getRequestingPort() == port
            ? new PasswordAuthentication(user, password.toCharArray())
            : null;
      }
    };
  }

  @Override
  public String toString() {
    return "the proxy " + host + ":" + port;
  }
}
