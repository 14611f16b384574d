package crcbot.github.action;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import crcbot.github.Job;
import crcbot.github.Outcome;
import crcbot.github.api.Client;
import crcbot.github.api.Conversation;
import crcbot.github.api.PullRequest;
import crcbot.github.review.Commands;
import crcbot.github.review.CommentEvent;
import crcbot.github.review.Review;
import crcbot.github.sweep.Sweep;
import java.io.IOException;

/** What started a workflow, and so what the Action does: review, obey a command, or sweep. */
public record Event(String name, JsonNode payload) {
  /** {@code payload} is the JSON at GITHUB_EVENT_PATH; a sweep needs none. */
  public static Event of(String name, byte[] payload) throws IOException {
    try {
      return new Event(name, new ObjectMapper().readTree(payload));
    } catch (JacksonException e) {
      throw new IOException("the file at GITHUB_EVENT_PATH is not JSON", e);
    }
  }

  /** {@code job} is opened only if there is work, so that any other comment costs no request. */
  public Outcome handle(Client.Call<Job> job) throws IOException {
    return switch (name) {
      case "pull_request", "pull_request_target" -> review(job);
      case "workflow_run" -> reviewRun(job.run());
      case "issue_comment" -> obey(job);
      case "schedule", "workflow_dispatch" -> Sweep.run(job.run());
      default ->
          Outcome.skipped(
              "crc-bot has nothing to do on "
                  + name
                  + ". It runs on pull_request, pull_request_target, workflow_run, issue_comment,"
                  + " schedule and workflow_dispatch.");
    };
  }

  private Outcome review(Client.Call<Job> opener) throws IOException {
    int number = payload.at("/pull_request/number").asInt(payload.path("number").asInt());
    if (number < 1) {
      throw new IOException("the file at GITHUB_EVENT_PATH names no pull request");
    }
    Job job = opener.run();
    return new Review(job, job.repository().pullRequest(number)).run();
  }

  /** The event lists no pull request for a fork, so the head commit has to find it. */
  private Outcome reviewRun(Job job) throws IOException {
    JsonNode run = payload.path("workflow_run");
    String owner = run.at("/head_repository/owner/login").asText("");
    String branch = run.path("head_branch").asText("");
    String head = owner.isEmpty() || branch.isEmpty() ? "" : owner + ":" + branch;
    Outcome outcome = Outcome.skipped("No open pull request is at the commit of that run.");
    for (PullRequest pull : job.repository().openPullRequests(head)) {
      if (pull.headCommit().equals(run.path("head_sha").asText())) {
        outcome = new Review(job, pull).run();
      }
    }
    return outcome;
  }

  private Outcome obey(Client.Call<Job> job) throws IOException {
    String action = payload.path("action").asText("");
    Conversation.Comment comment = Conversation.Comment.of(payload.path("comment"));
    boolean edited = action.equals("edited");
    CommentEvent event =
        new CommentEvent(
            payload.at("/issue/number").asInt(),
            comment,
            payload.at("/sender/login").asText(edited ? "" : comment.author()),
            edited ? payload.at("/changes/body/from").asText("") : null);
    boolean relevant =
        payload.path("issue").hasNonNull("pull_request")
            && (edited || action.equals("created"))
            && !event.sender().isEmpty()
            && event.isForUs();
    return relevant
        ? Commands.run(job.run(), event)
        : Outcome.skipped("The comment asks nothing of crc-bot.");
  }
}
