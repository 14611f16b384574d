package crcbot.github.api;

import static crcbot.github.api.GitHubRepository.READ_PULLS;
import static crcbot.github.api.GitHubRepository.WRITE_PULLS;

import com.fasterxml.jackson.databind.JsonNode;
import crcbot.github.api.Conversation.Comment;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.kohsuke.github.GHPullRequest;
import org.kohsuke.github.GHPullRequestReviewBuilder;
import org.kohsuke.github.GHPullRequestReviewEvent;

/**
 * The reviews of a pull request and their comments on lines. They are read as plain JSON, since the
 * library spends a request on each author.
 */
public final class Threads {
  private static final String RESOLVED =
      """
      query($owner: String!, $name: String!, $number: Int!, $after: String) {
        repository(owner: $owner, name: $name) {
          pullRequest(number: $number) {
            reviewThreads(first: 100, after: $after) {
              pageInfo { hasNextPage endCursor }
              nodes { isResolved comments(first: 1) { nodes { fullDatabaseId } } }
            }
          }
        }
      }""";

  /** A thread, by its first comment. Its lines are those of the head, and 0 once it is outdated. */
  public record ReviewThread(
      long id,
      String author,
      String body,
      String path,
      int firstLine,
      int lastLine,
      boolean hasReplies) {
    public boolean isOutdated() {
      return lastLine == 0;
    }
  }

  /** A comment to be made on some lines of the head. */
  public record DraftComment(String path, int firstLine, int lastLine, String body) {}

  private final Client client;
  private final String repository;
  private final GHPullRequest pull;

  Threads(Client client, String repository, GHPullRequest pull) {
    this.client = client;
    this.repository = repository;
    this.pull = pull;
  }

  /** Oldest first. */
  public List<ReviewThread> list() throws IOException {
    List<JsonNode> comments =
        client.call(READ_PULLS, () -> client.list(pulls() + pull.getNumber() + "/comments"));
    Set<Long> repliedTo = new HashSet<>();
    for (JsonNode json : comments) {
      repliedTo.add(json.path("in_reply_to_id").asLong());
    }
    List<ReviewThread> threads = new ArrayList<>();
    for (JsonNode json : comments) {
      if (!json.hasNonNull("in_reply_to_id")) {
        threads.add(thread(json, repliedTo.contains(json.path("id").asLong())));
      }
    }
    return threads;
  }

  private static ReviewThread thread(JsonNode json, boolean hasReplies) {
    // An outdated comment has a null line; one with no such field has not moved.
    String prefix = json.has("line") ? "" : "original_";
    int last = json.path(prefix + "line").asInt();
    Comment comment = Comment.of(json);
    return new ReviewThread(
        comment.id(),
        comment.author(),
        comment.body(),
        json.path("path").asText(""),
        json.path(prefix + "start_line").asInt(last),
        last,
        hasReplies);
  }

  /**
   * The ids of the resolved threads, which only GraphQL knows.
   *
   * @throws ApiException unless GitHub gave the whole answer
   */
  public Set<Long> resolved() throws IOException {
    String[] name = repository.split("/");
    Map<String, Object> variables =
        new HashMap<>(Map.of("owner", name[0], "name", name[1], "number", pull.getNumber()));
    Set<Long> ids = new HashSet<>();
    while (true) {
      JsonNode page = client.query(RESOLVED, variables).at("/repository/pullRequest/reviewThreads");
      if (!page.path("nodes").isArray()) {
        throw incomplete();
      }
      for (JsonNode thread : page.path("nodes")) {
        long id = thread.at("/comments/nodes/0/fullDatabaseId").asLong();
        if (thread.path("isResolved").asBoolean(true)) {
          ids.add(id);
        }
      }
      String cursor = page.at("/pageInfo/endCursor").asText("");
      boolean more = page.at("/pageInfo/hasNextPage").asBoolean();
      if (ids.contains(0L) || (more && cursor.equals(variables.put("after", cursor)))) {
        throw incomplete();
      } else if (!more) {
        return ids;
      }
    }
  }

  private static ApiException incomplete() {
    return new ApiException(ApiException.Kind.FATAL, "GitHub's list of conversations has gaps");
  }

  /** The reviews' own texts, oldest first. */
  public List<Comment> reviews() throws IOException {
    List<Comment> reviews = new ArrayList<>();
    try {
      for (JsonNode json : client.call(READ_PULLS, () -> client.list(reviewsPath()))) {
        reviews.add(Comment.of(json));
      }
    } catch (ApiException e) {
      if (!e.is(ApiException.Kind.ABSENT)) {
        throw e;
      }
    }
    return reviews;
  }

  /**
   * Posts one review that neither approves nor blocks.
   *
   * @param known the threads from before, which a search after a lost reply must not take for it
   */
  public void review(String commit, String body, List<DraftComment> comments, Set<Long> known)
      throws IOException {
    GHPullRequestReviewBuilder review =
        pull.createReview().commitId(commit).event(GHPullRequestReviewEvent.COMMENT).body(body);
    StringJoiner shown = new StringJoiner("\n\n").add(body);
    for (DraftComment each : comments) {
      if (each.firstLine() == each.lastLine()) {
        review.singleLineComment(each.body(), each.path(), each.lastLine());
      } else {
        review.multiLineComment(each.body(), each.path(), each.firstLine(), each.lastLine());
      }
      shown.add("On " + each.path() + ":" + each.firstLine() + ":").add(each.body());
    }
    client.create(
        WRITE_PULLS,
        "review #" + pull.getNumber(),
        shown.toString(),
        () -> review.create().getId(),
        () -> find(comments, known));
  }

  /** Any of the comments will do as proof, since a person may have deleted another. */
  private Optional<Long> find(List<DraftComment> comments, Set<Long> known) throws IOException {
    for (ReviewThread thread : list()) {
      for (DraftComment comment : comments) {
        if (!known.contains(thread.id()) && Conversation.isSame(thread.body(), comment.body())) {
          return Optional.of(thread.id());
        }
      }
    }
    return Optional.empty();
  }

  public void editReview(long review, String body) throws IOException {
    Conversation.write(client, "edit review " + review, "PUT", reviewsPath() + "/" + review, body);
  }

  /** Does nothing if the thread is gone. */
  public void edit(ReviewThread thread, String body) throws IOException {
    String path = pulls() + "comments/" + thread.id();
    Conversation.write(client, "edit the comment on " + thread.path(), "PATCH", path, body);
  }

  /** Does nothing if the thread is gone. */
  public void delete(ReviewThread thread) throws IOException {
    String path = pulls() + "comments/" + thread.id();
    Conversation.write(client, "delete the comment on " + thread.path(), "DELETE", path, "");
  }

  private String reviewsPath() {
    return pulls() + pull.getNumber() + "/reviews";
  }

  private String pulls() {
    return "/repos/" + repository + "/pulls/";
  }
}
