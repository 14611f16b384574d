package crcbot.model.provider;

import static org.junit.jupiter.api.Assertions.assertThrows;

import crcbot.http.ProxySettings;
import crcbot.http.Retries;
import crcbot.model.provider.Endpoint.Protocol;
import crcbot.testing.ModelServer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One run's client, which never really waits. */
final class ClientRun {
  static final String KEY = "sk-test-0123456789";
  static final String SCHEMA =
      "{\"type\":\"object\",\"properties\":{\"opening\":{\"type\":\"string\"}},"
          + "\"required\":[\"opening\"],\"additionalProperties\":false}";

  final List<String> warnings = new ArrayList<>();
  final List<Duration> pauses = new ArrayList<>();
  final ModelClient client;

  ClientRun(Endpoint endpoint) {
    client =
        new ModelClient(
            new HttpProvider(
                endpoint,
                new ProxySettings(variable -> Optional.empty()),
                new Retries(pauses::add)),
            warnings::add);
  }

  ClientRun(Protocol protocol, ModelServer server) {
    this(new Endpoint(protocol, "scribe-1", server.url(), KEY, Endpoint.DEFAULT_TIMEOUT));
  }

  ClientRun(Provider provider) {
    client = new ModelClient(provider, warnings::add);
  }

  String ask() {
    return ask("Describe Cart.");
  }

  String ask(String... turns) {
    return client.ask(new ModelRequest("Write cards.", List.of(turns), SCHEMA));
  }

  String failure() {
    return assertThrows(ModelFailure.class, this::ask).reason();
  }
}
