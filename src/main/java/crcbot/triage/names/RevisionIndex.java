package crcbot.triage.names;

import crcbot.codebase.Memo;
import crcbot.source.Revision;
import crcbot.source.SourceTree;
import crcbot.tonel.ReadResult;
import crcbot.tonel.TonelFile;
import crcbot.tonel.TonelReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The files of one revision by the name of their class. A file is read when it is asked for. */
final class RevisionIndex {
  /** How many of the most similar names are read in search of a renamed class. */
  private static final int MAX_CANDIDATES = 4;

  private final Set<String> differing;
  private final Side before;
  private final Side after;
  private final Set<String> removed;
  private final Set<String> added;
  private final Memo<String, Optional<String>> newNames = new Memo<>();
  private final Memo<String, String> oldNames = new Memo<>();

  RevisionIndex(Revision revision) throws IOException {
    differing = new HashSet<>(revision.diff().changed());
    differing.addAll(revision.diff().removed());
    before = new Side(revision.before(), differing);
    after = new Side(revision.after(), differing);
    removed = new TreeSet<>(before.defined);
    removed.removeAll(after.defined);
    added = new TreeSet<>(after.defined);
    added.removeAll(before.defined);
  }

  /** The classes that it touched, by their earlier names. */
  Set<String> touched() {
    return before.paths.keySet();
  }

  boolean changes(String path) {
    return differing.contains(path);
  }

  boolean removes(String className) {
    return removed.contains(className);
  }

  boolean adds(String className) {
    return added.contains(className);
  }

  ClassVersion before(String className) {
    return before.version(className);
  }

  /** What became of the class that had that name before. */
  ClassVersion after(String className) {
    return after.version(newName(className).orElse(className));
  }

  /** The added class that is like this removed one, and like no other removed one. */
  Optional<String> newName(String className) {
    return removes(className) ? newNames.get(className, this::findNewName) : Optional.empty();
  }

  /** The earlier name of a class that the revision renamed; else the same name. */
  String oldName(String className) {
    return adds(className) ? oldNames.get(className, this::findOldName) : className;
  }

  private String findOldName(String className) {
    for (String candidate : closest(className, removed)) {
      if (newName(candidate).equals(Optional.of(className))) {
        return candidate;
      }
    }
    return className;
  }

  private Optional<String> findNewName(String className) {
    List<String> matches = closest(className, added);
    matches.removeIf(now -> !before(className).isLike(after.version(now)));
    String match = clearWinner(className, matches);
    if (match == null) {
      return Optional.empty();
    }
    List<String> rivals = closest(match, removed);
    rivals.removeIf(old -> !before(old).isLike(after.version(match)));
    return className.equals(clearWinner(match, rivals)) ? Optional.of(match) : Optional.empty();
  }

  /** Siblings that get a new prefix together look alike, and only their names tell them apart. */
  private static @Nullable String clearWinner(String name, List<String> matches) {
    if (matches.size() > 1) {
      matches.removeIf(
          other -> !ClassNames.withoutPrefix(other).equals(ClassNames.withoutPrefix(name)));
    }
    return matches.size() == 1 ? matches.get(0) : null;
  }

  private static List<String> closest(String name, Set<String> others) {
    List<String> sorted = new ArrayList<>(others);
    Map<String, Integer> shared = new HashMap<>();
    others.forEach(other -> shared.put(other, NearMiss.sharedEnds(name, other)));
    sorted.sort(Comparator.comparing(shared::get, Comparator.reverseOrder()));
    return sorted.subList(0, Math.min(sorted.size(), MAX_CANDIDATES));
  }

  private static final class Side {
    final SourceTree tree;
    final Map<String, List<String>> paths = new HashMap<>();
    final Set<String> defined = new HashSet<>();
    final Memo<String, ClassVersion> versions = new Memo<>();

    Side(SourceTree tree, Set<String> differing) throws IOException {
      this.tree = tree;
      for (String path : tree.paths()) {
        if (differing.contains(path)) {
          int start = path.lastIndexOf('/') + 1;
          String className = path.substring(start, path.indexOf('.', start));
          paths.computeIfAbsent(className, key -> new ArrayList<>()).add(path);
          if (path.endsWith(".class.st") || path.endsWith(".trait.st")) {
            defined.add(className);
          }
        }
      }
    }

    ClassVersion version(String className) {
      return versions.get(className, this::read);
    }

    private ClassVersion read(String className) {
      List<TonelFile> files = new ArrayList<>();
      int faults = 0;
      for (String path : paths.getOrDefault(className, List.of())) {
        try {
          ReadResult reading = TonelReader.read(path, tree.read(path));
          faults += reading.problems().size();
          if (reading instanceof ReadResult.Parsed parsed) {
            files.add(parsed.file());
          }
        } catch (IOException missing) {
          // A partial clone lacks old files. They are only evidence, so the check goes on.
          faults++;
        }
      }
      return new ClassVersion(className, files, faults);
    }
  }
}
