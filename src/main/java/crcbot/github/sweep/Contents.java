package crcbot.github.sweep;

import crcbot.codebase.Progress;
import crcbot.github.Job;
import crcbot.pipeline.Analysis;
import crcbot.pipeline.Suggester;
import crcbot.pipeline.Suggestion;
import crcbot.source.CommitDraft;
import crcbot.source.GitCommit;
import crcbot.source.GitRemote;
import crcbot.triage.Finding;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** What the sweep branch should hold: the default branch, with comments put in. */
final class Contents {
  private final Analysis analysis;
  private final PastSweeps past;
  private final Suggester suggester;
  private final Progress progress;
  private final CommitDraft draft;
  private final List<Item> items = new ArrayList<>();
  private final Map<String, Proposal> dropped = new TreeMap<>();
  private final Set<String> conflicts = new TreeSet<>();
  private final Set<String> visited = new HashSet<>();
  private boolean differs;
  private boolean hasPersonsWork;

  Contents(Job job, GitCommit base, Analysis analysis, PastSweeps past) {
    this.analysis = analysis;
    this.past = past;
    this.suggester = job.suggester(analysis);
    this.progress = job.options().progress();
    this.draft = new CommitDraft(base);
  }

  /** Carries over what a sweep branch holds. A person's changes are kept as they are. */
  void resume(GitRemote.Divergence branch) throws IOException {
    Set<String> movedOn = branch.base().changesSince(branch.mergeBase());
    Set<String> present = new HashSet<>();
    List<Finding> toRewrite = new ArrayList<>();
    List<SweptFile> files = SweptFile.allOn(branch, past.current());
    for (SweptFile file : files) {
      visited.add(file.path());
      file.proposal().ifPresent(proposal -> present.add(proposal.name()));
      differs |= movedOn.contains(file.path());
      if (!file.isOurs()) {
        keepPersonsWork(file, branch);
      }
    }
    for (SweptFile file : files) {
      if (file.isOurs()) {
        keepOurs(file, movedOn.contains(file.path())).ifPresent(toRewrite::add);
      }
    }
    for (Proposal proposal : past.current()) {
      boolean takenOut =
          !present.contains(proposal.name()) && !SweepBranch.isAllOurs(branch.head());
      if (proposal.dropped() || takenOut) {
        dropped.put(proposal.name(), proposal.asDropped());
      }
    }
    if (conflicts.isEmpty()) {
      suggester.suggest(toRewrite, toRewrite.size(), progress).forEach(this::add);
    }
  }

  /** Returns the class if its comment has to be written again. */
  private Optional<Finding> keepOurs(SweptFile file, boolean classChanged) {
    Proposal proposal = file.proposal().orElseThrow();
    Optional<Finding> finding = findingFor(file).filter(this::isWanted);
    Optional<Suggestion> same =
        finding
            .filter(each -> !classChanged)
            .flatMap(each -> suggester.revalidate(each, file.comment(), proposal.author()));
    same.ifPresent(this::add);
    differs |= same.isEmpty();
    return same.isPresent() ? Optional.empty() : finding;
  }

  private void keepPersonsWork(SweptFile file, GitRemote.Divergence branch) throws IOException {
    hasPersonsWork = true;
    Optional<Finding> finding = findingFor(file);
    if (!draft.merge(file.path(), branch.mergeBase(), branch.head())) {
      // Git sees a conflict in neighbouring lines, where a comment and a header have none.
      finding
          .flatMap(each -> file.commentMovedTo(each.subject().file()))
          .ifPresentOrElse(
              bytes -> draft.write(file.path(), bytes), () -> conflicts.add(file.path()));
    }
    if (finding.isPresent() && file.proposal().isPresent()) {
      items.add(new Item(finding.get(), file.comment(), file.proposal().get()));
    }
  }

  private Optional<Finding> findingFor(SweptFile file) {
    return analysis.findings().stream().filter(f -> f.path().equals(file.path())).findFirst();
  }

  private boolean isWanted(Finding finding) {
    return finding.needsAttention() && !past.wasDeclined(finding);
  }

  /** Adds the highest-ranked classes up to the limit, as far as the description has room. */
  void fill() {
    int room = SweepText.ITEM_CHARACTERS;
    for (Item item : items) {
      room -= SweepText.size(item.finding());
    }
    int largest = 0;
    List<Finding> queue = new ArrayList<>();
    for (Finding finding : analysis.candidates()) {
      if (isWanted(finding)
          && !visited.contains(finding.path())
          && !dropped.containsKey(finding.name())) {
        queue.add(finding);
        largest = Math.max(largest, SweepText.size(finding));
      }
    }
    int places =
        Math.min(analysis.settings().maxSuggestions() - items.size(), room / Math.max(1, largest));
    for (Suggestion suggestion : suggester.suggest(queue, places, progress)) {
      add(suggestion);
      differs = true;
    }
  }

  private void add(Suggestion suggestion) {
    draft.write(suggestion.finding().path(), suggestion.updatedBytes());
    items.add(Item.of(suggestion));
  }

  CommitDraft draft() {
    return draft;
  }

  /** Highest score first. */
  List<Item> items() {
    return items.stream().sorted(Comparator.comparing(Item::finding, Finding.RANKING)).toList();
  }

  List<Proposal> dropped() {
    return List.copyOf(dropped.values());
  }

  /** The files in which a person's change and the default branch's cannot both be kept. */
  Set<String> conflicts() {
    return Collections.unmodifiableSet(conflicts);
  }

  /** Whether the branch needs a commit. */
  boolean differs() {
    return differs;
  }

  boolean isEmpty() {
    return items.isEmpty() && !hasPersonsWork;
  }
}
