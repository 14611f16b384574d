package crcbot.github;

import static crcbot.github.Sources.commented;
import static crcbot.github.Sources.path;
import static crcbot.github.Sources.source;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import crcbot.github.standin.Pull;
import crcbot.github.standin.Trigger;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.junit.jupiter.api.Test;

/**
 * Version 1 of the markers stands in people's repositories, so these fixtures must never change.
 */
class StoredFormatTest extends GitHubCase {
  private static final String CART = "I hold the goods that a customer is about to buy.";
  private static final String TILL = "I take the \"money\" for the goods of a customer.";
  private static final Map<String, String> CLASSES =
      Map.of(
          path("Cart"), source("Cart", 6),
          path("Till"), source("Till", 6),
          path("Shelf"), source("Shelf", 6));

  private static String fixture(String name) throws IOException {
    try (InputStream in = StoredFormatTest.class.getResourceAsStream("v1/" + name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  @Test
  void offersAreStillReusedAndCommitted() throws IOException {
    Pull pull = propose(CLASSES);
    pull.comment(token.login, fixture("summary.md"));
    pull.lineComment(token.login, fixture("thread.md"), pull.head(), path("Till"), 1, 1);
    review(pull);
    assertThat(written).isEmpty();
    assertThat(pull.reviews).isEmpty();

    say(pull, "/crc apply");
    assertThat(pull.text(path("Cart"))).isEqualTo(commented(CART, source("Cart", 6)));
    assertThat(pull.text(path("Till"))).isEqualTo(commented(TILL, source("Till", 6)));
    assertThat(pull.text(path("Shelf"))).isEqualTo(source("Shelf", 6));
  }

  @Test
  void aClosedSweepStillDeclinesItsClasses() throws IOException {
    git.commit("main", CLASSES);
    git.branch("crc-bot/sweep", "main");
    Pull closed = hub.open("crc-bot/sweep");
    closed.author = token.login;
    closed.body = fixture("sweep.md");
    closed.close();
    run(Trigger.SCHEDULE);

    assertThat(written).containsExactly("Shelf");
  }

  @Test
  void aSweepCommitIsStillKnownAsOurs() throws IOException {
    git.commit("main", CLASSES);
    git.branch("work", "main");
    git.commit("work", Map.of(path("Cart"), commented(CART, source("Cart", 6))));
    byte[] commit =
        git.bytes(
            fixture("commit.txt").getBytes(UTF_8),
            Map.of("GIT_COMMITTER_NAME", "crc-bot"),
            "commit-tree",
            "work^{tree}",
            "-p",
            "main");
    git.branch("crc-bot/sweep", new String(commit, UTF_8).strip());
    limit = 1;
    run(Trigger.SCHEDULE);

    assertThat(written).isEmpty();
    assertThat(hub.pulls.get(0).body).contains("| `Cart` |", "a language model");
  }

  @Test
  void noValueCanEndItsMarker() {
    Marker marker = Marker.of("offer").with("path", "a --> b\n<!-- é=+%");

    assertThat(marker.line()).containsOnlyOnce("-->").hasLineCount(1);
    assertThat(Passage.in(marker.line())).extracting(Passage::marker).containsExactly(marker);
  }

  @Test
  void commandsThatWereAnsweredAreNotCarriedOutAgain() throws IOException {
    Pull pull = propose(CLASSES);
    String head = pull.head();
    pull.comment("maintainer", "/crc apply").react(token.login, "+1");
    long answered = pull.comment("maintainer", "/crc apply Cart").id;
    pull.comment(
        token.login, "<!-- crc-bot:v1 reply to=" + answered + " -->\nI committed nothing.");
    pull.comment(token.login, fixture("summary.md"));
    pull.lineComment(token.login, fixture("thread.md"), head, path("Till"), 1, 1);

    review(pull);

    assertThat(pull.head()).isEqualTo(head);
    assertThat(pull.comments).hasSize(4);
    assertThat(pull.summary().body).contains("Ignored: `Shelf`");
    say(pull, "/crc suggest Shelf");
    assertThat(written).containsExactly("Shelf");
  }

  @Test
  void aBoxIsStillTicked() throws IOException {
    Pull pull = propose(CLASSES);
    pull.comment(token.login, fixture("summary.md"));

    tick(pull, "Cart");

    assertThat(pull.text(path("Cart"))).isEqualTo(commented(CART, source("Cart", 6)));
  }

  @Test
  void aRefusedPushIsStillRemembered() throws IOException {
    Pull pull = propose(CLASSES);
    pull.comment(
        token.login, fixture("summary.md").replace("summary -->", "summary refused=1 -->"));

    review(pull);

    assertThat(pull.summary().body).contains("was refused", CART).doesNotContain("- [ ]");
  }
}
