package crcbot.github.trial;

import crcbot.github.standin.Pull;
import crcbot.github.standin.Runner;
import crcbot.github.standin.Trigger;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reviews a pull request to the sample project and accepts its offers. See scripts/try-review. */
public final class SampleReview {
  private static final Path SAMPLE = Path.of("examples/lending");
  private static final String ADDED = "src/Lending/LendingDesk.class.st";
  private static final String CHANGED = "src/Lending/LendingCatalog.class.st";

  private SampleReview() {}

  /** The arguments: scratch folder, git directory, and any inputs as NAME=VALUE. */
  public static void main(String[] args) throws IOException {
    Map<String, String> inputs = new HashMap<>();
    for (String input : List.of(args).subList(2, args.length)) {
      inputs.put(input.split("=", 2)[0], input.split("=", 2)[1]);
    }
    try (Trial trial = new Trial(args[0], args[1])) {
      trial.startEmpty();
      Map<String, String> files = sampleFiles();
      Map<String, String> change =
          Map.of(ADDED, files.remove(ADDED), CHANGED, files.get(CHANGED) + "\n");
      trial.hub.git.commit("main", files);
      Pull pull = trial.hub.propose(change, false);
      String reviewed = pull.head();

      step(trial, "A pull request is opened", Trigger.push(pull), inputs);
      pull.threads.forEach(thread -> show("Suggestion on " + thread.path, thread.body));
      pull.summaries().forEach(summary -> show("Summary comment", summary.body));

      Trigger command = Trigger.comment(pull, "maintainer", "/crc apply");
      step(trial, "A maintainer writes /crc apply", command, inputs);
      show("New commits", trial.hub.git.run("log", "--stat", reviewed + ".." + pull.head()));
    }
  }

  private static Map<String, String> sampleFiles() throws IOException {
    Map<String, String> files = new HashMap<>();
    try (Stream<Path> paths = Files.walk(SAMPLE)) {
      for (Path path : paths.filter(Files::isRegularFile).toList()) {
        files.put(SAMPLE.relativize(path).toString(), Files.readString(path));
      }
    }
    return files;
  }

  private static void step(Trial trial, String title, Trigger trigger, Map<String, String> inputs)
      throws IOException {
    Runner.Result result = trial.runner.step(Trial.ACTION, trigger, inputs);
    show(title, result.log() + "Exit code " + result.exitCode() + ". Writes: " + result.writes());
  }

  /** Markers are left out, as GitHub hides them. */
  private static void show(String title, String text) {
    System.out.printf(
        "%n=== %s%n%n%s%n", title, text.replaceAll("(?m)^<!-- .* -->$\n?", "").strip());
  }
}
