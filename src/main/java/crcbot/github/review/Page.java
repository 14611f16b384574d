package crcbot.github.review;

import crcbot.github.Job;
import crcbot.github.Marker;
import crcbot.github.api.Conversation.Comment;
import crcbot.github.api.PullRequest;
import crcbot.github.api.Threads.ReviewThread;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What a pull request shows at one moment, as far as it concerns one job. Two readings are equal
 * unless something changed that could change what the job does.
 *
 * @param threads the offers in the diff, oldest first
 * @param summaries oldest first; overlapping runs can leave several, and the first is the one to
 *     keep
 * @param replies our answers to commands and ticks
 * @param commands the comments that hold one, whoever wrote them
 * @param shared whether a job for another folder has posted here
 */
record Page(
    List<PostedOffer> threads,
    List<Summary> summaries,
    List<Comment> replies,
    List<Comment> commands,
    boolean shared) {
  static Page read(Job job, PullRequest pull) throws IOException {
    List<PostedOffer> threads = new ArrayList<>();
    boolean shared = false;
    // Threads come first: a run deletes one only after it has written what replaces it.
    for (ReviewThread thread : pull.threads().list()) {
      if (Marker.opens(thread.body(), Offer.KIND) && isUs(job, thread.author())) {
        PostedOffer posted = PostedOffer.in(thread.body(), thread).get(0);
        if (posted.offer().isIn(job.options().folder())) {
          threads.add(posted);
        } else {
          shared = true;
        }
      }
    }
    return of(job, threads, pull.conversation().comments(), shared);
  }

  static Page of(Job job, List<PostedOffer> threads, List<Comment> comments, boolean shared)
      throws IOException {
    List<Summary> summaries = new ArrayList<>();
    List<Comment> replies = new ArrayList<>();
    List<Comment> commands = new ArrayList<>();
    boolean others = shared;
    for (Comment comment : comments) {
      if (Marker.opens(comment.body(), Summary.KIND) && isUs(job, comment.author())) {
        Summary summary = Summary.of(comment);
        if (summary.belongsTo(job.options().folder())) {
          summaries.add(summary);
        } else {
          others = true;
        }
      } else if (Marker.opens(comment.body(), Replies.KIND) && isUs(job, comment.author())) {
        replies.add(comment);
      } else if (SlashCommand.in(comment).isPresent()) {
        commands.add(comment);
      }
    }
    return new Page(threads, summaries, replies, commands, others);
  }

  private static boolean isUs(Job job, String login) throws IOException {
    return job.repository().authorship().isUs(login);
  }

  /** Each class's offers by its name. The last one counts, so the summary to keep comes last. */
  Map<String, List<PostedOffer>> offersByName() {
    List<PostedOffer> all = new ArrayList<>(threads);
    for (Summary summary : summaries) {
      all.addAll(threads.size(), summary.offers());
    }
    return all.stream().collect(Collectors.groupingBy(posted -> posted.offer().name()));
  }

  /** The text of the summary to keep; empty if there is none. */
  String summaryText() {
    return summaries.isEmpty() ? "" : summaries.get(0).comment().body();
  }

  boolean wasPushRefused() {
    return summaries.stream().anyMatch(each -> each.marker().has(Summary.PUSH_REFUSED));
  }

  long newestCommand() {
    return commands.isEmpty() ? 0 : commands.get(commands.size() - 1).id();
  }

  /** The markers of our replies to a comment. */
  List<Marker> repliesTo(long comment) {
    List<Marker> markers = new ArrayList<>();
    for (Comment reply : replies) {
      Marker.first(reply.body()).filter(m -> m.number("to") == comment).ifPresent(markers::add);
    }
    return markers;
  }

  /** The summaries and replies that repeat an older one. */
  List<Comment> duplicates() {
    List<Comment> duplicates = new ArrayList<>();
    summaries.stream().skip(1).forEach(summary -> duplicates.add(summary.comment()));
    Set<String> seen = new HashSet<>();
    for (Comment reply : replies) {
      if (!seen.add(reply.body())) {
        duplicates.add(reply);
      }
    }
    return duplicates;
  }
}
