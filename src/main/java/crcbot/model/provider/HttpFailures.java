package crcbot.model.provider;

import com.fasterxml.jackson.databind.JsonNode;
import crcbot.http.Response;
import crcbot.model.provider.Endpoint.Protocol;
import crcbot.model.provider.ModelFailure.FailureKind;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Says what an error response means for the run. Providers use one status for several causes, and
 * several for one, so the body's words count before the status does.
 */
final class HttpFailures {
  private static final Pattern BAD_KEY =
      Pattern.compile(
          "(?i)API_KEY_INVALID|API key (not valid|expired)|(invalid|incorrect|a valid).API.key");
  private static final Pattern NO_CREDIT =
      Pattern.compile(
          "insufficient_quota|billing_error|credit balance is too low|API usage limits|PerDay");
  private static final Pattern NO_MODEL =
      Pattern.compile(
          "(?i)model_not_found|not a valid model|(invalid|unknown) model"
              + "|model.{0,120}(not found|does not exist)");
  private static final Pattern TOO_LONG =
      Pattern.compile("(?i)request too large|exceeds the (available |maximum )?context");
  private static final Pattern NO_ACCESS =
      Pattern.compile("(?i)location is not supported|requires more system memory");

  private HttpFailures() {}

  static boolean namesMissingModel(String body) {
    return NO_MODEL.matcher(body).find();
  }

  /** Throws the failure that the response stands for, if it stands for one. */
  static void check(Endpoint endpoint, Protocol protocol, Response response) {
    JsonNode root = ResponseJson.parse(response.text());
    if (response.isSuccess() && !root.hasNonNull("error")) {
      return;
    }
    // A gateway that has sent 200 already puts the real status in the body.
    int status = response.isSuccess() ? root.at("/error/code").asInt(502) : response.status();
    String body = response.text();
    String message = Secrets.quote(List.of(endpoint.key()), message(root));
    String code = " (HTTP " + status + ")";
    String detail = message.isEmpty() ? code : " (HTTP " + status + ": " + message + ")";
    if (status < 500 && namesMissingModel(body)) {
      throw missingModel(endpoint, protocol, status, detail);
    } else if (status == 401 || BAD_KEY.matcher(body).find()) {
      // No detail, as these errors quote a part of the key.
      throw new ModelFailure(
          FailureKind.SETUP,
          (endpoint.key().isEmpty() ? "the server wants an API key" : "the API key was refused")
              + code
              + "; check CRC_BOT_MODEL_API_KEY or the model-api-key input");
    } else if (status == 402 || NO_CREDIT.matcher(body).find()) {
      throw new ModelFailure(FailureKind.SETUP, "the account has no credit or quota left" + code);
    } else if (status == 403 || NO_ACCESS.matcher(body).find()) {
      throw new ModelFailure(
          FailureKind.SETUP, "the server will not run this model for you" + detail);
    } else if (TOO_LONG.matcher(body).find()) {
      throw new ModelFailure(
          FailureKind.REJECTED, "the request is too long for the model" + detail);
    } else if (status == 408 || status == 409 || status == 429 || status >= 500) {
      String what = status == 429 ? "the rate limit was reached" : "the server failed";
      throw new ModelFailure(FailureKind.UNAVAILABLE, what + detail, retryAfter(response, root));
    } else if (status == 404 || status == 405 || status == 410) {
      throw missingModel(endpoint, protocol, status, detail);
    } else if (status < 400) {
      throw new ModelFailure(
          FailureKind.SETUP,
          "the server redirects" + code + ", and the key is not sent on; give the final URL");
    }
    throw new ModelFailure(FailureKind.REJECTED, "the server rejected the request" + detail);
  }

  private static ModelFailure missingModel(
      Endpoint endpoint, Protocol protocol, int status, String detail) {
    if (status == 403) {
      return new ModelFailure(
          FailureKind.SETUP,
          "the key has no access to this model" + detail + "; allow it or name another");
    }
    String remedy =
        protocol == Protocol.OLLAMA
            ? "check the URL, and run: ollama pull " + endpoint.model()
            : "check its name, and that the URL ends in /v1";
    return new ModelFailure(FailureKind.SETUP, "the model was not found" + detail + "; " + remedy);
  }

  private static String message(JsonNode root) {
    for (String pointer : List.of("/error/message", "/error", "/message", "/detail")) {
      if (root.at(pointer).isTextual()) {
        return root.at(pointer).asText();
      }
    }
    // Mistral and other FastAPI servers list each refused field.
    return root.findPath("msg").asText();
  }

  /** Gemini gives the wait in the body, as "34s". */
  private static @Nullable Duration retryAfter(Response response, JsonNode root) {
    String delay = root.findPath("retryDelay").asText();
    if (delay.matches("\\d{1,9}(\\.\\d{1,9})?s")) {
      return Duration.parse("PT" + delay);
    }
    return response.retryAfter().orElse(null);
  }
}
