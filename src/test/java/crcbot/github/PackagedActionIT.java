package crcbot.github;

import static crcbot.github.Sources.classes;
import static crcbot.github.Sources.path;
import static org.assertj.core.api.Assertions.assertThat;

import crcbot.github.standin.Pull;
import crcbot.github.standin.Runner;
import crcbot.github.standin.Trigger;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The jar, started as the runner starts it, with the real writer. */
class PackagedActionIT extends GitHubCase {
  private Runner.Result step(Trigger trigger) throws IOException {
    Runner.Result result = new Runner(github, folder).step(trigger, Map.of("max-suggestions", "2"));
    assertThat(result.exitCode()).as(result.log()).isZero();
    assertThat(result.requests()).allMatch(request -> request.status() < 300);
    return result;
  }

  private void assertOnlyGainedAComment(String before, String after, String name) {
    assertThat(git.text(after, path(name)))
        .matches("(?s)\"\nI ([^\"]|\"\")++\"\n" + Pattern.quote(git.text(before, path(name))));
  }

  @Test
  void aSuggestionAndABoxAreAcceptedWithValidBytes() throws IOException {
    Pull pull = touching("Cart");
    String reviewed = pull.push(classes("Till"));
    assertThat(step(Trigger.push(pull)).requests()).hasSizeLessThanOrEqualTo(12);
    assertThat(step(Trigger.push(pull)).writes()).isEmpty();
    String shown = pull.summary().body;

    pull.accept(pull.threads.get(0));
    step(Trigger.tick(pull, "maintainer", List.of("Cart")));

    assertOnlyGainedAComment(reviewed, pull.head(), "Cart");
    assertOnlyGainedAComment(reviewed, pull.head(), "Till");
    String text = pull.text(path("Cart"));
    assertThat(shown)
        .contains(text.substring(1, text.indexOf("\"\nClass {")).replace("\"\"", "\""));
    assertThat(pull.boxes()).isEmpty();
  }

  @Test
  void aSweepIsOpenedAndBroughtUpToDate() throws IOException {
    git.commit("main", classes("A", "B", "C"));
    step(Trigger.SCHEDULE);
    git.commit("main", Sources.file("A", ""));
    step(Trigger.SCHEDULE);

    Pull pull = hub.pulls.get(0);
    assertThat(git.changes("main", pull.head())).containsExactly(path("B"), path("C"));
    assertOnlyGainedAComment("main", pull.head(), "B");
    assertOnlyGainedAComment("main", pull.head(), "C");
  }
}
