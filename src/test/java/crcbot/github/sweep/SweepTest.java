package crcbot.github.sweep;

import static crcbot.github.Sources.classes;
import static crcbot.github.Sources.commented;
import static crcbot.github.Sources.file;
import static crcbot.github.Sources.path;
import static crcbot.github.Sources.source;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crcbot.github.GitHubCase;
import crcbot.github.Outcome;
import crcbot.github.Sources;
import crcbot.github.standin.Pull;
import crcbot.github.standin.Token;
import crcbot.github.standin.Trigger;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Sweeps, week after week. */
class SweepTest extends GitHubCase {
  private static final String OWN_WORDS = "I hold the goods that a customer is about to buy.";

  @BeforeEach
  void fiveClassesAndALimitOfTwo() {
    git.commit("main", classes("A", "B", "C", "D", "E"));
    limit = 2;
  }

  /** What merging would change. */
  private void assertSweeps(Pull pull, String... names) {
    assertThat(git.changes("main", git.mergedTree("main", pull.head()).orElseThrow()))
        .isEqualTo(Stream.of(names).map(Sources::path).toList());
  }

  private void documentOnMain(String name) {
    git.commit("main", file(name, commented(OWN_WORDS, git.text("main", path(name)))));
  }

  private void addVariable(String branch, String name, String variable) {
    String text = git.text(branch, path(name)).replace("'total'", "'total', '" + variable + "'");
    git.commit(branch, file(name, text));
  }

  @Test
  void theFirstSweepProposesTheTopClasses() throws IOException {
    Outcome outcome = run(Trigger.SCHEDULE);
    Pull pull = hub.pulls.get(0);

    assertSweeps(pull, "A", "B");
    assertThat(written).containsExactlyInAnyOrder("A", "B");
    assertThat(pull.text(path("A"))).isEqualTo(commented(draft("A", 1), source("A", 10)));
    assertThat(pull.body)
        .contains("from 0% (0 of 5 classes) to **40% (2 of 5 classes)**")
        .contains("| `A` | 24.1 | no class comment; 10 methods, 1 variable, 0 collaborators | a l");
    assertThat(outcome.pullRequestUrl()).isEqualTo(github.url() + "/acme/shop/pull/1");
    assertRerunIsSilent(Trigger.push(pull));
  }

  @Test
  void anUntouchedSweepStaysAsItIsWhileOtherFilesChange() throws IOException {
    sweep();
    assertRerunIsSilent(Trigger.SCHEDULE);
    documentOnMain("E");
    git.commit("main", file("Huge", source("Huge", 40)));
    assertRerunIsSilent(Trigger.SCHEDULE);
  }

  @Test
  void afterAMergeTheNextSweepMovesOn() throws IOException {
    sweep().merge();
    Pull next = sweep();

    assertSweeps(next, "C", "D");
    assertThat(git.run("rev-parse", next.head() + "^")).isEqualTo(git.tip("main"));
    assertThat(git.branches()).containsExactly(SweepBranch.NAME, "main");
  }

  @Test
  void declinedClassesReturnOnlyAfterASubstantialChange() throws IOException {
    sweep().close();
    git.commit("main", grown("A"));
    Pull second = sweep();
    assertSweeps(second, "C", "D");

    second.close();
    git.commit("main", file("B", source("B", 20)));
    git.commit("main", file("C", git.text("main", path("C")).replace("total +", "total *")));
    assertSweeps(sweep(), "B", "C");
  }

  @Test
  void aStrangersPullRequestFromOurBranchDeclinesNothing() throws IOException {
    Pull pull = sweep();
    pull.author = "contributor";
    pull.close();

    assertSweeps(sweep(), "A", "B");
  }

  @Test
  void aClassDocumentedMeanwhileGivesWayAndTheOthersKeepTheirWords() throws IOException {
    Pull pull = sweep();
    String before = pull.head();
    documentOnMain("A");
    assertThat(pull.isMergeable()).isFalse();

    assertThat(sweep()).isSameAs(pull);
    assertSweeps(pull, "B", "C");
    assertThat(written).containsExactly("C");
    assertThat(pull.body).contains("`C`").doesNotContain("`A`");
    assertThat(git.isAncestor(before, pull.head())).isTrue();
    assertRerunIsSilent(Trigger.SCHEDULE);
  }

