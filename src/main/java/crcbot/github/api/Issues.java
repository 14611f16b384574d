package crcbot.github.api;

import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import org.kohsuke.github.GHIssue;
import org.kohsuke.github.GHIssueQueryBuilder;
import org.kohsuke.github.GHIssueState;
import org.kohsuke.github.GHRepository;
import org.kohsuke.github.GHUser;

/** The issues of a repository, without the pull requests that GitHub lists among them. */
public final class Issues {
  private static final String PERMISSION = "issues: write";

  private final Client client;
  private final GHRepository repository;

  Issues(Client client, GHRepository repository) {
    this.client = client;
    this.repository = repository;
  }

  /** Recognises the issue that is looked for. */
  @FunctionalInterface
  public interface Matcher {
    boolean matches(String author, String body) throws IOException;
  }

  /** Opens the issue, or edits it if its text differs. False if a person has closed it. */
  public boolean keep(String title, String label, String body, Matcher matcher) throws IOException {
    GHIssue issue = find(label, matcher).orElse(null);
    if (issue == null) {
      client.create(
          PERMISSION,
          "open the issue \"" + title + "\"",
          body,
          () -> repository.createIssue(title).label(label).body(body).create(),
          () -> find(label, matcher));
    } else if (issue.getState() != GHIssueState.OPEN) {
      return false;
    } else if (!Conversation.isSame(bodyOf(issue), body)) {
      client.change(
          PERMISSION, "edit issue #" + issue.getNumber(), body, () -> issue.setBody(body));
    }
    return true;
  }

  /** Looks under the label, open or closed, and then among the open ones, in case it lost it. */
  private Optional<GHIssue> find(String label, Matcher matcher) throws IOException {
    Optional<GHIssue> labelled =
        first(repository.queryIssues().label(label).state(GHIssueState.ALL), matcher);
    return labelled.isPresent()
        ? labelled
        : first(repository.queryIssues().state(GHIssueState.OPEN), matcher);
  }

  private Optional<GHIssue> first(GHIssueQueryBuilder query, Matcher matcher) throws IOException {
    return client.call(
        PERMISSION,
        () -> {
          for (GHIssue issue : query.list().withPageSize(Client.PAGE_SIZE)) {
            if (!issue.isPullRequest() && matcher.matches(authorOf(issue), bodyOf(issue))) {
              return Optional.of(issue);
            }
          }
          return Optional.empty();
        });
  }

  static String authorOf(GHIssue issue) throws IOException {
    GHUser user = issue.getUser();
    return user == null ? "" : user.getLogin();
  }

  private static String bodyOf(GHIssue issue) {
    return Objects.requireNonNullElse(issue.getBody(), "");
  }
}
