package crcbot.model.provider;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The coding assistants that can act as a model, and how each is kept from doing anything else. */
public enum Assistant {
  COPILOT(
      "COPILOT_(GITHUB_TOKEN|GH_HOST|HOME|(PKG_)?CACHE_HOME|MODEL|OFFLINE|API_URL|PROVIDER_.*)"
          + "|GH_(HOST|CONFIG_DIR)"),
  CLAUDE(
      "ANTHROPIC_.*|CLAUDE_CONFIG_DIR|CLAUDE_CODE_(USE_.*|SKIP_.*_AUTH|OAUTH_TOKEN|GIT_BASH_PATH)");

  /** What any program needs to start, to find its login in a keychain and to reach its service. */
  private static final String COMMON_VARIABLES =
      "PATH|HOME|USER|LOGNAME|LANG|LC_ALL|TMPDIR|XDG_\\w+_(HOME|DIR)|DBUS_SESSION_BUS_ADDRESS"
          + "|(HTTPS?|NO)_PROXY|SSL_CERT_(FILE|DIR)|NODE_EXTRA_CA_CERTS"
          + "|SYSTEMROOT|COMSPEC|PATHEXT|USERPROFILE|(LOCAL)?APPDATA|TEMP|TMP";

  /** Claude Code needs a cloud's credentials only if the user runs it through that cloud. */
  private static final Map<String, String> CLOUD_VARIABLES =
      Map.of(
          "CLAUDE_CODE_USE_BEDROCK", "AWS_.*",
          "CLAUDE_CODE_USE_VERTEX", "CLOUD_ML_REGION|GOOGLE_.*|VERTEX_.*",
          "CLAUDE_CODE_USE_FOUNDRY", "AZURE_.*");

  private final String ownVariables;

  Assistant(String ownVariables) {
    this.ownVariables = ownVariables;
  }

  /** The program's name, which is the provider's too. */
  public String program() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** No argument holds a repository's text, since on Windows they may pass through a shell. */
  List<String> arguments(Path systemPrompt, Path usageReport) {
    return switch (this) {
      case COPILOT ->
          List.of(
              "--silent",
              "--no-color",
              "--no-auto-update",
              "--no-ask-user",
              "--no-custom-instructions",
              "--no-remote-export",
              "--disable-builtin-mcps",
              // An empty list means every tool. This one names a tool that does not exist.
              "--available-tools=none",
              "--usage-output-file=" + usageReport);
      // No --json-schema, because Claude Code implements it as a tool.
      case CLAUDE ->
          List.of(
              "--print",
              "--safe-mode",
              "--strict-mcp-config",
              "--disable-slash-commands",
              "--no-session-persistence",
              "--tools=",
              "--output-format=json",
              "--system-prompt-file=" + systemPrompt);
    };
  }

  /** The part of the user's environment that the program needs, and our own settings for it. */
  Map<String, String> environment(Map<String, String> users) {
    StringBuilder needed = new StringBuilder(COMMON_VARIABLES + "|" + ownVariables);
    Map<String, String> environment = new HashMap<>();
    if (this == CLAUDE) {
      for (Map.Entry<String, String> cloud : CLOUD_VARIABLES.entrySet()) {
        if (users.containsKey(cloud.getKey())) {
          needed.append('|').append(cloud.getValue());
        }
      }
      // Even without tools, it would read and send any file that the prompt names as @path.
      environment.put("CLAUDE_CODE_DISABLE_ATTACHMENTS", "1");
      environment.put("CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC", "1");
      // With its usual ten retries, a refused login would look like a timeout.
      environment.put("CLAUDE_CODE_MAX_RETRIES", "2");
    }
    Pattern names = Pattern.compile(needed.toString(), Pattern.CASE_INSENSITIVE);
    for (Map.Entry<String, String> variable : users.entrySet()) {
      if (names.matcher(variable.getKey()).matches()) {
        environment.put(variable.getKey(), variable.getValue());
      }
    }
    return environment;
  }
}
