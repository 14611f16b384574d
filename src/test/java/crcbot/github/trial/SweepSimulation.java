package crcbot.github.trial;

import static org.assertj.core.api.Assertions.assertThat;

import crcbot.github.Sources;
import crcbot.github.standin.Git;
import crcbot.github.standin.Pull;
import crcbot.github.standin.Runner;
import crcbot.github.standin.Trigger;
import crcbot.settings.Settings;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Weekly sweeps of a real repository against the stand-in. See scripts/simulate-sweeps. */
public final class SweepSimulation {
  private static final String OWN_WORDS = "I am described by a maintainer, in words of their own.";

  private final Trial trial;
  private final Map<String, String> inputs;
  private Runner.Result last;

  private SweepSimulation(Trial trial, String limit) {
    this.trial = trial;
    this.inputs = Map.of("max-suggestions", limit);
  }

  /** The arguments: scratch folder, git directory, max-suggestions, and "once" or "weeks". */
  public static void main(String[] args) throws IOException {
    try (Trial trial = new Trial(args[0], args[1])) {
      trial.startAt(trial.source.run("rev-parse", "HEAD"));
      trial.hub.git.commit("main", Map.of(Settings.PATH, "dashboard: true\n"));
      SweepSimulation simulation = new SweepSimulation(trial, args[2]);
      Pull first = simulation.sweep("first");
      if (args[3].equals("weeks")) {
        simulation.weeksAfter(first);
      }
    }
  }

  private void weeksAfter(Pull first) throws IOException {
    Git git = trial.hub.git;
    List<String> merged = files(first);
    first.merge();
    Pull second = sweep("merged");
    List<String> declined = files(second);
    assertThat(declined).doesNotContainAnyElementsOf(merged);

    String head = second.head();
    sweep("untouched");
    assertThat(last.writes()).isEmpty();
    assertThat(second.head()).isEqualTo(head);

    String edited = declined.get(0);
    String text = second.text(edited).replaceFirst("\"(\\R)", "\"$1" + OWN_WORDS + "$1");
    String theirs = second.push(Map.of(edited, text));
    sweep("edited by a person");
    assertThat(second.head()).isEqualTo(theirs);

    second.close();
    Pull third = sweep("closed");
    assertThat(files(third)).doesNotContainAnyElementsOf(declined);
    assertThat(git.branches()).anyMatch(branch -> git.tip(branch).equals(theirs));

    String taken = files(third).get(0);
    String bare = git.text("main", taken).replaceFirst("^(?:\"[^\"]*+\")++\\s*", "");
    git.commit("main", Map.of(taken, Sources.commented(OWN_WORDS, bare)));
    assertThat(third.isMergeable()).isFalse();
    assertThat(sweep("base moved")).isSameAs(third);
    assertThat(files(third)).doesNotContain(taken).doesNotContainAnyElementsOf(declined);
  }

  private Pull sweep(String after) throws IOException {
    String main = trial.hub.git.tip("main");
    last = trial.step(Trigger.SCHEDULE, inputs);
    assertThat(trial.hub.git.tip("main")).isEqualTo(main);
    assertThat(trial.hub.openPulls()).hasSize(1);
    assertThat(trial.hub.issues).hasSize(1);
    Pull pull = trial.hub.openPulls().get(0);
    trial.assertOnlyCommentsDiffer("main", pull.head());
    System.out.printf(
        "%s: #%d has %d classes; %d requests, %d of them writes; %d ms;"
            + " characters: description %d, dashboard %d, step summary %d%n",
        after,
        pull.number,
        files(pull).size(),
        last.requests().size(),
        last.writes().size(),
        last.time().toMillis(),
        pull.body.length(),
        trial.hub.issues.get(0).body.length(),
        trial.runner.stepSummary().length());
    return pull;
  }

  /** Fails on a conflict. */
  private List<String> files(Pull pull) {
    Git git = trial.hub.git;
    return git.changes("main", git.mergedTree("main", pull.head()).orElseThrow());
  }
}
