package crcbot.triage;

import java.util.Collection;

/** Documented classes over eligible ones. */
public record Coverage(int documented, int eligible) {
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

  /** To one decimal; 100 only if nothing is left, which holds when nothing is eligible. */
  public double percent() {
    return documented == eligible
        ? 100
        : Math.min(999, Math.round(1000.0 * documented / eligible)) / 10.0;
  }

  /** Compares the figure that is shown, so that a gate set to it passes. */
  public boolean isUnder(double requiredPercent) {
    return percent() < requiredPercent;
  }
}
