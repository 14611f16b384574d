package crcbot.triage;

import java.util.Collection;

/**
 * Documented classes over eligible and unread ones.
 *
 * @param unread classes that could not be read, which count as undocumented
 * @param known false for a project that could not be read, which has no figure
 */
public record Coverage(int documented, int eligible, int unread, boolean known) {
  public static final Coverage UNKNOWN = new Coverage(0, 0, 0, false);

  public Coverage(int documented, int eligible) {
    this(documented, eligible, 0, true);
  }

  /** Unknown if every class that would count is unread. */
  public Coverage withUnread(int classes) {
    return new Coverage(documented, eligible, classes, known && (eligible > 0 || classes == 0));
  }

  /** A stale comment counts, so that the figure does not depend on what it is compared with. */
  public static Coverage of(Collection<Finding> findings) {
    int documented = 0;
    int eligible = 0;
    for (Finding finding : findings) {
      if (finding.eligible()) {
        eligible++;
        documented +=
            finding.status() == Status.DOCUMENTED || finding.status() == Status.STALE ? 1 : 0;
      }
    }
    return new Coverage(documented, eligible);
  }

  /** To one decimal; 100 only if nothing is left, as when nothing is eligible; 0 if unknown. */
  public double percent() {
    if (!known) {
      return 0;
    }
    return documented == eligible + unread
        ? 100
        : Math.min(999, Math.round(1000.0 * documented / (eligible + unread))) / 10.0;
  }

  /** Compares the figure that is shown, so that a gate set to it passes. */
  public boolean isUnder(double requiredPercent) {
    return !known || percent() < requiredPercent;
  }
}
