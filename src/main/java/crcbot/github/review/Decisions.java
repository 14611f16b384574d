package crcbot.github.review;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * What people have decided on a pull request, and what they still wait for.
 *
 * @param commands those of people who may write, oldest first
 * @param ignored for each ignored class, the id of the command that said so
 * @param pending the commands that this run is to carry out
 * @param answered the ids of those among them that have had an answer before
 * @param ticks the ticks that wait for a commit or an answer
 * @param unauthorised who made one of them without write permission
 */
record Decisions(
    List<SlashCommand> commands,
    Map<String, Long> ignored,
    List<SlashCommand> pending,
    Set<Long> answered,
    List<Tick> ticks,
    Set<String> unauthorised) {
  /**
   * Of {@code ignore} and {@code suggest}, the later one wins. The summary repeats what is ignored,
   * so that a maintainer may delete the command.
   */
  static Map<String, Long> ignored(List<Summary> summaries, List<SlashCommand> commands) {
    Map<String, Long> ignored = new TreeMap<>();
    for (Summary summary : summaries) {
      summary.ignored().forEach((name, id) -> ignored.merge(name, id, Math::max));
    }
    for (SlashCommand command : commands) {
      for (String name : command.suggest()) {
        if (ignored.getOrDefault(name, 0L) < command.id()) {
          ignored.remove(name);
        }
      }
      for (String name : command.ignore()) {
        ignored.merge(name, command.id(), Math::max);
      }
    }
    return ignored;
  }

  boolean isIgnored(String name) {
    return ignored.containsKey(name);
  }

  boolean hasPending() {
    return !pending.isEmpty() || !ticks.isEmpty();
  }

  boolean wasEverSuggested(String name) {
    return commands.stream().anyMatch(command -> command.suggest().contains(name));
  }

  boolean isBeingSuggested(String name) {
    return pending.stream().anyMatch(command -> command.suggest().contains(name));
  }

  boolean asksForReview() {
    return pending.stream().anyMatch(SlashCommand::reviews);
  }
}
