package crcbot.github.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import crcbot.github.api.ApiException.Kind;
import crcbot.source.CommitDraft.NewCommit;
import crcbot.source.GitCommit;
import crcbot.source.GitRemote;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kohsuke.github.GHCommitBuilder;
import org.kohsuke.github.GHRepository;
import org.kohsuke.github.GHTreeBuilder;

/**
 * Puts commits on branches through the git data API, because GitHub signs a commit that it makes
 * for a workflow or an App. Nothing here forces a branch.
 *
 * <p>A commit is built locally first. Its changed files go up as a tree, whose id must equal that
 * of the local tree, so no byte can have changed on the way. GitHub then makes a commit of that
 * tree, and the branch is moved to it if it is still at the first parent.
 */
public final class Branches {
  private static final String PERMISSION = "contents: write";

  private final Client client;
  private final GHRepository repository;
  private final String name;
  private final GitRemote git;

  Branches(Client client, GHRepository repository, String name, GitRemote git) {
    this.client = client;
    this.repository = repository;
    this.name = name;
    this.git = git;
  }

  /**
   * Adds a commit to a branch.
   *
   * @return the commit as GitHub made it; empty if the branch is no longer at its first parent
   * @throws ApiException of the kind FORBIDDEN if the token or a rule does not allow it
   */
  public Optional<GitCommit> advance(String branch, NewCommit next) throws IOException {
    GitCommit local = next.local();
    if (client.previews("push to " + branch, local.message())) {
      return Optional.of(local);
    }
    Optional<String> parent = Optional.of(local.parentIds().get(0));
    GitCommit commit = upload(next);
    // GitHub would also fast-forward a branch that a person has reset, and so undo the reset.
    if (!git.tip(branch).equals(parent)) {
      return Optional.empty();
    }
    // The library would first read the ref, from a path that GitHub no longer documents.
    String ref = "/repos/" + name + "/git/refs/heads/" + Server.escaped(branch);
    Map<String, Object> fields = Map.of("sha", commit.id(), "force", false);
    return move(branch, parent, commit, () -> client.send("PATCH", ref, fields))
        ? Optional.of(commit)
        : Optional.empty();
  }

  /** Starts a branch at a commit that GitHub has. False if the branch is somewhere else already. */
  public boolean create(String branch, GitCommit commit) throws IOException {
    return move(
        branch,
        Optional.empty(),
        commit,
        () -> repository.createRef("refs/heads/" + branch, commit.id()));
  }

  /** False if the branch has left {@code tip}. Only git can make a deletion depend on that. */
  public boolean delete(String branch, GitCommit tip) throws IOException {
    Optional<String> refusal = git.delete(branch, tip);
    if (refusal.isEmpty()) {
      return true;
    }
    Optional<String> now = git.tip(branch);
    if (now.equals(Optional.of(tip.id()))) {
      throw refused(branch, refusal.get());
    }
    return now.isEmpty();
  }

  /** GitHub gives 422 for a lost race and for a rule alike, so the branch has to tell which. */
  private boolean move(String branch, Optional<String> from, GitCommit to, Client.Call<?> request)
      throws IOException {
    try {
      if (from.isEmpty()) {
        client.repeatable(PERMISSION, request);
      } else {
        client.call(PERMISSION, request);
      }
      return true;
    } catch (ApiException e) {
      Optional<String> now = git.tip(branch);
      if (!now.equals(from)) {
        return now.equals(Optional.of(to.id()));
      }
      throw e.is(Kind.REJECTED) ? refused(branch, String.valueOf(e.getMessage())) : e;
    }
  }

  private static ApiException refused(String branch, String reason) {
    return new ApiException(Kind.FORBIDDEN, "the push to " + branch + " was refused: " + reason);
  }

  /** Has GitHub make the same commit, on no branch yet. Not for a dry run. */
  public GitCommit upload(NewCommit next) throws IOException {
    GitCommit local = next.local();
    String tree = uploadTree(local, next.start());
    // GitHub signs only a commit that names no author or committer.
    GHCommitBuilder commit = repository.createCommit().message(local.message()).tree(tree);
    local.parentIds().forEach(commit::parent);
    return local.withId(client.repeatable(PERMISSION, commit::create).getSHA1());
  }

  /** The methods that are not deprecated spend a request on each file, and know few modes. */
  @SuppressWarnings("deprecation")
  private String uploadTree(GitCommit local, GitCommit start) throws IOException {
    List<GitCommit.TreeEntry> entries = local.entriesChangedSince(start);
    if (entries.isEmpty()) {
      return start.treeId();
    }
    GHTreeBuilder tree = repository.createTree().baseTree(start.treeId());
    for (GitCommit.TreeEntry entry : entries) {
      if (entry.isRemoved()) {
        tree.delete(entry.path());
      } else if (!entry.type().equals("blob")) {
        tree.entry(entry.path(), entry.mode(), entry.type(), entry.id(), null);
      } else {
        byte[] bytes = local.blob(entry.id());
        String text = new String(bytes, UTF_8);
        if (isPlain(text)) {
          tree.entry(entry.path(), entry.mode(), "blob", null, text);
        } else {
          client.repeatable(PERMISSION, repository.createBlob().binaryContent(bytes)::create);
          tree.entry(entry.path(), entry.mode(), "blob", entry.id(), null);
        }
      }
    }
    String id = client.repeatable(PERMISSION, tree::create).getSha();
    if (!local.treeId().equals(id)) {
      throw new ApiException(
          Kind.FATAL, "GitHub stored other files than were sent, so nothing was committed");
    }
    return id;
  }

  /** Whether a file can travel as a JSON string: UTF-8 with LF endings and no byte-order mark. */
  private static boolean isPlain(String text) {
    return !text.isEmpty()
        && text.chars().noneMatch(c -> c == '\r' || c == 0 || c == 0xFEFF || c == 0xFFFD);
  }
}
