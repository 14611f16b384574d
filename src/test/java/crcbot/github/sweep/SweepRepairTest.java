package crcbot.github.sweep;

import static crcbot.github.Sources.classes;
import static crcbot.github.Sources.file;
import static crcbot.github.Sources.path;
import static crcbot.github.Sources.source;
import static org.assertj.core.api.Assertions.assertThat;

import crcbot.github.GitHubCase;
import crcbot.github.Sources;
import crcbot.github.standin.Pull;
import crcbot.github.standin.Trigger;
import crcbot.settings.Settings;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A sweep also repairs dead names in the comments that people wrote. */
class SweepRepairTest extends GitHubCase {
  @BeforeEach
  void oneDeadName() {
    git.commit("main", file("Till", naming("Till", "step1till")));
    limit = 1;
  }

  /** A class whose comment links to these methods, in a layout that is not Pharo's. */
  private static String naming(String name, String... selectors) {
    StringBuilder comment = new StringBuilder("\"I take a customer's money at the counter.");
    for (String selector : selectors) {
      comment.append(" See ").append(name).append(">>#").append(selector).append(" too.");
    }
    return comment + "  \"\n\n" + source(name, 6);
  }

  private List<String> changes(Pull pull) {
    return git.changes("main", git.mergedTree("main", pull.head()).orElseThrow());
  }

  private void assertSweeps(Pull pull, String... names) throws IOException {
    assertThat(changes(pull)).isEqualTo(Stream.of(names).map(Sources::path).toList());
    assertRerunIsSilent(Trigger.SCHEDULE);
  }

  @Test
  void aRepairTakesNoCommentsPlaceAndChangesOnlyTheName() throws IOException {
    git.commit("main", classes("A", "B"));
    git.commit("main", file("Till", naming("Till", "step1till", "gone").replace("\n", "\r\n")));

    Pull pull = sweep();

    assertThat(written).containsExactly("A");
    assertThat(pull.text(path("Till")))
        .isEqualTo(naming("Till", "step1Till", "gone").replace("\n", "\r\n"));
    assertThat(pull.body).contains("| `Till` | `step1till` → `step1Till` |", "(2 of 3 classes)");
    assertSweeps(pull, "A", "Till");
  }

  @Test
  void aDocumentedProjectGetsTenRepairsAtATimeWhichKeepTheirPlaces() throws IOException {
    Map<String, String> files = new HashMap<>();
    for (char letter = 'B'; letter <= 'L'; letter++) {
      files.put(path(letter + "in"), naming(letter + "in", "step1" + letter + "IN"));
    }
    git.commit("main", files);

    Pull pull = sweep();

    assertThat(pull.title).isEqualTo("Repair names in class comments");
    assertThat(changes(pull)).hasSize(10);
    git.commit("main", file("Ain", naming("Ain", "step1AIN")));
    assertRerunIsSilent(Trigger.SCHEDULE);
    pull.merge();
    assertThat(changes(sweep())).hasSize(3);
  }

  @Test
  void aDeclinedRepairStaysAwayButNotTheClassesOtherNames() throws IOException {
    sweep().close();
    assertRerunIsSilent(Trigger.SCHEDULE);

    git.commit("main", file("Till", naming("Till", "step1till", "step2till")));

    assertThat(sweep().text(path("Till"))).isEqualTo(naming("Till", "step1till", "step2Till"));
  }

  @Test
  void aRepairFollowsTheBaseAndGoesWithItsDeadName() throws IOException {
    Pull pull = sweep();
    git.commit("main", file("Till", naming("Till", "step2Till", "step1till")));

    assertThat(sweep()).isSameAs(pull);
    assertThat(pull.text(path("Till"))).isEqualTo(naming("Till", "step2Till", "step1Till"));
    assertSweeps(pull, "Till");

    git.commit("main", file("Till", naming("Till")));
    run(Trigger.SCHEDULE);
    assertThat(pull.isOpen()).isFalse();
  }

  @Test
  void aRepairThatAPersonRevertedStaysOutAndNoOtherIsAdded() throws IOException {
    git.commit("main", classes("A"));
    Pull pull = sweep();
    pull.push(file("Till", git.text("main", path("Till"))));
    git.commit("main", file("Shelf", naming("Shelf", "step1shelf")));

    assertSweeps(sweep(), "A");

    pull.merge();
    assertSweeps(sweep(), "Shelf");
  }

  @Test
  void aBranchWithoutAPullRequestIsReused() throws IOException {
    hub.actionsMayOpenPulls = false;
    run(Trigger.SCHEDULE);
    String pushed = git.tip(SweepBranch.NAME);
    hub.actionsMayOpenPulls = true;

    Pull pull = sweep();

    assertThat(pull.head()).isEqualTo(pushed);
    assertThat(pull.body).contains("`step1till` → `step1Till`");
  }

  @Test
  void theDashboardCountsDeadNames() throws IOException {
    git.commit("main", Map.of(Settings.PATH, "dashboard: true\n"));
    git.commit("main", file("Till", naming("Till", "step1till", "gone")));

    sweep();

    assertThat(hub.issues.get(0).body).contains("Dead names: 2", "of `Till`", "can repair 1.");
  }
}
