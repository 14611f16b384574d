package crcbot.github.review;

import crcbot.tonel.Problem;
import crcbot.triage.Finding;
import java.util.List;
import java.util.Map;

/**
 * What a pull request should show.
 *
 * @param offers highest score first
 * @param unwritten the classes whose comments must be written before the plan can be finished
 * @param waiting classes that need a comment and are past the limit
 * @param deadNames those to point out, because no offer repairs them
 * @param ignored for each ignored class, the id of the command that said so
 */
record Plan(
    List<PlannedOffer> offers,
    List<Finding> unwritten,
    List<Finding> waiting,
    List<Problem> deadNames,
    Map<String, Long> ignored) {
  boolean hasOfferFor(String name) {
    return offers.stream().anyMatch(planned -> planned.finding().name().equals(name));
  }
}
