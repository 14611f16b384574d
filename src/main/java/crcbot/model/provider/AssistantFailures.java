package crcbot.model.provider;

import crcbot.model.provider.ModelFailure.FailureKind;
import java.util.List;
import java.util.regex.Pattern;

/** Turns what a failed assistant printed into a cause and its remedy. */
final class AssistantFailures {
  private static final String TOKEN =
      "a fine-grained token with the permission \"Copilot Requests\"";

  /** It names both conditions, since Copilot reports a refusal alike for either. */
  private static final String WORKFLOW_REMEDY =
      "give the workflow the permission \"copilot-requests: write\" and have an owner turn on the"
          + " policy \"Allow use of Copilot CLI billed to the organization\"; or pass in"
          + " model-api-key "
          + TOKEN;

  private AssistantFailures() {}

  /** The programs exit with 1 whatever the cause, so only their words tell. */
  static ModelFailure of(
      Assistant assistant, boolean inWorkflow, String output, List<String> secrets) {
    // Copilot follows its error with general advice, whose words would match the wrong cause.
    String error = output.split("(?m)^(To (resolve|authenticate|fix)|Usage:)", 2)[0];
    String quoted = " (" + Secrets.quote(secrets, error.strip().split("\\R\\R", 2)[0]) + ")";
    boolean copilot = assistant == Assistant.COPILOT;
    if (says(error, "unknown option|unexpected argument")) {
      return setup("this version cannot be confined" + quoted, "update " + assistant.program());
    } else if (says(error, "too long|exceeds the limit")) {
      return new ModelFailure(FailureKind.REJECTED, "the request is too long for the model");
    } else if (says(
        error, "ENOTFOUND|ECONN|error sending request|fetch failed|unable to connect")) {
      return new ModelFailure(
          FailureKind.UNAVAILABLE,
          "could not reach its service; check the network and HTTPS_PROXY");
    } else if (says(error, "\\b402\\b|quota|credit|(usage|weekly|hour|hit your.*) limit")) {
      return setup(
          "the allowance is used up" + quoted,
          "wait until it renews, or raise the budget in the account's billing settings");
    } else if (says(error, "model.*(not available|not found|not exist)")) {
      return setup("the model is not available" + quoted, "name another, or none for the default");
    } else if (copilot && says(error, "policy|not (authorized|licensed) to use")) {
      return setup(
          "a policy or the plan denies access",
          inWorkflow
              ? WORKFLOW_REMEDY
              : "check at github.com/settings/copilot that you have a plan and may use Copilot CLI");
    } else if (says(
        error,
        "authenticat|unauthorized|logged in|/login|access token|server-to-server|\\b40[13]\\b")) {
      String signIn =
          copilot
              ? "run \"copilot login\", or set COPILOT_GITHUB_TOKEN to " + TOKEN
              : "run \"claude auth login\"";
      return inWorkflow
          ? setup("the token may not make Copilot requests", WORKFLOW_REMEDY)
          : setup("not signed in, or the login was refused", signIn);
    }
    String words = Secrets.quote(secrets, error);
    return new ModelFailure(
        FailureKind.UNAVAILABLE,
        words.isEmpty() ? "failed without a message" : "failed (" + words + ")");
  }

  private static boolean says(String error, String pattern) {
    return Pattern.compile(pattern, Pattern.CASE_INSENSITIVE).matcher(error).find();
  }

  private static ModelFailure setup(String cause, String remedy) {
    return new ModelFailure(FailureKind.SETUP, cause + "; " + remedy);
  }
}
