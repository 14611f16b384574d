package crcbot.github.review;

import crcbot.tonel.Problem;
import crcbot.triage.Finding;
import crcbot.triage.names.DeadName;
import crcbot.triage.names.StaleEdit;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a pull request should show.
 *
 * @param offers highest score first
 * @param unwritten the classes whose comments must be written before the plan can be finished
 * @param stale the classes with a stale comment, whether or not an edit is on offer
 * @param waiting classes that need a comment and are past the limit
 * @param deadNames other names in the touched classes' comments that do not exist
 * @param ignored for each ignored class, the id of the command that said so
 */
record Plan(
    List<PlannedOffer> offers,
    List<Finding> unwritten,
    List<Finding> stale,
    List<Finding> waiting,
    List<Problem> deadNames,
    Map<String, Long> ignored) {
  /** The stale names that have no edit on offer, so that a person has to deal with them. */
  List<Problem> staleNames() {
    Set<Problem> problems = new LinkedHashSet<>();
    for (Finding finding : stale) {
      boolean offered = offers(finding.name());
      for (DeadName name : finding.staleNames()) {
        if (!offered || !StaleEdit.canMend(finding.subject().comment(), name)) {
          problems.add(new Problem(finding.path(), name.line(), 1, name.description()));
        }
      }
    }
    return List.copyOf(problems);
  }

  boolean offers(String name) {
    return offers.stream().anyMatch(planned -> planned.finding().name().equals(name));
  }

  /** This plan for when GitHub refuses the review. */
  Plan withoutNewThreads() {
    List<PlannedOffer> moved = new ArrayList<>();
    for (PlannedOffer planned : offers) {
      moved.add(planned.needsNewThread() ? planned.inSummary() : planned);
    }
    return new Plan(moved, unwritten, stale, waiting, deadNames, ignored);
  }
}
