package crcbot.codebase;

import crcbot.source.IoFailures;
import crcbot.source.SourceTree;
import crcbot.tonel.Problem;
import crcbot.tonel.ReadResult;
import crcbot.tonel.TonelFile;
import crcbot.tonel.TonelReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;

/** What each {@code .st} file of a tree turned out to be, in the order of their paths. */
public final class ProjectFiles {
  private final SourceTree tree;
  private final NavigableMap<String, ReadResult> readings;

  private ProjectFiles(SourceTree tree, NavigableMap<String, ReadResult> readings) {
    this.tree = tree;
    this.readings = readings;
  }

  public static ProjectFiles read(SourceTree tree, Progress progress) throws IOException {
    List<String> paths = tree.paths();
    AtomicInteger done = new AtomicInteger();
    List<ReadResult> results =
        Parallel.map(
            paths,
            Parallel.cores(),
            path -> {
              ReadResult reading = readOne(tree, path);
              progress.update("Reading files", done.incrementAndGet(), paths.size());
              return reading;
            });
    NavigableMap<String, ReadResult> readings = new TreeMap<>();
    for (int i = 0; i < paths.size(); i++) {
      readings.put(paths.get(i), results.get(i));
    }
    return new ProjectFiles(tree, readings);
  }

  private static ReadResult readOne(SourceTree tree, String path) {
    try {
      return TonelReader.read(path, tree.read(path));
    } catch (IOException e) {
      return new ReadResult.Refused(new Problem(path, 1, 1, "not read: " + IoFailures.cause(e)));
    }
  }

  /** The tree that the files were read from. */
  public SourceTree tree() {
    return tree;
  }

  public List<TonelFile> tonelFiles() {
    List<TonelFile> files = new ArrayList<>(readings.size());
    for (ReadResult reading : readings.values()) {
      if (reading instanceof ReadResult.Parsed parsed) {
        files.add(parsed.file());
      }
    }
    return files;
  }

  /** The faults that each file has by itself. */
  public List<Problem> problems() {
    List<Problem> problems = new ArrayList<>();
    for (ReadResult reading : readings.values()) {
      problems.addAll(reading.problems());
    }
    return problems;
  }

  /** Whether any file is in that other format. */
  public boolean has(ReadResult.NotTonel format) {
    return readings.containsValue(format);
  }

  /** The files in FileTree format, and those of Tonel that could not be used at all. */
  public List<String> unreadPaths() {
    List<String> paths = new ArrayList<>();
    readings.forEach(
        (path, reading) -> {
          if (reading == ReadResult.NotTonel.FILE_TREE || reading instanceof ReadResult.Refused) {
            paths.add(path);
          }
        });
    return paths;
  }
}
