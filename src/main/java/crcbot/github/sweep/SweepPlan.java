package crcbot.github.sweep;

import crcbot.codebase.Progress;
import crcbot.github.Job;
import crcbot.github.Wording;
import crcbot.github.sweep.Proposal.Flag;
import crcbot.pipeline.Analysis;
import crcbot.pipeline.Suggester;
import crcbot.pipeline.Suggestion;
import crcbot.source.CommitDraft;
import crcbot.source.GitCommit;
import crcbot.source.GitRemote;
import crcbot.triage.Finding;
import crcbot.triage.names.DeadName;
import crcbot.writer.Author;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * What the sweep branch should hold: the base branch, with comments put in and dead names repaired.
 *
 * <p>The plan always starts from the base's files. From an unfinished sweep it takes over first
 * what people changed, then our comments that are still wanted and true. Free places go to the
 * highest-ranked classes. Repairs are cheap and always come out the same, so they are made afresh.
 * Once a person works on a sweep it gains no class, which would only be more to read.
 */
final class SweepPlan {
  private static final int MAX_REPAIRS = 10;

  private final Analysis analysis;
  private final PastSweeps past;
  private final Suggester suggester;
  private final Progress progress;
  private final CommitDraft draft;
  private final Map<String, Finding> findingsByPath = new HashMap<>();
  private final Map<String, SweepEntry> entries = new HashMap<>();
  private final List<Proposal> dropped = new ArrayList<>();
  private final Set<String> conflicts = new TreeSet<>();
  private final Set<String> fallbacks = new TreeSet<>();
  private final Set<String> personsPaths = new HashSet<>();

  /** Our comments on the branch, by path. */
  private final Map<String, String> present = new HashMap<>();

  private boolean baseTouchedOurFiles;
  private boolean allOurs = true;
  private String modelFailure = "";

  SweepPlan(Job job, GitCommit base, Analysis analysis, PastSweeps past) {
    this.analysis = analysis;
    this.past = past;
    this.suggester = job.suggester(analysis);
    this.progress = job.options().progress();
    this.draft = new CommitDraft(base);
    analysis.findings().forEach(finding -> findingsByPath.put(finding.path(), finding));
  }

  /** Takes over what a branch holds, and returns the classes whose comments are out of date. */
  List<Finding> resume(GitRemote.Divergence branch) throws IOException {
    allOurs = SweepBranch.isAllOurs(branch.head());
    Set<String> changedOnBase = branch.base().changesSince(branch.mergeBase());
    List<Proposal> missing = new ArrayList<>(past.current());
    List<Finding> outdated = new ArrayList<>();
    for (SweptFile file : SweptFile.allOn(branch, past.current())) {
      file.proposal()
          .ifPresent(found -> missing.removeIf(each -> each.isFor(found.name(), file.path())));
      boolean changed = changedOnBase.contains(file.path());
      baseTouchedOurFiles |= changed;
      if (file.isOurs()) {
        keepOurs(file, changed).ifPresent(outdated::add);
      } else {
        keepPersonsWork(file, branch);
      }
    }
    for (Proposal proposal : missing) {
      if (proposal.is(Flag.DROPPED) || !allOurs) {
        dropped.add(proposal.with(Flag.DROPPED, true));
      }
    }
    return outdated;
  }

  /** Returns the class if its comment has to be written again. */
  private Optional<Finding> keepOurs(SweptFile file, boolean classChanged) {
    present.put(file.path(), file.comment());
    Proposal proposal = file.proposal().orElseThrow();
    Finding finding = findingsByPath.get(file.path());
    if (proposal.is(Flag.REPAIR) || finding == null || !isWanted(finding)) {
      return Optional.empty();
    }
    Optional<Suggestion> same =
        classChanged
            ? Optional.empty()
            : suggester.revalidate(finding, file.comment(), proposal.author());
    if (same.isEmpty()) {
      return Optional.of(finding);
    }
    add(same.get(), proposal.details(), proposal.flags());
    return Optional.empty();
  }

  private void keepPersonsWork(SweptFile file, GitRemote.Divergence branch) throws IOException {
    Finding finding = findingsByPath.get(file.path());
    personsPaths.add(file.path());
    if (!draft.merge(file.path(), branch.mergeBase(), branch.head())) {
      // Git sees a conflict in neighbouring lines, where a comment and a header have none.
      Optional<byte[]> moved =
          finding == null ? Optional.empty() : file.commentMovedTo(finding.subject().file());
      if (moved.isEmpty()) {
        conflicts.add(file.path());
        return;
      }
      draft.write(file.path(), moved.get());
    }
    Proposal proposal = file.proposal().orElse(null);
    if (finding != null && proposal != null) {
      boolean stillDraft = proposal.is(Flag.DRAFT) && proposal.isOf(file.comment());
      entries.put(
          file.path(),
          new SweepEntry(finding, file.comment(), proposal.with(Flag.DRAFT, stillDraft)));
    }
  }

  private boolean isWanted(Finding finding) {
    return finding.needsAttention() && !past.wasCommentDeclined(finding);
  }

