package crcbot.github;

import static crcbot.github.Sources.classes;
import static org.assertj.core.api.Assertions.assertThat;

import crcbot.github.standin.Container;
import crcbot.github.standin.Pull;
import crcbot.github.standin.Runner;
import crcbot.github.standin.Trigger;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * A review inside the image named by {@code -Dimage}, through its own entry point. Needs buildah.
 */
@EnabledIfSystemProperty(named = "image", matches = ".+")
class ImageIT extends GitHubCase {
  @Test
  void reviewsWithTheRunnersVariables() throws IOException {
    Pull pull = touching("Cart");
    pull.push(classes("Till", "Shelf"));
    Trigger trigger = Trigger.push(pull);
    Map<String, String> inputs = Map.of("max-suggestions", "2");
    Runner runner = new Runner(github, folder);
    try (Container container = new Container(System.getProperty("image"))) {
      List<String> command = container.action(folder, runner.variables(trigger, inputs));

      Runner.Result result = runner.step(command, trigger, inputs);

      assertThat(result.exitCode()).as(result.log()).isZero();
      assertThat(runner.outputs()).contains("suggestions=2");
      assertThat(pull.threads).isNotEmpty();
    }
  }
}
