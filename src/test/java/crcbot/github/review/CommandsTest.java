package crcbot.github.review;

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
import crcbot.github.standin.StandIn;
import crcbot.github.standin.Token;
import crcbot.github.standin.Trigger;
import crcbot.report.Fingerprint;
import crcbot.settings.Settings;
import crcbot.settings.SettingsException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Ticked boxes and /crc comments. */
class CommandsTest extends GitHubCase {
  private Pull pull;
  private String reviewed;

  @BeforeEach
  void reviewTwoClassesOutsideTheDiff() throws IOException {
    pull = touching("Cart", "Till");
    reviewed = pull.head();
    review(pull);
  }

  private void assertCommented(String name) {
    assertThat(pull.text(path(name)))
        .isEqualTo(commented(draft(name, 1), git.text(reviewed, path(name))));
  }

  @Test
  void aTickCommitsExactlyTheTextThatWasShown() throws IOException {
    tick(pull, "Till");

    assertCommented("Till");
    assertThat(git.changes(reviewed, pull.head())).containsExactly(path("Till"));
    assertThat(git.run("log", "--format=%an|%P|%B", reviewed + ".." + pull.head()))
        .isEqualTo(
            "github-actions[bot]|"
                + reviewed
                + "|Comment Till\n\nSuggested by crc-bot and accepted by maintainer."
                + "\n\nCo-authored-by: maintainer <7+maintainer@users.noreply.127.0.0.1>");
    assertThat(written).isEmpty();
    assertThat(pull.boxes()).containsExactly("Cart");
    assertThat(pull.comments).hasSize(1);
    assertRerunIsSilent(Trigger.push(pull));
  }

  @Test
  void applyTakesEverythingOnOfferInOneCommitButNotWhatWasDeclined() throws IOException {
    reviewed = pull.push(classes("Shelf", "Resolved"));
    review(pull);
    pull.threads.get(1).resolved = true;
    say(pull, "Thanks!\r\n/crc ignore Till\r\n/crc apply\r\n");

    assertCommented("Cart");
    assertCommented("Shelf");
    assertThat(git.changes(reviewed, pull.head())).containsExactly(path("Cart"), path("Shelf"));
    assertThat(git.run("rev-parse", pull.head() + "^")).isEqualTo(reviewed);
    assertThat(pull.threads).extracting(thread -> thread.path).containsExactly(path("Resolved"));
    assertThat(pull.comments.get(1).reactions).containsExactly("+1");
  }

  @Test
  void applyWithNamesSaysWhichAreNotOnOffer() throws IOException {
    say(pull, "/crc apply `Cart`, @everyone");

    assertThat(git.changes(reviewed, pull.head())).containsExactly(path("Cart"));
    assertThat(lastComment(pull)).endsWith("No comment is on offer for `@everyone`.");
  }

  @Test
  void aBranchThatMovedGetsTheCommitOnItsNewHead() throws IOException {
    List<String> theirs = new ArrayList<>();
    before("PATCH .*/git/refs", () -> theirs.add(pull.push(Map.of("NEWS", "News.\n"))));
    tick(pull, "Cart");

    assertCommented("Cart");
    assertThat(theirs).containsExactly(git.run("rev-parse", pull.head() + "^"));
  }

  @Test
  void aBranchThatWasRewoundIsNotWoundForwardAgain() throws IOException {
    before("POST .*/git/commits", () -> git.branch(pull.branch, "main"));
    tick(pull, "Cart");

    assertThat(git.isAncestor(reviewed, pull.head())).isFalse();
  }

  @Test
  void aPushWhoseReplyIsLostIsNotMadeTwice() throws IOException {
    loseReplyTo("PATCH .*/git/refs");
    tick(pull, "Cart");

    assertCommented("Cart");
    assertThat(pull.boxes()).containsExactly("Till");
  }

