package crcbot.github.review;

import crcbot.github.Marker;
import crcbot.github.api.Authorship;
import crcbot.github.api.Conversation;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A comment on a pull request was made or edited.
 *
 * @param sender who did that, which for an edit need not be the comment's author
 * @param earlierBody null for a new comment
 */
public record CommentEvent(
    int pullRequest, Conversation.Comment comment, String sender, @Nullable String earlierBody) {

  /** Whether it could ask for anything. Deciding this takes no request. */
  public boolean isForUs() {
    return request().isPresent();
  }

  /** With a personal token our comments come from a person, so the marker has to tell. */
  Optional<Request> request() {
    String body = comment.body();
    if (Authorship.isBot(sender)) {
      return Optional.empty();
    } else if (earlierBody == null) {
      return Marker.opensAny(body) ? Optional.empty() : Request.ofComment(body);
    }
    return Marker.opens(body, SummaryText.KIND)
        ? Request.ofEdit(earlierBody, body)
        : Optional.empty();
  }

  boolean isTick() {
    return earlierBody != null;
  }
}
