package crcbot.pipeline;

import crcbot.codebase.Codebase;
import crcbot.codebase.Progress;
import crcbot.codebase.ProjectFiles;
import crcbot.settings.Settings;
import crcbot.source.SourceTree;
import crcbot.source.TreeDiff;
import crcbot.tonel.Problem;
import crcbot.tonel.Reading;
import crcbot.triage.Coverage;
import crcbot.triage.Finding;
import crcbot.triage.StaleComments;
import crcbot.triage.StaleName;
import crcbot.triage.Status;
import crcbot.triage.Triage;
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

  private Analysis(
      Codebase codebase,
      Settings settings,
      List<Finding> findings,
      @Nullable Set<String> touchedPaths) {
    this.codebase = codebase;
    this.settings = settings;
    this.findings = Collections.unmodifiableList(findings);
    this.touchedPaths = touchedPaths;
  }

  public static Analysis of(SourceTree tree, Settings settings, Progress progress)
      throws IOException {
    Codebase codebase = new Codebase(ProjectFiles.read(tree, progress));
    return new Analysis(codebase, settings, new Triage(codebase, settings).rank(), null);
  }

  /** This analysis as that of a change from {@code base}: it knows touched and stale classes. */
  public Analysis since(SourceTree base, TreeDiff diff) throws IOException {
    StaleComments stale =
        new StaleComments(new Codebase(codebase.files().before(base, diff)), codebase, diff);
    List<Finding> judged = new ArrayList<>();
    for (Finding finding : findings) {
      boolean hasRealText =
          finding.status() == Status.DOCUMENTED || finding.status() == Status.THIN;
      List<StaleName> names = hasRealText ? stale.in(finding.subject()) : List.of();
      judged.add(names.isEmpty() ? finding : finding.stale(names));
    }
    return new Analysis(codebase, settings, judged, diff.changed());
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

  public List<Problem> problems() {
    return codebase.problems();
  }

  /** Unknown if the classes that would count may all be in files that could not be read. */
  public Coverage coverage() {
    Coverage coverage = Coverage.of(findings);
    boolean unread =
        findings.isEmpty() || (coverage.eligible() == 0 && codebase.files().hasUnreadSource());
    return unread ? Coverage.UNKNOWN : coverage;
  }

  /** Why there is nothing to work on, if the tree has no Tonel class. */
  public Optional<String> emptyReason() {
    return findings.isEmpty() ? Optional.of(whyEmpty(codebase)) : Optional.empty();
  }

  /** What to tell the user of a codebase that has no class. */
  public static String whyEmpty(Codebase codebase) {
    String convert =
        " format, not Tonel. crc-bot reads only Tonel; Iceberg can convert a repository to it.";
    if (codebase.files().has(Reading.NotTonel.FILE_TREE)) {
      return "This project is in FileTree" + convert;
    }
    return codebase.files().has(Reading.NotTonel.CHUNK)
        ? "This project is in chunk (file-out)" + convert
        : "No Tonel classes found.";
  }
}
