package crcbot.github.standin;

import static crcbot.github.standin.Refusal.unprocessableUnless;
import static crcbot.github.standin.Routes.REPO;
import static crcbot.github.standin.Routes.object;
import static crcbot.github.standin.Routes.user;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The repository, its pull requests and its issues. */
final class RepositoryRoutes {
  private final Hub hub;

  RepositoryRoutes(Hub hub) {
    this.hub = hub;
  }

  void addTo(Routes routes) {
    routes.add("GET", "/user", this::ownUser);
    routes.add("GET", "/users/([^/]+)", call -> object("login", call.part(1), "id", 7));
    routes.add("GET", REPO, call -> repository("acme"));
    routes.add("GET", REPO + "/compare/(.+)\\.\\.\\.(.+)", this::compare);
    routes.add(
        "GET",
        REPO + "/collaborators/([^/]+)/permission",
        call -> object("permission", hub.writers.contains(call.part(1)) ? "write" : "read"));
    routes.add("GET", REPO + "/pulls", this::pulls);
    routes.add("POST", REPO + "/pulls", this::openPull);
    routes.add("GET", REPO + "/pulls/(\\d+)", call -> json(hub.pull(call.part(1))));
    routes.add("PATCH", REPO + "/pulls/(\\d+)", this::editPull);
    routes.add("GET", REPO + "/issues", this::issues);
    routes.add("POST", REPO + "/issues", this::openIssue);
    routes.add("PATCH", REPO + "/issues/(\\d+)", this::editIssue);
  }

  private Object ownUser(Call call) {
    if (call.token() != Token.PERSONAL) {
      throw new Refusal(403, "Resource not accessible by integration");
    }
    return user(call.token().login);
  }

  private Map<String, Object> repository(String owner) {
    Map<String, Object> json = object("name", "shop", "full_name", owner + "/shop");
    json.putAll(
        object(
            "owner", user(owner), "default_branch", hub.defaultBranch, "archived", hub.archived));
    return json;
  }

  private Object compare(Call call) {
    if (!hub.hasCompare) {
      throw Refusal.notFound();
    }
    Object base = object("sha", hub.git.run("rev-parse", call.part(1)));
    try {
      Object parted = object("sha", hub.git.run("merge-base", call.part(1), call.part(2)));
      return object("commits", List.of(), "base_commit", base, "merge_base_commit", parted);
    } catch (Git.Failure unrelated) {
      throw new Refusal(404, "No common ancestor");
    }
  }

  private Object pulls(Call call) {
    String head = call.query().get("head");
    return hub.pulls.stream()
        .filter(pull -> isListed(pull.isOpen(), call))
        .filter(pull -> head == null || head.equals(ownerOf(pull) + ":" + pull.branch))
        .map(this::json)
        .toList();
  }

  private static boolean isListed(boolean open, Call call) {
    String state = call.query().getOrDefault("state", "open");
    return state.equals("all") || state.equals(open ? "open" : "closed");
  }

  private static String ownerOf(Pull pull) {
    return pull.fromFork ? "contributor" : "acme";
  }

  private Map<String, Object> json(Pull pull) {
    Map<String, Object> json = object("number", pull.number, "body", pull.body);
    json.put("title", pull.title);
    json.put("user", user(pull.author));
    json.put("state", pull.isOpen() ? "open" : "closed");
    json.put("merged_at", pull.merged ? "2026-01-01T00:00:00Z" : null);
    json.put("draft", pull.draft);
    json.put("mergeable_state", "unknown");
    json.put("base", object("ref", pull.base, "repo", repository("acme")));
    json.put(
        "head", object("ref", pull.branch, "sha", pull.head(), "repo", repository(ownerOf(pull))));
    return json;
  }

  private Object openPull(Call call) {
    call.require("pull-requests");
    if (!hub.actionsMayOpenPulls) {
      throw new Refusal(403, "GitHub Actions is not permitted to create or approve pull requests.");
    }
    String branch = call.json().path("head").asText();
    unprocessableUnless(hub.git.branches().contains(branch), "head is invalid");
    String base = call.json().path("base").asText();
    unprocessableUnless(hub.git.branches().contains(base), "base is invalid");
    unprocessableUnless(!hub.git.isAncestor(branch, base), "No commits between the branches");
    unprocessableUnless(
        hub.openPulls().stream().noneMatch(pull -> pull.localBranch().equals(branch)),
        "A pull request already exists");
    String body = call.body();
    Pull pull = hub.open(branch);
    pull.base = base;
    pull.author = call.token().login;
    pull.title = call.json().path("title").asText();
    pull.body = body;
    return json(pull);
  }

  private Object editPull(Call call) {
    call.require("pull-requests");
    Pull pull = hub.pull(call.part(1));
    pull.body = call.json().has("body") ? call.body() : pull.body;
    if (call.json().path("state").asText().equals("closed")) {
      pull.close();
    }
    return json(pull);
  }

  private Object issues(Call call) {
    String label = call.query().get("labels");
    List<Object> listed = new ArrayList<>();
    for (Pull pull : label == null ? hub.openPulls() : List.<Pull>of()) {
      Map<String, Object> json = object("number", pull.number, "body", pull.body, "state", "open");
      json.putAll(object("user", user(pull.author), "pull_request", object()));
      listed.add(json);
    }
    hub.issues.stream()
        .filter(issue -> isListed(issue.open, call))
        .filter(issue -> label == null || issue.labels.contains(label))
        .forEach(issue -> listed.add(json(issue)));
    return listed;
  }

  private static Map<String, Object> json(Hub.Issue issue) {
    Map<String, Object> json = object("number", issue.number, "body", issue.body);
    json.putAll(object("user", user(issue.author), "state", issue.open ? "open" : "closed"));
    return json;
  }

  private Object openIssue(Call call) {
    call.require("issues");
    if (!hub.hasIssues) {
      throw new Refusal(410, "Issues are disabled for this repo");
    }
    Hub.Issue issue = hub.issue(call.token().login, call.body());
    call.json().path("labels").forEach(label -> issue.labels.add(label.asText()));
    return json(issue);
  }

  private Object editIssue(Call call) {
    call.require("issues");
    Hub.Issue issue =
        hub.issues.stream()
            .filter(each -> each.number == Integer.parseInt(call.part(1)))
            .findFirst()
            .orElseThrow(Refusal::notFound);
    issue.body = call.body();
    return json(issue);
  }
}
