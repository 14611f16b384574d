package crcbot.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which proxy the variables choose. Nothing is sent. */
class ProxySettingsTest {
  private static Optional<ProxyServer> server(String url, Map<String, String> variables)
      throws NoResponseException {
    return new ProxySettings(name -> Optional.ofNullable(variables.get(name)))
        .serverFor(URI.create(url));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          https://git.test          | ''                 | true
          http://git.test           | ''                 | false
          https://localhost         | ''                 | false
          https://git.test          | *                  | false
          https://git.test          | a.test, GIT.test   | false
          https://api.git.test      | .git.test          | false
          https://api.git.test      | *.git.test         | false
          https://legit.test        | git.test           | true
          https://git.test          | git.test:443       | false
          https://git.test:8443     | git.test:443       | true
          """)
  void noProxyExemptsADomainAndItsSubdomains(String url, String noProxy, boolean proxied)
      throws NoResponseException {
    Map<String, String> variables = Map.of("HTTPS_PROXY", "proxy:3128", "NO_PROXY", noProxy);

    assertThat(server(url, variables).isPresent()).isEqualTo(proxied);
  }

  @Test
  void theLowerCaseVariableComesFirstAndMayHoldALogin() throws NoResponseException {
    Map<String, String> variables =
        Map.of("HTTPS_PROXY", "other", "https_proxy", "http://me:a%40b+c@my_proxy:8080/");

    assertThat(server("https://git.test", variables))
        .contains(new ProxyServer("HTTPS_PROXY", "my_proxy", 8080, "me", "a@b+c"));
  }

  @Test
  void aValueThatCannotBeUsedIsNamedButNotQuoted() {
    Map<String, String> variables = Map.of("HTTPS_PROXY", "socks5://me:hunter2@proxy:1080");

    assertThatThrownBy(() -> server("https://git.test", variables))
        .hasMessageStartingWith("HTTPS_PROXY must be")
        .hasMessageNotContaining("hunter2");
  }
}
