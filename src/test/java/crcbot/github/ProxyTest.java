package crcbot.github;

import static crcbot.github.Sources.classes;
import static org.assertj.core.api.Assertions.assertThat;

import crcbot.cli.Main;
import crcbot.github.standin.Runner;
import crcbot.github.standin.TlsProxy;
import crcbot.github.standin.Trigger;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The API and git behind a proxy. Each run has its own JVM, in which all names mean loopback. */
class ProxyTest extends GitHubCase {
  private TlsProxy proxy;
  private int port;

  @BeforeEach
  void startProxy() throws IOException, GeneralSecurityException {
    port = URI.create(github.url()).getPort();
    proxy = new TlsProxy(folder, port);
    git.commit("main", classes("A"));
  }

  @AfterEach
  void stopProxy() throws IOException {
    proxy.close();
  }

  private Runner.Result sweep(String server, String... variables) throws IOException {
    Path hosts = Files.writeString(folder.resolve("hosts"), "127.0.0.1 " + TlsProxy.HOST + "\n");
    List<String> command = new ArrayList<>(List.of("env"));
    command.addAll(List.of("http_proxy=", "https_proxy=", "no_proxy=", "NO_PROXY="));
    command.addAll(List.of("GITHUB_API_URL=", "GITHUB_SERVER_URL=" + server));
    command.addAll(List.of(variables));
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(proxy.trustOptions());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-Djdk.net.hosts.file=" + hosts));
    command.addAll(List.of("-cp", absoluteClassPath()));
    command.addAll(List.of(Main.class.getName(), "action"));
    return new Runner(github, folder).step(command, Trigger.SCHEDULE, Map.of());
  }

  private static String absoluteClassPath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(entry -> new File(entry).getAbsolutePath())
        .collect(Collectors.joining(File.pathSeparator));
  }

  /** The stand-in's port speaks no TLS, so this URL works only through the proxy. */
  private String secureUrl() {
    return "https://" + TlsProxy.HOST + ":" + port;
  }

  @Test
  void theApiAndGitTunnelThroughAProxyWithALogin() throws IOException {
    Runner.Result result = sweep(secureUrl(), "HTTPS_PROXY=" + proxy.url(TlsProxy.LOGIN));

    assertThat(result.exitCode()).as(result.log()).isZero();
    assertThat(hub.openPulls()).hasSize(1);
  }

  @Test
  void aWrongLoginIsNamedButNotShown() throws IOException {
    Runner.Result result = sweep(secureUrl(), "HTTPS_PROXY=" + proxy.url("me:swordfish"));

    assertThat(result.exitCode()).isEqualTo(3);
    assertThat(result.log()).contains("password in HTTPS_PROXY").doesNotContain("swordfish");
  }

  @Test
  void noProxyExemptsTheApiAndGit() throws IOException {
    Runner.Result result =
        sweep(
            "http://" + TlsProxy.HOST + ":" + port,
            "HTTP_PROXY=" + proxy.url("me:swordfish"),
            "NO_PROXY=" + TlsProxy.HOST);

    assertThat(result.exitCode()).as(result.log()).isZero();
    assertThat(hub.openPulls()).hasSize(1);
  }
}