  @Test
  void aCommentWrittenMeanwhileIsNotOverwritten() throws IOException {
    String head = pull.push(file("Cart", commented("I hold goods.", pull.text(path("Cart")))));
    tick(pull, "Cart");

    assertThat(pull.head()).isEqualTo(head);
    assertThat(lastComment(pull)).endsWith("No comment is on offer for `Cart`.");
  }

  @Test
  void textThatNamesWhatIsGoneIsNotCommitted() throws IOException {
    String head = pull.push(file("Cart", Sources.grown("Cart", pull.text(path("Cart")))));
    Pull.Comment summary = pull.summary();
    String gone = "I send `#noSuchMessage` to everything that I can find.";
    summary.body =
        summary
            .body
            .replace(draft("Cart", 1), gone)
            .replace(Fingerprint.of(draft("Cart", 1)), Fingerprint.of(gone));
    tick(pull, "Cart");

    assertThat(pull.head()).isEqualTo(head);
    assertThat(lastComment(pull)).contains("I did not commit the comment for `Cart`");
    assertThat(pull.boxes()).containsExactly("Cart", "Till");
  }

  @Test
  void textThatWasEditedInTheSummaryIsNotCommitted() throws IOException {
    pull.summary().body = pull.summary().body.replace("draft 1", "edition 1");
    say(pull, "/crc apply");

    assertThat(pull.head()).isEqualTo(reviewed);
    assertThat(lastComment(pull)).contains("the text has changed");
  }

  @Test
  void aSummarySavedWithCrlfCommitsTheSameBytes() throws IOException {
    String saved = pull.summary().body.replaceFirst("- \\[ ]", "- [X]").replace("\n", "\r\n");
    run(Trigger.edit(pull, pull.summary(), "maintainer", saved));

    assertCommented("Cart");
  }

  @Test
  void aTickByAnUnknownPersonIsKeptForItsOwnRun() throws IOException {
    hub.hasGraphQl = false;
    Trigger first = Trigger.tick(pull, "maintainer", List.of("Cart"));
    Trigger second = Trigger.tick(pull, "maintainer", List.of("Till"));
    run(first);
    pull.push(file("Till", Sources.grown("Till", pull.text(path("Till")))));
    review(pull);
    assertThat(written).isEmpty();
    assertThat(pull.summary().body).contains("- [x] **`Till`");

    run(second);
    assertCommented("Cart");
    assertThat(pull.text(path("Till"))).contains(draft("Till", 1));
    assertThat(pull.comments).hasSize(1);
  }

  @Test
  void onlySomeoneWithWritePermissionIsObeyed() throws IOException {
    run(Trigger.comment(pull, "contributor", "/crc apply"));
    assertThat(lastComment(pull)).endsWith("Only someone with write permission can do that.");
    run(Trigger.tick(pull, "contributor", List.of("Cart")));

    assertThat(pull.head()).isEqualTo(reviewed);
    assertThat(pull.boxes()).containsExactly("Cart", "Till");
  }

  @Test
  void aTickInACopyOfOurSummaryDoesNothing() throws IOException {
    Pull.Comment copy = pull.comment("contributor", pull.summary().body);

    assertRerunIsSilent(Trigger.edit(pull, copy, "maintainer", copy.body.replace("[ ]", "[x]")));
  }

  @Test
  void otherCommentsCostNoRequest() throws IOException {
    Trigger onAnIssue = Trigger.comment(pull, "maintainer", "/crc apply");
    onAnIssue.payload().put("issue", Map.of("number", 1));
    List<Trigger> triggers =
        List.of(
            onAnIssue,
            Trigger.comment(pull, "maintainer", "Try `/crc apply`.\n> /crc apply\n/crcapply"),
            Trigger.comment(pull, "maintainer", "```\n/crc apply\n```"),
            Trigger.comment(pull, "other-app[bot]", "/crc apply"),
            Trigger.comment(pull, "maintainer", "<!-- crc-bot:v1 reply to=1 -->\n/crc apply"),
            Trigger.edit(pull, pull.summary(), "maintainer", pull.summary().body + "\n\nMore."));
    for (Trigger trigger : triggers) {
      run(trigger);
      assertThat(requests).isEmpty();
    }
  }

