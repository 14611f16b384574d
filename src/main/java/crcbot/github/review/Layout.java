package crcbot.github.review;

import crcbot.codebase.Parallel;
import crcbot.github.Wording;
import crcbot.github.api.PullRequest;
import crcbot.github.api.Threads;
import crcbot.pipeline.Suggestion;
import crcbot.source.TreeDiff;
import crcbot.triage.Finding;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives each suggestion its place: a thread in the diff if it can have one, else the summary. */
final class Layout {
  /** More than nearly any card takes in the summary, so that none is written in vain. */
  private static final int CARD_CHARACTERS = 5_000;

  /** GitHub counts each against its limit on content created in a minute. */
  private static final int MAX_NEW_THREADS = 50;

  private final PullRequest pull;
  private final TreeDiff diff;
  private final SummaryText summary;
  private final List<Entry> entries = new ArrayList<>();
  private int summaryRoom = SummaryText.ENTRY_CHARACTERS;
  private int newThreads;

  Layout(PullRequest pull, TreeDiff diff, SummaryText summary) {
    this.pull = pull;
    this.diff = diff;
    this.summary = summary;
  }

  /** Where the suggestion would go. What stood in the summary stays there. */
  Entry entry(Suggestion suggestion, boolean asked, @Nullable Posted earlier, boolean keepsTick)
      throws IOException {
    Offer offer = Offer.of(suggestion, asked);
    Threads.Opening thread = earlier == null ? null : earlier.thread();
    if (earlier != null && thread == null) {
      boolean ticked = keepsTick && earlier.ticked() && earlier.offer().text().equals(offer.text());
      return new Entry(suggestion, offer, null, null, ticked);
    }
    Anchor anchor = Anchor.of(suggestion, hunks(suggestion.finding())).orElse(null);
    boolean stands =
        anchor != null
            && thread != null
            && thread.path().equals(offer.path())
            && anchor.isUnder(thread);
    Entry entry = new Entry(suggestion, offer, anchor, stands ? earlier : null, false);
    boolean fits =
        anchor != null
            && (stands || newThreads < MAX_NEW_THREADS)
            && ThreadText.of(entry, anchor).length() <= Wording.BODY_LIMIT;
    return fits ? entry : entry.inSummary();
  }

  /** False if there is no room for it. */
  boolean add(Entry entry) {
    if (entry.anchor() == null) {
      int size = summary.entry(entry).length();
      if (size > summaryRoom) {
        return false;
      }
      summaryRoom -= size;
    } else if (entry.standing() == null) {
      newThreads++;
    }
    entries.add(entry);
    return true;
  }

  /** How many cards can be written at once and be sure of a place. */
  int batchSize() {
    return Math.max(1, Math.min(summaryRoom / CARD_CHARACTERS, Parallel.cores() * 4));
  }

  boolean hasRoomFor(Finding finding) throws IOException {
    return summaryRoom >= CARD_CHARACTERS + finding.subject().comment().length()
        || (newThreads < MAX_NEW_THREADS && hunks(finding).shows(1));
  }

  List<Entry> entries() {
    return entries.stream().sorted(Comparator.comparing(Entry::finding, Finding.RANKING)).toList();
  }

  private Hunks hunks(Finding finding) throws IOException {
    boolean possible =
        diff.changed().contains(finding.path()) && Anchor.isPlain(finding.subject().file());
    return new Hunks(possible ? pull.patch(finding.path()) : "");
  }
}
