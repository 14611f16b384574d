package crcbot.github.api;

import static crcbot.github.api.GitHubRepository.READ_PULLS;
import static crcbot.github.api.GitHubRepository.WRITE_PULLS;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The comments on a pull request as a whole. */
public final class Conversation {
  /** One comment. The author is empty for a deleted account. */
  public record Comment(long id, String author, String body) {
    public static Comment of(JsonNode json) {
      return new Comment(
          json.path("id").asLong(),
          json.at("/user/login").asText(""),
          json.path("body").asText(""));
    }
  }

  private final Client client;
  private final String issues;
  private final int number;

  Conversation(Client client, String repository, int number) {
    this.client = client;
    this.issues = "/repos/" + repository + "/issues/";
    this.number = number;
  }

  /** Oldest first. */
  public List<Comment> comments() throws IOException {
    return client.call(READ_PULLS, () -> client.list(issues + number + "/comments")).stream()
        .map(Comment::of)
        .toList();
  }

  public void post(String body) throws IOException {
    client.create(
        WRITE_PULLS,
        "comment on #" + number,
        body,
        () -> Comment.of(client.send("POST", issues + number + "/comments", Map.of("body", body))),
        () -> find(body));
  }

  /** Says nothing that has been said, as by an earlier attempt of the same run. */
  public void postOnce(String body) throws IOException {
    if (find(body).isEmpty()) {
      post(body);
    }
  }

  private Optional<Comment> find(String body) throws IOException {
    return comments().stream().filter(each -> isSame(each.body(), body)).findFirst();
  }

  /** GitHub trims a body, and a browser saves it with CRLF. */
  public static boolean isSame(String stored, String body) {
    return stored.replace("\r\n", "\n").strip().equals(body.strip());
  }

  public void edit(long comment, String body) throws IOException {
    client.change(
        WRITE_PULLS,
        "edit comment " + comment,
        body,
        () -> client.send("PATCH", issues + "comments/" + comment, Map.of("body", body)));
  }

  /** GitHub keeps one reaction of a kind for each account, so a lost reply needs no search. */
  public void thumbsUp(long comment) throws IOException {
    String reactions = issues + "comments/" + comment + "/reactions";
    client.create(
        WRITE_PULLS,
        "react to comment " + comment,
        "",
        () -> client.send("POST", reactions, Map.of("content", "+1")),
        Optional::empty);
  }
}
