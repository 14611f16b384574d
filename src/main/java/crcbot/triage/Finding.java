package crcbot.triage;

import crcbot.codebase.ClassInfo;
import crcbot.triage.names.DeadName;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One class's score, priority and comment status.
 *
 * @param skipReason null unless the priority is {@link Priority#SKIPPED}
 * @param staleNames what its comment names that the change took away; empty unless stale
 */
public record Finding(
    ClassInfo subject,
    Metrics metrics,
    Priority priority,
    @Nullable String skipReason,
    Status status,
    List<DeadName> staleNames) {
  static final String EXCLUDED = "excluded by settings";

  /** Highest score first, and the same order on every run. */
  public static final Comparator<Finding> RANKING =
      (a, b) -> {
        int order = Double.compare(b.score(), a.score());
        order = order == 0 ? a.name().compareTo(b.name()) : order;
        return order == 0 ? a.path().compareTo(b.path()) : order;
      };

  public String name() {
    return subject.name();
  }

  /** Its name, followed by its package if the name alone is ambiguous. */
  public String title() {
    return subject.isDuplicated() ? name() + " in " + subject.packageName() : name();
  }

  public String path() {
    return subject.path();
  }

  public double score() {
    return metrics.score();
  }

  /** Whether it counts towards coverage. */
  public boolean eligible() {
    return skipReason == null;
  }

  /**
   * Whether to report it without {@code --class}. A misplaced or stale comment is a fault at any
   * score.
   */
  public boolean needsAttention() {
    return switch (status) {
      case DOCUMENTED -> false;
      case MISPLACED, STALE -> !EXCLUDED.equals(skipReason);
      default -> eligible();
    };
  }

  /** The status and what makes up the score, as one line of plain text. */
  public String reason() {
    if (status == Status.STALE) {
      return staleNames.stream()
          .map(DeadName::description)
          .distinct()
          .collect(Collectors.joining("; "));
    }
    boolean onlyNotice = status == Status.MISSING && WordCount.of(subject.comment()) > 0;
    return (onlyNotice ? "the comment is only a legal notice" : status.description())
        + "; "
        + size();
  }

  /** Such as "17 methods, 4 variables, 2 collaborators". */
  public String size() {
    return counted(metrics.methods(), "method")
        + ", "
        + counted(metrics.instanceVariables(), "variable")
        + ", "
        + counted(metrics.collaborators(), "collaborator");
  }

  private static String counted(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** This finding with a comment that the change under review made untrue. */
  public Finding stale(List<DeadName> names) {
    return new Finding(subject, metrics, priority, skipReason, Status.STALE, names);
  }
}
