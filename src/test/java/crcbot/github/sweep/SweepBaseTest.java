package crcbot.github.sweep;

import static crcbot.github.Sources.classes;
import static crcbot.github.Sources.commented;
import static crcbot.github.Sources.file;
import static crcbot.github.Sources.path;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crcbot.github.GitHubCase;
import crcbot.github.standin.Pull;
import crcbot.github.standin.StandIn;
import crcbot.github.standin.Trigger;
import crcbot.settings.Settings;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A sweep holds only its own changes against its actual base, whatever happens to that. */
class SweepBaseTest extends GitHubCase {
  private static final String OWN_WORDS = "I hold the goods that a customer is about to buy.";

  /** The history is README, classes, MAIN on main; README, classes, DEVELOP on develop. */
  @BeforeEach
  void twoBranchesThatHaveParted() {
    git.commit("main", classes("A", "B", "C", "D"));
    git.branch("develop", "main");
    git.commit("main", Map.of("MAIN", "Only on main.\n"));
    git.commit("develop", Map.of("DEVELOP", "Only on develop.\n"));
    limit = 2;
  }

  /** The files that GitHub would show, and that no commit from elsewhere would be merged. */
  private void assertHolds(Pull pull, String baseBranch, String... paths) throws IOException {
    assertThat(pull.base).isEqualTo(baseBranch);
    assertThat(git.changes(git.run("merge-base", baseBranch, pull.head()), pull.head()))
        .containsExactly(paths);
    assertThat(git.run("rev-list", baseBranch + ".." + pull.head()).lines())
        .allMatch(hub.signed::contains);
    assertThat(requests).noneMatch(request -> request.body().path("force").asBoolean());
    assertRerunIsSilent(Trigger.SCHEDULE);
  }

  private void documentOn(String branch, String name) {
    git.commit(branch, file(name, commented(OWN_WORDS, git.text(branch, path(name)))));
  }

  @Test
  void theBaseInputChoosesTheBranchAndItsSettings() throws IOException {
    base = "develop";
    limit = null;
    git.commit("develop", Map.of(Settings.PATH, "max-suggestions: 1\n"));

    assertHolds(sweep(), "develop", path("A"));
  }

  @Test
  void aNewDefaultBranchIsNotMergedIntoTheOpenSweep() throws IOException {
    Pull pull = sweep();
    hub.defaultBranch = "develop";
    documentOn("develop", "A");
    documentOn("main", "B");

    assertThat(sweep()).isSameAs(pull);
    assertThat(log).anyMatch(line -> line.contains("To move it to develop"));
    assertHolds(pull, "main", path("A"), path("C"));
    pull.merge();
    assertHolds(sweep(), "develop", path("B"), path("D"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aRetargetedSweepIsReplacedAndKeepsItsWords(boolean modernServer) throws IOException {
    hub.hasCompare = modernServer;
    hub.servesShallow = modernServer;
    Pull old = sweep();
    old.base = "develop";

    Pull next = sweep();
    assertThat(written).isEmpty();
    assertThat(lastComment(old)).contains("not on `develop`", "declines nothing");
    assertThat(next.text(path("A"))).isEqualTo(old.text(path("A")));
    assertHolds(next, "develop", path("A"), path("B"));
  }

  @Test
  void aSweepRetargetedToADescendantStaysOpen() throws IOException {
    Pull pull = sweep();
    git.branch("next", "main");
    documentOn("next", "A");
    pull.base = "next";

    assertThat(sweep()).isSameAs(pull);
    assertHolds(pull, "next", path("B"), path("C"));
  }

  @Test
  void whatWasForcedOffTheBaseDoesNotReturnWithTheSweep() throws IOException {
    String before = git.tip("main");
    sweep();
    git.commit("main", Map.of("PASSWORD", "hunter2\n"));
    git.commit("main", Map.of("PASSWORD", ""));
    documentOn("main", "A");
    sweep();
    git.branch("main", before);

    assertHolds(sweep(), "main", path("B"), path("C"));
  }

  @Test
  void commentsOfAnEarlierSweepOnTheFormerBaseAreNotTakenAlong() throws IOException {
    git.branch("release", "main");
    Pull first = sweep();
    git.branch("main", first.head());
    first.merged = true;
    first.close();
    sweep().base = "release";

    assertHolds(sweep(), "release", path("C"), path("D"));
  }

  @Test
  void aPersonsChangesMoveToTheNewBaseAndTheirCommitsAreKept() throws IOException {
    Pull old = sweep();
    old.push(file("B", git.text("main", path("B"))));
    String theirs =
        old.push(
            Map.of(
                path("A"),
                commented(OWN_WORDS, git.text("main", path("A"))),
                "NEWS",
                "News.\n",
                "MAIN",
                "Edited.\n"));
    old.base = "develop";

    Pull next = sweep();
    String kept = "crc-bot/kept-" + theirs.substring(0, 12);
    assertThat(git.tip(kept)).isEqualTo(theirs);
    assertThat(lastComment(old)).contains(kept, "`MAIN` conflict");
    assertThat(next.text(path("A"))).contains(OWN_WORDS);
    assertHolds(next, "develop", "NEWS", path("A"));
    next.merge();
    base = "develop";
    assertHolds(sweep(), "develop", path("C"), path("D"));
  }

  @Test
  void aCommitPushedDuringTheReplacementIsNotLost() throws IOException {
    Pull old = sweep();
    old.base = "develop";
    before("service=git-receive-pack", () -> old.push(Map.of("NEWS", "News.\n")));

    assertHolds(sweep(), "develop", "NEWS", path("A"), path("B"));
  }

  @Test
  void aReplacementThatIsCutShortDeclinesNothing() throws IOException {
    sweep().base = "develop";
    github.once("POST .*/git/refs", answer -> StandIn.error(401, "Expired"));
    assertThatThrownBy(this::sweep).hasMessageContaining("Expired");

    assertHolds(sweep(), "main", path("A"), path("B"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aBaseWithAWhollyNewHistoryIsSwept(boolean closedByGitHub) throws IOException {
    Pull old = sweep();
    git.commit("orphan", classes("X", "Y"));
    git.branch("main", "orphan");
    if (closedByGitHub) {
      old.close();
    }

    assertHolds(sweep(), "main", path("X"), path("Y"));
  }

  @Test
  void aBranchWithoutAPullRequestFollowsTheBaseInput() throws IOException {
    hub.actionsMayOpenPulls = false;
    run(Trigger.SCHEDULE);
    hub.actionsMayOpenPulls = true;
    base = "develop";

    assertHolds(sweep(), "develop", path("A"), path("B"));
  }

  @Test
  void aDryRunReplacesNothing() throws IOException {
    sweep().base = "develop";
    String head = git.tip(SweepBranch.NAME);
    dryRun = true;
    run(Trigger.SCHEDULE);

    assertThat(writes()).isEmpty();
    assertThat(git.tip(SweepBranch.NAME)).isEqualTo(head);
    assertThat(String.join("", log)).contains("Would close #1", "Would open the pull request");
  }

  @Test
  void aBranchNamedCrcBotIsNamedBeforeAnythingIsWritten() {
    git.branch("crc-bot", "main");

    assertThatThrownBy(this::sweep).hasMessageContaining("a branch named crc-bot is in the way");
    assertThat(written).isEmpty();
    assertThat(writes()).isEmpty();
  }

  @Test
  void aBaseThatDoesNotExistIsNamed() {
    base = "devlop";

    assertThatThrownBy(this::sweep).hasMessage("acme/shop has no branch devlop to sweep");
  }
}
