package crcbot.github.standin;

import static crcbot.github.standin.Routes.object;
import static crcbot.github.standin.Routes.user;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.Map;

/** An event as the runner hands it to an action. */
public record Trigger(String name, Map<String, Object> payload) {
  public static final Trigger SCHEDULE = new Trigger("schedule", Map.of());

  public static Trigger push(Pull pull) {
    return new Trigger(
        "pull_request",
        object("action", "synchronize", "pull_request", object("number", pull.number)));
  }

  public static Trigger finishedRun(Pull pull, String head) {
    Map<String, Object> run = object("head_sha", head, "head_branch", pull.branch);
    run.put("head_repository", object("owner", user(pull.fromFork ? "contributor" : "acme")));
    run.put("pull_requests", List.of());
    return new Trigger("workflow_run", object("workflow_run", run));
  }

  /** Posts the comment, and gives the event for it. */
  public static Trigger comment(Pull pull, String author, String body) {
    return of(pull, "created", pull.comment(author, body), author);
  }

  /** Ticks the boxes beside these names, and gives the event for it. */
  public static Trigger tick(Pull pull, String sender, List<String> names) {
    return tick(pull, pull.summary(), sender, names);
  }

  public static Trigger tick(Pull pull, Pull.Comment summary, String sender, List<String> names) {
    String body = summary.body;
    for (String name : names) {
      body = body.replaceFirst("(?m)^- \\[ ](?= \\W*" + name + "\\b)", "- [x]");
    }
    return edit(pull, summary, sender, body);
  }

  public static Trigger edit(Pull pull, Pull.Comment comment, String sender, String body) {
    String before = comment.body;
    comment.edit(sender, body);
    Trigger trigger = of(pull, "edited", comment, sender);
    trigger.payload.put("changes", object("body", object("from", before)));
    return trigger;
  }

  private static Trigger of(Pull pull, String action, Pull.Comment comment, String sender) {
    Map<String, Object> payload = object("action", action, "sender", user(sender));
    payload.put("issue", object("number", pull.number, "pull_request", object()));
    payload.put(
        "comment", object("id", comment.id, "user", user(comment.author), "body", comment.body));
    return new Trigger("issue_comment", payload);
  }

  public byte[] json() {
    return new ObjectMapper().valueToTree(payload).toString().getBytes(UTF_8);
  }
}
