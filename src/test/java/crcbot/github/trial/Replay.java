package crcbot.github.trial;

import static org.assertj.core.api.Assertions.assertThat;

import crcbot.github.standin.Pull;
import crcbot.github.standin.Trigger;
import crcbot.triage.Finding;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Replays a repository's merged pull requests against the stand-in. See scripts/replay. */
public final class Replay {
  private static final Pattern MERGED =
      Pattern.compile(
          "(\\w+) (\\w+)(?: (\\w+))?\t(?:Merge pull request #(\\d+).*|.*\\(#(\\d+)\\))");
  private static final Map<String, String> EVERY_CLASS = Map.of("max-suggestions", "1000");
  private static final int TIMED_RUNS = 5;

  private record Merged(String number, String base, String head) {}

  private final Trial trial;
  private final Map<String, Integer> totals = new LinkedHashMap<>();

  private Replay(Trial trial) {
    this.trial = trial;
  }

  /** The arguments: scratch folder, git directory, mode, count, and a number or "any". */
  public static void main(String[] args) throws IOException {
    try (Trial trial = new Trial(args[0], args[1])) {
      Replay replay = new Replay(trial);
      Stream<Merged> pulls =
          replay.mergedPulls().filter(each -> args[4].equals("any") || args[4].equals(each.number));
      if (args[2].equals("time")) {
        replay.time(pulls.iterator());
      } else {
        replay.replay(pulls.iterator(), Integer.parseInt(args[3]), args[2].equals("needy"));
      }
    }
  }

  /** Newest first; merge commits and squashed ones alike. */
  private Stream<Merged> mergedPulls() {
    return trial
        .source
        .run("log", "--first-parent", "--format=%H %P%x09%s", "HEAD")
        .lines()
        .map(MERGED::matcher)
        .filter(Matcher::matches)
        .map(
            line ->
                new Merged(
                    Objects.requireNonNullElse(line.group(4), line.group(5)),
                    line.group(2),
                    Objects.requireNonNullElse(line.group(3), line.group(1))));
  }

  private Pull open(Merged merged) throws IOException {
    trial.startAt(merged.base);
    trial.hub.git.branch("topic", merged.head);
    return trial.hub.open("topic");
  }

  private List<String> touched(Merged merged) {
    String parted = trial.source.run("merge-base", merged.base, merged.head);
    return trial.source.changes(parted, merged.head).stream()
        .filter(p -> p.endsWith(".st"))
        .toList();
  }

  private List<String> needy(String commit, List<String> touched) throws IOException {
    return trial.scan(commit).candidates().stream()
        .map(Finding::path)
        .filter(touched::contains)
        .toList();
  }

  private void replay(Iterator<Merged> pulls, int count, boolean onlyNeedy) throws IOException {
    while (pulls.hasNext() && totals.getOrDefault("pull requests", 0) < count) {
      Merged merged = pulls.next();
      List<String> touched = touched(merged);
      if (touched.isEmpty()) {
        continue;
      }
      Pull pull = open(merged);
      List<String> needy = needy(merged.head, touched);
      if (!onlyNeedy || !needy.isEmpty()) {
        System.out.print("#" + merged.number + ": ");
        add("pull requests", 1);
        add("touched classes that needed a comment", needy.size());
        reviewAndAccept(pull, touched);
      }
    }
    assertThat(totals).as("merged pull requests that touch Tonel files").isNotEmpty();
    totals.forEach((what, total) -> System.out.println(what + ": " + total));
  }

  private void reviewAndAccept(Pull pull, List<String> touched) throws IOException {
    String reviewed = pull.head();
    int requests = trial.step(Trigger.push(pull), EVERY_CLASS).requests().size();
    assertThat(trial.step(Trigger.push(pull), EVERY_CLASS).writes()).as("a rerun").isEmpty();
    int blocks = pull.threads.size();
    List.copyOf(pull.threads).forEach(pull::accept);
    int boxes = 0;
    int rounds = 0;
    // A second round is needed only where the comments do not fit into one summary.
    for (; !pull.boxes().isEmpty() && rounds < 20; rounds++) {
      boxes += pull.boxes().size();
      trial.step(Trigger.tick(pull, "maintainer", pull.boxes()), EVERY_CLASS);
    }
    trial.assertOnlyCommentsDiffer(reviewed, pull.head());
    List<String> left = needy(pull.head(), touched);
    System.out.printf(
        "%d blocks, %d boxes, %d requests%s%n",
        blocks, boxes, requests, left.isEmpty() ? "" : "; still in need: " + left);
    add("accepted by suggestion block", blocks);
    add("accepted by box", boxes);
    add("pull requests that took a second round", rounds > 1 ? 1 : 0);
    add("classes still in need", left.size());
    totals.merge("most requests in a review", requests, Math::max);
  }

  private void add(String what, int amount) {
    totals.merge(what, amount, Integer::sum);
  }

  /** The first pull request with something to offer, after one run that warms the stand-in up. */
  private void time(Iterator<Merged> pulls) throws IOException {
    Merged merged;
    do {
      assertThat(pulls.hasNext()).as("a pull request with something to offer").isTrue();
      merged = pulls.next();
    } while (touched(merged).isEmpty()
        || trial.step(Trigger.push(open(merged)), Map.of()).writes().isEmpty());
    List<Duration> times = new ArrayList<>();
    for (int run = 0; run < TIMED_RUNS; run++) {
      times.add(trial.step(Trigger.push(open(merged)), Map.of()).time());
    }
    Collections.sort(times);
    List<Double> seconds = times.stream().map(time -> time.toMillis() / 1000.0).toList();
    System.err.println("Seconds for a review of #" + merged.number + ": " + seconds);
    System.out.println(seconds.get(TIMED_RUNS / 2));
  }
}
