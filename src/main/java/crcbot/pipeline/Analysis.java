package crcbot.pipeline;

import crcbot.codebase.Codebase;
import crcbot.codebase.Parallel;
import crcbot.codebase.Progress;
import crcbot.codebase.ProjectFiles;
import crcbot.settings.Settings;
import crcbot.source.Revision;
import crcbot.source.SourceTree;
import crcbot.source.TreeDiff;
import crcbot.tonel.Problem;
import crcbot.tonel.ReadResult;
import crcbot.triage.Coverage;
import crcbot.triage.Finding;
import crcbot.triage.Status;
import crcbot.triage.Triage;
import crcbot.triage.UnreadClasses;
import crcbot.triage.names.DeadName;
import crcbot.triage.names.DeadNames;
import crcbot.triage.names.NameHistory;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A tree, indexed and triaged; perhaps also compared with the tree that it was changed from. */
public final class Analysis {
  private final Codebase codebase;
  private final Settings settings;
  private final List<Finding> findings;
  private final @Nullable Set<String> touchedPaths;
  private final DeadNames deadNames;

  private Analysis(
      Codebase codebase,
      Settings settings,
      List<Finding> findings,
      @Nullable Set<String> touchedPaths,
      DeadNames deadNames) {
    this.codebase = codebase;
    this.settings = settings;
    this.findings = Collections.unmodifiableList(findings);
    this.touchedPaths = touchedPaths;
    this.deadNames = deadNames;
  }

  public static Analysis of(SourceTree tree, Settings settings, Progress progress)
      throws IOException {
    Codebase codebase = new Codebase(ProjectFiles.read(tree, progress));
    List<Finding> findings = new Triage(codebase, settings).rank();
    DeadNames names = new DeadNames(codebase, settings.exclude(), NameHistory.NONE);
    return new Analysis(codebase, settings, findings, null, names);
  }

  /** This analysis as that of a change from {@code base}: it knows touched and stale classes. */
  public Analysis since(SourceTree base, TreeDiff diff) throws IOException {
    NameHistory change = NameHistory.ofChange(new Revision(base, codebase.files().tree(), diff));
    DeadNames names = new DeadNames(codebase, settings.exclude(), change);
    List<Finding> judged = new ArrayList<>();
    for (Finding finding : findings) {
      boolean hasRealText =
          finding.status() == Status.DOCUMENTED || finding.status() == Status.THIN;
      List<DeadName> stale = hasRealText ? names.staleIn(finding.subject()) : List.of();
      judged.add(stale.isEmpty() ? finding : finding.stale(stale));
    }
    return new Analysis(codebase, settings, judged, diff.changed(), names);
  }

  /** This analysis with earlier revisions, newest first, as more evidence of dead names. */
  public Analysis withHistory(List<Revision> revisions) throws IOException {
    NameHistory history = deadNames.history().withEarlier(revisions);
    DeadNames names = new DeadNames(codebase, settings.exclude(), history);
    return new Analysis(codebase, settings, findings, touchedPaths, names);
  }

  public Codebase codebase() {
    return codebase;
  }

  public Settings settings() {
    return settings;
  }

  /** Every class and trait, highest score first. */
  public List<Finding> findings() {
    return findings;
  }

  /** The definitions of that name: none, one, or several if it is duplicated. */
  public List<Finding> named(String name) {
    return findings.stream().filter(finding -> finding.name().equals(name)).toList();
  }

  public boolean isOfChange() {
    return touchedPaths != null;
  }

  /** Whether the change touched the class's own file or made its comment stale; else always. */
  public boolean isInScope(Finding finding) {
    return touchedPaths == null
        || touchedPaths.contains(finding.path())
        || finding.status() == Status.STALE;
  }

  /** The classes in scope that need attention, highest score first. */
  public List<Finding> candidates() {
    return findings.stream()
        .filter(finding -> finding.needsAttention() && isInScope(finding))
        .toList();
  }

  /** The dead names in a class's comment, stale ones included. An excluded class has none. */
  public List<DeadName> deadNames(Finding finding) {
    return deadNames.in(finding.subject());
  }

  /** The classes in scope whose comments have dead names, highest score first. */
  public List<Finding> withDeadNames() {
    List<Finding> found = new ArrayList<>(findings);
    found.removeIf(finding -> !isInScope(finding));
    Parallel.map(found, Parallel.cores(), this::deadNames);
    found.removeIf(finding -> deadNames(finding).isEmpty());
    return found;
  }

  /** The file with every evident replacement written in; empty if there is none. */
  public Optional<Suggestion> repair(Finding finding) {
    return repair(finding, deadNames(finding));
  }

  /** As {@link #repair(Finding)}, for some of its dead names, in their order. */
  public Optional<Suggestion> repair(Finding finding, List<DeadName> names) {
    return NameRepair.of(finding, names);
  }

  /** What {@code fail-on-new} fails for: the dead names and uncommented classes of the change. */
  public List<Problem> addedProblems() {
    List<Problem> added = new ArrayList<>();
    for (Finding finding : candidates()) {
      if (finding.status() != Status.STALE && deadNames.history().isNewClass(finding.name())) {
        String message = "the new class " + finding.name() + " needs a comment";
        added.add(new Problem(finding.path(), 1, 1, message));
      }
    }
    for (Finding finding : withDeadNames()) {
      for (DeadName name : deadNames(finding)) {
        if (name.isAdded()) {
          added.add(new Problem(finding.path(), name.line(), name.column(), name.description()));
        }
      }
    }
    added.sort(Problem.BY_POSITION);
    return added;
  }

  public List<Problem> problems() {
    return codebase.problems();
  }

  public Coverage coverage() {
    Coverage read = findings.isEmpty() ? Coverage.UNKNOWN : Coverage.of(findings);
    return read.withUnread(UnreadClasses.count(codebase, settings));
  }

  /** Why there is nothing to work on, if the tree has no Tonel class. */
  public Optional<String> emptyReason() {
    return findings.isEmpty() ? Optional.of(whyEmpty(codebase)) : Optional.empty();
  }

  /** What to tell the user of a codebase that has no class. */
  public static String whyEmpty(Codebase codebase) {
    String convert =
        " format, not Tonel. crc-bot reads only Tonel; Iceberg can convert a repository to it.";
    if (codebase.files().has(ReadResult.NotTonel.FILE_TREE)) {
      return "This project is in FileTree" + convert;
    }
    return codebase.files().has(ReadResult.NotTonel.CHUNK)
        ? "This project is in chunk (file-out)" + convert
        : "No Tonel classes found.";
  }
}
