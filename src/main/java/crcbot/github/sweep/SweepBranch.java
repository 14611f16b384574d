package crcbot.github.sweep;

import crcbot.github.Wording;
import crcbot.github.api.PullRequest;
import crcbot.source.GitCommit;
import crcbot.writer.Author;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/**
 * The branch of every sweep, and what its commits say of themselves. The name never varies, so one
 * request lists all earlier sweeps.
 */
public final class SweepBranch {
  static final String NAME = "crc-bot/sweep";

  /** These lines are a stored format, like a {@link Marker}. */
  private static final String ALL_OURS = "Crc-Bot: v1 sweep";

  private static final String ON_EDITS = "Crc-Bot: v1 sweep edited";
  private static final String TREE = "Crc-Bot-Tree: ";
  private static final String BY_MODEL = " (model)";

  private SweepBranch() {}

  public static boolean isSourceOf(PullRequest pull) {
    return pull.headBranch().equals(NAME) && !pull.isFromFork();
  }

  /** Whether no person has committed to the branch that ends here. */
  static boolean isAllOurs(GitCommit tip) {
    List<String> lines = tip.message().lines().toList();
    return lines.contains(ALL_OURS)
        && (lines.contains(TREE + tip.treeId()) || tip.committerName().equals("crc-bot"));
  }

  static Author authorOf(String name, GitCommit tip) {
    return tip.message().lines().anyMatch(("- " + name + BY_MODEL)::equals)
        ? Author.MODEL
        : Author.STATIC;
  }

  static String message(String subject, Contents contents, boolean allOurs) throws IOException {
    StringBuilder text = new StringBuilder(subject).append("\n\n");
    for (Item item : contents.items()) {
      for (String name : Wording.plainNames(Stream.of(item.finding().name()))) {
        text.append("- ").append(name).append(item.author() == Author.MODEL ? BY_MODEL : "");
        text.append('\n');
      }
    }
    return text.append('\n')
        .append(allOurs ? ALL_OURS : ON_EDITS)
        .append('\n' + TREE)
        .append(contents.draft().treeId())
        .append('\n')
        .toString();
  }
}
