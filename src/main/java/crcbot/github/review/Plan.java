package crcbot.github.review;

import crcbot.tonel.Problem;
import crcbot.triage.Finding;
import crcbot.triage.names.DeadName;
import crcbot.triage.names.StaleEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * What a pull request should show.
 *
 * @param entries highest score first
 * @param stale the classes with a stale comment, whether or not an edit is on offer
 * @param waiting classes that need a comment and are past the limit
 * @param untouchable threads that a person has resolved or reworded
 */
record Plan(
    List<Entry> entries,
    List<Finding> stale,
    List<Finding> waiting,
    Set<String> ignored,
    List<Posted> untouchable) {

  /** The stale names that a person has to deal with. */
  List<Problem> unmendable() {
    List<Problem> problems = new ArrayList<>();
    for (Finding finding : stale) {
      boolean offered = offers(finding.name());
      for (DeadName name : finding.staleNames()) {
        if (!offered || !StaleEdit.canMend(finding.subject().comment(), name)) {
          problems.add(new Problem(finding.path(), name.line(), 1, name.description()));
        }
      }
    }
    return problems.stream().distinct().toList();
  }

  boolean offers(String name) {
    return entries.stream().anyMatch(entry -> entry.finding().name().equals(name));
  }

  /** This plan for when GitHub refuses the review. */
  Plan withoutNewThreads() {
    return new Plan(
        entries.stream()
            .map(e -> e.anchor() != null && e.standing() == null ? e.inSummary() : e)
            .toList(),
        stale,
        waiting,
        ignored,
        untouchable);
  }
}
