package crcbot.github.standin;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A pull request, and what people do on its page. */
public final class Pull {
  private static final Pattern SUGGESTION =
      Pattern.compile("(?ms)^(`{3,})suggestion\\n(.*?)^\\1`*$");

  public final int number;
  public final String branch;
  public final boolean fromFork;
  public final List<Comment> comments = new ArrayList<>();
  public final List<LineComment> threads = new ArrayList<>();
  public final List<Comment> reviews = new ArrayList<>();
  public String base = "main";
  public String author = "contributor";
  public String title = "Change";
  public String body = "";
  public boolean draft;
  public boolean merged;
  private final Hub hub;
  private final Git git;
  private String closedAt;

  /** A comment on the pull request as a whole. */
  public static class Comment {
    public final long id;
    public final String author;
    public final List<String> reactions = new ArrayList<>();
    public String body;

    /** Who gave each reaction. */
    final List<String> reactors = new ArrayList<>();

    /** Oldest first. Empty until the first edit, which also adds the original text. */
    final List<Revision> revisions = new ArrayList<>();

    record Revision(String editor, String body) {}

    Comment(long id, String author, String body) {
      this.id = id;
      this.author = author;
      this.body = body;
    }

    public void edit(String editor, String text) {
      if (revisions.isEmpty()) {
        revisions.add(new Revision(author, body));
      }
      revisions.add(new Revision(editor, text));
      body = text;
    }

    /** GitHub keeps one reaction of a kind for each account. */
    public void react(String login, String emoji) {
      for (int i = 0; i < reactions.size(); i++) {
        if (reactions.get(i).equals(emoji) && reactors.get(i).equals(login)) {
          return;
        }
      }
      reactions.add(emoji);
      reactors.add(login);
    }
  }

  /** A comment on lines of one commit. */
  public static final class LineComment extends Comment {
    public String path;
    public int first;
    public int last;
    public boolean resolved;
    String commit;
    Long replyTo;

    LineComment(long id, String author, String body) {
      super(id, author, body);
    }
  }

  Pull(Hub hub, int number, String branch, boolean fromFork) {
    this.hub = hub;
    this.git = hub.git;
    this.number = number;
    this.branch = branch;
    this.fromFork = fromFork;
  }

  public boolean isOpen() {
    return closedAt == null;
  }

  /** A fork's branch is kept under a name that the git server hides. */
  public String localBranch() {
    return fromFork ? "forks/" + branch : branch;
  }

  public String head() {
    return isOpen() ? git.tip(localBranch()) : closedAt;
  }

  public String push(Map<String, String> files) {
    return git.commit(localBranch(), files);
  }

  public String text(String path) {
    return git.text(head(), path);
  }

  public void close() {
    closedAt = head();
    git.setRef("refs/pull/" + number + "/head", closedAt);
  }

  /** GitHub closes a pull request whose branch is deleted. */
  void closeIfBranchIsGone() {
    if (!git.branches().contains(localBranch())) {
      closedAt = git.run("rev-parse", "refs/pull/" + number + "/head");
    }
  }

  public boolean isMergeable() {
    return git.mergedTree(base, head()).isPresent();
  }

  /** Squashes, which leaves the branch's own commits out of the default branch. */
  public void merge() {
    String tree = git.mergedTree(base, head()).orElseThrow();
    git.branch(base, git.run("commit-tree", tree, "-p", base, "-m", title));
    merged = true;
    close();
  }

  public Comment comment(String author, String body) {
    comments.add(new Comment(hub.nextId(), author, body));
    return comments.get(comments.size() - 1);
  }

  public void reply(LineComment thread, String author, String body) {
    lineComment(author, body, thread.commit, thread.path, thread.first, thread.last).replyTo =
        thread.id;
  }

  public LineComment lineComment(
      String author, String body, String commit, String path, int first, int last) {
    LineComment comment = new LineComment(hub.nextId(), author, body);
    comment.commit = commit;
    comment.path = path;
    comment.first = first;
    comment.last = last;
    threads.add(comment);
    return comment;
  }

  /** Empty once the comment is outdated. */
  OptionalInt shift(LineComment thread, String head) {
    return Diff.shift(git, thread.commit, head, thread.path, thread.first, thread.last);
  }

  /** "Commit suggestion": the block replaces the anchored lines, and the thread is resolved. */
  public void accept(LineComment thread) {
    Matcher block = SUGGESTION.matcher(thread.body);
    OptionalInt shift = shift(thread, head());
    if (thread.resolved || shift.isEmpty() || !block.find()) {
      throw new IllegalStateException("GitHub offers no button on " + thread.path);
    }
    List<String> lines = new ArrayList<>(List.of(text(thread.path).split("(?<=\n)")));
    int start = thread.first - 1 + shift.getAsInt();
    lines.subList(start, thread.last + shift.getAsInt()).clear();
    lines.add(start, block.group(2));
    push(Map.of(thread.path, String.join("", lines)));
    thread.resolved = true;
  }

  public List<Comment> summaries() {
    return comments.stream().filter(each -> each.body.contains("\n### Class comments\n")).toList();
  }

  /** The comment that holds the boxes. */
  public Comment summary() {
    List<Comment> summaries = summaries();
    if (summaries.size() != 1) {
      throw new AssertionError(summaries.size() + " summaries");
    }
    return summaries.get(0);
  }

  /** The names beside the unticked boxes of the summary, if there is one. */
  public List<String> boxes() {
    return comments.stream()
        .flatMap(each -> Pattern.compile("(?m)^- \\[ ] \\W*(\\w+)").matcher(each.body).results())
        .map(box -> box.group(1))
        .toList();
  }
}
