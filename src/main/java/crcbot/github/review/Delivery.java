package crcbot.github.review;

import static java.util.Objects.requireNonNull;

import crcbot.github.Job;
import crcbot.github.api.ApiException;
import crcbot.github.api.Conversation;
import crcbot.github.api.Conversation.Comment;
import crcbot.github.api.Conversation.CommentVersion;
import crcbot.github.api.PullRequest;
import crcbot.github.api.Threads.DraftComment;
import crcbot.github.api.Threads.ReviewThread;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes a page show a plan, and then looks whether anything crossed those writes. */
final class Delivery {
  private final Job job;
  private final PullRequest pull;
  private final ReviewState state;
  private final SummaryText text;

  Delivery(Job job, PullRequest pull, ReviewState state, SummaryText text) {
    this.job = job;
    this.pull = pull;
    this.state = state;
    this.text = text;
  }

  /** False, with nothing written, if GitHub refuses the review. */
  boolean deliver(Changes changes) throws IOException {
    if (!changes.newThreads().isEmpty() && !postReview(changes.newThreads())) {
      return false;
    }
    List<Summary> summaries = state.page().summaries();
    if (changes.summary().isPresent() && summaries.isEmpty()) {
      pull.conversation().post(changes.summary().get());
    } else if (changes.summary().isPresent()) {
      pull.conversation().edit(summaries.get(0).id(), changes.summary().get());
    }
    for (Map.Entry<ReviewThread, String> edit : changes.edits().entrySet()) {
      pull.threads().edit(edit.getKey(), edit.getValue());
    }
    // Removals come last, so that a run which fails half-way has taken nothing away.
    forget(changes.forgotten());
    for (ReviewThread thread : changes.retired()) {
      // A block left in place could still be committed, and put a second comment into the file.
      if (thread.hasReplies()) {
        pull.threads().edit(thread, ThreadText.WITHDRAWN);
      } else {
        pull.threads().delete(thread);
      }
    }
    for (Comment duplicate : changes.duplicates()) {
      pull.conversation().delete(duplicate.id());
    }
    return true;
  }

  /** False if GitHub refuses an anchor; it does not say which. */
  private boolean postReview(List<PlannedOffer> offers) throws IOException {
    List<DraftComment> comments = new ArrayList<>();
    for (PlannedOffer planned : offers) {
      Anchor anchor = requireNonNull(planned.anchor());
      String body = ThreadText.of(planned, anchor, text.canCommit());
      comments.add(
          new DraftComment(planned.offer().path(), anchor.firstLine(), anchor.lastLine(), body));
    }
    Set<Long> known = new HashSet<>();
    for (PostedOffer posted : state.page().threads()) {
      known.add(requireNonNull(posted.thread()).id());
    }
    try {
      String head = state.snapshot().head().id();
      pull.threads().review(head, ThreadText.review(offers), comments, known);
      return true;
    } catch (ApiException e) {
      if (!e.is(ApiException.Kind.REJECTED)) {
        throw e;
      }
      job.log().note(e.getMessage() + ". The suggestions go into the summary instead.");
      return false;
    }
  }

  /** Otherwise the next run would take our removal of their threads for a person's. */
  private void forget(Set<String> classNames) throws IOException {
    if (classNames.isEmpty()) {
      return;
    }
    for (Comment review : ReviewState.readReviews(job, pull)) {
      String body = review.body();
      for (String name : classNames) {
        body = ThreadText.forgetting(body, name);
      }
      if (!body.equals(review.body())) {
        pull.threads().editReview(review.id(), body);
      }
    }
  }

  /**
   * Whether a person or another run has written since the page was read, or a tick is still open.
   * Two runs that open the same thread also collide on the summary if they write it; so threads are
   * read only if it was not written.
   *
   * @param handled the ids of the ticks that this run knows of
   */
  boolean wasCrossed(Changes made, Set<String> handled) throws IOException {
    Page page = state.page();
    int opened = made.newThreads().size();
    if (opened > 0 && made.summary().isEmpty()) {
      Page now = Page.read(job, pull);
      return now.threads().size() > page.threads().size() + opened - made.retired().size()
          || wasCrossed(now, made);
    }
    if (!page.summaries().isEmpty()) {
      Summary summary = page.summaries().get(0);
      List<CommentVersion> versions = pull.conversation().versions(summary.comment());
      TickLog log = new TickLog();
      log.addHistory(summary, versions);
      int read = versions.size() - (made.summary().isPresent() ? 2 : 1);
      if (read >= 0) {
        return !Conversation.isSame(versions.get(read).body(), summary.comment().body())
            || !log.pending().stream().allMatch(tick -> handled.contains(tick.id()));
      }
    }
    return !made.isEmpty()
        && wasCrossed(Page.of(job, List.of(), pull.conversation().comments(), false), made);
  }

  private boolean wasCrossed(Page now, Changes made) {
    Page page = state.page();
    String expected = made.summary().orElse(page.summaryText());
    return now.summaries().size() > 1
        || !Conversation.isSame(now.summaryText(), expected)
        || now.newestCommand() > page.newestCommand();
  }
}
