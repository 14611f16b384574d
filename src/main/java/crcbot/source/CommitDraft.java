package crcbot.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheEditor;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.lib.CommitBuilder;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.merge.MergeAlgorithm;
import org.eclipse.jgit.merge.MergeFormatter;
import org.eclipse.jgit.merge.MergeResult;
import org.eclipse.jgit.treewalk.TreeWalk;

/** The files of a commit with some replaced, on their way to becoming a new commit. */
public final class CommitDraft {
  private record StoredFile(ObjectId id, FileMode mode) {}

  /** A commit that exists only here, and the commit of the server's whose files it started from. */
  public record NewCommit(GitCommit local, GitCommit start) {}

  private final GitCommit start;
  private final Repository repository;
  private final Map<String, byte[]> written = new TreeMap<>();
  private final Map<String, Optional<StoredFile>> copied = new TreeMap<>();

  public CommitDraft(GitCommit start) {
    this.start = start;
    this.repository = start.repository();
  }

  /** Replaces the bytes of a file, and keeps its mode. */
  public void write(String path, byte[] bytes) {
    written.put(path, bytes);
  }

  /**
   * Takes over what {@code other} did to a path since {@code ancestor}, line by line if both sides
   * changed it.
   *
   * @return false on a conflict, which leaves the draft as it was
   */
  public boolean merge(String path, GitCommit ancestor, GitCommit other) throws IOException {
    Optional<StoredFile> before = entry(ancestor, path);
    Optional<StoredFile> ours = entry(start, path);
    Optional<StoredFile> theirs = entry(other, path);
    if (ours.equals(before) || ours.equals(theirs)) {
      copied.put(path, theirs);
      return true;
    }
    List<RawText> texts = new ArrayList<>();
    for (Optional<StoredFile> side : List.of(before, ours, theirs)) {
      text(side).ifPresent(texts::add);
    }
    if (texts.size() < 3) {
      return false;
    }
    MergeResult<RawText> result =
        new MergeAlgorithm()
            .merge(RawTextComparator.DEFAULT, texts.get(0), texts.get(1), texts.get(2));
    if (!result.containsConflicts()) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      new MergeFormatter().formatMerge(bytes, result, "base", "ours", "theirs", UTF_8);
      write(path, bytes.toByteArray());
    }
    return !result.containsConflicts();
  }

  private Optional<RawText> text(Optional<StoredFile> entry) throws IOException {
    if (entry.isEmpty()
        || (entry.get().mode().getBits() & FileMode.TYPE_MASK) != FileMode.TYPE_FILE
        || repository.open(entry.get().id()).getSize() > SourceTree.MAX_FILE_BYTES) {
      return Optional.empty();
    }
    byte[] bytes = repository.open(entry.get().id()).getBytes(SourceTree.MAX_FILE_BYTES);
    return RawText.isBinary(bytes) ? Optional.empty() : Optional.of(new RawText(bytes));
  }

  private Optional<StoredFile> entry(GitCommit commit, String path) throws IOException {
    try (TreeWalk walk = TreeWalk.forPath(repository, path, commit.root())) {
      return walk == null || walk.isSubtree()
          ? Optional.empty()
          : Optional.of(new StoredFile(walk.getObjectId(0), walk.getFileMode(0)));
    }
  }

  /** The id of the tree that a commit would have now. */
  public String treeId() throws IOException {
    try (ObjectInserter inserter = repository.newObjectInserter()) {
      return writeTree(inserter).name();
    }
  }

  public NewCommit commit(String message, List<GitCommit> parents) throws IOException {
    try (ObjectInserter inserter = repository.newObjectInserter()) {
      CommitBuilder commit = new CommitBuilder();
      commit.setTreeId(writeTree(inserter));
      commit.setParentIds(parents.stream().map(each -> ObjectId.fromString(each.id())).toList());
      // The server makes the commit again, under its own names.
      PersonIdent bot = new PersonIdent("crc-bot", "");
      commit.setAuthor(bot);
      commit.setCommitter(bot);
      commit.setMessage(message);
      ObjectId id = inserter.insert(commit);
      inserter.flush();
      return new NewCommit(GitCommit.at(repository, id.name()), start);
    }
  }

  private ObjectId writeTree(ObjectInserter inserter) throws IOException {
    Map<String, Optional<StoredFile>> changes = new TreeMap<>(copied);
    for (Map.Entry<String, byte[]> file : written.entrySet()) {
      FileMode mode =
          entry(start, file.getKey()).map(StoredFile::mode).orElse(FileMode.REGULAR_FILE);
      ObjectId blob = inserter.insert(Constants.OBJ_BLOB, file.getValue());
      changes.put(file.getKey(), Optional.of(new StoredFile(blob, mode)));
    }
    try (ObjectReader reader = repository.newObjectReader()) {
      DirCache index = DirCache.read(reader, start.root());
      DirCacheEditor editor = index.editor();
      changes.forEach(
          (path, entry) ->
              editor.add(
                  entry.isPresent()
                      ? put(path, entry.get())
                      : new DirCacheEditor.DeletePath(path)));
      editor.finish();
      return index.writeTree(inserter);
    }
  }

  private static DirCacheEditor.PathEdit put(String path, StoredFile entry) {
    return new DirCacheEditor.PathEdit(path) {
      @Override
      public void apply(DirCacheEntry target) {
        target.setFileMode(entry.mode());
        target.setObjectId(entry.id());
      }
    };
  }
}
