package crcbot.cli;

import crcbot.http.ProxySettings;
import crcbot.http.Retries;
import crcbot.model.CardCache;
import crcbot.model.ModelService;
import crcbot.model.provider.Assistant;
import crcbot.model.provider.AssistantProvider;
import crcbot.model.provider.Endpoint;
import crcbot.model.provider.Endpoint.Protocol;
import crcbot.model.provider.HttpProvider;
import crcbot.model.provider.ModelClient;
import crcbot.model.provider.Provider;
import crcbot.writer.CardWriter;
import crcbot.writer.StaticWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Turns the model options into a writer. It stands apart from {@link WriterOptions} because picocli
 * loads the type of every member there, even in a run without a model.
 */
final class ModelSetup {
  private final WriterOptions options;
  private final Terminal terminal;

  /** Null if the Action has no key, and uses the static writer. */
  private final @Nullable Provider provider;

  private final @Nullable ModelService service;

  ModelSetup(WriterOptions options, Terminal terminal) {
    this.options = options;
    this.terminal = terminal;
    this.provider = provider();
    this.service =
        provider == null
            ? null
            : new ModelService(
                new ModelClient(provider, terminal::warn),
                new CardCache(cacheHome(), options.refresh),
                !options.skipVerification,
                terminal::warn);
  }

  CardWriter.Factory writers() {
    return service == null ? StaticWriter::new : service.writers(StaticWriter::new);
  }

  /** Ends the use of the model, and returns a line on its cost if it wrote anything. */
  Optional<String> finish() {
    if (provider == null || service == null) {
      return Optional.empty();
    }
    provider.close();
    return service.usage();
  }

  private @Nullable Provider provider() {
    return switch (options.provider.strip().toLowerCase(Locale.ROOT)) {
      case "openai" -> api(Protocol.OPENAI);
      case "anthropic" -> api(Protocol.ANTHROPIC);
      case "ollama" -> api(Protocol.OLLAMA);
      case "copilot" -> assistant(Assistant.COPILOT);
      case "claude" -> assistant(Assistant.CLAUDE);
      default ->
          throw options.invalid(
              "model-provider must be openai or anthropic for an API, or ollama, copilot or claude");
    };
  }

  private @Nullable Provider api(Protocol protocol) {
    Endpoint endpoint = endpoint(protocol);
    boolean needsKey = protocol != Protocol.OLLAMA && endpoint.url().equals(protocol.defaultUrl());
    if (needsKey && endpoint.key().isEmpty()) {
      if (!options.inWorkflow) {
        throw new UsageException("the model needs a key; set " + WriterOptions.KEY_VARIABLE);
      }
      // GitHub withholds secrets from some runs, which should still get their review.
      terminal.warn("model-api-key is empty, so the static writer is used");
      return null;
    }
    if (endpoint.exposesKey()) {
      terminal.warn("the model's URL is not https, so its key travels unencrypted");
    }
    return new HttpProvider(endpoint, new ProxySettings(terminal::variable), Retries.SLEEPING);
  }

  private Endpoint endpoint(Protocol protocol) {
    if (options.model.isBlank()) {
      throw options.invalid("model must name the model to use");
    }
    String url = options.url.isBlank() ? protocol.defaultUrl() : options.url.strip();
    String key =
        options.key.isBlank()
            ? terminal.variable(WriterOptions.KEY_VARIABLE).orElse("")
            : options.key;
    Duration timeout = timeoutOr(Endpoint.DEFAULT_TIMEOUT);
    try {
      Endpoint endpoint = new Endpoint(protocol, options.model.strip(), url, key.strip(), timeout);
      return options.timeoutSeconds == null ? endpoint.withUsualTimeout() : endpoint;
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  private Provider assistant(Assistant assistant) {
    String name = assistant.program();
    if (!options.url.isBlank()) {
      throw options.invalid("model-url does not apply to " + name + ", which has its own settings");
    } else if (options.inWorkflow && assistant == Assistant.CLAUDE) {
      throw options.invalid("model-provider claude is for your own machine; here, use anthropic");
    }
    Optional<Path> executable = Executables.find(name, terminal);
    if (executable.isEmpty()) {
      throw new UsageException(
          options.inWorkflow
              ? "this action has no copilot; in the workflow, use crc-bot/copilot in place of crc-bot"
              : name + " is not on PATH; install it and sign in, or choose another provider");
    }
    return new AssistantProvider(
        assistant,
        executable.get(),
        options.model.strip(),
        options.inWorkflow ? withCopilotLogin() : terminal.variables(),
        timeoutOr(AssistantProvider.DEFAULT_TIMEOUT),
        options.inWorkflow);
  }

  /** The token is model-api-key, else the step's COPILOT_GITHUB_TOKEN, else the workflow's own. */
  private Map<String, String> withCopilotLogin() {
    Map<String, String> variables = new HashMap<>(terminal.variables());
    if (!options.key.isBlank()) {
      variables.put("COPILOT_GITHUB_TOKEN", options.key.strip());
    } else if (terminal.variable("COPILOT_GITHUB_TOKEN").isEmpty()) {
      variables.put("COPILOT_GITHUB_TOKEN", options.workflowToken);
      // The token of an enterprise's host must not go to github.com.
      String server = terminal.variable("GITHUB_SERVER_URL").orElse("https://github.com");
      variables.put("COPILOT_GH_HOST", server.replaceFirst("^https?://", ""));
    }
    return variables;
  }

  private Duration timeoutOr(Duration usual) {
    return options.timeoutSeconds == null ? usual : Duration.ofSeconds(options.timeoutSeconds);
  }

  /** A relative folder would land in the repository, so it counts as unset. */
  private @Nullable Path cacheHome() {
    for (String name : List.of("XDG_CACHE_HOME", "HOME", "LOCALAPPDATA")) {
      try {
        Path folder = Path.of(terminal.variable(name).orElse(""));
        if (folder.isAbsolute()) {
          return name.equals("HOME") ? folder.resolve(".cache") : folder;
        }
      } catch (InvalidPathException unspellableInThisLocale) {
        return null;
      }
    }
    return null;
  }
}
