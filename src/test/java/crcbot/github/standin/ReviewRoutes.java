package crcbot.github.standin;

import static crcbot.github.standin.Refusal.unprocessableUnless;
import static crcbot.github.standin.Routes.REPO;
import static crcbot.github.standin.Routes.object;
import static crcbot.github.standin.Routes.user;

import com.fasterxml.jackson.databind.JsonNode;
import crcbot.github.standin.Pull.Comment;
import crcbot.github.standin.Pull.LineComment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;

/** The files, reviews and comments of pull requests. */
final class ReviewRoutes {
  private static final int MAX_FILES = 3000;

  private final Hub hub;
  private final Map<String, List<Diff.File>> diffs = new HashMap<>();

  ReviewRoutes(Hub hub) {
    this.hub = hub;
  }

  void addTo(Routes routes) {
    routes.add("GET", REPO + "/pulls/(\\d+)/files", this::files);
    routes.add("POST", REPO + "/pulls/(\\d+)/reviews", this::review);
    routes.add(
        "GET",
        REPO + "/pulls/(\\d+)/reviews",
        call -> hub.pull(call.part(1)).reviews.stream().map(ReviewRoutes::json).toList());
    routes.add(
        "PUT", REPO + "/pulls/\\d+/reviews/(\\d+)", call -> edit(call, pull -> pull.reviews));
    routes.add("GET", REPO + "/pulls/(\\d+)/comments", this::lineComments);
    routes.add("PATCH", REPO + "/pulls/comments/(\\d+)", call -> edit(call, pull -> pull.threads));
    routes.add(
        "DELETE", REPO + "/pulls/comments/(\\d+)", call -> delete(call, pull -> pull.threads));
    routes.add(
        "DELETE", REPO + "/issues/comments/(\\d+)", call -> delete(call, pull -> pull.comments));
    routes.add("GET", REPO + "/issues/comments/(\\d+)/reactions", this::reactions);
    routes.add(
        "GET",
        REPO + "/issues/(\\d+)/comments",
        call -> hub.pull(call.part(1)).comments.stream().map(ReviewRoutes::json).toList());
    routes.add("POST", REPO + "/issues/(\\d+)/comments", this::comment);
    routes.add(
        "PATCH", REPO + "/issues/comments/(\\d+)", call -> edit(call, pull -> pull.comments));
    routes.add("POST", REPO + "/issues/comments/(\\d+)/reactions", this::react);
    routes.add("POST", "/graphql", this::query);
  }

  private List<Diff.File> diff(String head) {
    return diffs.computeIfAbsent(
        hub.git.tip("main") + head,
        key ->
            Diff.of(hub.git, "main", head).stream()
                .limit(MAX_FILES)
                .map(
                    file ->
                        hub.withoutPatch.contains(file.path())
                            ? new Diff.File(file.path(), file.status(), "")
                            : file)
                .toList());
  }

  private Object files(Call call) {
    List<Object> files = new ArrayList<>();
    for (Diff.File file : diff(hub.pull(call.part(1)).head())) {
      Map<String, Object> json = object("filename", file.path(), "status", file.status());
      if (!file.patch().isEmpty()) {
        json.put("patch", file.patch());
      }
      files.add(json);
    }
    return files;
  }

  private Object review(Call call) {
    call.require("pull-requests");
    Pull pull = hub.pull(call.part(1));
    String commit = call.json().path("commit_id").asText();
    unprocessableUnless(call.json().path("event").asText().equals("COMMENT"), "event is wrong");
    unprocessableUnless(!commit.isEmpty() && hub.git.isAncestor(commit, pull.head()), "commit_id");
    call.json().path("comments").forEach(comment -> checkAnchor(comment, commit));
    pull.reviews.add(new Comment(hub.nextId(), call.token().login, call.body()));
    for (JsonNode comment : call.json().path("comments")) {
      int last = comment.path("line").asInt();
      int first = comment.path("start_line").asInt(last);
      String path = comment.path("path").asText();
      pull.lineComment(call.token().login, Call.bodyOf(comment), commit, path, first, last);
    }
    return object("id", hub.nextId(), "state", "COMMENTED");
  }

  private void checkAnchor(JsonNode comment, String commit) {
    Call.bodyOf(comment);
    String path = comment.path("path").asText();
    int last = comment.path("line").asInt();
    int first = comment.path("start_line").asInt(last);
    unprocessableUnless(!comment.has("position"), "position and line exclude each other");
    unprocessableUnless(!comment.has("start_line") || first < last, "start line must precede");
    unprocessableUnless(
        !hub.refusedAnchors.contains(path)
            && diff(commit).stream().anyMatch(f -> f.path().equals(path) && f.holds(first, last)),
        "Line could not be resolved");
  }

