package crcbot.github.review;

import static crcbot.github.Sources.commented;
import static crcbot.github.Sources.file;
import static crcbot.github.Sources.path;
import static crcbot.github.Sources.source;
import static org.assertj.core.api.Assertions.assertThat;

import crcbot.github.GitHubCase;
import crcbot.github.Sources;
import crcbot.github.standin.Pull;
import crcbot.github.standin.Token;
import crcbot.github.standin.Trigger;
import crcbot.tonel.Problem;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Comments that a pull request makes untrue. */
class StaleTest extends GitHubCase {
  private static final String CART = source("Cart", 6);
  private static final String RENAMED = CART.replace("step3Cart", "checkOut");

  private static String documented(String source) {
    return commented("I hold the goods that a customer is about to buy.", source);
  }

  @Test
  void aRenameInTheDiffGetsTheSmallestSuggestion() throws IOException {
    String comment = "I hold goods.\nSend me `#step3Cart` to pay.\nI am not thread-safe.";
    git.commit("main", file("Cart", commented(comment, CART)));
    String longer = comment + "\nI am small.";
    Pull pull = propose(file("Cart", commented(longer, RENAMED)));
    review(pull);

    assertThat(pull.threads.get(0).body)
        .contains("renamed to #checkOut", "```suggestion\nSend me `#checkOut` to pay.\n```");
    assertRerunIsSilent(Trigger.push(pull));
    pull.accept(pull.threads.get(0));
    assertThat(pull.text(path("Cart")))
        .isEqualTo(commented(longer.replace("step3Cart", "checkOut"), RENAMED));
  }

  @Test
  void anEntryAboutARemovedMessageIsDropped() throws IOException {
    String comment = "I hold goods.\n- `#step1Cart` - Start.\n- `#step3Cart` - Pay.";
    String removed = CART.replace(Sources.method("Cart", "step3Cart", 3), "");
    git.commit("main", file("Cart", commented(comment, CART)));
    Pull pull = propose(file("Cart", commented("Hello. " + comment, removed)));
    review(pull);

    pull.accept(pull.threads.get(0));
    assertThat(pull.text(path("Cart")))
        .isEqualTo(commented("Hello. I hold goods.\n- `#step1Cart` - Start.", removed));
  }

  @Test
  void aCommentInAnUntouchedFileIsMendedByATickWhateverTheLimit() throws IOException {
    String till = commented("I take money after `Cart>>#step3Cart`.", source("Till", 1));
    git.commit("main", Map.of(path("Cart"), documented(CART), path("Till"), till));
    Pull pull = propose(Map.of(path("Cart"), documented(RENAMED), path("Big"), source("Big", 9)));
    limit = 1;
    review(pull);
    assertThat(pull.summary().body).contains("\n+I take money after `Cart>>#checkOut`.\n");

    tick(pull, "Till");
    assertThat(pull.text(path("Till"))).isEqualTo(till.replace("step3Cart", "checkOut"));
    assertThat(pull.boxes()).isEmpty();
  }

  @Test
  void aNameWithNoSafeEditIsPointedAtAndNothingIsOffered() throws IOException {
    String till = commented("I take money.\nI ask my `Cart` for the sum.", source("Till", 6));
    git.commit("main", Map.of(path("Cart"), documented(CART), path("Till"), till));
    Pull pull = propose(file("Cart", ""));
    review(pull);

    assertThat(pull.boxes()).isEmpty();
    assertThat(pull.summary().body)
        .contains("/blob/topic-0/" + path("Till") + "#L3)", "the class Cart, which was removed");
    assertRerunIsSilent(Trigger.push(pull));

    pull.push(file("Till", till.replace("my `Cart`", "the customer")));
    review(pull);
    assertThat(pull.summary().body).endsWith("Nothing is left to do here.");
  }

  @Test
  void whatTheBaseAddedAfterBranchingRaisesNoAlarm() throws IOException {
    git.commit("main", file("Till", commented("I ask my `Cart` for the sum.", source("Till", 6))));
    Pull pull = propose(Map.of("NEWS", "News.\n"));
    git.commit("main", file("Cart", documented(CART)));

    assertRerunIsSilent(Trigger.push(pull));
  }

  @Test
  void aRepairInATouchedClassIsMentionedOnceAndNothingIsSaidOfOthers() throws IOException {
    String typo = "I take money.\nI send `Cart>>#step3Cartt`, then `Cart>>#step3Cartt` again.\n";
    String comment = typo + "I never send `Cart>>#vanish`.";
    git.commit("main", file("Cart", documented(CART)));
    git.commit("main", file("Till", commented(comment, source("Till", 6))));
    git.commit("main", file("Shelf", commented(comment, source("Shelf", 6))));
    Pull pull = propose(grown("Till"));

    review(pull);

    assertThat(pull.summary().body)
        .containsOnlyOnce("step3Cartt")
        .contains(path("Till") + "#L3)", "step3Cart.\n")
        .doesNotContain("Shelf", "vanish");
    pull.push(file("Till", Sources.grown("Till", pull.text(path("Till")))));
    assertRerunIsSilent(Trigger.push(pull));
    say(pull, "/crc ignore Till");
    assertThat(pull.summary().body).doesNotContain("step3Cartt");
  }

  @Test
  void aDeadNameThatThePullRequestWritesIsPointedAtWithoutARepair() throws IOException {
    git.commit("main", file("Cart", documented(CART)));
    String till =
        commented("I take the money of customers. See `Cart>>#vanish`.", source("Till", 6));
    Pull pull = propose(file("Till", till));
    token = Token.READ_ONLY;
    assertThat(review(pull).annotations()).extracting(Problem::line).containsExactly(2);
    token = Token.WORKFLOW;

    assertThat(review(pull).headline()).endsWith("1 dead name.");

    assertThat(pull.summary().body).contains("vanish, which Cart does not understand");
  }
}
