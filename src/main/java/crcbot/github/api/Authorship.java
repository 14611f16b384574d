package crcbot.github.api;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Tells our own comments from those that only look like them. GitHub is asked who we are only once
 * an account other than the workflow's shows a marker.
 */
public final class Authorship {
  private static final String WORKFLOW = "github-actions[bot]";
  static final String BOT = "[bot]";

  private final Client client;
  private @Nullable String person;
  private @Nullable String app;

  Authorship(Client client) {
    this.client = client;
  }

  public static boolean isBot(String login) {
    return login.endsWith(BOT);
  }

  /** The workflow's account always counts, so that a change of token repeats nothing. */
  public boolean isUs(String login) throws IOException {
    if (login.equals(WORKFLOW)) {
      return true;
    } else if (!isBot(login)) {
      return !login.isEmpty() && login.equalsIgnoreCase(person());
    }
    // Only GraphQL names an App to its own token. Without it, any installed App is believed.
    return app().isEmpty() ? person().isEmpty() : login.equals(app() + BOT);
  }

  /** Empty unless the token is a personal one. */
  private String person() throws IOException {
    if (person == null) {
      try {
        // The library refuses this call, because it holds no token: the connector does.
        person = client.get("/user").path("login").asText("");
      } catch (ApiException e) {
        if (!e.is(ApiException.Kind.FORBIDDEN) && !e.is(ApiException.Kind.ABSENT)) {
          throw e;
        }
        person = "";
      }
    }
    return person;
  }

  private String app() throws IOException {
    if (app == null) {
      try {
        JsonNode data = client.query("{ viewer { login } }", Map.of());
        app = data.at("/viewer/login").asText("").replace(BOT, "");
      } catch (ApiException e) {
        if (!e.is(ApiException.Kind.ABSENT)) {
          throw e;
        }
        app = "";
      }
    }
    return app;
  }
}
