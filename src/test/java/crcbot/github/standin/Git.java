package crcbot.github.standin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A bare repository, worked with the git program so that JGit is checked by another hand. */
public final class Git {
  private final Path folder;

  public Git(Path folder) {
    this.folder = folder;
  }

  static Git init(Path folder) {
    Git git = new Git(folder);
    git.run("init", "--bare", "--quiet", "--template=", "--initial-branch=main");
    return git;
  }

  public Path folder() {
    return folder;
  }

  public String run(String... arguments) {
    return new String(bytes(new byte[0], Map.of(), arguments), UTF_8).strip();
  }

  public byte[] bytes(byte[] input, Map<String, String> variables, String... arguments) {
    List<String> command = new ArrayList<>(List.of("git", "--git-dir=" + folder));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command);
    Map<String, String> environment = builder.environment();
    environment.put("GIT_CONFIG_GLOBAL", "/dev/null");
    environment.put("GIT_CONFIG_NOSYSTEM", "1");
    environment.put("GIT_NO_LAZY_FETCH", "1");
    for (String role : List.of("AUTHOR", "COMMITTER")) {
      environment.put("GIT_" + role + "_NAME", "maintainer");
      environment.put("GIT_" + role + "_EMAIL", "maintainer@example.com");
    }
    environment.putAll(variables);
    try {
      Files.createDirectories(folder);
      Process process = builder.start();
      Thread feeder = new Thread(() -> feed(process, input));
      feeder.start();
      byte[] output = process.getInputStream().readAllBytes();
      String errors = new String(process.getErrorStream().readAllBytes(), UTF_8);
      if (process.waitFor() != 0) {
        throw new Failure(command + ": " + errors, output);
      }
      return output;
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private static void feed(Process process, byte[] input) {
    try (OutputStream in = process.getOutputStream()) {
      in.write(input);
    } catch (IOException endedEarly) {
      // Its exit code tells why.
    }
  }

  /** Git ended with an error. */
  public static final class Failure extends IllegalStateException {
    final byte[] output;

    Failure(String message, byte[] output) {
      super(message);
      this.output = output;
    }
  }

  public String tip(String branch) {
    try {
      return Files.readString(folder.resolve("refs/heads/" + branch)).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** No ref is ever packed here, and a file is far cheaper than a process. */
  void setRef(String name, String commit) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.writeString(folder.resolve(name), commit + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public List<String> branches() {
    return run("for-each-ref", "--format=%(refname:lstrip=2)", "refs/heads").lines().toList();
  }

  public void branch(String name, String from) {
    setRef("refs/heads/" + name, from.matches("[0-9a-f]{40}") ? from : tip(from));
  }

  public byte[] read(String revision, String path) {
    return bytes(new byte[0], Map.of(), "cat-file", "blob", revision + ":" + path);
  }

  public String text(String revision, String path) {
    return new String(read(revision, path), UTF_8);
  }

  public List<String> changes(String from, String to) {
    return Stream.of(run("diff", "--name-only", "--no-renames", "-z", from, to).split("\0"))
        .filter(path -> !path.isEmpty())
        .toList();
  }

  public boolean isAncestor(String older, String newer) {
    return run("rev-list", "--count", newer + ".." + older).equals("0");
  }

  /** A person's commit. An empty text removes the file. */
  public String commit(String branch, Map<String, String> files) {
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    String head =
        "commit refs/heads/%s\ncommitter maintainer <maintainer@example.com> now\ndata 6\nChange\n";
    stream.writeBytes(head.formatted(branch).getBytes(UTF_8));
    if (Files.exists(folder.resolve("refs/heads/" + branch))) {
      stream.writeBytes(("from refs/heads/" + branch + "^0\n").getBytes(UTF_8));
    }
    files.forEach(
        (path, text) -> {
          String change =
              text.isEmpty()
                  ? "D " + path + "\n"
                  : "M 644 inline " + path + "\ndata " + text.getBytes(UTF_8).length + "\n" + text;
          stream.writeBytes(change.getBytes(UTF_8));
        });
    bytes(stream.toByteArray(), Map.of(), "fast-import", "--quiet", "--date-format=now");
    return tip(branch);
  }

  /** The tree that merging would give; empty on a conflict. */
  public Optional<String> mergedTree(String one, String other) {
    try {
      return Optional.of(run("merge-tree", "--write-tree", one, other));
    } catch (Failure conflict) {
      return Optional.empty();
    }
  }
}
