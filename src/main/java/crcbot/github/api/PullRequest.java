package crcbot.github.api;

import static crcbot.github.api.GitHubRepository.READ_PULLS;
import static crcbot.github.api.GitHubRepository.WRITE_PULLS;

import java.io.IOException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kohsuke.github.GHIssueState;
import org.kohsuke.github.GHPullRequest;
import org.kohsuke.github.GHPullRequestFileDetail;
import org.kohsuke.github.GHRepository;

/** A pull request as it was when it was read. */
public final class PullRequest {
  private final Client client;
  private final String repository;
  private final GHPullRequest pull;
  private final Map<String, String> patches = new HashMap<>();
  private @Nullable Iterator<GHPullRequestFileDetail> unreadFiles;

  PullRequest(Client client, String repository, GHPullRequest pull) {
    this.client = client;
    this.repository = repository;
    this.pull = pull;
  }

  public int number() {
    return pull.getNumber();
  }

  public String url() {
    return client.server().page(repository, "pull/" + number());
  }

  public String title() {
    return Objects.requireNonNullElse(pull.getTitle(), "");
  }

  public String body() {
    return Objects.requireNonNullElse(pull.getBody(), "");
  }

  public String author() throws IOException {
    return Issues.authorOf(pull);
  }

  public boolean isOpen() {
    return pull.getState() == GHIssueState.OPEN;
  }

  public boolean isMerged() {
    return pull.getMergedAt() != null;
  }

  public boolean isDraft() throws IOException {
    return client.call(READ_PULLS, pull::isDraft);
  }

  public String baseBranch() {
    return pull.getBase().getRef();
  }

  public String headBranch() {
    return pull.getHead().getRef();
  }

  public String headCommit() {
    return pull.getHead().getSha();
  }

  /** OWNER/NAME; empty if it was a fork that has been deleted. */
  public Optional<String> headRepository() {
    return Optional.ofNullable(pull.getHead().getRepository()).map(GHRepository::getFullName);
  }

  public boolean isFromFork() {
    return headRepository().filter(repository::equalsIgnoreCase).isEmpty();
  }

  public Conversation conversation() {
    return new Conversation(client, repository, pull);
  }

  public Threads threads() {
    return new Threads(client, repository, pull);
  }

  /** GitHub's hunks for a file; empty if it gives none. Pages are read only as far as needed. */
  public String patch(String path) throws IOException {
    return client.call(
        READ_PULLS,
        () -> {
          if (unreadFiles == null) {
            unreadFiles = pull.listFiles().withPageSize(Client.PAGE_SIZE).iterator();
          }
          while (!patches.containsKey(path) && unreadFiles.hasNext()) {
            GHPullRequestFileDetail file = unreadFiles.next();
            patches.put(file.getFilename(), Objects.requireNonNullElse(file.getPatch(), ""));
          }
          return patches.getOrDefault(path, "");
        });
  }

  /** For when the head has moved. */
  public void forgetPatches() {
    patches.clear();
    unreadFiles = null;
  }

  public void describe(String body) throws IOException {
    client.change(
        WRITE_PULLS, "edit the description of #" + number(), body, () -> pull.setBody(body));
  }

  public void close() throws IOException {
    client.change(WRITE_PULLS, "close #" + number(), "", pull::close);
  }
}
