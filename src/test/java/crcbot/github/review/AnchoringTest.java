package crcbot.github.review;

import static crcbot.github.Sources.classes;
import static crcbot.github.Sources.commented;
import static crcbot.github.Sources.file;
import static crcbot.github.Sources.path;
import static crcbot.github.Sources.source;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import crcbot.github.GitHubCase;
import crcbot.github.Outcome;
import crcbot.github.action.StepResult;
import crcbot.github.standin.Pull;
import crcbot.github.standin.Trigger;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where a suggestion lands, and what accepting it does to the file. */
class AnchoringTest extends GitHubCase {
  @Test
  void aNewClassGetsASuggestionBlockThatAddsOnlyTheComment() throws IOException {
    Pull pull = propose(file("Cart", source("Cart", 6)));
    Outcome outcome = review(pull);

    assertThat(writes()).containsExactly("POST /pulls/1/reviews");
    assertThat(requests).hasSizeLessThanOrEqualTo(12);
    assertThat(outcome.suggestions()).isEqualTo(1);
    assertThat(pull.threads.get(0).body.lines().skip(1))
        .containsExactly(
            "**`Cart`** (score 15.7): no class comment; 6 methods, 1 variable, 0 collaborators.",
            "",
            "```suggestion",
            "\"",
            draft("Cart", 1),
            "\"",
            "Class {",
            "```",
            "",
            "<sub>Written by a language model.</sub>");
    assertRerunIsSilent(Trigger.push(pull));

    pull.accept(pull.threads.get(0));
    assertThat(pull.text(path("Cart"))).isEqualTo(commented(draft("Cart", 1), source("Cart", 6)));
    assertRerunIsSilent(Trigger.push(pull));
  }

  @Test
  void aChangeAtLine80IsOfferedInTheSummary() throws IOException {
    git.commit("main", file("Cart", source("Cart", 20)));
    Pull pull = propose(file("Cart", source("Cart", 20).replace("total + 15\n", "total - 15\n")));
    assertThat(pull.text(path("Cart")).lines().toList().get(79)).contains("total - 15");
    review(pull);

    assertThat(writes()).containsExactly("POST /issues/1/comments");
    assertThat(pull.boxes()).containsExactly("Cart");
    assertThat(pull.summary().body).contains("<details>", "```\n" + draft("Cart", 1) + "\n```");
    assertRerunIsSilent(Trigger.push(pull));
  }

  @Test
  void aChangeAtLine4ReachesLine1AndOneAtLine5DoesNot() throws IOException {
    git.commit("main", Map.of(path("Four"), source("Four", 6), path("Five"), source("Five", 6)));
    Pull pull =
        propose(
            Map.of(
                path("Four"), source("Four", 6).replace("'total'", "'total', 'tax'"),
                path("Five"), source("Five", 6).replace("'Shop'", "'Shop-Core'")));
    review(pull);

    assertThat(pull.threads).extracting(thread -> thread.path).containsExactly(path("Four"));
    assertThat(pull.boxes()).containsExactly("Five");
    assertThat(requests).allMatch(request -> request.status() < 300).hasSizeLessThanOrEqualTo(12);
  }

  @Test
  void whenGitHubRefusesOneAnchorOfFiveAllFiveStillArrive() throws IOException {
    Pull pull = propose(classes("A", "B", "C", "D", "E"));
    hub.refusedAnchors.add(path("C"));
    review(pull);

    assertThat(pull.threads).isEmpty();
    assertThat(pull.boxes()).containsExactly("A", "B", "C", "D", "E");
    assertRerunIsSilent(Trigger.push(pull));
  }

  @Test
  void anchorsFollowTheHeadWhenTheBaseEditsTheFileAfterBranching() throws IOException {
    git.commit("main", classes("Cart", "Till"));
    String changed = git.text("main", path("Cart")).replace("'total'", "'total', 'tax'");
    Pull pull = propose(file("Cart", changed));
    git.commit("main", file("Cart", "\n\n\n\n\n\n" + git.text("main", path("Cart"))));
    git.commit("main", grown("Till"));
    review(pull);

    assertThat(written).containsExactly("Cart");
    pull.accept(pull.threads.get(0));
    assertThat(pull.text(path("Cart"))).isEqualTo(commented(draft("Cart", 1), changed));
  }

