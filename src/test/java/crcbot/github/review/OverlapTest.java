package crcbot.github.review;

import static crcbot.github.Sources.classes;
import static crcbot.github.Sources.file;
import static crcbot.github.Sources.path;
import static crcbot.github.Sources.source;
import static org.assertj.core.api.Assertions.assertThat;

import crcbot.github.GitHubCase;
import crcbot.github.Sources;
import crcbot.github.standin.PausedRun;
import crcbot.github.standin.Pull;
import crcbot.github.standin.Token;
import crcbot.github.standin.Trigger;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs that overlap, and people who write while one is under way. */
class OverlapTest extends GitHubCase {
  private static final String SUMMARY_EDIT = "PATCH .*/issues/comments";

  private Pull pull;

  @BeforeEach
  void touchThreeClasses() {
    pull = touching("Cart", "Till", "Shelf");
  }

  private PausedRun start(Trigger trigger) {
    return new PausedRun(github, () -> handle(trigger));
  }

  /** A push's run that has read everything and is about to write the summary. */
  private PausedRun aboutToRewriteTheSummary() throws IOException {
    review(pull);
    pull.push(file("Cart", Sources.grown("Cart", pull.text(path("Cart")))));
    return start(Trigger.push(pull)).until(SUMMARY_EDIT);
  }

