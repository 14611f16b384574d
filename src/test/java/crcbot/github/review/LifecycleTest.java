package crcbot.github.review;

import static crcbot.github.Sources.classes;
import static crcbot.github.Sources.commented;
import static crcbot.github.Sources.file;
import static crcbot.github.Sources.path;
import static org.assertj.core.api.Assertions.assertThat;

import crcbot.github.GitHubCase;
import crcbot.github.Sources;
import crcbot.github.standin.Pull;
import crcbot.github.standin.Token;
import crcbot.github.standin.Trigger;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A pull request over several pushes. */
class LifecycleTest extends GitHubCase {
  private static final String OWN_WORDS = "I hold the goods that a customer is about to buy.";

  @Test
  void aPushAddsOnlyWhatIsNew() throws IOException {
    Pull pull = touching("Cart");
    pull.push(classes("Till"));
    review(pull);
    pull.push(classes("Shelf"));
    review(pull);

    assertThat(written).containsExactly("Shelf");
    assertThat(writes()).containsExactly("POST /pulls/1/reviews");
    assertThat(pull.threads).extracting(t -> t.path).containsExactly(path("Till"), path("Shelf"));
  }

  @Test
  void aChangedClassHasItsOfferRewrittenInPlace() throws IOException {
    Pull pull = touching("Cart");
    pull.push(classes("Till"));
    review(pull);
    for (String name : List.of("Cart", "Till")) {
      pull.push(file(name, Sources.grown(name, pull.text(path(name)))));
    }
    review(pull);

    assertThat(writes()).containsExactly("PATCH /issues/comments/ID", "PATCH /pulls/comments/ID");
    assertThat(pull.summary().body).contains(draft("Cart", 2));
    assertThat(pull.threads.get(0).body).contains(draft("Till", 2));
    assertRerunIsSilent(Trigger.push(pull));
  }

  @Test
  void aSuggestionThatTheCodeOutdatedIsReplaced() throws IOException {
    Pull pull = propose(classes("Cart"));
    review(pull);
    String changed = pull.text(path("Cart")).replace("Class {", "Class  {");
    pull.push(file("Cart", changed));
    review(pull);

    assertThat(pull.threads).hasSize(1);
    pull.accept(pull.threads.get(0));
    assertThat(pull.text(path("Cart"))).isEqualTo(commented(draft("Cart", 2), changed));
  }

  @Test
  void aMovedFileKeepsItsWording() throws IOException {
    Pull pull = propose(classes("Cart"));
    review(pull);
    pull.push(Map.of(path("Cart"), "", "src/Core/Cart.class.st", pull.text(path("Cart"))));
    review(pull);

    assertThat(written).isEmpty();
    assertThat(pull.threads).extracting(t -> t.path).containsExactly("src/Core/Cart.class.st");
  }

  @Test
  void aHandWrittenCommentClearsItsEntryAndItsBlock() throws IOException {
    Pull pull = touching("Cart");
    pull.push(classes("Till", "Shelf"));
    review(pull);
    pull.reply(pull.threads.get(1), "maintainer", "I would rather write my own.");
    for (String name : List.of("Cart", "Till", "Shelf")) {
      pull.push(file(name, commented(OWN_WORDS, pull.text(path(name)))));
    }
    review(pull);

    assertThat(pull.summary().body).endsWith("Nothing is left to do here.");
    assertThat(pull.threads)
        .extracting(thread -> thread.body)
        .containsExactly(ThreadText.WITHDRAWN, "I would rather write my own.");
    assertRerunIsSilent(Trigger.push(pull));
  }

  @Test
  void aResolvedSuggestionNeitherComesBackNorCallsUpAnother() throws IOException {
    limit = 3;
    Pull pull = propose(classes("A", "B", "C", "D"));
    review(pull);
    pull.threads.get(2).resolved = true;
    pull.push(file("C", pull.text(path("C")).replace("Class {", "Class  {")));

    assertRerunIsSilent(Trigger.push(pull));
  }

  @Test
  void aBlockThatAMaintainerRewordedIsLeftAlone() throws IOException {
    Pull pull = propose(classes("Cart"));
    review(pull);
    Pull.LineComment thread = pull.threads.get(0);
    thread.body = thread.body.replace(draft("Cart", 1), OWN_WORDS).replace("\n", "\r\n");

    assertRerunIsSilent(Trigger.push(pull));
  }

  @Test
  void ourMarkerIsFoundOnPageTwoWithoutAskingForTheUser() throws IOException {
    Pull pull = touching("Cart");
    String head = pull.push(classes("Till"));
    for (int i = 0; i < 120; i++) {
      pull.comment("contributor", "Remark " + i);
      pull.lineComment("contributor", "Remark " + i, head, path("Till"), 2, 2);
    }
    review(pull);
    assertThat(writes()).hasSize(2);

    assertRerunIsSilent(Trigger.push(pull));
    assertThat(requests).noneMatch(request -> request.path().equals("/user"));
  }

  @ParameterizedTest
  @CsvSource({"WORKFLOW,true", "APP,true", "APP,false", "PERSONAL,true"})
  void aMarkerCountsOnlyInOurOwnComment(Token kind, boolean hasGraphQl) throws IOException {
    token = kind;
    hub.hasGraphQl = hasGraphQl;
    Pull pull = touching("Cart");
    pull.push(classes("Till"));
    String forged = "<!-- crc-bot:v1 summary -->\n<!-- crc-bot:v1 ignored class=Cart -->";
    Pull.Comment stranger = pull.comment("contributor", forged);
    if (hasGraphQl) {
      pull.comment("other-app[bot]", forged);
    }
    pull.comment(kind.login, "> " + forged);
    review(pull);

    assertThat(stranger.body).isEqualTo(forged);
    assertThat(pull.boxes()).containsExactly("Cart");
    assertRerunIsSilent(Trigger.push(pull));
    assertThat(requests).hasSizeLessThanOrEqualTo(12);
  }

  @Test
  void anOrdinaryReviewTakesAtMostTwelveRequests() throws IOException {
    hub.threadsPerPage = 100;
    Pull pull = touching("Cart", "Shelf");
    pull.push(classes("Till", "Bag"));
    review(pull);
    assertThat(requests).as("a first review").hasSizeLessThanOrEqualTo(12);

    for (String name : List.of("Cart", "Till")) {
      pull.push(file(name, Sources.grown(name, pull.text(path(name)))));
    }
    review(pull);
    assertThat(requests).as("after a change to two classes").hasSizeLessThanOrEqualTo(12);

    pull.push(classes("Lid"));
    review(pull);
    assertThat(requests).as("after a new class").hasSizeLessThanOrEqualTo(12);
  }
}
