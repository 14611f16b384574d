package crcbot.github.review;

import crcbot.github.Marker;
import crcbot.github.api.Authorship;
import crcbot.github.api.Conversation.Comment;
import org.jspecify.annotations.Nullable;

/**
 * A comment on a pull request was made or edited.
 *
 * @param sender who did that, which for an edit need not be the comment's author
 * @param earlierBody null for a new comment
 */
public record CommentEvent(
    int pullRequest, Comment comment, String sender, @Nullable String earlierBody) {
  /**
   * Whether it could ask for anything; deciding this takes no request. Any edit that leaves a box
   * ticked counts, since GitHub may have dropped the waiting run of that tick in favour of this
   * one.
   */
  public boolean isForUs() {
    if (Authorship.isBot(sender)) {
      return false;
    }
    return isEdit()
        ? Marker.opens(comment.body(), Summary.KIND) && !Summary.of(comment).ticked().isEmpty()
        : SlashCommand.in(comment).isPresent();
  }

  boolean isEdit() {
    return earlierBody != null;
  }
}