  @Test
  void anIgnoreOutlastsARunThatOverwritesTheSummaryAndDies() throws IOException {
    PausedRun push = aboutToRewriteTheSummary();
    say(pull, "/crc ignore Shelf");
    push.until("graphql").cancel();
    assertThat(pull.boxes()).contains("Shelf");
    String before = pull.head();

    say(pull, "/crc apply");

    assertThat(git.changes(before, pull.head())).containsExactly(path("Cart"), path("Till"));
    assertThat(pull.boxes()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aRunThatOverwroteAnIgnorePutsItBack(boolean hasGraphQl) throws IOException {
    hub.hasGraphQl = hasGraphQl;
    PausedRun push = aboutToRewriteTheSummary();
    say(pull, "/crc ignore Shelf");

    push.finish();

    assertThat(pull.boxes()).containsExactly("Cart", "Till");
  }

  @Test
  void aPushAndACommandTogetherLeaveOneSummaryAndOneThread() throws IOException {
    pull.push(classes("Bag"));
    PausedRun push = start(Trigger.push(pull)).until("POST .*/reviews");
    say(pull, "/crc review");

    push.finish();

    assertThat(pull.summaries()).hasSize(1);
    assertThat(pull.threads).hasSize(1);
    assertRerunIsSilent(Trigger.push(pull));
  }

  @Test
  void aTickThatARunErasesIsCommittedThoughItsOwnRunNeverStarts() throws IOException {
    PausedRun push = aboutToRewriteTheSummary();
    Trigger.tick(pull, "maintainer", List.of("Till"));

    push.finish();

    assertThat(pull.text(path("Till"))).contains(draft("Till", 1));
    assertThat(git.run("log", "-1", "--format=%B", pull.head())).contains("accepted by maintainer");
    assertThat(pull.boxes()).containsExactly("Cart", "Shelf");
  }

  @Test
  void withoutGraphQlAnErasedTickIsCommittedByItsOwnRun() throws IOException {
    hub.hasGraphQl = false;
    PausedRun push = aboutToRewriteTheSummary();
    Trigger tick = Trigger.tick(pull, "maintainer", List.of("Till"));
    push.finish();

    run(tick);

    assertThat(pull.text(path("Till"))).contains(draft("Till", 1));
  }

  @Test
  void aTickThatWasTakenBackIsNotCommitted() throws IOException {
    review(pull);
    String head = pull.head();
    String unticked = pull.summary().body;
    Trigger tick = Trigger.tick(pull, "maintainer", List.of("Till"));
    pull.summary().edit("maintainer", unticked);

    run(tick);

    assertThat(pull.head()).isEqualTo(head);
  }

  @Test
  void aTickDuringACommitGetsASecondCommitFromTheSameRun() throws IOException {
    review(pull);
    PausedRun first = start(Trigger.tick(pull, "maintainer", List.of("Cart")));
    first.until("PATCH .*/git/refs");
    Trigger.tick(pull, "maintainer", List.of("Till"));

    first.finish();

    assertThat(git.run("log", "-2", "--format=%s", pull.head()))
        .isEqualTo("Comment Till\nComment Cart");
    assertThat(pull.boxes()).containsExactly("Shelf");
  }

  @Test
  void aCommandWhoseRunWasDroppedIsCarriedOutByTheNextPush() throws IOException {
    review(pull);
    Pull.Comment dropped = pull.comment("maintainer", "/crc apply Till");
    pull.comment("contributor", "/crc apply Cart");

    review(pull);

    assertThat(dropped.reactions).containsExactly("+1");
    assertThat(pull.boxes()).containsExactly("Cart", "Shelf");
  }

  @Test
  void applyCommitsNoTextThatAppearedAfterItEvenIfItsJobIsRunAgain() throws IOException {
    String head = pull.head();
    Trigger early = Trigger.comment(pull, "maintainer", "/crc apply");

    run(early);
    run(early);

    assertThat(pull.head()).isEqualTo(head);
    assertThat(pull.boxes()).hasSize(3);
  }

  @Test
  void aRunThatMayNotPushLeavesATickAndACommandToTheirOwnRuns() throws IOException {
    review(pull);
    String head = pull.head();
    Trigger tick = Trigger.tick(pull, "maintainer", List.of("Till"));
    Trigger apply = Trigger.comment(pull, "maintainer", "/crc apply Cart");
    token = Token.NO_PUSH;
    review(pull);
    token = Token.WORKFLOW;

    run(tick);
    run(apply);

    assertThat(git.changes(head, pull.head())).containsExactly(path("Cart"), path("Till"));
    assertThat(pull.boxes()).containsExactly("Shelf");
  }

  @Test
  void aSummaryDeletedJustBeforeOurEditIsPostedAgain() throws IOException {
    PausedRun push = aboutToRewriteTheSummary();
    pull.comments.clear();

    push.finish();

    assertThat(pull.boxes()).containsExactly("Cart", "Till", "Shelf");
  }

  @Test
  void jobsForTwoFoldersLeaveEachOtherAlone() throws IOException {
    String till = "server/Shop/Till2.class.st";
    git.commit("main", Map.of(till, source("Till2", 6)));
    pull = touching("Box");
    pull.push(Map.of(till, Sources.grown("Till2", source("Till2", 6))));
    pull.push(Map.of(path("Bag"), source("Bag", 6), "server/Shop/Lid.class.st", source("Lid", 6)));

    runForEachFolder(Trigger.push(pull));
    assertThat(pull.threads).hasSize(2);
    assertThat(pull.boxes()).containsExactly("Box", "Till2");
    assertThat(runForEachFolder(Trigger.push(pull))).isEmpty();

    runForEachFolder(Trigger.comment(pull, "maintainer", "/crc apply Till2 Bag"));
    assertThat(pull.boxes()).containsExactly("Box");
    assertThat(pull.threads).extracting(t -> t.path).containsExactly("server/Shop/Lid.class.st");

    Trigger tick = Trigger.tick(pull, pull.summaries().get(0), "maintainer", List.of("Box"));
    runForEachFolder(tick);
    assertThat(pull.boxes()).isEmpty();
    assertThat(pull.comments).as("two summaries and the command").hasSize(3);
  }

  private List<String> runForEachFolder(Trigger trigger) throws IOException {
    List<String> all = new ArrayList<>();
    for (String each : List.of("src", "server")) {
      subfolder = each;
      run(trigger);
      all.addAll(writes());
    }
    return all;
  }
}