  /** Writes the outdated comments again, fills the free places and adds the repairs. */
  void complete(List<Finding> outdated) {
    if (allOurs) {
      replaceStaticComments();
    }
    write(outdated, outdated.size()).forEach(this::addWritten);
    if (allOurs) {
      fill(outdated);
    }
    addRepairs();
  }

  /** A model may have been set up, or have recovered, since the last run. */
  private void replaceStaticComments() {
    List<Finding> byRules = new ArrayList<>();
    for (SweepEntry entry : comments()) {
      if (entry.proposal().author() == Author.STATIC) {
        byRules.add(entry.finding());
      }
    }
    for (Suggestion suggestion : write(byRules, byRules.size())) {
      if (suggestion.author() != Author.STATIC) {
        addWritten(suggestion);
      }
    }
  }

  private void fill(List<Finding> tried) {
    List<Finding> queue = new ArrayList<>();
    int largest = 1;
    for (Finding finding : analysis.candidates()) {
      largest = Math.max(largest, SweepText.size(finding));
      if (isWanted(finding) && isFree(finding) && !tried.contains(finding)) {
        queue.add(finding);
      }
    }
    int places =
        Math.min(analysis.settings().maxSuggestions(), SweepText.COMMENT_CHARACTERS / largest);
    write(queue, places - comments().size()).forEach(this::addWritten);
  }

  private void addRepairs() {
    List<Finding> queue = new ArrayList<>(analysis.withDeadNames());
    queue.removeIf(each -> !isFree(each) || (!allOurs && !present.containsKey(each.path())));
    // The repairs on the branch keep their places.
    queue.sort(Comparator.comparing(each -> !present.containsKey(each.path())));
    int room = SweepText.REPAIR_CHARACTERS;
    for (Finding finding : queue) {
      if (repairs().size() >= MAX_REPAIRS) {
        break;
      }
      List<DeadName> names = new ArrayList<>(analysis.deadNames(finding));
      names.removeIf(name -> name.replacement() == null);
      names.removeIf(name -> past.wasRepairDeclined(finding, pair(name)));
      Optional<Suggestion> repair = analysis.repair(finding, names);
      List<String> pairs = names.stream().map(SweepPlan::pair).distinct().toList();
      int size = SweepText.size(finding, pairs);
      if (repair.isPresent() && size <= room) {
        room -= size;
        add(repair.get(), pairs, Set.of(Flag.REPAIR));
      }
    }
  }

  private static String pair(DeadName name) {
    return name.name() + " " + name.replacement();
  }

  private boolean isFree(Finding finding) {
    return !entries.containsKey(finding.path())
        && !personsPaths.contains(finding.path())
        && dropped.stream().noneMatch(each -> each.isFor(finding.name(), finding.path()));
  }

  private List<Suggestion> write(List<Finding> findings, int limit) {
    List<Suggestion> written = suggester.suggest(findings, limit, progress);
    for (Suggestion suggestion : written) {
      if (suggestion.fallback().isPresent()) {
        fallbacks.add(suggestion.finding().name());
        modelFailure = suggestion.fallback().get();
      }
    }
    return written;
  }

  private void addWritten(Suggestion suggestion) {
    Set<Flag> flags = suggestion.isDraft() ? Set.of(Flag.DRAFT) : Set.of();
    add(suggestion, Wording.kept(suggestion.notes()), flags);
  }

  private void add(Suggestion suggestion, List<String> details, Set<Flag> flags) {
    Finding finding = suggestion.finding();
    String comment = suggestion.comment();
    Proposal proposal = Proposal.of(finding, comment, suggestion.author(), details, flags);
    draft.write(finding.path(), suggestion.updatedBytes());
    entries.put(finding.path(), new SweepEntry(finding, comment, proposal));
  }

  CommitDraft draft() {
    return draft;
  }

  /** Comments and then repairs, each with the highest score first. */
  List<SweepEntry> entries() {
    return Stream.concat(comments().stream(), repairs().stream()).toList();
  }

  List<SweepEntry> comments() {
    return ranked(false);
  }

  List<SweepEntry> repairs() {
    return ranked(true);
  }

  private List<SweepEntry> ranked(boolean repairs) {
    List<SweepEntry> ranked = new ArrayList<>(entries.values());
    ranked.removeIf(entry -> entry.proposal().is(Flag.REPAIR) != repairs);
    ranked.sort(Comparator.comparing(SweepEntry::finding, Finding.RANKING));
    return ranked;
  }

  List<Proposal> dropped() {
    return Collections.unmodifiableList(dropped);
  }

  /** The files in which a person's change and the base's cannot both be kept. */
  Set<String> conflicts() {
    return Collections.unmodifiableSet(conflicts);
  }

  /** A paragraph on the classes for which a model failed in this run; empty for none. */
  String modelFailures() {
    return Wording.fallbacks(fallbacks, modelFailure);
  }

  boolean isAllOurs() {
    return allOurs;
  }

  boolean needsCommit() {
    Map<String, String> planned = new HashMap<>();
    entries.forEach((path, entry) -> planned.put(path, entry.comment()));
    planned.keySet().removeAll(personsPaths);
    return baseTouchedOurFiles || !planned.equals(present);
  }

  boolean isEmpty() {
    return entries.isEmpty() && personsPaths.size() == conflicts.size();
  }
}
