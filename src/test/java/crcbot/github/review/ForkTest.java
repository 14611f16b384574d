package crcbot.github.review;

import static crcbot.github.Sources.classes;
import static crcbot.github.Sources.commented;
import static crcbot.github.Sources.path;
import static org.assertj.core.api.Assertions.assertThat;

import crcbot.github.GitHubCase;
import crcbot.github.Outcome;
import crcbot.github.standin.Pull;
import crcbot.github.standin.Token;
import crcbot.github.standin.Trigger;
import crcbot.tonel.Problem;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Pull requests from forks, to which no token of ours can push. */
class ForkTest extends GitHubCase {
  private Pull pull;

  @BeforeEach
  void proposeFromAFork() {
    git.commit("main", classes("Cart"));
    pull = hub.propose(grown("Cart"), true);
    pull.push(classes("Till"));
  }

  @Test
  void aReadOnlyTokenLeavesAnnotationsAndTheFullComments() throws IOException {
    token = Token.READ_ONLY;
    Outcome outcome = review(pull);

    assertThat(outcome.failure().readOnly()).isTrue();
    assertThat(outcome.failure().message()).contains("`pull-requests: write`", "workflow_run");
    assertThat(outcome.annotations())
        .extracting(Problem::path)
        .containsExactly(path("Cart"), path("Till"));
    assertThat(outcome.report())
        .contains(commented(draft("Cart", 1), ""), commented(draft("Till", 1), ""));
    assertThat(writes()).hasSize(1);
  }

  @Test
  void aFinishedRunGetsTheFullReviewWithTextToPaste() throws IOException {
    run(Trigger.finishedRun(pull, pull.head()));

    assertThat(pull.threads).hasSize(1);
    assertThat(pull.summary().body)
        .contains(github.url() + "/contributor/shop/edit/topic-0/" + path("Cart"))
        .contains("```\n" + commented(draft("Cart", 1), "```"))
        .doesNotContain("- [ ]", "/crc apply");
    assertRerunIsSilent(new Trigger("pull_request_target", Trigger.push(pull).payload()));
  }

  @Test
  void aRunOfAnOlderCommitIsLeftToTheNextOne() throws IOException {
    assertRerunIsSilent(Trigger.finishedRun(pull, git.run("rev-parse", pull.head() + "^")));
  }

  @Test
  void applyIsAnsweredAndNoBranchOfTheSameNameIsTouched() throws IOException {
    review(pull);
    git.branch(pull.branch, pull.head());
    say(pull, "/crc apply");

    assertThat(lastComment(pull)).contains("I cannot push to a fork");
    assertThat(git.tip(pull.branch)).isEqualTo(pull.head());
  }
}