  @Test
  void aClassThatChangedIsDescribedAgain() throws IOException {
    Pull pull = sweep();
    git.commit("main", file("A", source("A", 10).replace("Class {", "Class  {")));
    assertThat(pull.isMergeable()).isFalse();
    sweep();

    assertSweeps(pull, "A", "B");
    assertThat(pull.text(path("A")))
        .isEqualTo(commented(draft("A", 2), git.text("main", path("A"))));
  }

  @Test
  void aSweepWithNothingLeftIsClosedAndDeclinesNothing() throws IOException {
    limit = 5;
    Pull pull = sweep();
    Stream.of("A", "B", "C", "D", "E").forEach(this::documentOnMain);
    assertThat(run(Trigger.SCHEDULE).pullRequestUrl()).isEmpty();
    assertThat(pull.isOpen()).isFalse();
    assertRerunIsSilent(Trigger.SCHEDULE);

    git.commit("main", file("A", source("A", 10)));
    assertSweeps(sweep(), "A");
  }

  @Test
  void aPersonsCommitsSurviveAnUpdate() throws IOException {
    Pull pull = sweep();
    String theirs =
        pull.push(Map.of(path("A"), commented(OWN_WORDS, source("A", 10)), "NEWS", "News.\n"));
    assertRerunIsSilent(Trigger.SCHEDULE);
    git.commit("main", file("A", source("A", 10).replace("Class {", "Class  {")));
    documentOnMain("B");
    sweep();

    assertThat(git.isAncestor(theirs, pull.head())).isTrue();
    assertThat(git.isAncestor("main", pull.head())).isTrue();
    assertThat(git.changes("main", pull.head())).containsExactly("NEWS", path("A"));
    assertThat(pull.text(path("A"))).isEqualTo(commented(OWN_WORDS, git.text("main", path("A"))));
    assertRerunIsSilent(Trigger.SCHEDULE);
  }

  @Test
  void aPersonsCodeIsMergedLineByLine() throws IOException {
    Pull pull = sweep();
    addVariable(pull.branch, "A", "tax");
    git.commit("main", grown("A"));
    sweep();

    String expected = git.text("main", path("A")).replace("'total'", "'total', 'tax'");
    assertThat(pull.text(path("A"))).isEqualTo(commented(draft("A", 1), expected));
  }

  @Test
  void aRealConflictWithAPersonIsToldOnceAndLeftToThem() throws IOException {
    Pull pull = sweep();
    addVariable(pull.branch, "A", "tax");
    addVariable("main", "A", "tip");
    String theirs = pull.head();
    sweep();

    assertThat(pull.head()).isEqualTo(theirs);
    assertThat(lastComment(pull)).contains("conflict", path("A"));
    assertRerunIsSilent(Trigger.SCHEDULE);
  }

  @Test
  void aClassThatAPersonTookOutStaysOut() throws IOException {
    Pull pull = sweep();
    pull.push(file("A", source("A", 10)));
    sweep();
    assertSweeps(pull, "B");
    assertThat(pull.body).doesNotContain("`A`");
    assertRerunIsSilent(Trigger.SCHEDULE);

    pull.merge();
    assertSweeps(sweep(), "C", "D");
  }

  @Test
  void aCommitMadeDuringTheUpdateSurvives() throws IOException {
    Pull pull = sweep();
    documentOnMain("A");
    before("PATCH .*/git/refs", () -> pull.push(Map.of("NEWS", "News.\n")));
    sweep();

    assertThat(git.changes("main", pull.head())).containsExactly("NEWS", path("B"));
  }

  @Test
  void aSweepClosedDuringTheUpdateDeclinesOnlyWhatItShowed() throws IOException {
    Pull pull = sweep();
    String shown = pull.body;
    documentOnMain("A");
    before("GET .*/compare/", pull::close);

    assertSweeps(sweep(), "C", "D");
    assertThat(pull.body).isEqualTo(shown);
  }

