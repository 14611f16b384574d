package crcbot.github.api;

import crcbot.github.api.ApiException.Kind;
import crcbot.source.GitRemote;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.kohsuke.github.GHIssueState;
import org.kohsuke.github.GHPermissionType;
import org.kohsuke.github.GHPullRequest;
import org.kohsuke.github.GHPullRequestQueryBuilder;
import org.kohsuke.github.GHRepository;

/** One repository, as the API shows it. */
public final class GitHubRepository {
  static final String READ_PULLS = "pull-requests: read";
  static final String WRITE_PULLS = "pull-requests: write";
  private static final String READ_CONTENTS = "contents: read";

  private final Client client;
  private final GHRepository repository;
  private final String name;
  private final Authorship authorship;

  private GitHubRepository(Client client, GHRepository repository, String name) {
    this.client = client;
    this.repository = repository;
    this.name = Objects.requireNonNullElse(repository.getFullName(), name);
    this.authorship = new Authorship(client);
  }

  /** {@code name} is OWNER/NAME. */
  public static GitHubRepository open(Client client, String name) throws IOException {
    try {
      return new GitHubRepository(
          client, client.call(READ_CONTENTS, () -> client.library().getRepository(name)), name);
    } catch (ApiException e) {
      throw e.is(Kind.ABSENT)
          ? new ApiException(
              Kind.ABSENT, "there is no repository " + name + ", or the token may not see it")
          : e;
    }
  }

  /** OWNER/NAME, as it is called today. */
  public String name() {
    return name;
  }

  public String owner() {
    return name.substring(0, name.indexOf('/'));
  }

  public String defaultBranch() {
    return repository.getDefaultBranch();
  }

  public boolean isArchived() {
    return repository.isArchived();
  }

  public Authorship authorship() {
    return authorship;
  }

  public Branches branches(GitRemote git) {
    return new Branches(client, repository, name, git);
  }

  /** The line of a commit message that credits a person, without making the commit unsigned. */
  public String coAuthor(String login) throws IOException {
    String account = login;
    try {
      // Only an address with the id stays the person's after a change of name.
      account =
          client.call(READ_CONTENTS, () -> client.library().getUser(login)).getId() + "+" + login;
    } catch (ApiException e) {
      if (!e.is(Kind.ABSENT) && !e.is(Kind.FORBIDDEN)) {
        throw e;
      }
    }
    return "Co-authored-by: "
        + login
        + " <"
        + account
        + "@"
        + client.server().noReplyHost()
        + ">\n";
  }

  public Issues issues() {
    return new Issues(client, repository);
  }

  public PullRequest pullRequest(int number) throws IOException {
    try {
      return wrap(client.call(READ_PULLS, () -> repository.getPullRequest(number)));
    } catch (ApiException e) {
      throw e.is(Kind.ABSENT)
          ? new ApiException(Kind.ABSENT, name + " has no pull request #" + number)
          : e;
    }
  }

  /** The open pull requests from {@code head}, which is OWNER:BRANCH, or empty for any. */
  public List<PullRequest> openPullRequests(String head) throws IOException {
    return pullRequests(GHIssueState.OPEN, head);
  }

  /** Every pull request ever made from a branch of this repository, newest first. */
  public List<PullRequest> pullRequestsFrom(String branch) throws IOException {
    return pullRequests(GHIssueState.ALL, owner() + ":" + branch).stream()
        .filter(pull -> !pull.isFromFork() && pull.headBranch().equals(branch))
        .sorted(Comparator.comparingInt(PullRequest::number).reversed())
        .toList();
  }

  private List<PullRequest> pullRequests(GHIssueState state, String head) throws IOException {
    GHPullRequestQueryBuilder query = repository.queryPullRequests().state(state);
    if (!head.isEmpty()) {
      query.head(head);
    }
    return client
        .call(READ_PULLS, () -> query.list().withPageSize(Client.PAGE_SIZE).toList())
        .stream()
        .map(this::wrap)
        .toList();
  }

  /** Opens a pull request. Empty in a dry run. */
  public Optional<PullRequest> propose(String branch, String base, String title, String body)
      throws IOException {
    return client.create(
        WRITE_PULLS,
        "open the pull request \"" + title + "\"",
        body,
        () -> wrap(repository.createPullRequest(title, branch, base, body)),
        () -> pullRequestsFrom(branch).stream().filter(PullRequest::isOpen).findFirst());
  }

  private PullRequest wrap(GHPullRequest pull) {
    return new PullRequest(client, name, pull);
  }

  /** Where a commit left a branch; empty if GitHub cannot say, as for a huge difference. */
  public Optional<String> mergeBase(String branch, String commit) {
    repository.setCompareUsePaginatedCommits(true);
    try {
      String sha = repository.getCompare(branch, commit).getMergeBaseCommit().getSHA1();
      return sha.matches("[0-9a-f]{40}") ? Optional.of(sha) : Optional.empty();
    } catch (IOException | RuntimeException gitCanTell) {
      return Optional.empty();
    }
  }

  /** Asks GitHub, since an event's author_association misreports private members. */
  public boolean canWrite(String login) throws IOException {
    try {
      GHPermissionType permission =
          client.call(READ_CONTENTS, () -> repository.getPermission(login));
      return permission == GHPermissionType.ADMIN || permission == GHPermissionType.WRITE;
    } catch (ApiException e) {
      if (e.is(Kind.ABSENT)) {
        return false;
      }
      throw e;
    }
  }
}
