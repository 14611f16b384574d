package crcbot.triage;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.codebase.Parallel;
import crcbot.settings.Settings;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Scores each class, decides whether to skip it, and judges its comment. */
public final class Triage {
  private final Codebase codebase;
  private final Settings settings;

  public Triage(Codebase codebase, Settings settings) {
    this.codebase = codebase;
    this.settings = settings;
  }

  /** A finding for every class, highest score first. */
  public List<Finding> rank() {
    List<Finding> findings = Parallel.map(codebase.classes(), Parallel.cores(), this::judge);
    findings.sort(Finding.RANKING);
    return findings;
  }

  private Finding judge(ClassInfo subject) {
    Metrics metrics = Metrics.of(subject, codebase);
    String skipReason = skipReason(subject, metrics);
    Priority priority =
        skipReason != null
            ? Priority.SKIPPED
            : metrics.score() >= settings.thresholds().high() ? Priority.HIGH : Priority.MODERATE;
    boolean misplaced = subject.header().misplacedComment().isPresent();
    return new Finding(
        subject,
        metrics,
        priority,
        skipReason,
        misplaced ? Status.MISPLACED : status(subject, priority, subject.comment()),
        List.of());
  }

  /** The status that the class would have with this comment in the right place. */
  public Status status(ClassInfo subject, Priority priority, String text) {
    ClassComment comment = ClassComment.of(text);
    if (comment.isPlaceholder()) {
      return Status.PLACEHOLDER;
    } else if (!comment.hasOwnWords()) {
      return Status.MISSING;
    }
    boolean tooShort =
        priority == Priority.HIGH && comment.wordCount() < settings.thresholds().minWords();
    return tooShort || (settings.strict() && lacksRequiredSection(subject, comment.ownWords()))
        ? Status.THIN
        : Status.DOCUMENTED;
  }

  private boolean lacksRequiredSection(ClassInfo subject, String comment) {
    Set<Section> present = Section.presentIn(comment);
    boolean hasCollaborator = false;
    for (String name : codebase.collaborators(subject)) {
      hasCollaborator |= codebase.find(name).isPresent();
    }
    if (!hasCollaborator) {
      present.add(Section.COLLABORATORS);
    }
    for (Section section : Section.values()) {
      if (section.required() && !present.contains(section)) {
        return true;
      }
    }
    return false;
  }

  /** The first rule that fits gives the reason. */
  private @Nullable String skipReason(ClassInfo subject, Metrics metrics) {
    Settings.Thresholds thresholds = settings.thresholds();
    if (settings.exclude().covers(subject.path(), subject.packageName(), subject.name())) {
      return Finding.EXCLUDED;
    } else if (!settings.includeTests() && ClassPurpose.isInTestPackage(subject)) {
      return "test package";
    } else if (!settings.includeTests()
        && ClassPurpose.isTestClass(subject, codebase.hierarchy())) {
      return "test class";
    }
    Optional<String> metadata = ClassPurpose.metadataKind(subject, codebase.hierarchy());
    if (metadata.isPresent()) {
      return metadata.get();
    } else if (metrics.methods() < thresholds.minMethods()) {
      return "fewer than " + thresholds.minMethods() + " methods";
    } else if (metrics.score() < thresholds.moderate()) {
      return "score under " + Double.toString(thresholds.moderate()).replaceFirst("\\.0$", "");
    }
    return null;
  }
}
