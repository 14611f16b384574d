package crcbot.github.standin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A container of a local image, run by buildah. */
public final class Container implements AutoCloseable {
  private final String name;

  public Container(String image) throws IOException {
    name = buildah("from", "--pull-never", image);
  }

  /** The command that runs the image's own entry point as the Action, with a folder mounted. */
  public List<String> action(Path folder, Map<String, String> variables) throws IOException {
    List<String> command =
        new ArrayList<>(List.of("buildah", "run", "--volume", folder + ":" + folder));
    variables.forEach((key, value) -> command.addAll(List.of("--env", key + "=" + value)));
    command.addAll(List.of(name, "--"));
    new ObjectMapper()
        .readTree(buildah("inspect", name))
        .at("/OCIv1/config/Entrypoint")
        .forEach(word -> command.add(word.asText()));
    // Fails unless the class-data archive fits the image's JVM.
    command.add(command.indexOf("-jar"), "-Xshare:on");
    command.add("action");
    return command;
  }

  @Override
  public void close() throws IOException {
    buildah("rm", name);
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