  @Test
  void aCommentWithACodeFenceStaysWhole() throws IOException {
    String fenced = "Use me so:\n```\nCart new\n```\nor with \"four\":\n````\nCart new\n````";
    String misplaced = "\t#comment : '" + fenced.replace("\n", "\\n") + "',\n\t#category :";
    Pull pull = propose(file("Cart", source("Cart", 6).replace("\t#category :", misplaced)));
    review(pull);

    assertThat(pull.threads.get(0).body).contains("\n`````suggestion\n");
    pull.accept(pull.threads.get(0));
    assertThat(pull.text(path("Cart"))).isEqualTo(commented(fenced, source("Cart", 6)));
  }

  @Test
  void aThinCommentIsExtendedInPlace() throws IOException {
    Pull pull = propose(file("Cart", commented("A cart.", source("Cart", 20))));
    review(pull);

    pull.accept(pull.threads.get(0));
    assertThat(pull.text(path("Cart")))
        .isEqualTo(commented("A cart.\n\n" + draft("Cart", 1), source("Cart", 20)));
  }

  @Test
  void otherLineEndingsAndByteOrderMarksGoByCommit() throws IOException {
    Map<String, UnaryOperator<String>> savedAs =
        Map.of(
            "Crlf", text -> text.replace("\n", "\r\n"),
            "Cr", text -> text.replace("\n", "\r"),
            "Marked", text -> "\uFEFF" + text);
    Map<String, String> files = new HashMap<>();
    savedAs.forEach((name, save) -> files.put(path(name), save.apply(source(name, 6))));
    Pull pull = propose(files);
    review(pull);
    assertThat(pull.threads).isEmpty();

    tick(pull, "Crlf", "Cr", "Marked");
    savedAs.forEach(
        (name, save) ->
            assertThat(pull.text(path(name)))
                .isEqualTo(save.apply(commented(draft(name, 1), source(name, 6)))));
  }

  @ParameterizedTest
  @ValueSource(ints = {301, 3001})
  void noClassIsMissedAmongManyFiles(int count) throws IOException {
    Map<String, String> files = new HashMap<>(classes("Last", "Patchless", "Plain"));
    files.put("zz/Last.class.st", files.remove(path("Last")));
    IntStream.range(3, count).forEach(i -> files.put("doc/" + i + ".md", "A page.\n"));
    hub.withoutPatch.add(path("Patchless"));
    Pull pull = propose(files);
    review(pull);

    boolean listed = count <= 3000;
    assertThat(pull.threads).hasSize(listed ? 2 : 1);
    assertThat(pull.boxes())
        .isEqualTo(listed ? List.of("Patchless") : List.of("Last", "Patchless"));
  }

  @Test
  void twoThousandFindingsStayWithinTheLimits() throws IOException {
    Map<String, String> files = new HashMap<>();
    IntStream.range(0, 2000).forEach(i -> files.put(path("C" + i), source("C" + i, 5)));
    limit = 2000;
    Pull pull = propose(files);
    Outcome outcome = review(pull);

    assertThat(requests).allMatch(request -> request.status() < 300);
    assertThat(pull.threads).hasSize(50);
    assertThat(written).hasSize(pull.threads.size() + pull.boxes().size());
    assertThat(pull.summary().body).contains("and " + (2000 - written.size() - 20) + " more");
    assertThat(StepResult.summary(outcome, List.of()).getBytes(UTF_8).length).isLessThan(1 << 20);
  }

  @Test
  void aPatchOfAnotherHeadGivesNoAnchor() {
    Hunks hunks = new Hunks("@@ -0,0 +1,2 @@\n+Class {\n+}\n@@ -5 +3 @@\n-old\n+new");
    assertThat(hunks.matches(1, List.of("Class {\n", "}\n"))).isTrue();
    assertThat(hunks.matches(1, List.of("Trait {\n"))).isFalse();
    assertThat(hunks.matches(2, List.of("}\n", "new\n"))).as("two hunks").isFalse();
  }
}
