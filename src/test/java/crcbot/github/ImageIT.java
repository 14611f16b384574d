package crcbot.github;

import static crcbot.github.Sources.classes;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import crcbot.github.standin.Pull;
import crcbot.github.standin.Runner;
import crcbot.github.standin.Trigger;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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
    String container = buildah("from", "--pull-never", System.getProperty("image"));
    try {
      List<String> command =
          new ArrayList<>(List.of("buildah", "run", "--volume", folder + ":" + folder));
      runner
          .variables(trigger, inputs)
          .forEach((name, value) -> command.addAll(List.of("--env", name + "=" + value)));
      command.addAll(List.of(container, "--"));
      new ObjectMapper()
          .readTree(buildah("inspect", container))
          .at("/OCIv1/config/Entrypoint")
          .forEach(word -> command.add(word.asText()));
      // Fails unless the class-data archive fits the image's JVM.
      command.add(command.indexOf("-jar"), "-Xshare:on");
      command.add("action");

      Runner.Result result = runner.step(command, trigger, inputs);

      assertThat(result.exitCode()).as(result.log()).isZero();
      assertThat(runner.outputs()).contains("suggestions=2");
      assertThat(pull.threads).isNotEmpty();
    } finally {
      buildah("rm", container);
    }
  }

  private static String buildah(String... arguments) throws IOException {
    Process process =
        new ProcessBuilder(Stream.concat(Stream.of("buildah"), Stream.of(arguments)).toList())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    assertThat(process.onExit().join().exitValue()).isZero();
    return output;
  }
}
