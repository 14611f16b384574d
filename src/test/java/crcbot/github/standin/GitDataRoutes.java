package crcbot.github.standin;

import static crcbot.github.standin.Refusal.unprocessableUnless;
import static crcbot.github.standin.Routes.REPO;
import static crcbot.github.standin.Routes.object;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;

/** The git data API: blobs, trees, commits and refs. */
final class GitDataRoutes {
  private final Hub hub;
  private final Git git;

  GitDataRoutes(Hub hub) {
    this.hub = hub;
    this.git = hub.git;
  }

  void addTo(Routes routes) {
    routes.add("POST", REPO + "/git/blobs", this::createBlob);
    routes.add("POST", REPO + "/git/trees", this::createTree);
    routes.add("POST", REPO + "/git/commits", this::createCommit);
    routes.add("POST", REPO + "/git/refs", this::createRef);
    routes.add("PATCH", REPO + "/git/refs/heads/(.+)", this::updateRef);
  }

  private Object createBlob(Call call) {
    call.require("contents");
    String content = call.json().path("content").asText();
    boolean base64 = call.json().path("encoding").asText().equals("base64");
    return object(
        "sha", store(base64 ? Base64.getMimeDecoder().decode(content) : content.getBytes(UTF_8)));
  }

  private String store(byte[] bytes) {
    return git(bytes, Map.of(), "hash-object", "-w", "--stdin");
  }

  private Object createTree(Call call) {
    call.require("contents");
    unprocessableUnless(!call.json().path("tree").isEmpty(), "Invalid tree info");
    StringBuilder entries = new StringBuilder();
    for (JsonNode entry : call.json().path("tree")) {
      unprocessableUnless(
          entry.has("sha") != entry.has("content"), "Must supply either sha or content");
      String id =
          entry.has("sha")
              ? entry.path("sha").asText("")
              : store(entry.path("content").asText().getBytes(UTF_8));
      entries.append(id.isEmpty() ? "0 " + "0".repeat(40) : entry.path("mode").asText() + " " + id);
      entries.append('\t').append(entry.path("path").asText()).append('\0');
    }
    Map<String, String> index =
        Map.of("GIT_INDEX_FILE", git.folder().resolve("api-index").toString());
    git(new byte[0], index, "read-tree", call.json().path("base_tree").asText("--empty"));
    git(entries.toString().getBytes(UTF_8), index, "update-index", "-z", "--index-info");
    return object("sha", git(new byte[0], index, "write-tree"), "tree", List.of());
  }

  /** A bot's commit that names nobody is signed, and its committer is then GitHub. */
  private Object createCommit(Call call) {
    call.require("contents");
    JsonNode json = call.json();
    boolean signed =
        call.token() != Token.PERSONAL
            && !json.has("author")
            && !json.has("committer")
            && !json.has("signature");
    List<String> arguments = new ArrayList<>(List.of("commit-tree", json.path("tree").asText()));
    json.path("parents").forEach(parent -> arguments.addAll(List.of("-p", parent.asText())));
    String login = call.token().login;
    String id =
        git(
            json.path("message").asText().strip().getBytes(UTF_8),
            Map.of("GIT_AUTHOR_NAME", login, "GIT_COMMITTER_NAME", signed ? "GitHub" : login),
            arguments.toArray(String[]::new));
    if (signed) {
      hub.signed.add(id);
    }
    return object("sha", id, "verification", object("verified", signed));
  }

  private Object createRef(Call call) {
    call.require("contents");
    String branch = call.json().path("ref").asText().replaceFirst("^refs/heads/", "");
    unprocessableUnless(!git.branches().contains(branch), "Reference already exists");
    return point(branch, call);
  }

  private Object updateRef(Call call) {
    call.require("contents");
    String branch = call.part(1);
    unprocessableUnless(git.branches().contains(branch), "Reference does not exist");
    unprocessableUnless(
        call.json().path("force").asBoolean()
            || git.isAncestor(git.tip(branch), call.json().path("sha").asText()),
        "Update is not a fast forward");
    return point(branch, call);
  }

  private Object point(String branch, Call call) {
    String commit = call.json().path("sha").asText();
    String violation = "Repository rule violations found\n\n";
    unprocessableUnless(hub.rule.isEmpty(), violation + hub.rule + "\n\n");
    unprocessableUnless(
        !hub.requiresSignatures || hub.signed.contains(commit),
        violation + "Commits must have verified signatures.\n\n");
    git(new byte[0], Map.of(), "update-ref", "refs/heads/" + branch, commit);
    return object("ref", "refs/heads/" + branch, "object", object("sha", commit));
  }

  private String git(byte[] input, Map<String, String> variables, String... arguments) {
    try {
      return new String(git.bytes(input, variables, arguments), UTF_8).strip();
    } catch (Git.Failure e) {
      throw new Refusal(422, "Object does not exist, or reference update failed");
    }
  }
}
