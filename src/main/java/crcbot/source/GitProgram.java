package crcbot.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Asks the installed git about a working folder. */
final class GitProgram {
  private GitProgram() {}

  /**
   * The files below the folder that differ from the commit, or are new and not ignored. Null if git
   * is not installed or refuses the repository.
   */
  static @Nullable Set<String> touchedSince(Path folder, String commit) {
    try {
      Set<String> paths = new HashSet<>();
      paths.addAll(
          run(folder, "diff", "-z", "--name-only", "--no-renames", "--relative", commit, "--"));
      paths.addAll(run(folder, "ls-files", "-z", "--others", "--exclude-standard"));
      return paths;
    } catch (IOException unavailable) {
      return null;
    }
  }

  private static List<String> run(Path folder, String... arguments) throws IOException {
    // With the first setting off, diff lists a file whose time alone changed.
    List<String> command =
        new ArrayList<>(
            List.of("git", "-c", "diff.autoRefreshIndex=true", "-c", "core.fsmonitor="));
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    // In a hook these name the hook's repository, relative to a folder that may not be ours.
    builder.environment().keySet().removeAll(Set.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE"));
    Process git = builder.start();
    git.getOutputStream().close();
    String output = new String(git.getInputStream().readAllBytes(), UTF_8);
    if (git.onExit().join().exitValue() != 0) {
      throw new IOException("git " + arguments[0] + " failed");
    }
    return List.of(output.split("\0"));
  }
}
