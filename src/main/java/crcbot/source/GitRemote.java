package crcbot.source;

import crcbot.http.ProxySettings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jgit.errors.NoRemoteRepositoryException;
import org.eclipse.jgit.errors.TransportException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.NullProgressMonitor;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.transport.FetchConnection;
import org.eclipse.jgit.transport.FilterSpec;
import org.eclipse.jgit.transport.RefSpec;
import org.eclipse.jgit.transport.RemoteRefUpdate;
import org.eclipse.jgit.transport.Transport;

/** A repository on a server. Commits are fetched into memory, without history where possible. */
public final class GitRemote {
  private static final String BASE = "refs/fetched/base";

  private final GitConnection connection;

  public GitRemote(String url, String token, ProxySettings proxies) {
    this.connection = new GitConnection(url, token, proxies);
  }

  /** A head, the tip of the branch that it would be merged into, and where the two parted. */
  public record Divergence(GitCommit head, GitCommit base, GitCommit mergeBase) {}

  /** The commit that a branch is at now; empty if there is no such branch. */
  public Optional<String> tip(String branch) throws IOException {
    return tipOfRef(Constants.R_HEADS + branch);
  }

  /** The same for a full name, such as "refs/pull/1/head". */
  public Optional<String> tipOfRef(String name) throws IOException {
    return Optional.ofNullable(tips(List.of(name)).get(name));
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
    for (String ref : tips(headRefs).keySet()) {
      specs.add(spec(ref, "head" + specs.size()));
    }
    if (specs.size() == 1) {
      specs.add(spec(head, "head"));
    }
    Repository repository = fetchWithHistory(specs);
    GitCommit headCommit = GitCommit.at(repository, head);
    GitCommit baseCommit = GitCommit.at(repository, BASE);
    Optional<GitCommit> parted =
        mergeBase.isPresent()
            ? Optional.of(GitCommit.at(repository, mergeBase.get()))
            : headCommit.mergeBaseWith(baseCommit);
    if (parted.isEmpty()) {
      throw new IOException(head + " and " + baseBranch + " share no history");
    }
    return new Divergence(headCommit, baseCommit, parted.get());
  }

  /** Reads the history of two branches, without their files if the server allows that. */
  public ForkPoint forkPoint(String branch, String baseBranch, Predicate<String> isFirst)
      throws IOException {
    List<RefSpec> specs = List.of(spec(Constants.R_HEADS + branch, "head"), baseSpec(baseBranch));
    Repository history;
    try {
      history =
          connection.read(
              (transport, repository) -> {
                transport.setFilterSpec(FilterSpec.fromFilterLine("tree:0"));
                transport.fetch(NullProgressMonitor.INSTANCE, specs);
                return repository;
              });
    } catch (TransportException noFilters) {
      history = fetchWithHistory(specs);
    }
    return ForkPoint.find(
        GitCommit.at(history, "refs/fetched/head"), GitCommit.at(history, BASE), isFirst);
  }

  private static RefSpec baseSpec(String branch) {
    return spec(Constants.R_HEADS + branch, "base");
  }

  private static RefSpec spec(String source, String localName) {
    return new RefSpec("+" + source + ":refs/fetched/" + localName);
  }

  /** Empty if the server cannot leave the history out. */
  private Optional<Repository> fetchShallow(List<RefSpec> specs) throws IOException {
    try {
      return connection.read(
          (transport, repository) -> {
            transport.setDepth(1);
            transport.fetch(NullProgressMonitor.INSTANCE, specs);
            return Optional.of(repository);
          });
    } catch (TransportException e) {
      if (GitConnection.isLasting(e)) {
        throw unreadable(e);
      }
      return Optional.empty();
    }
  }

  private Repository fetchWithHistory(List<RefSpec> specs) throws IOException {
    return read(
        (transport, repository) -> {
          transport.fetch(NullProgressMonitor.INSTANCE, specs);
          return repository;
        });
  }

  /** The commits of those of the refs, given by their full names, that exist. */
  public Map<String, String> tips(List<String> names) throws IOException {
    return read(
        (transport, repository) -> {
          Map<String, String> tips = new LinkedHashMap<>();
          try (FetchConnection refs =
              transport.openFetch(names.stream().map(RefSpec::new).toList())) {
            for (String name : names) {
              Ref ref = refs.getRef(name);
              if (ref != null) {
                tips.put(name, ObjectId.toString(ref.getObjectId()));
              }
            }
          }
          return tips;
        });
  }

  private <T> T read(GitConnection.Read<T> read) throws IOException {
    try {
      return connection.read(read);
    } catch (TransportException e) {
      throw unreadable(e);
    }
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

  /**
   * Deletes a branch if it is still at {@code tip}.
   *
   * @return why it was not deleted, in the server's words; empty if it was
   */
  public Optional<String> delete(String branch, GitCommit tip) throws IOException {
    String ref = Constants.R_HEADS + branch;
    RemoteRefUpdate update =
        new RemoteRefUpdate(
            tip.repository(), (String) null, ref, false, null, ObjectId.fromString(tip.id()));
    try (Transport transport = connection.open(tip.repository())) {
      // The rule that refuses a push is in the "remote:" lines, not in the status.
      String remote = transport.push(NullProgressMonitor.INSTANCE, List.of(update)).getMessages();
      String reason = Objects.requireNonNullElse(update.getMessage(), update.getStatus().name());
      return update.getStatus() == RemoteRefUpdate.Status.OK
          ? Optional.empty()
          : Optional.of((remote + " " + reason).strip().replaceAll("\\s+", " "));
    } catch (TransportException e) {
      return Optional.of(connection.describe(e));
    }
  }
}
