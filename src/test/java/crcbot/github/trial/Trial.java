package crcbot.github.trial;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import crcbot.codebase.Progress;
import crcbot.github.standin.Git;
import crcbot.github.standin.Hub;
import crcbot.github.standin.Runner;
import crcbot.github.standin.StandIn;
import crcbot.github.standin.Trigger;
import crcbot.pipeline.Analysis;
import crcbot.settings.Settings;
import crcbot.source.SourceTree;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** The stand-in, serving the history of a local repository, which is only read. */
final class Trial implements AutoCloseable {
  static final List<String> ACTION =
      List.of(Path.of("crc-bot").toAbsolutePath().toString(), "action");

  final StandIn github = new StandIn();
  final Git source;
  private final Path scratch;
  private final Path objects;
  private int repositories;
  Hub hub;
  Runner runner;

  /** {@code repository} is a git directory; the script that calls us removes {@code scratch}. */
  Trial(String scratch, String repository) {
    this.scratch = Path.of(scratch);
    this.source = new Git(Path.of(repository));
    this.objects = Path.of(repository, "objects").toAbsolutePath();
  }

  void startEmpty() {
    Path root = scratch.resolve(String.valueOf(++repositories));
    hub = github.reset(root);
    runner = new Runner(github, root);
  }

  /** Starts afresh, with the default branch at that commit. */
  void startAt(String commit) throws IOException {
    startEmpty();
    Files.writeString(hub.git.folder().resolve("objects/info/alternates"), objects + "\n");
    hub.git.branch("main", commit);
  }

  /** Runs the Action through the launcher, and fails unless it ends well and meets no error. */
  Runner.Result step(Trigger trigger, Map<String, String> inputs) throws IOException {
    Runner.Result result = runner.step(ACTION, trigger, inputs);
    assertThat(result.exitCode()).as(result.log()).isZero();
    assertThat(result.requests()).allMatch(request -> request.status() < 300, "no error");
    return result;
  }

  /** A commit as a scan sees it, read by another way than the Action's. */
  Analysis scan(String commit) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    byte[] archive = hub.git.bytes(new byte[0], Map.of(), "archive", "--format=zip", "-0", commit);
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        files.put(entry.getName(), zip.readAllBytes());
      }
    }
    SourceTree tree =
        new SourceTree() {
          @Override
          public List<String> paths() {
            return files.keySet().stream().filter(path -> path.endsWith(".st")).toList();
          }

          @Override
          public byte[] read(String path) throws IOException {
            return Optional.ofNullable(files.get(path))
                .orElseThrow(() -> new NoSuchFileException(path));
          }
        };
    return Analysis.of(tree, Settings.load(tree), Progress.NONE);
  }

  /** Checks, without the product's reader, that nothing but class comments changed. */
  void assertOnlyCommentsDiffer(String before, String after) {
    for (String path : hub.git.changes(before, after)) {
      assertThat(afterComment(after, path)).as(path).isEqualTo(afterComment(before, path));
      assertThat(hub.git.text(after, path)).as(path).matches("(?s)\uFEFF?\\s*\".*");
    }
  }

  private String afterComment(String commit, String path) {
    return new String(hub.git.read(commit, path), ISO_8859_1)
        .replaceFirst("^(\u00EF\u00BB\u00BF)?\\s*(?:\"[^\"]*+\")++\\s*", "$1")
        .replaceFirst(",\\s*#comment : '(?:[^'\\\\]++|\\\\.)*+'", "");
  }

  @Override
  public void close() {
    github.close();
  }
}
