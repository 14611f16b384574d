package crcbot.github.sweep;

import crcbot.github.Wording;
import crcbot.github.api.PullRequest;
import crcbot.github.sweep.Proposal.Flag;
import crcbot.report.Figures;
import crcbot.report.Fingerprint;
import crcbot.source.GitCommit;
import crcbot.writer.Author;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The branch of every sweep, and the messages of its commits, which are a stored format like a
 * {@link Marker}. The name never varies, so one request lists all earlier sweeps.
 */
public final class SweepBranch {
  static final String FOLDER = "crc-bot";
  static final String NAME = FOLDER + "/sweep";

  private static final String UPDATE = "Bring the class comments up to date";
  private static final String ALL_OURS = "Crc-Bot: v1 sweep";
  private static final String ON_EDITS = "Crc-Bot: v1 sweep edited";

  /** The commit's own tree, which no longer matches once a person amends or rebases it. */
  private static final String TREE = "Crc-Bot-Tree: ";

  /** Commits from before that line was written have this committer. */
  private static final String FORMER_COMMITTER = "crc-bot";

  private static final String BY_MODEL = " (model)";
  private static final String DRAFT = " (draft)";
  private static final String REPAIR = " (dead names)";

  private SweepBranch() {}

  public static boolean isSourceOf(PullRequest pull) {
    return pull.headBranch().equals(NAME) && !pull.isFromFork();
  }

  /** Whether no person has committed to the branch that ends here. */
  static boolean isAllOurs(GitCommit tip) {
    List<String> lines = tip.message().lines().toList();
    return lines.contains(ALL_OURS)
        && (lines.contains(TREE + tip.treeId()) || tip.committerName().equals(FORMER_COMMITTER));
  }

  static boolean isFirstCommit(String message) {
    return !message.startsWith(UPDATE) && message.contains("\n" + ALL_OURS);
  }

  /** What a commit of ours says of a class; empty if it does not list it. */
  static Optional<Proposal> proposalIn(GitCommit tip, String name, String comment) {
    for (String line : tip.message().lines().toList()) {
      if (line.equals("- " + name) || line.startsWith("- " + name + " (")) {
        Author author = line.contains(BY_MODEL) ? Author.MODEL : Author.STATIC;
        return Optional.of(
            new Proposal(
                    name,
                    "",
                    Fingerprint.of(comment),
                    author,
                    ClassFingerprint.NONE,
                    List.of(),
                    Set.of())
                .with(Flag.DRAFT, line.contains(DRAFT))
                .with(Flag.REPAIR, line.contains(REPAIR)));
      }
    }
    return Optional.empty();
  }

  static String message(SweepPlan plan, boolean first) throws IOException {
    String subject =
        plan.comments().isEmpty() && !plan.repairs().isEmpty()
            ? "Repair " + Figures.count(plan.repairs().size(), "class comment")
            : "Comment " + Figures.count(plan.comments().size(), "class");
    StringBuilder text = new StringBuilder(first ? subject : UPDATE).append("\n\n");
    for (SweepEntry entry : plan.entries()) {
      Proposal proposal = entry.proposal();
      String name = proposal.name();
      if (Wording.isPlainName(name)) {
        text.append("- ").append(name).append(proposal.author() == Author.MODEL ? BY_MODEL : "");
        text.append(proposal.is(Flag.DRAFT) ? DRAFT : "");
        text.append(proposal.is(Flag.REPAIR) ? REPAIR : "").append('\n');
      }
    }
    return text
        + "\n"
        + (plan.isAllOurs() ? ALL_OURS : ON_EDITS)
        + "\n"
        + TREE
        + plan.draft().treeId()
        + "\n";
  }
}
