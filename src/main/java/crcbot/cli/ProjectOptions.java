package crcbot.cli;

import crcbot.pipeline.Analysis;
import crcbot.settings.Settings;
import crcbot.source.FolderTree;
import crcbot.source.LocalBase;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Which local project to work on, and what to compare it with. */
final class ProjectOptions {
  @Parameters(
      paramLabel = "PATH",
      arity = "0..1",
      description = "The project's folder (default: the current one).")
  private String path = ".";

  @Option(
      names = "--base",
      paramLabel = "REF",
      description =
          "Look at the classes touched since this branch or commit, and for stale comments.")
  private @Nullable String base;

  @Option(
      names = "--include-tests",
      negatable = true,
      description = "Do not skip test classes and packages.")
  private @Nullable Boolean includeTests;

  /** A folder with its analysis. */
  record Project(FolderTree tree, Analysis analysis) {}

  /** {@code flags} lays the command's own flags over the settings file. */
  Project open(Terminal terminal, UnaryOperator<Settings> flags) throws IOException {
    FolderTree tree = FolderTree.of(existing(path));
    Settings settings =
        flags.apply(
            settingsFor(tree.root(), terminal).overriddenBy(includeTests, null, null, null));
    return new Project(tree, analyze(tree, settings, base, terminal));
  }

  static Analysis analyze(
      FolderTree tree, Settings settings, @Nullable String base, Terminal terminal)
      throws IOException {
    if (base == null) {
      return Analysis.of(tree, settings, terminal.progress());
    }
    try (LocalBase older = LocalBase.open(tree.root(), base)) {
      return Analysis.of(tree, settings, terminal.progress()).since(older, older.diffTo(tree));
    }
  }

  static Path existing(String path) {
    try {
      if (Files.exists(Path.of(path))) {
        return Path.of(path);
      }
    } catch (InvalidPathException e) {
      throw new UsageException(path + ": this locale cannot spell the path; set LC_ALL=C.UTF-8");
    }
    throw new UsageException(path + ": no such file or folder");
  }

  /** The nearest settings file in the folder or above it, up to the root of its repository. */
  static Settings settingsFor(Path folder, Terminal terminal) throws IOException {
    for (Path root = folder; root != null; root = root.getParent()) {
      Path file = root.resolve(Settings.PATH);
      if (Files.exists(file)) {
        if (!Files.isRegularFile(file) || !file.toRealPath().equals(file)) {
          terminal.warn(Settings.PATH + " is ignored: it is a symbolic link or a folder");
        }
        String below = relative(root, folder);
        return Settings.load(FolderTree.unlisted(root)).within(below.isEmpty() ? "" : below + "/");
      } else if (Files.exists(file.resolveSibling("crc-bot.yaml"))) {
        terminal.warn(".github/crc-bot.yaml is ignored: name it " + Settings.PATH);
      }
      if (Files.exists(root.resolve(".git"))) {
        break;
      }
    }
    return Settings.DEFAULTS;
  }

  /** A path below {@code root}, with slashes on any system. */
  static String relative(Path root, Path path) {
    return root.relativize(path).toString().replace(File.separatorChar, '/');
  }

  /** The options as they would be typed after another command. */
  String asArguments() {
    return (path.equals(".") ? "" : " " + quoted(path))
        + (base == null ? "" : " --base " + quoted(base))
        + (Boolean.TRUE.equals(includeTests) ? " --include-tests" : "");
  }

  private static String quoted(String argument) {
    return argument.matches("[\\w./@:+-]+") ? argument : "'" + argument.replace("'", "'\\''") + "'";
  }
}
