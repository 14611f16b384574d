package crcbot.model.provider;

import crcbot.http.Response;
import crcbot.model.provider.Endpoint.Protocol;
import java.util.regex.Pattern;

/**
 * The form in which a server takes requests. Compatible servers differ and none says how, so a run
 * starts with the newest form and changes whatever a response objects to.
 *
 * @param oldTokenLimit whether the limit is named max_tokens and not max_completion_tokens
 * @param mayBeOllama whether Ollama's own API is still worth a try
 */
record Dialect(Protocol protocol, JsonSupport json, boolean oldTokenLimit, boolean mayBeOllama) {
  /** How much of a reply's form the server enforces. */
  enum JsonSupport {
    SCHEMA,
    ANY_OBJECT,
    NONE
  }

  private static final Pattern FORMAT_REFUSED =
      Pattern.compile(
          "(?i)response.?format|output.?(config|format)|schema|structured output|json mode"
              + "|json_validate|grammar|ChatRequest\\.format");
  private static final Pattern FIELD_REFUSED =
      Pattern.compile(
          "(?i)extra.(forbidden|inputs)|unsupported|not supported|unknown|unrecogni[sz]ed|unexpected");
  private static final Pattern OLLAMA_FINGERPRINT =
      Pattern.compile("\"system_fingerprint\"\\s*:\\s*\"fp_ollama\"");

  /** Ollama's OpenAI-compatible API silently cuts long prompts, so its own is used instead. */
  static Dialect first(Endpoint endpoint) {
    Protocol protocol = endpoint.hasOllamaPort() ? Protocol.OLLAMA : endpoint.protocol();
    return new Dialect(protocol, JsonSupport.SCHEMA, false, protocol == Protocol.OPENAI);
  }

  /** The dialect that a response to this one calls for; an equal one if it calls for no change. */
  Dialect after(Response response, Endpoint endpoint) {
    String body = response.text();
    int status = response.status();
    if (mayBeOllama && OLLAMA_FINGERPRINT.matcher(body).find()) {
      return new Dialect(Protocol.OLLAMA, json, oldTokenLimit, false);
    }
    boolean closed = status > 400 && status <= 405 && !HttpFailures.namesMissingModel(body);
    if (closed && protocol != endpoint.protocol()) {
      // A gateway in front of Ollama may pass on only the API that the user named.
      return new Dialect(endpoint.protocol(), json, oldTokenLimit, false);
    } else if (status != 400 && status != 422 && status != 500 && status != 501) {
      return this;
    } else if (!oldTokenLimit
        && body.contains("max_completion_tokens")
        && FIELD_REFUSED.matcher(body).find()) {
      return new Dialect(protocol, json, true, mayBeOllama);
    } else if (FORMAT_REFUSED.matcher(body).find()) {
      boolean hasJsonMode = json == JsonSupport.SCHEMA && protocol != Protocol.ANTHROPIC;
      JsonSupport less = hasJsonMode ? JsonSupport.ANY_OBJECT : JsonSupport.NONE;
      return new Dialect(protocol, less, oldTokenLimit, mayBeOllama);
    }
    return this;
  }
}
