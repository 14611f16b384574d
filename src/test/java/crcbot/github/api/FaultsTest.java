package crcbot.github.api;

import static crcbot.github.Sources.classes;
import static crcbot.github.Sources.commented;
import static crcbot.github.Sources.path;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.tomakehurst.wiremock.client.WireMock;
import com.github.tomakehurst.wiremock.http.Fault;
import crcbot.github.GitHubCase;
import crcbot.github.standin.Hub;
import crcbot.github.standin.Pull;
import crcbot.github.standin.StandIn;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A GitHub that is slow, throttled or broken. */
class FaultsTest extends GitHubCase {
  private Pull pull;

  @BeforeEach
  void proposeOneClassInTheDiffAndOneOutside() {
    pull = touching("Cart");
    pull.push(classes("Till"));
  }

  private void assertDeliveredOnce() throws IOException {
    review(pull);
    assertThat(pull.reviews).hasSize(1);
    assertThat(pull.boxes()).containsExactly("Cart");
  }

  @Test
  void aWriteThatIsStoredButAnswered502IsNotRepeated() throws IOException {
    loseReplyTo("POST .*/reviews");
    loseReplyTo("POST .*/comments");
    assertDeliveredOnce();
  }

  @Test
  void aWriteThatIsStoredBeforeTheConnectionDropsIsNotRepeated() throws IOException {
    github.once(
        "POST .*/reviews", answer -> answer.get().withFault(Fault.CONNECTION_RESET_BY_PEER));
    assertDeliveredOnce();
  }

  @Test
  void whatFailedWithoutEffectIsSentAgain() throws IOException {
    for (String request : List.of("POST .*/reviews", "GET .*/files", "GET .*/info/refs")) {
      github.once(request, answer -> StandIn.error(503, "Unavailable"));
    }
    assertDeliveredOnce();
  }

  @Test
  void aReplyThatNeverComesIsGivenUpOn() throws IOException {
    timeout = Duration.ofSeconds(2);
    github.once("GET .*/pulls/1$", answer -> StandIn.error(401, "Late").withFixedDelay(4000));
    assertDeliveredOnce();
  }

  @Test
  void aSecondCommitOfOneRunStandsOnTheFirst() throws IOException {
    review(pull);
    String reviewed = pull.head();
    before("PATCH .*/git/refs", () -> pull.comment("maintainer", "/crc apply Till"));

    tick(pull, "Cart");

    assertThat(git.changes(reviewed, pull.head())).containsExactly(path("Cart"), path("Till"));
    assertThat(git.run("rev-list", reviewed + ".." + pull.head()).lines())
        .hasSize(2)
        .allMatch(hub.signed::contains);
  }

  @Test
  void aCommitWhoseRepliesAreLostIsMadeOnce() throws IOException {
    review(pull);
    String reviewed = pull.head();
    hub.requiresSignatures = true;
    for (String request : List.of("POST .*/git/trees", "POST .*/git/commits", "PATCH .*/refs")) {
      loseReplyTo(request);
    }

    tick(pull, "Cart");

    assertThat(git.run("rev-parse", pull.head() + "^")).isEqualTo(reviewed);
    assertThat(pull.boxes()).isEmpty();
  }

  @Test
  void aServerThatStaysDownEndsTheRun() {
    for (int i = 0; i < 3; i++) {
      github.once("POST .*/reviews", answer -> StandIn.error(500, "Down " + token.secret()));
    }
    assertThatThrownBy(() -> review(pull))
        .hasMessage("GitHub: POST /api/v3/repos/acme/shop/pulls/1/reviews: 500 Down ***");
    assertThat(pull.reviews).isEmpty();
  }

  @Test
  void rateLimitsAreWaitedOut() throws IOException {
    github.once("GET .*/pulls/1$", a -> StandIn.error(429, "Slow").withHeader("Retry-After", "7"));
    github.once("POST .*/reviews", a -> StandIn.error(422, "was submitted too quickly"));
    github.once("POST .*/comments", a -> StandIn.error(403, "You exceeded a secondary rate limit"));
    assertDeliveredOnce();

    assertThat(waits).extracting(Duration::toSeconds).containsExactly(7L, 60L, 60L);
  }

  @Test
  void aLimitThatLastsTooLongIsNotWaitedFor() {
    String reset = Long.toString(Instant.now().plusSeconds(3000).getEpochSecond());
    github.once(
        "GET .*/pulls/1$",
        answer ->
            StandIn.error(403, "No")
                .withHeader("X-RateLimit-Remaining", "0")
                .withHeader("X-RateLimit-Reset", reset));

    assertThatThrownBy(() -> review(pull)).hasMessageContaining("rate limit is reached; run again");
    assertThat(waits).isEmpty();
  }

  @Test
  void aRenamedRepositoryIsFollowed() throws IOException {
    String moved = github.apiUrl() + "/repos/" + Hub.NAME;
    github.once("GET .*/shop$", answer -> WireMock.status(301).withHeader("Location", moved));
    assertDeliveredOnce();
  }

  @ParameterizedTest
  @ValueSource(strings = {"GET .*/shop$", "GET .*/info/refs"})
  void theTokenDoesNotFollowARedirectToAnotherOrigin(String request) {
    try (StandIn other = new StandIn()) {
      List<String> reached = new ArrayList<>();
      other.once(".", answer -> StandIn.error(404, String.valueOf(reached.add("yes"))));
      String elsewhere = other.url() + "/acme/shop.git/info/refs?service=git-upload-pack";
      for (int i = 0; i < 6; i++) {
        github.once(request, answer -> WireMock.status(302).withHeader("Location", elsewhere));
      }

      assertThatThrownBy(() -> review(pull)).isInstanceOf(IOException.class);
      assertThat(reached).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"compare", "any commit", "shallow", "http"})
  void aReviewAndATickWorkOnAServerWithout(String feature) throws IOException {
    git.commit("main", classes("Later"));
    git.commit("main", classes("Latest"));
    hub.hasGraphQl = false;
    hub.hasCompare = !feature.equals("compare");
    hub.servesAnyCommit = !feature.equals("any commit");
    hub.servesShallow = !feature.equals("shallow");
    serverUrl = feature.equals("http") ? folder.toUri().toString() : serverUrl;
    assertDeliveredOnce();

    tick(pull, "Cart");
    assertThat(pull.text(path("Cart"))).startsWith(commented(draft("Cart", 1), "Class {"));
  }

  @Test
  void eitherUrlOfAnEnterpriseServerGivesTheOther() {
    Server expected = new Server("https://git.example", "https://git.example/api/v3");
    assertThat(Server.of(Optional.of("https://git.example/"), Optional.empty()))
        .isEqualTo(expected);
    assertThat(Server.of(Optional.empty(), Optional.of(expected.api()))).isEqualTo(expected);
    assertThat(expected.graphQl()).isEqualTo("https://git.example/api/graphql");
    assertThat(Server.of(Optional.empty(), Optional.empty()).graphQl())
        .isEqualTo("https://api.github.com/graphql");
  }
}
