package crcbot.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jgit.errors.AmbiguousObjectException;
import org.eclipse.jgit.errors.IncorrectObjectTypeException;
import org.eclipse.jgit.errors.RevisionSyntaxException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.revwalk.filter.RevFilter;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;

/** A working folder as it was where its branch left another. Paths are those of the folder. */
public final class LocalBase implements SourceTree, AutoCloseable {
  private final Repository repository;
  private final Path folder;
  private final ObjectId commit;
  private final String prefix;
  private final GitTree tree;

  private LocalBase(Repository repository, Path folder, String ref) throws IOException {
    this.repository = repository;
    String relative =
        repository
            .getWorkTree()
            .toPath()
            .toRealPath()
            .relativize(folder)
            .toString()
            .replace(File.separatorChar, '/');
    this.prefix = relative.isEmpty() ? "" : relative + "/";
    this.folder = folder;
    this.commit = mergeBase(ref);
    this.tree = new GitTree(repository, commit, relative);
  }

  /** Opens the merge base of {@code ref} and HEAD, in the repository that holds the folder. */
  public static LocalBase open(Path folder, String ref) throws IOException {
    FileRepositoryBuilder builder = new FileRepositoryBuilder().findGitDir(folder.toFile());
    if (builder.getGitDir() == null) {
      throw new IOException(
          folder + " is not in a git repository, so it has no base to compare with");
    }
    Repository repository = builder.build();
    try {
      if (repository.isBare()) {
        throw new IOException(folder + " is in a bare git repository");
      }
      return new LocalBase(repository, folder, ref);
    } catch (IOException e) {
      repository.close();
      throw e;
    }
  }

  private ObjectId mergeBase(String ref) throws IOException {
    try (RevWalk walk = new RevWalk(repository)) {
      walk.setRevFilter(RevFilter.MERGE_BASE);
      walk.markStart(walk.parseCommit(resolve(ref)));
      walk.markStart(walk.parseCommit(resolve(Constants.HEAD)));
      ObjectId base = walk.next();
      if (base == null) {
        throw new IOException(
            ref + " and HEAD share no commit; in a shallow clone, run git fetch --unshallow");
      }
      return base.copy();
    }
  }

  private ObjectId resolve(String ref) throws IOException {
    try {
      ObjectId commit = repository.resolve(ref + "^{commit}");
      if (commit != null) {
        return commit;
      }
    } catch (RevisionSyntaxException | AmbiguousObjectException | IncorrectObjectTypeException e) {
      throw new IOException("'" + ref + "' does not name one commit", e);
    }
    throw new IOException("git knows no branch, tag or commit '" + ref + "'");
  }

  @Override
  public List<String> paths() {
    return tree.paths().stream().map(path -> path.substring(prefix.length())).toList();
  }

  @Override
  public byte[] read(String path) throws IOException {
    return tree.read(prefix + path);
  }

  /**
   * How the working files, committed or not, differ from this base.
   *
   * <p>Git itself is asked, since attributes, filters, ignore rules and submodules all bear on the
   * answer, and JGit lacks some of them. Where git cannot be run, the bytes are compared.
   */
  public TreeDiff diffTo(SourceTree working) throws IOException {
    Set<String> touched = GitProgram.touchedSince(folder, commit.name());
    Set<String> removed = new HashSet<>(paths());
    Set<String> changed = new HashSet<>();
    for (String path : working.paths()) {
      boolean inBase = removed.remove(path);
      if (touched == null ? !inBase || !isSame(working, path) : touched.contains(path)) {
        changed.add(path);
      }
    }
    if (touched != null) {
      // A sparse checkout lacks files that nobody removed.
      removed.retainAll(touched);
    }
    return new TreeDiff(changed, removed);
  }

  /** Git may have checked a file out with CRLF, which is no change. */
  private boolean isSame(SourceTree working, String path) {
    try {
      byte[] before = read(path);
      byte[] now = working.read(path);
      return Arrays.equals(before, now)
          || new String(now, ISO_8859_1)
              .replace("\r\n", "\n")
              .equals(new String(before, ISO_8859_1));
    } catch (IOException unreadable) {
      // Reading it for the index reports the cause.
      return false;
    }
  }

  @Override
  public void close() {
    repository.close();
  }
}
