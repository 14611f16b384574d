package crcbot.github.api;

import static crcbot.github.api.GitHubRepository.READ_PULLS;
import static crcbot.github.api.GitHubRepository.WRITE_PULLS;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.kohsuke.github.GHPullRequest;
import org.kohsuke.github.GHPullRequestReviewBuilder;
import org.kohsuke.github.GHPullRequestReviewEvent;

/** The comments on lines of a pull request. */
public final class Threads {
  private static final String RESOLVED =
      """
      query($owner: String!, $name: String!, $number: Int!, $after: String) {
        repository(owner: $owner, name: $name) {
          pullRequest(number: $number) {
            reviewThreads(first: 100, after: $after) {
              pageInfo { hasNextPage endCursor }
              nodes { isResolved comments(first: 1) { nodes { databaseId } } }
            }
          }
        }
      }""";

  /** The first comment of a thread. Its lines are those of the head, and 0 once it is outdated. */
  public record Opening(
      long id,
      String author,
      String body,
      String path,
      int firstLine,
      int lastLine,
      boolean answered) {
    public boolean isOutdated() {
      return lastLine == 0;
    }
  }

  /** A comment to be made on some lines of the head. */
  public record Remark(String path, int firstLine, int lastLine, String body) {}

  private final Client client;
  private final String repository;
  private final GHPullRequest pull;
  private @Nullable Set<Long> resolved;

  Threads(Client client, String repository, GHPullRequest pull) {
    this.client = client;
    this.repository = repository;
    this.pull = pull;
  }

  /** Oldest first. */
  public List<Opening> openings() throws IOException {
    List<JsonNode> comments =
        client.call(READ_PULLS, () -> client.list(pulls() + pull.getNumber() + "/comments"));
    Set<Long> answered = new HashSet<>();
    comments.forEach(comment -> answered.add(comment.path("in_reply_to_id").asLong()));
    return comments.stream()
        .filter(comment -> !comment.hasNonNull("in_reply_to_id"))
        .map(comment -> opening(comment, answered.contains(comment.path("id").asLong())))
        .toList();
  }

  private static Opening opening(JsonNode json, boolean answered) {
    // An outdated comment has a null line; one with no such field has not moved.
    String prefix = json.has("line") ? "" : "original_";
    int last = json.path(prefix + "line").asInt();
    Conversation.Comment comment = Conversation.Comment.of(json);
    return new Opening(
        comment.id(),
        comment.author(),
        comment.body(),
        json.path("path").asText(""),
        json.path(prefix + "start_line").asInt(last),
        last,
        answered);
  }

  /** Only GraphQL knows this; where there is none, no thread counts as resolved. */
  public boolean isResolved(Opening thread) throws IOException {
    if (resolved == null) {
      try {
        resolved = readResolved();
      } catch (ApiException e) {
        if (!e.is(ApiException.Kind.ABSENT)) {
          throw e;
        }
        resolved = Set.of();
      }
    }
    return resolved.contains(thread.id());
  }

  private Set<Long> readResolved() throws IOException {
    String[] name = repository.split("/");
    Map<String, Object> variables =
        new HashMap<>(Map.of("owner", name[0], "name", name[1], "number", pull.getNumber()));
    Set<Long> ids = new HashSet<>();
    while (true) {
      JsonNode page = client.query(RESOLVED, variables).at("/repository/pullRequest/reviewThreads");
      for (JsonNode thread : page.path("nodes")) {
        if (thread.path("isResolved").asBoolean()) {
          ids.add(thread.at("/comments/nodes/0/databaseId").asLong());
        }
      }
      String cursor = page.at("/pageInfo/endCursor").asText("");
      if (!page.at("/pageInfo/hasNextPage").asBoolean()
          || cursor.equals(variables.put("after", cursor))) {
        return ids;
      }
    }
  }

  /**
   * Posts one review that neither approves nor blocks.
   *
   * @param known the threads from before, which a search after a lost reply must not take for it
   */
  public void review(String commit, String body, List<Remark> remarks, Set<Long> known)
      throws IOException {
    GHPullRequestReviewBuilder review =
        pull.createReview().commitId(commit).event(GHPullRequestReviewEvent.COMMENT).body(body);
    StringJoiner shown = new StringJoiner("\n\n").add(body);
    for (Remark remark : remarks) {
      if (remark.firstLine() == remark.lastLine()) {
        review.singleLineComment(remark.body(), remark.path(), remark.lastLine());
      } else {
        review.multiLineComment(
            remark.body(), remark.path(), remark.firstLine(), remark.lastLine());
      }
      shown.add("On " + remark.path() + ":" + remark.firstLine() + ":").add(remark.body());
    }
    client.create(
        WRITE_PULLS,
        "review #" + pull.getNumber(),
        shown.toString(),
        () -> review.create().getId(),
        () ->
            openings().stream()
                .filter(thread -> Conversation.isSame(thread.body(), remarks.get(0).body()))
                .map(Opening::id)
                .filter(id -> !known.contains(id))
                .findFirst());
  }

  public void edit(Opening thread, String body) throws IOException {
    client.change(
        WRITE_PULLS,
        "edit the comment on " + thread.path(),
        body,
        () -> client.send("PATCH", pulls() + "comments/" + thread.id(), Map.of("body", body)));
  }

  public void delete(Opening thread) throws IOException {
    try {
      client.change(
          WRITE_PULLS,
          "delete the comment on " + thread.path(),
          "",
          () -> client.send("DELETE", pulls() + "comments/" + thread.id(), Map.of()));
    } catch (ApiException e) {
      if (!e.is(ApiException.Kind.ABSENT)) {
        throw e;
      }
    }
  }

  private String pulls() {
    return "/repos/" + repository + "/pulls/";
  }
}