  @Test
  void aPersonsCommitOnAClosedSweepIsKeptOnAnotherBranch() throws IOException {
    Pull pull = sweep();
    pull.close();
    String theirs = pull.push(Map.of("NEWS", "News.\n"));

    assertSweeps(sweep(), "C", "D");
    assertThat(git.tip("crc-bot/kept-" + theirs.substring(0, 12))).isEqualTo(theirs);
  }

  @Test
  void whenOpeningIsForbiddenTheSettingIsNamedAndTheBranchIsReused() throws IOException {
    hub.actionsMayOpenPulls = false;
    assertThat(run(Trigger.SCHEDULE).failure().message())
        .contains("Allow GitHub Actions to create and approve pull requests")
        .contains(github.url() + "/acme/shop/compare/main...crc-bot/sweep");
    String pushed = git.tip(SweepBranch.NAME);

    hub.actionsMayOpenPulls = true;
    Pull pull = sweep();
    assertThat(pull.head()).isEqualTo(pushed);
    assertThat(pull.body).contains("a language model");
    assertThat(written).isEmpty();
  }

  @Test
  void aPullRequestThatAPersonOpenedFromOurBranchKeepsTheirDescription() throws IOException {
    hub.actionsMayOpenPulls = false;
    run(Trigger.SCHEDULE);
    Pull pull = hub.open(SweepBranch.NAME);
    documentOnMain("A");
    sweep();

    assertSweeps(pull, "B", "C");
    assertThat(writes()).noneMatch(write -> write.contains("/pulls"));
  }

  @Test
  void aLostReplyOpensNoSecondPullRequest() throws IOException {
    loseReplyTo("POST .*/pulls");
    sweep();
    assertThat(writes()).containsOnlyOnce("POST /pulls");
  }

  @Test
  void commitsPassARuleThatRequiresSignatures() throws IOException {
    hub.requiresSignatures = true;
    Pull pull = sweep();
    documentOnMain("A");

    assertSweeps(sweep(), "B", "C");
    assertThat(git.run("rev-list", "main.." + pull.head()).lines())
        .hasSize(2)
        .allMatch(hub.signed::contains);
  }

  @Test
  void aRuleThatRefusesTheBranchIsQuoted() {
    hub.requiresSignatures = true;
    token = Token.PERSONAL;

    assertThatThrownBy(this::sweep).hasMessageContaining("Commits must have verified signatures.");
  }

  @Test
  void aTokenThatCannotPushIsToldWhatItLacks() {
    token = Token.NO_PUSH;
    assertThatThrownBy(this::sweep).hasMessageContaining("`contents: write`");
  }

  @Test
  void aDryRunShowsTheCommentsAndWritesNothing() throws IOException {
    dryRun = true;
    run(Trigger.SCHEDULE);

    assertThat(writes()).isEmpty();
    assertThat(git.branches()).containsExactly("main");
    assertThat(String.join("", log)).contains(draft("A", 1), "Would open the pull request");
  }

  @Test
  void anAppKnowsItsOwnSweepsWithinNineRequests() throws IOException {
    token = Token.APP;
    sweep().close();

    assertSweeps(sweep(), "C", "D");
    assertThat(requests).hasSizeLessThanOrEqualTo(9);
  }

  @Test
  void anArchivedRepositoryIsSkipped() throws IOException {
    hub.archived = true;
    assertRerunIsSilent(Trigger.SCHEDULE);
  }

  @Test
  void aHugeLimitStopsWhereTheDescriptionIsFull() throws IOException {
    Map<String, String> files = new HashMap<>();
    IntStream.range(0, 600).forEach(i -> files.put(path("C" + i), source("C" + i, 16)));
    git.commit("main", files);
    limit = 600;
    Pull pull = sweep();

    assertThat(git.changes("main", pull.head())).hasSameSizeAs(written).hasSizeBetween(100, 599);
    assertRerunIsSilent(Trigger.SCHEDULE);
  }
}
