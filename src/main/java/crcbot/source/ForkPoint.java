package crcbot.source;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevSort;
import org.eclipse.jgit.revwalk.RevWalk;

/**
 * The commit on which a branch's own work stands, even if its base has since been rewritten.
 *
 * <p>Among the commits that the branch has and the base lacks, its own are its first commit and all
 * that descend from that. Any other came from a former base. The fork point is the parent, not
 * itself one of the branch's own, that was taken in last.
 *
 * @param onBase whether the base has every commit of the branch but its own
 */
public record ForkPoint(String commit, boolean onBase) {

  /** {@code isFirst} recognises the message of the commit with which the branch began. */
  static ForkPoint find(GitCommit tip, GitCommit base, Predicate<String> isFirst)
      throws IOException {
    List<RevCommit> ahead = new ArrayList<>();
    try (RevWalk walk = new RevWalk(tip.repository())) {
      walk.sort(RevSort.TOPO);
      walk.sort(RevSort.REVERSE, true);
      walk.markStart(walk.parseCommit(ObjectId.fromString(tip.id())));
      walk.markUninteresting(walk.parseCommit(ObjectId.fromString(base.id())));
      walk.forEach(ahead::add);
    }
    Set<RevCommit> own = new HashSet<>();
    String last = tip.id();
    for (RevCommit commit : ahead) {
      List<RevCommit> others = new ArrayList<>(List.of(commit.getParents()));
      boolean descends = others.removeAll(own);
      if (commit.getParentCount() == 1 && isFirst.test(commit.getFullMessage())) {
        // A former base may hold the first commit of an earlier branch of this name.
        own.clear();
        own.add(commit);
        last = commit.getParent(0).name();
      } else if (descends) {
        own.add(commit);
        last = others.isEmpty() ? last : others.get(0).name();
      }
    }
    Optional<GitCommit> mergeBase = tip.mergeBaseWith(base);
    return mergeBase.isPresent() && (own.isEmpty() || own.size() == ahead.size())
        ? new ForkPoint(mergeBase.get().id(), true)
        : new ForkPoint(last, false);
  }
}
