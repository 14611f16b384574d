package crcbot.github.review;

import crcbot.github.Job;
import crcbot.github.Marker;
import crcbot.github.Outcome;
import crcbot.github.api.PullRequest;
import crcbot.github.sweep.SweepBranch;
import crcbot.settings.SettingsException;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Starts the run for a {@code /crc} comment or a ticked box, or answers why it is refused. */
public final class Commands {
  private static final String HELP =
      "I know `/crc apply [ClassName…]`, `/crc describe ClassName I …`,"
          + " `/crc suggest ClassName`, `/crc ignore ClassName` and `/crc review`.";

  private Commands() {}

  /** For an event that {@link CommentEvent#isForUs is for us}. */
  public static Outcome run(Job job, CommentEvent event) throws IOException {
    if (event.isEdit() && !job.repository().authorship().isUs(event.comment().author())) {
      return Outcome.skipped("The comment asks nothing of crc-bot.");
    }
    PullRequest pull = job.repository().pullRequest(event.pullRequest());
    DecisionReader reader = new DecisionReader(job, pull, event);
    Replies replies = new Replies(pull);
    Marker reply = Replies.to(event.comment().id());
    boolean denied = !event.isEdit() && !reader.mayWrite(event.sender());
    Optional<String> refusal = denied ? Optional.of(Replies.NO_PERMISSION) : refusal(event, pull);
    if (refusal.isPresent()) {
      // The flag keeps the command void if the person gets permission, or the pull request reopens.
      replies.post(reply.flagged(Replies.DENIED, true), List.of(refusal.get()));
      if (event.isEdit()) {
        String unticked = SummaryText.unticked(event.comment().body());
        pull.conversation().edit(event.comment().id(), unticked);
      }
      if (!pull.isOpen() || SweepBranch.isSourceOf(pull)) {
        return Outcome.skipped(refusal.get());
      }
    }
    try {
      // Also after a refusal: GitHub may have dropped another request's run in favour of this one.
      Outcome outcome =
          new Review(job, pull, reader).runIfAsked(refusal.orElse("No request is waiting."));
      Outcome.Failure failure = outcome.failure();
      // Unlike a fork's review, a comment's run has a read-only token only by mistake.
      return failure == null ? outcome : outcome.failing(failure.message());
    } catch (IOException | SettingsException e) {
      // The run of a comment shows nowhere on the pull request, so its failure would go unseen.
      String cause = Replies.quoted(String.valueOf(e.getMessage()));
      try {
        if (refusal.isEmpty()) {
          replies.post(reply, List.of("I could not finish that.", cause));
        }
      } catch (IOException unsaid) {
        e.addSuppressed(unsaid);
      }
      throw e;
    }
  }

  private static Optional<String> refusal(CommentEvent event, PullRequest pull) {
    if (SlashCommand.in(event.comment()).filter(SlashCommand::malformed).isPresent()) {
      return Optional.of(HELP);
    } else if (!pull.isOpen()) {
      return Optional.of("This pull request is closed.");
    } else if (SweepBranch.isSourceOf(pull)) {
      return Optional.of("This is my own sweep: merge it, edit its files or close it.");
    }
    return Optional.empty();
  }
}
