package crcbot.triage;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.codebase.Parallel;
import crcbot.settings.Settings;
import java.util.Arrays;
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
    Skip skip = skip(subject, metrics);
    Priority priority =
        skip != null
            ? Priority.SKIPPED
            : metrics.score() >= settings.thresholds().high() ? Priority.HIGH : Priority.MODERATE;
    boolean misplaced = subject.header().misplacedComment().isPresent();
    return new Finding(
        subject,
        metrics,
        priority,
        skip,
        misplaced ? Status.MISPLACED : status(subject, priority, subject.comment()),
        List.of());
  }

  /** The status that the class would have with this comment in the right place. */
  public Status status(ClassInfo subject, Priority priority, String comment) {
    if (isBlank(comment)) {
      return Status.MISSING;
    } else if (Placeholders.isPlaceholder(comment)) {
      return Status.PLACEHOLDER;
    }
    boolean tooShort =
        priority == Priority.HIGH
            && Placeholders.wordCount(comment) < settings.thresholds().minWords();
    return tooShort || (settings.strict() && lacksRequiredSection(subject, comment))
        ? Status.THIN
        : Status.DOCUMENTED;
  }

  /** No-break spaces, zero-width and control characters show nothing either. */
  public static boolean isBlank(String comment) {
    for (int i = 0; i < comment.length(); i++) {
      char c = comment.charAt(i);
      if (!Character.isSpaceChar(c)
          && !Character.isISOControl(c)
          && Character.getType(c) != Character.FORMAT) {
        return false;
      }
    }
    return true;
  }

  private boolean lacksRequiredSection(ClassInfo subject, String comment) {
    Set<Section> present = Section.presentIn(comment);
    if (codebase.collaborators(subject).stream()
        .flatMap(name -> codebase.find(name).stream())
        .findAny()
        .isEmpty()) {
      present.add(Section.COLLABORATORS);
    }
    return Arrays.stream(Section.values())
        .anyMatch(section -> section.required() && !present.contains(section));
  }

  private @Nullable Skip skip(ClassInfo subject, Metrics metrics) {
    Settings.Thresholds thresholds = settings.thresholds();
    if (settings.exclude().covers(subject.path(), subject.packageName(), subject.name())) {
      return new Skip(Skip.Rule.EXCLUDED, "excluded by settings");
    } else if (!settings.includeTests() && ClassPurpose.isInTestPackage(subject)) {
      return new Skip(Skip.Rule.TEST, "test package");
    } else if (!settings.includeTests()
        && ClassPurpose.isTestClass(subject, codebase.hierarchy())) {
      return new Skip(Skip.Rule.TEST, "test class");
    }
    Optional<String> metadata = ClassPurpose.metadataKind(subject, codebase.hierarchy());
    if (metadata.isPresent()) {
      return new Skip(Skip.Rule.METADATA, metadata.get());
    } else if (metrics.methods() < thresholds.minMethods()) {
      return new Skip(Skip.Rule.SMALL, "fewer than " + thresholds.minMethods() + " methods");
    } else if (metrics.score() < thresholds.moderate()) {
      return new Skip(
          Skip.Rule.SMALL,
          "score under " + Double.toString(thresholds.moderate()).replaceFirst("\\.0$", ""));
    }
    return null;
  }
}