  private Object lineComments(Call call) {
    Pull pull = hub.pull(call.part(1));
    String head = pull.head();
    List<Object> listed = new ArrayList<>();
    for (LineComment comment : pull.threads) {
      OptionalInt shift = pull.shift(comment, head);
      boolean hasRange = shift.isPresent() && comment.first < comment.last;
      Map<String, Object> json = json(comment);
      json.put("path", comment.path);
      json.put("line", shift.isPresent() ? comment.last + shift.getAsInt() : null);
      json.put("start_line", hasRange ? comment.first + shift.getAsInt() : null);
      json.put("original_line", comment.last);
      if (comment.replyTo != null) {
        json.put("in_reply_to_id", comment.replyTo);
      }
      listed.add(json);
    }
    return listed;
  }

  private static Map<String, Object> json(Comment comment) {
    Map<String, Object> json = object("id", comment.id, "node_id", "IC_" + comment.id);
    json.putAll(object("user", user(comment.author), "body", comment.body));
    json.put("reactions", object("total_count", comment.reactions.size()));
    return json;
  }

  private Comment forWriting(Call call, Function<Pull, List<? extends Comment>> among) {
    call.require("pull-requests");
    return find(call.part(1), among);
  }

  private Comment find(String id, Function<Pull, List<? extends Comment>> among) {
    return hub.pulls.stream()
        .flatMap(pull -> among.apply(pull).stream())
        .filter(comment -> comment.id == Long.parseLong(id))
        .findFirst()
        .orElseThrow(Refusal::notFound);
  }

  private Object edit(Call call, Function<Pull, List<? extends Comment>> among) {
    Comment comment = forWriting(call, among);
    comment.edit(call.token().login, call.body());
    return json(comment);
  }

  private Object delete(Call call, Function<Pull, List<? extends Comment>> among) {
    Comment comment = forWriting(call, among);
    hub.pulls.forEach(pull -> among.apply(pull).remove(comment));
    return null;
  }

  private Object comment(Call call) {
    call.require("pull-requests");
    return json(hub.pull(call.part(1)).comment(call.token().login, call.body()));
  }

  private Object react(Call call) {
    String content = call.json().path("content").asText();
    forWriting(call, pull -> pull.comments).react(call.token().login, content);
    return object("id", hub.nextId(), "content", content);
  }

  private Object reactions(Call call) {
    return find(call.part(1), pull -> pull.comments).reactors.stream()
        .map(login -> object("user", user(login)))
        .toList();
  }

  private static Object errors(String type, String message) {
    return object("data", null, "errors", List.of(object("type", type, "message", message)));
  }

  /** Newest first, with an App's name as GraphQL spells it. */
  private Object revisions(String nodeId) {
    Comment comment;
    try {
      comment = find(nodeId.replace("IC_", ""), pull -> pull.comments);
    } catch (Refusal gone) {
      return errors("NOT_FOUND", "Could not resolve to a node with the global id " + nodeId);
    }
    List<Object> edits = new ArrayList<>();
    for (Comment.Revision revision : comment.revisions) {
      String login = revision.editor().replace("[bot]", "");
      Object editor = object("login", login, "__typename", user(revision.editor()).get("type"));
      edits.add(0, object("diff", revision.body(), "editor", editor));
    }
    Object history = object("nodes", edits.subList(0, Math.min(100, edits.size())));
    return object(
        "data", object("node", object("body", comment.body, "userContentEdits", history)));
  }

  /** Answers the three queries that exist; threads come few to a page, to exercise the cursor. */
  private Object query(Call call) {
    if (!hub.hasGraphQl) {
      throw Refusal.notFound();
    } else if (!hub.graphQlError.isEmpty()) {
      return errors("INTERNAL", hub.graphQlError);
    } else if (call.json().path("query").asText().contains("userContentEdits")) {
      return revisions(call.json().at("/variables/id").asText());
    } else if (call.json().path("query").asText().contains("viewer")) {
      return object("data", object("viewer", user(call.token().login)));
    }
    List<LineComment> threads =
        hub.pull(call.json().at("/variables/number").asText()).threads.stream()
            .filter(comment -> comment.replyTo == null)
            .toList();
    int from = call.json().at("/variables/after").asInt();
    int to = Math.min(threads.size(), from + hub.threadsPerPage);
    List<Object> nodes = new ArrayList<>();
    for (LineComment thread : threads.subList(from, to)) {
      Object first = object("nodes", List.of(object("fullDatabaseId", Long.toString(thread.id))));
      nodes.add(object("isResolved", thread.resolved, "comments", first));
    }
    Object pageInfo = object("hasNextPage", to < threads.size(), "endCursor", String.valueOf(to));
    Object page = object("nodes", nodes, "pageInfo", pageInfo);
    return object(
        "data", object("repository", object("pullRequest", object("reviewThreads", page))));
  }
}
