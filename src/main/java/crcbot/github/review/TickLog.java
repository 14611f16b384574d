package crcbot.github.review;

import crcbot.github.api.Conversation.CommentVersion;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Works out which ticks still wait for a commit or an answer.
 *
 * <p>GitHub cannot make an edit conditional, so a write of ours can always erase a tick made a
 * moment before. The comment's edit history keeps it, though. We walk that history from the start.
 * A person's edit opens the ticks that it adds and withdraws those that it removes. A write of ours
 * withdraws nothing: it closes only the ticks that its marker lists as settled. Where there is no
 * history, the ticks are those of the run's own event and those that the page shows.
 */
final class TickLog {
  private final Map<String, Tick> open = new LinkedHashMap<>();
  private final Set<String> withdrawn = new HashSet<>();
  private final Set<String> settled = new HashSet<>();

  void addHistory(Summary summary, List<CommentVersion> versions) {
    Summary before = null;
    for (CommentVersion version : versions) {
      Summary after = summary.withBody(version.body());
      settled.addAll(after.settled());
      if (before != null && after.revision().equals(before.revision())) {
        addEdit(before, after, version.editor());
      }
      before = after;
    }
  }

  private void addEdit(Summary before, Summary after, String editor) {
    List<Offer> was = before.ticked();
    List<Offer> now = after.ticked();
    for (Tick tick : List.copyOf(open.values())) {
      if (was.contains(tick.offer()) && !now.contains(tick.offer())) {
        open.remove(tick.id());
        withdrawn.add(tick.id());
      }
    }
    for (Offer offer : now) {
      if (!was.contains(offer) && !editor.isEmpty()) {
        open.put(after.tickId(offer), new Tick(after.tickId(offer), after.id(), offer, editor));
      }
    }
  }

  /** Adds those of a summary's ticks that are not known yet. */
  void add(Summary summary, List<Offer> ticked, String person) {
    settled.addAll(summary.settled());
    for (Offer offer : ticked) {
      String id = summary.tickId(offer);
      // A tick that a write of ours carried over has a new id.
      boolean waiting = pending().stream().anyMatch(tick -> tick.offer().equals(offer));
      if (!waiting && !withdrawn.contains(id)) {
        open.putIfAbsent(id, new Tick(id, summary.id(), offer, person));
      }
    }
  }

  /** Lets a tick that was answered be tried again. */
  void reopen(String id) {
    settled.remove(id);
  }

  List<Tick> pending() {
    return open.values().stream().filter(tick -> !settled.contains(tick.id())).toList();
  }
}
