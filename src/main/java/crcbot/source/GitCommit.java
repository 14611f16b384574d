package crcbot.source;

import java.io.IOException;
import java.util.Set;
import java.util.TreeSet;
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

  private GitCommit(Repository repository, RevCommit commit) {
    this.repository = repository;
    this.commit = commit;
  }

  static GitCommit at(Repository repository, String revision) throws IOException {
    ObjectId id = repository.resolve(revision);
    if (id == null || !repository.getObjectDatabase().has(id)) {
      throw new IOException("the server no longer has commit " + revision + "; run again");
    }
    return new GitCommit(repository, repository.parseCommit(id));
  }

  public String id() {
    return commit.name();
  }

  public String message() {
    return commit.getFullMessage();
  }

  /** False once a person has amended or rebased it. */
  public boolean isCommittedByUs() {
    return commit.getCommitterIdent().getName().equals(CommitDraft.NAME);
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
    try (TreeWalk walk = new TreeWalk(repository)) {
      walk.addTree(older.root());
      walk.addTree(root());
      walk.setRecursive(true);
      walk.setFilter(TreeFilter.ANY_DIFF);
      while (walk.next()) {
        paths.add(walk.getPathString());
      }
    }
    return paths;
  }

  GitCommit mergeBaseWith(GitCommit other) throws IOException {
    try (RevWalk walk = new RevWalk(repository)) {
      walk.setRevFilter(RevFilter.MERGE_BASE);
      walk.markStart(walk.parseCommit(commit));
      walk.markStart(walk.parseCommit(other.commit));
      RevCommit base = walk.next();
      if (base == null) {
        throw new IOException(id() + " and " + other.id() + " share no history");
      }
      return at(repository, base.name());
    }
  }

  Repository repository() {
    return repository;
  }

  RevTree root() {
    return commit.getTree();
  }

  ObjectId firstParent() {
    return commit.getParent(0);
  }
}
