package crcbot.settings;

import java.util.List;

/**
 * The classes and names that a project wants left alone.
 *
 * @param names names in comments that are never reported as dead
 * @param folder what stands before a tree's paths to make them relative to the repository
 */
public record Exclusions(
    List<Glob> paths, List<Glob> packages, List<Glob> classes, List<Glob> names, String folder) {
  public static final Exclusions NONE =
      new Exclusions(List.of(), List.of(), List.of(), List.of(), "");

  public boolean covers(String path, String packageName, String className) {
    for (Glob glob : paths) {
      if (glob.matchesPath(folder + path)) {
        return true;
      }
    }
    return anyMatches(packages, packageName) || anyMatches(classes, className);
  }

  public boolean coversName(String name) {
    return anyMatches(names, name);
  }

  private static boolean anyMatches(List<Glob> globs, String name) {
    for (Glob glob : globs) {
      if (glob.matches(name)) {
        return true;
      }
    }
    return false;
  }

  Exclusions within(String folder) {
    return new Exclusions(paths, packages, classes, names, folder);
  }
}
