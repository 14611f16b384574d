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
  public interface Test {
    boolean matches(String author, String body) throws IOException;
  }

  /** One issue as it was when it was read. */
  public final class Issue {
    private final GHIssue issue;

    private Issue(GHIssue issue) {
      this.issue = issue;
    }

    public boolean isOpen() {
      return issue.getState() == GHIssueState.OPEN;
    }

    /** Writes only if the text differs. */
    public void describe(String body) throws IOException {
      if (!Conversation.isSame(bodyOf(issue), body)) {
        client.change(
            PERMISSION, "edit issue #" + issue.getNumber(), body, () -> issue.setBody(body));
      }
    }
  }

  /** Looks under the label, open or closed, and then among the open ones, in case it lost it. */
  public Optional<Issue> find(String label, Test test) throws IOException {
    Optional<Issue> labelled =
        first(repository.queryIssues().label(label).state(GHIssueState.ALL), test);
    return labelled.isPresent()
        ? labelled
        : first(repository.queryIssues().state(GHIssueState.OPEN), test);
  }

  private Optional<Issue> first(GHIssueQueryBuilder query, Test test) throws IOException {
    return client.call(
        PERMISSION,
        () -> {
          for (GHIssue issue : query.list().withPageSize(Client.PAGE_SIZE)) {
            if (!issue.isPullRequest() && test.matches(authorOf(issue), bodyOf(issue))) {
              return Optional.of(new Issue(issue));
            }
          }
          return Optional.empty();
        });
  }

  public void create(String title, String label, String body, Test test) throws IOException {
    client.create(
        PERMISSION,
        "open the issue \"" + title + "\"",
        body,
        () -> new Issue(repository.createIssue(title).label(label).body(body).create()),
        () -> find(label, test));
  }

  static String authorOf(GHIssue issue) throws IOException {
    GHUser user = issue.getUser();
    return user == null ? "" : user.getLogin();
  }

  private static String bodyOf(GHIssue issue) {
    return Objects.requireNonNullElse(issue.getBody(), "");
  }
}