  @Test
  void anIgnoredClassStaysAwayUntilItIsAskedFor() throws IOException {
    say(pull, "/crc ignore Cart");
    assertThat(pull.boxes()).containsExactly("Till");
    pull.push(file("Cart", Sources.grown("Cart", pull.text(path("Cart")))));
    assertRerunIsSilent(Trigger.push(pull));

    say(pull, "/crc suggest Cart");
    assertThat(pull.boxes()).containsExactly("Cart", "Till");
  }

  @Test
  void aSkippedClassThatIsAskedForStaysOnOfferUntilItIsAccepted() throws IOException {
    reviewed = pull.push(file("Tiny", source("Tiny", 1).replace("\n", "\r\n")));
    say(pull, "/crc suggest Tiny");
    assertRerunIsSilent(Trigger.push(pull));

    tick(pull, "Tiny");
    assertThat(pull.text(path("Tiny"))).contains(draft("Tiny", 1));
    assertThat(pull.boxes()).containsExactly("Cart", "Till");
  }

  @Test
  void askingForAResolvedSuggestionBringsItBack() throws IOException {
    pull.push(classes("Shelf"));
    review(pull);
    pull.threads.get(0).resolved = true;
    say(pull, "/crc suggest Shelf");

    assertThat(pull.threads).extracting(thread -> thread.resolved).containsExactly(true, false);
    assertRerunIsSilent(Trigger.push(pull));
  }

  @Test
  void aSlipGetsAShortAnswerOnce() throws IOException {
    say(pull, "/crc suggest Carts");
    assertThat(lastComment(pull)).endsWith("There is no class `Carts`; did you mean `Cart`?");

    Trigger unknown = Trigger.comment(pull, "maintainer", "/crc please");
    run(unknown);
    assertThat(lastComment(pull)).contains("I know `/crc apply");
    assertRerunIsSilent(unknown);
  }

  @Test
  void aRefusedPushNamesThePermissionAndTurnsBoxesIntoTextToPaste() throws IOException {
    token = Token.NO_PUSH;
    Outcome outcome = tick(pull, "Cart");

    assertThat(outcome.failure().readOnly()).isFalse();
    assertThat(lastComment(pull)).contains("contents: write");
    assertThat(pull.summary().body).contains("/edit/topic-0/" + path("Cart")).doesNotContain("- [");
    assertRerunIsSilent(Trigger.push(pull));

    say(pull, "/crc review");
    assertThat(pull.boxes()).containsExactly("Cart", "Till");
    assertThat(written).isEmpty();
  }

  @Test
  void aProtectedBranchIsReportedInTheServersWords() throws IOException {
    hub.rule = "Changes must be made through a pull request.";
    say(pull, "/crc apply");

    assertThat(lastComment(pull)).contains("I committed nothing.", hub.rule);
  }

  @Test
  void aRefusedReactionBecomesAShortAnswer() throws IOException {
    github.once("POST .*/reactions", answer -> StandIn.error(403, "Resource not accessible"));
    say(pull, "/crc review");

    assertThat(lastComment(pull)).endsWith("\nDone.");
  }

  @Test
  void aCommandThatFailsSaysWhy() {
    git.commit("main", Map.of(Settings.PATH, "dashbord: true\n"));

    assertThatThrownBy(() -> say(pull, "/crc apply")).isInstanceOf(SettingsException.class);
    assertThat(lastComment(pull)).contains("I could not finish that.", "dashbord");
  }

  @Test
  void aDryRunPushesNothing() throws IOException {
    dryRun = true;
    assertRerunIsSilent(Trigger.comment(pull, "maintainer", "/crc apply"));
    assertThat(String.join("", log)).contains("Would push to topic-0");
  }
}
