package crcbot.github.review;

import static java.util.Objects.requireNonNull;

import crcbot.github.Job;
import crcbot.github.api.ApiException;
import crcbot.github.api.Conversation;
import crcbot.github.api.Conversation.Comment;
import crcbot.github.api.PullRequest;
import crcbot.github.api.Threads;
import crcbot.writer.Author;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes a pull request show a plan, with no write where it already does. */
final class Delivery {
  private final PullRequest pull;
  private final Snapshot snapshot;
  private final History history;
  private final Threads threads;
  private final Job.Log log;

  Delivery(PullRequest pull, Snapshot snapshot, History history, Job.Log log) {
    this.pull = pull;
    this.snapshot = snapshot;
    this.history = history;
    this.threads = history.threads();
    this.log = log;
  }

  void deliver(Plan plan, SummaryText summary) throws IOException {
    Plan shown = postReview(plan);
    String body = summary.of(shown);
    Optional<Comment> existing = history.summary();
    if (existing.isEmpty() && SummaryText.isNeeded(shown)) {
      pull.conversation().post(body);
    } else if (existing.isPresent() && !Conversation.isSame(existing.get().body(), body)) {
      pull.conversation().edit(existing.get().id(), body);
    }
    // Last, so that a run which fails half-way has taken nothing away.
    tendThreads(shown);
  }

  private Plan postReview(Plan plan) throws IOException {
    List<Threads.Remark> remarks = new ArrayList<>();
    for (Entry entry : plan.entries()) {
      Anchor anchor = entry.anchor();
      if (anchor != null && entry.standing() == null) {
        remarks.add(
            new Threads.Remark(
                entry.finding().path(),
                anchor.firstLine(),
                anchor.lastLine(),
                ThreadText.of(entry, anchor)));
      }
    }
    if (remarks.isEmpty()) {
      return plan;
    }
    Set<Long> known =
        history.offers().stream()
            .flatMap(posted -> Stream.ofNullable(posted.thread()))
            .map(Threads.Opening::id)
            .collect(Collectors.toSet());
    try {
      threads.review(snapshot.head().id(), ThreadText.review(remarks.size()), remarks, known);
      return plan;
    } catch (ApiException e) {
      if (!e.is(ApiException.Kind.REJECTED)) {
        throw e;
      }
      // GitHub does not say which anchor it refused.
      log.note(e.getMessage() + ". The suggestions go into the summary instead.");
      return plan.withoutNewThreads();
    }
  }

  private void tendThreads(Plan plan) throws IOException {
    for (Posted posted : history.offers()) {
      Threads.Opening thread = posted.thread();
      if (thread == null || plan.untouchable().contains(posted)) {
        continue;
      }
      Optional<Entry> entry =
          plan.entries().stream().filter(each -> posted.equals(each.standing())).findFirst();
      if (entry.isPresent()) {
        refresh(thread, posted, entry.get());
      } else if (!(thread.isOutdated() && wasAccepted(posted)) && !history.isResolved(posted)) {
        retire(thread);
      }
    }
  }

  /** A model's marker follows the code even if its words stay, or every rerun would pay again. */
  private void refresh(Threads.Opening thread, Posted posted, Entry entry) throws IOException {
    Anchor anchor = requireNonNull(entry.anchor());
    Offer before = posted.offer();
    Offer now = entry.offer();
    if (!posted.block().equals(anchor.replacement())
        || !before.text().equals(now.text())
        || !before.was().equals(now.was())
        || (now.author() == Author.MODEL && !before.code().equals(now.code()))) {
      threads.edit(thread, ThreadText.of(entry, anchor));
    }
  }

  private boolean wasAccepted(Posted posted) {
    return snapshot.analysis().named(posted.offer().name()).stream()
        .anyMatch(posted.offer()::wasAccepted);
  }

  /** A block left in place could still be committed, and put a second comment into the file. */
  private void retire(Threads.Opening thread) throws IOException {
    if (thread.answered()) {
      threads.edit(thread, ThreadText.WITHDRAWN);
    } else {
      threads.delete(thread);
    }
  }
}
