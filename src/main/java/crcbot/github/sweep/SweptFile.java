package crcbot.github.sweep;

import crcbot.card.SpliceCheck;
import crcbot.source.FileTooLargeException;
import crcbot.source.GitCommit;
import crcbot.source.GitRemote;
import crcbot.source.SourceTree;
import crcbot.tonel.ReadResult;
import crcbot.tonel.TonelFile;
import crcbot.tonel.TonelReader;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A file that differs on the sweep branch, and whose work that is. */
final class SweptFile {
  private final String path;
  private final @Nullable TonelFile before;
  private final @Nullable TonelFile after;
  private @Nullable Proposal proposal;

  private SweptFile(String path, @Nullable TonelFile before, @Nullable TonelFile after) {
    this.path = path;
    this.before = before;
    this.after = after;
  }

  static List<SweptFile> allOn(GitRemote.Divergence branch, List<Proposal> described)
      throws IOException {
    SourceTree older = branch.mergeBase().unlisted();
    SourceTree newer = branch.head().unlisted();
    List<SweptFile> files = new ArrayList<>();
    for (String path : branch.head().changesSince(branch.mergeBase())) {
      SweptFile file = new SweptFile(path, tonel(older, path), tonel(newer, path));
      file.identify(branch.head(), described);
      files.add(file);
    }
    return files;
  }

  private static @Nullable TonelFile tonel(SourceTree tree, String path) throws IOException {
    try {
      return path.endsWith(".st")
              && TonelReader.read(path, tree.read(path)) instanceof ReadResult.Parsed parsed
          ? parsed.file()
          : null;
    } catch (NoSuchFileException | FileTooLargeException notOurs) {
      return null;
    }
  }

  /** The commit is believed over the description, which may be missing or a run behind. */
  private void identify(GitCommit tip, List<Proposal> described) {
    if (after == null || after.comment().isEmpty() || !after.header().kind().definesClass()) {
      return;
    }
    String name = after.header().name();
    for (Proposal each : described) {
      if (each.isFor(name, path) && !each.is(Proposal.Flag.DROPPED)) {
        proposal = each;
      }
    }
    if (SweepBranch.isAllOurs(tip) && (proposal == null || !proposal.isOf(after.comment()))) {
      proposal = SweepBranch.proposalIn(tip, name, after.comment()).orElse(null);
    }
  }

  String path() {
    return path;
  }

  /** Empty for a file that no sweep proposed. */
  Optional<Proposal> proposal() {
    return Optional.ofNullable(proposal);
  }

  String comment() {
    return after == null ? "" : after.comment();
  }

  /** Whether the only change is our comment, word for word. */
  boolean isOurs() {
    if (proposal == null || !proposal.isOf(comment()) || before == null || after == null) {
      return false;
    }
    // A repair keeps the comment's layout, which a splice would put into the usual form.
    return proposal.is(Proposal.Flag.REPAIR)
        ? afterComment(before).equals(afterComment(after))
        : changesOnlyComment();
  }

  private static String afterComment(TonelFile file) {
    return file.text().substring(file.commentEnd());
  }

  private boolean changesOnlyComment() {
    return before != null
        && after != null
        && withComment(before).filter(bytes -> Arrays.equals(bytes, after.bytes())).isPresent();
  }

  /** A newer version of the file with this one's comment, if that loses nobody's change. */
  Optional<byte[]> commentMovedTo(TonelFile newer) {
    return before != null
            && changesOnlyComment()
            && newer.comment().equals(before.comment())
            && newer.header().misplacedComment().equals(before.header().misplacedComment())
        ? withComment(newer)
        : Optional.empty();
  }

  private Optional<byte[]> withComment(TonelFile file) {
    try {
      return Optional.of(SpliceCheck.splice(file, comment()));
    } catch (SpliceCheck.Unsafe e) {
      return Optional.empty();
    }
  }
}
