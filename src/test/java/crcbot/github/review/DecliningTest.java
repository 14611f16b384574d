package crcbot.github.review;

import static crcbot.github.Sources.classes;
import static crcbot.github.Sources.file;
import static crcbot.github.Sources.path;
import static org.assertj.core.api.Assertions.assertThat;

import crcbot.github.GitHubCase;
import crcbot.github.standin.Pull;
import crcbot.github.standin.Trigger;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Suggestion blocks that a person resolved or deleted. */
class DecliningTest extends GitHubCase {
  private Pull pull;
  private String reviewed;

  @BeforeEach
  void reviewABoxAndTwoBlocks() throws IOException {
    pull = touching("Cart");
    reviewed = pull.push(classes("Till", "Shelf"));
    review(pull);
  }

  private void outdate(String name) {
    pull.push(file(name, pull.text(path(name)).replace("Class {", "Class  {")));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void applyCommitsNoBlockThatMayBeResolved(boolean hasGraphQl) throws IOException {
    pull.threads.get(1).resolved = true;
    hub.hasGraphQl = hasGraphQl;
    hub.graphQlError = "Something went wrong while executing your query.";

    say(pull, "/crc apply");

    assertThat(git.changes(reviewed, pull.head())).containsExactly(path("Cart"));
    assertThat(pull.threads).hasSize(2);
    assertThat(lastComment(pull))
        .contains("`Shelf`, `Till`: I cannot tell whether its conversation is resolved")
        .contains(hasGraphQl ? hub.graphQlError : "404");

    say(pull, "/crc apply Till");
    assertThat(git.changes(reviewed, pull.head())).containsExactly(path("Cart"), path("Till"));
  }

  @Test
  void anOutdatedBlockThatMayBeResolvedIsNotReplaced() throws IOException {
    pull.threads.get(1).resolved = true;
    hub.graphQlError = "Something went wrong while executing your query.";
    outdate("Shelf");

    assertRerunIsSilent(Trigger.push(pull));
  }

  @Test
  void aDeletedBlockStaysAwayUntilItIsAskedFor() throws IOException {
    pull.threads.remove(1);
    outdate("Shelf");
    assertRerunIsSilent(Trigger.push(pull));

    say(pull, "/crc review");
    assertThat(pull.threads).hasSize(1);

    say(pull, "/crc suggest Shelf");
    assertThat(pull.threads).extracting(t -> t.path).containsExactly(path("Till"), path("Shelf"));
  }

  @Test
  void aBlockThatWeRemovedComesBackWithItsClass() throws IOException {
    String shelf = pull.text(path("Shelf"));
    pull.push(file("Shelf", ""));
    review(pull);
    assertThat(pull.threads).hasSize(1);

    pull.push(file("Shelf", shelf));
    review(pull);

    assertThat(pull.threads).hasSize(2);
  }

  @Test
  void anIgnoreOutlastsTheDeletionOfItsCommandOrOfTheSummary() throws IOException {
    say(pull, "/crc ignore Cart");
    pull.comments.remove(pull.summary());
    review(pull);
    pull.comments.removeIf(comment -> comment.author.equals("maintainer"));

    assertRerunIsSilent(Trigger.push(pull));
    assertThat(pull.boxes()).isEmpty();
  }
}
