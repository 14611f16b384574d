package crcbot.github.standin;

/** The kinds of token that a run can have, and what each may write. */
public enum Token {
  WORKFLOW("github-actions[bot]", "contents pull-requests issues"),
  NO_PUSH("github-actions[bot]", "pull-requests"),
  READ_ONLY("github-actions[bot]", ""),
  APP("comment-app[bot]", "contents pull-requests issues"),
  PERSONAL("maintainer", "contents pull-requests issues");

  public final String login;
  private final String scopes;

  Token(String login, String scopes) {
    this.login = login;
    this.scopes = scopes;
  }

  public String secret() {
    // Copilot CLI knows a workflow's token by its prefix.
    return (this == WORKFLOW ? "ghs_" : "") + "secret_" + name();
  }

  boolean mayWrite(String scope) {
    return scopes.contains(scope);
  }
}
