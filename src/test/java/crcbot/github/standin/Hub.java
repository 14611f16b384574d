package crcbot.github.standin;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The state of one repository, and the switches that make its server differ from github.com. */
public final class Hub {
  public static final String NAME = "acme/shop";

  public final Git git;
  public final List<Pull> pulls = new ArrayList<>();
  public final List<Issue> issues = new ArrayList<>();
  public final Set<String> writers = new HashSet<>(Set.of("maintainer"));
  public final Set<String> refusedAnchors = new HashSet<>();
  public final Set<String> withoutPatch = new HashSet<>();

  /** The commits that GitHub signed. */
  public final Set<String> signed = new HashSet<>();

  /** A rule that refuses every new or moved branch, in GitHub's words; empty for none. */
  public String rule = "";

  public String defaultBranch = "main";
  public boolean requiresSignatures;
  public boolean actionsMayOpenPulls = true;
  public boolean hasIssues = true;
  public boolean hasGraphQl = true;

  /** What GraphQL answers every query with, as an error in a 200; empty if it works. */
  public String graphQlError = "";

  public int threadsPerPage = 2;
  public boolean hasCompare = true;
  public boolean servesAnyCommit = true;
  public boolean servesShallow = true;
  public boolean archived;
  private long lastId = 3_000_000_000L;

  /** An issue that is no pull request. */
  public static final class Issue {
    public final List<String> labels = new ArrayList<>();
    public int number;
    public String author;
    public String body;
    public boolean open = true;
  }

  Hub(Git git) {
    this.git = git;
  }

  long nextId() {
    return ++lastId;
  }

  /** Opens a pull request from an existing branch. */
  public Pull open(String branch) {
    return add(new Pull(this, nextNumber(), branch, false));
  }

  /** Branches from main, commits the files and opens a pull request. */
  public Pull propose(Map<String, String> files, boolean fromFork) {
    Pull pull = add(new Pull(this, nextNumber(), "topic-" + pulls.size(), fromFork));
    git.branch(pull.localBranch(), "main");
    pull.push(files);
    return pull;
  }

  private Pull add(Pull pull) {
    pulls.add(pull);
    return pull;
  }

  public Issue issue(String author, String body) {
    Issue issue = new Issue();
    issue.number = nextNumber();
    issue.author = author;
    issue.body = body;
    issues.add(issue);
    return issue;
  }

  private int nextNumber() {
    return pulls.size() + issues.size() + 1;
  }

  Pull pull(String number) {
    return pulls.stream()
        .filter(pull -> pull.number == Integer.parseInt(number))
        .findFirst()
        .orElseThrow(Refusal::notFound);
  }

  public List<Pull> openPulls() {
    return pulls.stream().filter(Pull::isOpen).toList();
  }
}
