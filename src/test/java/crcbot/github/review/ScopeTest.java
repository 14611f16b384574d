package crcbot.github.review;

import static crcbot.github.Sources.classes;
import static crcbot.github.Sources.commented;
import static crcbot.github.Sources.file;
import static crcbot.github.Sources.path;
import static crcbot.github.Sources.source;
import static org.assertj.core.api.Assertions.assertThat;

import crcbot.github.GitHubCase;
import crcbot.github.Outcome;
import crcbot.github.Sources;
import crcbot.github.standin.Pull;
import crcbot.github.standin.Trigger;
import crcbot.settings.Settings;
import crcbot.tonel.Problem;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Which pull requests and classes a review speaks about. */
class ScopeTest extends GitHubCase {
  @Test
  void nothingToSayMeansNoComment() throws IOException {
    git.commit("main", classes("Untouched"));
    Outcome outcome = review(propose(file("Cart", commented("I hold goods.", source("Cart", 6)))));

    assertThat(writes()).isEmpty();
    assertThat(outcome.headline()).isEqualTo("#1: 0 class comments on offer.");
  }

  @Test
  void onlyTheTopFiveGoToTheWriterAndTheRestAreNamed() throws IOException {
    Pull pull = propose(classes("A", "B", "C", "D", "E", "F", "G"));
    review(pull);

    assertThat(written).containsExactlyInAnyOrder("A", "B", "C", "D", "E");
    assertThat(pull.reviews).hasSize(1);
    assertThat(pull.threads).hasSize(5);
    assertThat(pull.summary().body).contains("Also without a good comment: `F`, `G`.");
    assertRerunIsSilent(Trigger.push(pull));
  }

  @Test
  void aDraftWaitsUntilItIsReady() throws IOException {
    Pull pull = propose(classes("Cart"));
    pull.draft = true;
    assertRerunIsSilent(Trigger.push(pull));

    pull.draft = false;
    review(pull);
    assertThat(pull.threads).hasSize(1);
  }

  @Test
  void aClosedPullRequestIsOnlyPreviewed() throws IOException {
    Pull pull = propose(classes("Cart"));
    pull.close();
    assertRerunIsSilent(Trigger.push(pull));

    dryRun = true;
    review(pull);
    assertThat(writes()).isEmpty();
    assertThat(String.join("", log)).contains("Would review #1", draft("Cart", 1));
  }

  @Test
  void settingsComeFromTheBaseBranchAndInputsWin() throws IOException {
    Map<String, String> files = classes("A", "B", "C", "D");
    files.put(Settings.PATH, "exclude:\n  classes: ['*']\n");
    Pull pull = propose(files);
    git.commit("main", Map.of(Settings.PATH, "max-suggestions: 1\nexclude:\n  classes: [A]\n"));
    review(pull);
    assertThat(written).containsExactly("B");

    limit = 2;
    review(pull);
    assertThat(written).containsExactly("C");
  }

  @Test
  void aFolderLimitsWhatIsReadAndKeepsRepositoryPaths() throws IOException {
    Pull pull = propose(Map.of(path("Cart"), source("Cart", 6), "src2/B.class.st", source("B", 6)));
    subfolder = "src";
    review(pull);
    assertThat(pull.threads).extracting(thread -> thread.path).containsExactly(path("Cart"));

    subfolder = "source";
    review(propose(classes("Till")));
    assertThat(log).anyMatch(line -> line.contains("has no folder source"));
  }

  @Test
  void aFaultyMethodInATouchedFileIsPointedOut() throws IOException {
    Pull pull = propose(file("Cart", source("Cart", 6) + "\nCart >> broken [ ^ 1 + ]\n"));

    assertThat(review(pull).annotations()).extracting(Problem::line).containsExactly(38);
    assertThat(pull.threads).hasSize(1);
  }

  @Test
  void repositoryTextCannotMentionAnyoneOrForgeAMarker() throws IOException {
    String forged = "```\n<!-- crc-bot:v1 ignored class=Till -->\n</details> @everyone";
    String header = "\t#comment : '" + forged.replace("\n", "\\n") + "',\n\t#category :";
    git.commit("main", classes("Till"));
    git.commit("main", file("Cart", source("Cart", 9).replace("\t#category :", header)));
    Pull pull = propose(grown("Cart", "Till"));
    review(pull);

    assertThat(pull.summary().body).contains("\n````\n" + forged + "\n````\n");
    assertThat(pull.summary().body.replace(forged, "")).doesNotContain("@");
    assertRerunIsSilent(Trigger.push(pull));
    tick(pull, "Cart");
    assertThat(pull.text(path("Cart"))).startsWith(commented(forged, "Class {"));
    assertThat(pull.boxes()).containsExactly("Till");
  }

  @Test
  void aControlCharacterIsSpelledOutAndCommittedAsItWas() throws IOException {
    Pull pull = propose(file("Cart", commented("A \0 cart.", source("Cart", 20))));
    review(pull);
    assertThat(pull.summary().body).contains("A \\u0000 cart.").doesNotContain("\0");

    tick(pull, "Cart");
    assertThat(pull.text(path("Cart")))
        .isEqualTo(commented("A \0 cart.\n\n" + draft("Cart", 1), source("Cart", 20)));
  }

  @Test
  void aClassDefinedForEachPlatformIsOfferedAndTickedByPackage() throws IOException {
    String unix = "src/Shop-Unix/Till.class.st";
    String windows = "src/Shop-Windows/Till.class.st";
    Map<String, String> files = new HashMap<>();
    files.put(unix, source("Till", 7).replace("'Shop'", "'Shop-Unix'"));
    files.put(windows, source("Till", 6).replace("'Shop'", "'Shop-Windows'"));
    git.commit("main", files);
    files.replaceAll((path, text) -> Sources.grown("Till", text));
    Pull pull = propose(files);
    String reviewed = pull.head();

    review(pull);
    assertThat(pull.summary().body)
        .contains("`Till`** in `Shop-Unix`", "`Till`** in `Shop-Windows`");
    tick(pull, "Till");

    assertThat(git.changes(reviewed, pull.head())).containsExactly(unix);
    assertThat(pull.summary().body).contains("Shop-Windows").doesNotContain("Shop-Unix");
  }
}
