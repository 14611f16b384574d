package crcbot.source;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevTree;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.revwalk.filter.RevFilter;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.filter.TreeFilter;

/** A commit that was fetched or made here. */
public final class GitCommit {
  private final Repository repository;
  private final RevCommit commit;
  private final String id;

  /**
   * What a tree holds at one path, in git's own terms.
   *
   * @param mode such as "100644"
   * @param type "blob", or "commit" for a submodule
   */
  public record TreeEntry(String path, String mode, String type, String id) {
    public boolean isRemoved() {
      return id.equals(ObjectId.zeroId().name());
    }
  }

  private GitCommit(Repository repository, RevCommit commit, String id) {
    this.repository = repository;
    this.commit = commit;
    this.id = id;
  }

  static GitCommit at(Repository repository, String revision) throws IOException {
    ObjectId id = repository.resolve(revision);
    if (id == null || !repository.getObjectDatabase().has(id)) {
      throw new IOException("the server no longer has commit " + revision + "; run again");
    }
    return new GitCommit(repository, repository.parseCommit(id), id.name());
  }

  public String id() {
    return id;
  }

  /** This commit as a server made it again: the same files and parents under another id. */
  public GitCommit withId(String serversId) {
    return new GitCommit(repository, commit, serversId);
  }

  public String treeId() {
    return root().name();
  }

  public List<String> parentIds() {
    return Stream.of(commit.getParents()).map(RevCommit::name).toList();
  }

  public byte[] blob(String blobId) throws IOException {
    return repository.open(ObjectId.fromString(blobId)).getBytes(Integer.MAX_VALUE);
  }

  public String message() {
    return commit.getFullMessage();
  }

  public String committerName() {
    return commit.getCommitterIdent().getName();
  }

  /** The files below {@code folder}, such as "src"; empty for all. */
  public GitTree tree(String folder) throws IOException {
    return new GitTree(repository, commit, folder);
  }

  /** Any file by its path, with none listed. */
  public SourceTree unlisted() throws IOException {
    // Git allows no such folder, so the listing ends at once.
    return tree(".git");
  }

  public boolean hasFolder(String folder) throws IOException {
    if (folder.isEmpty()) {
      return true;
    }
    try (TreeWalk walk = TreeWalk.forPath(repository, folder, commit.getTree())) {
      return walk != null && walk.isSubtree();
    }
  }

  /** Every path, Smalltalk or not, that was added, changed or removed. */
  public Set<String> changesSince(GitCommit older) throws IOException {
    Set<String> paths = new TreeSet<>();
    entriesChangedSince(older).forEach(entry -> paths.add(entry.path()));
    return paths;
  }

  public List<TreeEntry> entriesChangedSince(GitCommit older) throws IOException {
    List<TreeEntry> entries = new ArrayList<>();
    try (TreeWalk walk = new TreeWalk(repository)) {
      walk.addTree(older.root());
      walk.addTree(root());
      walk.setRecursive(true);
      walk.setFilter(TreeFilter.ANY_DIFF);
      while (walk.next()) {
        FileMode mode = walk.getFileMode(1);
        String type = mode == FileMode.GITLINK ? Constants.TYPE_COMMIT : Constants.TYPE_BLOB;
        entries.add(
            new TreeEntry(walk.getPathString(), mode.toString(), type, walk.getObjectId(1).name()));
      }
    }
    return entries;
  }

  Optional<GitCommit> mergeBaseWith(GitCommit other) throws IOException {
    try (RevWalk walk = new RevWalk(repository)) {
      walk.setRevFilter(RevFilter.MERGE_BASE);
      walk.markStart(walk.parseCommit(commit));
      walk.markStart(walk.parseCommit(other.commit));
      RevCommit base = walk.next();
      return base == null ? Optional.empty() : Optional.of(at(repository, base.name()));
    }
  }

  Repository repository() {
    return repository;
  }

  RevTree root() {
    return commit.getTree();
  }
}
