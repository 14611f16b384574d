package crcbot.github.review;

import crcbot.github.Marker;
import crcbot.github.api.ApiException;
import crcbot.github.api.Conversation;
import crcbot.github.api.PullRequest;
import crcbot.report.Markdown;
import crcbot.report.Plain;
import java.io.IOException;
import java.util.List;

/** Our answers to commands and ticks. They are also the record that a command has been handled. */
final class Replies {
  static final String KIND = "reply";
  static final String DENIED = "denied";
  static final String NO_PERMISSION = "Only someone with write permission can do that.";

  private final Conversation conversation;

  Replies(PullRequest pull) {
    this.conversation = pull.conversation();
  }

  static Marker to(long comment) {
    return Marker.of(KIND).with("to", Long.toString(comment));
  }

  static String quoted(String message) {
    return Markdown.block("", Plain.line(message));
  }

  void post(Marker marker, List<String> paragraphs) throws IOException {
    conversation.postOnce(marker.line() + String.join("\n\n", paragraphs));
  }

  /**
   * Gives a command its thumbs up, or a reply if there is something to say. A reaction goes with a
   * reply too, so that deleting the reply does not make the command pending again.
   */
  void answer(long command, List<String> remarks, boolean answeredBefore) throws IOException {
    if (!remarks.isEmpty()) {
      post(to(command), remarks);
    }
    try {
      if (remarks.isEmpty() || !answeredBefore) {
        conversation.react(command, remarks.isEmpty() ? "+1" : "eyes");
      }
    } catch (ApiException noReaction) {
      if (remarks.isEmpty()) {
        post(to(command), List.of("Done."));
      }
    }
  }
}
