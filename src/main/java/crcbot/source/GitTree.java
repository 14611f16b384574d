package crcbot.source;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.eclipse.jgit.lib.AnyObjectId;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevTree;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.filter.PathFilter;

/** The files of a commit. Paths are those of the repository. */
public final class GitTree implements SourceTree {
  private final Repository repository;
  private final RevTree tree;
  private final NavigableMap<String, ObjectId> blobs = new TreeMap<>();
  private final Set<String> markdown = new TreeSet<>();

  /** Lists only what is below {@code folder}, such as "src"; empty for the whole commit. */
  GitTree(Repository repository, AnyObjectId commit, String folder) throws IOException {
    this.repository = repository;
    try (RevWalk commits = new RevWalk(repository);
        TreeWalk walk = new TreeWalk(repository)) {
      tree = commits.parseTree(commit);
      walk.addTree(tree);
      walk.setRecursive(true);
      if (!folder.isEmpty()) {
        walk.setFilter(PathFilter.create(folder));
      }
      while (walk.next()) {
        if (isRegularFile(walk) && walk.getPathString().endsWith(".st")) {
          blobs.put(walk.getPathString(), walk.getObjectId(0));
        } else if (isRegularFile(walk) && walk.getPathString().endsWith(".md")) {
          markdown.add(walk.getPathString());
        }
      }
    }
  }

  private static boolean isRegularFile(TreeWalk walk) {
    return (walk.getRawMode(0) & FileMode.TYPE_MASK) == FileMode.TYPE_FILE;
  }

  @Override
  public List<String> paths() {
    return List.copyOf(blobs.keySet());
  }

  @Override
  public List<String> markdownPaths() {
    return List.copyOf(markdown);
  }

  @Override
  public byte[] read(String path) throws IOException {
    ObjectId blob = blobs.get(path);
    return readBlob(repository, blob == null ? locate(path) : blob);
  }

  static byte[] readBlob(Repository repository, ObjectId blob) throws IOException {
    ObjectLoader loader = repository.open(blob, Constants.OBJ_BLOB);
    if (loader.getSize() > MAX_FILE_BYTES) {
      throw new FileTooLargeException(loader.getSize());
    }
    return loader.getBytes(MAX_FILE_BYTES);
  }

  private ObjectId locate(String path) throws IOException {
    try (TreeWalk walk = TreeWalk.forPath(repository, path, tree)) {
      if (walk == null || !isRegularFile(walk)) {
        throw new NoSuchFileException(path);
      }
      return walk.getObjectId(0);
    }
  }

  /** How this tree differs from an older one, without reading a file. */
  public TreeDiff since(GitTree older) {
    Set<String> changed = new HashSet<>(blobs.keySet());
    changed.removeIf(path -> Objects.equals(blobs.get(path), older.blobs.get(path)));
    Set<String> removed = new HashSet<>(older.blobs.keySet());
    removed.removeAll(blobs.keySet());
    return new TreeDiff(changed, removed);
  }
}
