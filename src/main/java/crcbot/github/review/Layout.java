package crcbot.github.review;

import crcbot.github.Wording;
import crcbot.github.api.Threads.ReviewThread;
import crcbot.triage.Finding;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives each suggestion its place: a thread in the diff if it can have one, else the summary. */
final class Layout {
  /** More than nearly any card takes in the summary, so that none is written in vain. */
  private static final int CARD_CHARACTERS = 5_000;

  /** GitHub counts each against its limit on content created in a minute. */
  private static final int MAX_NEW_THREADS = 50;

  private final Map<String, String> patches;
  private final SummaryText summary;
  private final List<PlannedOffer> offers = new ArrayList<>();
  private final List<Finding> unwritten = new ArrayList<>();
  private final Set<Finding> crowdedOut = new HashSet<>();
  private int summaryRoom = SummaryText.OFFER_CHARACTERS;
  private int threadRoom;

  /** {@code patches} has GitHub's patch of each file that could take a thread. */
  Layout(Map<String, String> patches, SummaryText summary, boolean opensThreads) {
    this.patches = patches;
    this.summary = summary;
    this.threadRoom = opensThreads ? MAX_NEW_THREADS : 0;
  }

  /** The offer with its anchor, if it can have one. What stood in the summary stays there. */
  PlannedOffer locate(PlannedOffer planned, @Nullable PostedOffer earlier) {
    ReviewThread thread = earlier == null ? null : earlier.thread();
    Anchor anchor = Anchor.of(planned.suggestion(), hunks(planned.finding())).orElse(null);
    if (anchor == null || (earlier != null && thread == null)) {
      return planned;
    }
    boolean stands =
        thread != null && thread.path().equals(planned.offer().path()) && anchor.isUnder(thread);
    boolean fits =
        (stands || threadRoom > 0)
            && ThreadText.of(planned, anchor, summary.canCommit()).length() <= Wording.BODY_LIMIT;
    PostedOffer standing = stands ? earlier : null;
    return fits
        ? new PlannedOffer(planned.suggestion(), planned.offer(), anchor, standing, false)
        : planned;
  }

  void add(PlannedOffer planned) {
    int size = planned.anchor() == null ? summary.offer(planned).length() : 0;
    if (size > summaryRoom) {
      crowdedOut.add(planned.finding());
      return;
    }
    summaryRoom -= size;
    threadRoom -= planned.needsNewThread() ? 1 : 0;
    offers.add(planned);
  }

  /** Has the class's comment written next, along with as many others as are sure of a place. */
  void reserve(Finding finding) {
    if (unwritten.size() >= Math.max(1, summaryRoom / CARD_CHARACTERS)) {
      return;
    }
    boolean hasRoom =
        summaryRoom >= CARD_CHARACTERS + finding.subject().comment().length()
            || (threadRoom > 0 && hunks(finding).hasLine(1));
    (hasRoom ? unwritten : crowdedOut).add(finding);
  }

  boolean isCrowdedOut(Finding finding) {
    return crowdedOut.contains(finding);
  }

  List<Finding> unwritten() {
    return List.copyOf(unwritten);
  }

  List<PlannedOffer> offers() {
    List<PlannedOffer> ranked = new ArrayList<>(offers);
    ranked.sort(Comparator.comparing(PlannedOffer::finding, Finding.RANKING));
    return ranked;
  }

  private Hunks hunks(Finding finding) {
    return new Hunks(patches.getOrDefault(finding.path(), ""));
  }
}
