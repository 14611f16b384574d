package crcbot.github.trial;

import crcbot.github.standin.Hub;
import crcbot.github.standin.Pull;
import crcbot.github.standin.Trigger;
import crcbot.triage.Finding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Saves what the Action posts for a repository as Markdown, with a form feed between two comments.
 * See scripts/render-pictures.
 */
public final class Gallery {
  private Gallery() {}

  /** The arguments: scratch folder, git directory, and the folder to write to. */
  public static void main(String[] args) throws IOException {
    Path out = Files.createDirectories(Path.of(args[2]));
    try (Trial trial = new Trial(args[0], args[1])) {
      trial.startAt(trial.source.run("rev-parse", "HEAD"));
      Hub hub = trial.hub;
      List<Finding> top = trial.scan("main").candidates().stream().limit(4).toList();
      // One class is made to look new; the others change at their end.
      Map<String, String> files = new HashMap<>();
      top.forEach(each -> files.put(each.path(), each.subject().file().text() + "\n"));
      hub.git.commit("main", Map.of(top.get(top.size() / 2).path(), ""));

      Pull pull = hub.propose(files, false);
      trial.step(Trigger.push(pull), Map.of());
      List<String> comments =
          List.of(pull.reviews.get(0).body, pull.threads.get(0).body, pull.summary().body);
      Files.writeString(out.resolve("review.md"), String.join("\f", comments));

      Pull fork = hub.propose(files, true);
      trial.step(Trigger.finishedRun(fork, fork.head()), Map.of());
      Files.writeString(out.resolve("fork.md"), fork.summary().body);

      trial.step(Trigger.SCHEDULE, Map.of());
      Files.writeString(out.resolve("sweep.md"), hub.pulls.get(2).body);
    }
  }
}
