package crcbot.github.api;

import static crcbot.github.api.GitHubRepository.READ_PULLS;
import static crcbot.github.api.GitHubRepository.WRITE_PULLS;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.kohsuke.github.GHPullRequest;

/**
 * The comments on a pull request as a whole. They are read and changed as plain JSON: the library's
 * comments lack the count of reactions, and it must fetch a comment before it can act on one.
 */
public final class Conversation {
  private static final String VERSIONS =
      """
      query($id: ID!) {
        node(id: $id) {
          ... on IssueComment {
            body
            userContentEdits(first: 100) { nodes { diff editor { __typename login } } }
          }
        }
      }""";

  /** One comment. The author is empty for a deleted account. */
  public record Comment(long id, String nodeId, String author, String body, boolean hasReactions) {
    public static Comment of(JsonNode json) {
      return new Comment(
          json.path("id").asLong(),
          json.path("node_id").asText(""),
          json.at("/user/login").asText(""),
          json.path("body").asText(""),
          json.at("/reactions/total_count").asInt(1) > 0);
    }
  }

  /** A comment's whole text after one edit. The editor is empty if GitHub does not say. */
  public record CommentVersion(String editor, String body) {}

  private final Client client;
  private final String issues;
  private final GHPullRequest pull;

  Conversation(Client client, String repository, GHPullRequest pull) {
    this.client = client;
    this.issues = "/repos/" + repository + "/issues/";
    this.pull = pull;
  }

  /** Oldest first. */
  public List<Comment> comments() throws IOException {
    List<Comment> comments = new ArrayList<>();
    for (JsonNode json : client.call(READ_PULLS, () -> client.list(commentsPath()))) {
      comments.add(Comment.of(json));
    }
    return comments;
  }

  /** A comment's edit history, oldest first and ending with its present text; empty if unknown. */
  public List<CommentVersion> versions(Comment comment) throws IOException {
    JsonNode node;
    try {
      node = client.query(VERSIONS, Map.of("id", comment.nodeId())).path("node");
    } catch (ApiException unknown) {
      return List.of();
    }
    List<CommentVersion> versions = new ArrayList<>();
    for (JsonNode edit : node.at("/userContentEdits/nodes")) {
      // GraphQL gives the newest first, and an App's name without the suffix that REST gives it.
      String suffix = edit.at("/editor/__typename").asText().equals("Bot") ? Authorship.BOT : "";
      String editor = edit.at("/editor/login").asText("") + suffix;
      if (edit.hasNonNull("diff")) {
        versions.add(0, new CommentVersion(editor, edit.path("diff").asText()));
      }
    }
    String body = node.path("body").asText("");
    if (versions.isEmpty()) {
      return body.isEmpty() ? List.of() : List.of(new CommentVersion("", body));
    }
    // The schema does not promise that a diff is the whole text, so that is checked.
    return isSame(versions.get(versions.size() - 1).body(), body) ? versions : List.of();
  }

  public void post(String body) throws IOException {
    client.create(
        WRITE_PULLS,
        "comment on #" + pull.getNumber(),
        body,
        () -> pull.comment(body).getId(),
        () -> find(body));
  }

  /** Posts a comment unless one with the same text is there already. */
  public void postOnce(String body) throws IOException {
    if (find(body).isEmpty()) {
      post(body);
    }
  }

  private Optional<Long> find(String body) throws IOException {
    for (Comment comment : comments()) {
      if (isSame(comment.body(), body)) {
        return Optional.of(comment.id());
      }
    }
    return Optional.empty();
  }

  /** GitHub trims a body, and a browser saves it with CRLF. */
  public static boolean isSame(String one, String other) {
    return one.replace("\r\n", "\n").strip().equals(other.replace("\r\n", "\n").strip());
  }

  /** Does nothing if the comment is gone. */
  public void edit(long comment, String body) throws IOException {
    write(client, "edit comment " + comment, "PATCH", commentPath(comment), body);
  }

  /** Does nothing if the comment is gone. */
  public void delete(long comment) throws IOException {
    write(client, "delete comment " + comment, "DELETE", commentPath(comment), "");
  }

  /** Changes something that a person or another run may have deleted since it was read. */
  static void write(Client client, String action, String method, String path, String body)
      throws IOException {
    Map<String, String> fields = body.isEmpty() ? Map.of() : Map.of("body", body);
    try {
      client.change(WRITE_PULLS, action, body, () -> client.send(method, path, fields));
    } catch (ApiException e) {
      if (!e.is(ApiException.Kind.ABSENT)) {
        throw e;
      }
    }
  }

  /** GitHub keeps one reaction of a kind for each account, so a lost reply needs no search. */
  public void react(long comment, String emoji) throws IOException {
    client.create(
        WRITE_PULLS,
        "react to comment " + comment,
        "",
        () -> client.send("POST", commentPath(comment) + "/reactions", Map.of("content", emoji)),
        Optional::empty);
  }

  /** Who has reacted to a comment. */
  public Set<String> reactors(long comment) throws IOException {
    Set<String> logins = new HashSet<>();
    String path = commentPath(comment) + "/reactions";
    for (JsonNode reaction : client.call(READ_PULLS, () -> client.list(path))) {
      logins.add(reaction.at("/user/login").asText(""));
    }
    return logins;
  }

  private String commentsPath() {
    return issues + pull.getNumber() + "/comments";
  }

  private String commentPath(long comment) {
    return issues + "comments/" + comment;
  }
}
