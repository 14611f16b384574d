package crcbot.source;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jgit.errors.NoRemoteRepositoryException;
import org.eclipse.jgit.errors.TransportException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.NullProgressMonitor;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.transport.FetchConnection;
import org.eclipse.jgit.transport.RefSpec;
import org.eclipse.jgit.transport.RemoteRefUpdate;
import org.eclipse.jgit.transport.Transport;

/** A repository on a server. Commits are fetched into memory, without history where possible. */
public final class GitRemote {
  private static final String BASE = "refs/fetched/base";
  private static final int SHALLOW_ATTEMPTS = 2;

  private final GitConnection connection;

  public GitRemote(String url, String token) {
    this.connection = new GitConnection(url, token);
  }

  /** A head, the tip of the branch that it would be merged into, and where the two parted. */
  public record Divergence(GitCommit head, GitCommit base, GitCommit mergeBase) {}

  /** The commit that a branch is at now; empty if there is no such branch. */
  public Optional<String> tip(String branch) throws IOException {
    String name = Constants.R_HEADS + branch;
    return Optional.ofNullable(advertised(List.of(name)).get(name));
  }

  public GitCommit fetch(String branch) throws IOException {
    List<RefSpec> specs = List.of(baseSpec(branch));
    Optional<Repository> shallow = fetchShallow(specs);
    return GitCommit.at(shallow.isPresent() ? shallow.get() : fetchWithHistory(specs), BASE);
  }

  /**
   * Fetches just the three commits if the merge base is known and the server allows it; otherwise
   * the history of both sides.
   *
   * @param headRefs full names of refs that may lead to the head
   */
  public Divergence fetch(
      String head, List<String> headRefs, String baseBranch, Optional<String> mergeBase)
      throws IOException {
    if (mergeBase.isPresent()) {
      Optional<Repository> shallow =
          fetchShallow(
              List.of(baseSpec(baseBranch), spec(head, "head"), spec(mergeBase.get(), "parted")));
      if (shallow.isPresent()) {
        return new Divergence(
            GitCommit.at(shallow.get(), head),
            GitCommit.at(shallow.get(), BASE),
            GitCommit.at(shallow.get(), mergeBase.get()));
      }
    }
    List<RefSpec> specs = new ArrayList<>(List.of(baseSpec(baseBranch)));
    for (String ref : advertised(headRefs).keySet()) {
      specs.add(spec(ref, "head" + specs.size()));
    }
    if (specs.size() == 1) {
      specs.add(spec(head, "head"));
    }
    Repository repository = fetchWithHistory(specs);
    GitCommit headCommit = GitCommit.at(repository, head);
    GitCommit baseCommit = GitCommit.at(repository, BASE);
    return new Divergence(headCommit, baseCommit, headCommit.mergeBaseWith(baseCommit));
  }

  private static RefSpec baseSpec(String branch) {
    return spec(Constants.R_HEADS + branch, "base");
  }

  private static RefSpec spec(String source, String localName) {
    return new RefSpec("+" + source + ":refs/fetched/" + localName);
  }

  /** Tries twice, since a passing fault is no reason to download a whole history. */
  private Optional<Repository> fetchShallow(List<RefSpec> specs) throws IOException {
    for (int attempt = 0; attempt < SHALLOW_ATTEMPTS; attempt++) {
      Repository repository = new ShallowRepository();
      try (Transport transport = connection.open(repository)) {
        transport.setDepth(1);
        transport.fetch(NullProgressMonitor.INSTANCE, specs);
        return Optional.of(repository);
      } catch (TransportException e) {
        if (GitConnection.isDenied(e) || GitConnection.isTimeout(e)) {
          throw unreadable(e);
        }
      }
    }
    return Optional.empty();
  }

  private Repository fetchWithHistory(List<RefSpec> specs) throws IOException {
    Repository repository = new ShallowRepository();
    try (Transport transport = connection.open(repository)) {
      transport.fetch(NullProgressMonitor.INSTANCE, specs);
      return repository;
    } catch (TransportException e) {
      throw unreadable(e);
    }
  }

  private Map<String, String> advertised(List<String> names) throws IOException {
    Map<String, String> tips = new LinkedHashMap<>();
    try (Transport transport = connection.open(new ShallowRepository());
        FetchConnection refs = transport.openFetch(names.stream().map(RefSpec::new).toList())) {
      for (String name : names) {
        Ref ref = refs.getRef(name);
        if (ref != null) {
          tips.put(name, ObjectId.toString(ref.getObjectId()));
        }
      }
    } catch (TransportException e) {
      throw unreadable(e);
    }
    return tips;
  }

  private IOException unreadable(TransportException failure) {
    boolean denied =
        GitConnection.isDenied(failure) || failure instanceof NoRemoteRepositoryException;
    return new IOException(
        "git could not fetch: "
            + connection.describe(failure)
            + (denied ? ". The token needs `contents: read` under `permissions:`." : ""),
        failure);
  }

  /** Adds a commit to a branch, never by force. False if the branch has left the first parent. */
  public boolean advance(String branch, GitCommit commit) throws IOException {
    return push(branch, commit, commit.firstParent(), false);
  }

  /** False if the branch exists already. */
  public boolean create(String branch, GitCommit commit) throws IOException {
    return push(branch, commit, ObjectId.zeroId(), false);
  }

  /** Starts a branch over. False if it is no longer at {@code expected}. */
  public boolean replace(String branch, GitCommit commit, String expected) throws IOException {
    return push(branch, commit, ObjectId.fromString(expected), true);
  }

  private boolean push(String branch, GitCommit commit, ObjectId expected, boolean force)
      throws IOException {
    RemoteRefUpdate update =
        new RemoteRefUpdate(
            commit.repository(), commit.id(), Constants.R_HEADS + branch, force, null, expected);
    try (Transport transport = connection.open(commit.repository())) {
      transport.push(NullProgressMonitor.INSTANCE, List.of(update));
    } catch (TransportException e) {
      if (GitConnection.isDenied(e)) {
        throw new PushRefusedException(
            branch, "the token needs `contents: write` under `permissions:` in the workflow");
      } else if (tip(branch).equals(Optional.of(commit.id()))) {
        // Only the reply was lost.
        return true;
      }
      throw new IOException("git could not push: " + connection.describe(e), e);
    }
    return switch (update.getStatus()) {
      case OK, UP_TO_DATE -> true;
      case REJECTED_NONFASTFORWARD, REJECTED_REMOTE_CHANGED -> false;
      default -> {
        // The server also says no when the branch moves during the push itself.
        if (!tip(branch).orElse(ObjectId.zeroId().name()).equals(expected.name())) {
          yield false;
        }
        throw new PushRefusedException(
            branch, Objects.requireNonNullElse(update.getMessage(), "the server gave no reason"));
      }
    };
  }
}
