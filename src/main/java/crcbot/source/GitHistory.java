package crcbot.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jgit.api.errors.JGitInternalException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.filter.TreeFilter;
import org.jspecify.annotations.Nullable;

/**
 * How the Smalltalk files of a local repository changed on the way to HEAD.
 *
 * <p>It follows first parents. A long history is taken in strides of several commits, so that the
 * work stays bounded. Strides are powers of two and count from the first commit, so that a new
 * commit seldom changes how the earlier ones are grouped.
 */
public final class GitHistory implements AutoCloseable {
  /** The bound on revisions times files. */
  private static final int MAX_WORK = 150_000;

  private final @Nullable Path workTree;
  private final Consumer<String> warnings;
  private @Nullable Repository repository;
  private @Nullable List<Revision> revisions;

  private GitHistory(@Nullable Path workTree, Consumer<String> warnings) {
    this.workTree = workTree;
    this.warnings = warnings;
  }

  /** The history of the repository that holds the folder; empty if none does. */
  public static GitHistory around(Path folder, Consumer<String> warnings) {
    Path root = folder;
    while (root != null && !Files.exists(root.resolve(".git"))) {
      root = root.getParent();
    }
    return new GitHistory(root, warnings);
  }

  /**
   * The revisions, newest first, for a project of that many files. Empty if git's data is faulty.
   */
  public List<Revision> revisions(int files) {
    if (revisions == null && workTree != null) {
      try {
        repository = new FileRepositoryBuilder().setWorkTree(workTree.toFile()).build();
        revisions = read(repository, files);
      } catch (IOException | JGitInternalException e) {
        warnings.accept("git's history is left out: " + e.getMessage());
        revisions = List.of();
      }
    }
    return revisions == null ? List.of() : revisions;
  }

  private static List<Revision> read(Repository repository, int files) throws IOException {
    List<ObjectId> trees = new ArrayList<>();
    try (RevWalk walk = new RevWalk(repository)) {
      walk.setRetainBody(false);
      ObjectId next = repository.resolve(Constants.HEAD);
      while (next != null) {
        RevCommit commit = walk.parseCommit(next);
        trees.add(commit.getTree());
        next = commit.getParentCount() == 0 ? null : commit.getParent(0);
      }
    }
    int stride = 1;
    while (stride < trees.size() && (long) trees.size() * files / stride > MAX_WORK) {
      stride *= 2;
    }
    List<Revision> revisions = new ArrayList<>();
    try (ObjectReader reader = repository.newObjectReader()) {
      int newer = 0;
      for (int older = 1; older < trees.size(); older++) {
        if ((trees.size() - 1 - older) % stride == 0) {
          revisions.add(compare(repository, reader, trees.get(older), trees.get(newer)));
          newer = older;
        }
      }
    }
    return revisions;
  }

  private static Revision compare(
      Repository repository, ObjectReader reader, ObjectId older, ObjectId newer)
      throws IOException {
    Map<String, ObjectId> before = new HashMap<>();
    Map<String, ObjectId> after = new HashMap<>();
    try (TreeWalk walk = new TreeWalk(reader)) {
      walk.reset(older, newer);
      walk.setRecursive(true);
      walk.setFilter(TreeFilter.ANY_DIFF);
      while (walk.next()) {
        addFile(walk, 0, before);
        addFile(walk, 1, after);
      }
    }
    Set<String> removed = new HashSet<>(before.keySet());
    removed.removeAll(after.keySet());
    return new Revision(
        new BlobTree(repository, before),
        new BlobTree(repository, after),
        new TreeDiff(after.keySet(), removed));
  }

  private static void addFile(TreeWalk walk, int side, Map<String, ObjectId> blobs) {
    if ((walk.getRawMode(side) & FileMode.TYPE_MASK) == FileMode.TYPE_FILE) {
      String path = walk.getPathString();
      // FileTree has a file for each method, in a folder with this suffix.
      if (path.endsWith(".st") && !path.contains(".package/")) {
        blobs.put(path, walk.getObjectId(side));
      }
    }
  }

  @Override
  public void close() {
    if (repository != null) {
      repository.close();
    }
  }

  private record BlobTree(Repository repository, Map<String, ObjectId> blobs)
      implements SourceTree {
    @Override
    public List<String> paths() {
      return blobs.keySet().stream().sorted().toList();
    }

    @Override
    public byte[] read(String path) throws IOException {
      ObjectId blob = blobs.get(path);
      if (blob == null) {
        throw new NoSuchFileException(path);
      }
      return GitTree.readBlob(repository, blob);
    }
  }
}
