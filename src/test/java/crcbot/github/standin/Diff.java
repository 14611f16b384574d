package crcbot.github.standin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A pull request's difference as GitHub computes it: from the merge base to a head. */
final class Diff {
  private static final Pattern HUNK =
      Pattern.compile("(?m)^@@ -(\\d+)(?:,(\\d+))? \\+(\\d+)(?:,(\\d+))? @@");

  /** The patch is empty where GitHub gives none. */
  record File(String path, String status, String patch) {
    /** Whether both lines lie in one hunk. */
    boolean holds(int first, int last) {
      return HUNK.matcher(patch)
          .results()
          .anyMatch(hunk -> number(hunk, 3) <= first && last < number(hunk, 3) + number(hunk, 4));
    }
  }

  private Diff() {}

  static List<File> of(Git git, String base, String head) {
    String range = base + "..." + head;
    Iterator<String> names =
        List.of(git.run("diff", "-M", "--name-status", "-z", range).split("\0")).iterator();
    String all = new String(git.bytes(new byte[0], Map.of(), "diff", "-M", range), UTF_8);
    List<File> files = new ArrayList<>();
    for (String part : ("\n" + all).split("\ndiff --git ")) {
      if (part.isBlank()) {
        continue;
      }
      char letter = names.next().charAt(0);
      String first = names.next();
      String path = letter == 'R' ? names.next() : first;
      int hunks = part.indexOf("\n@@ ");
      String status = Map.of('A', "added", 'D', "removed", 'R', "renamed").get(letter);
      String patch = hunks < 0 ? "" : part.substring(hunks + 1).replaceFirst("\n\\z", "");
      files.add(new File(path, status == null ? "modified" : status, patch));
    }
    return files;
  }

  /** How far some lines have moved between two commits; empty if one of them changed. */
  static OptionalInt shift(Git git, String from, String to, String path, int first, int last) {
    int shift = 0;
    String diff = from.equals(to) ? "" : git.run("diff", "-U0", from, to, "--", path);
    for (MatchResult hunk : HUNK.matcher(diff).results().toList()) {
      int start = number(hunk, 1);
      int removed = number(hunk, 2);
      if (start + Math.max(0, removed - 1) < first) {
        shift += number(hunk, 4) - removed;
      } else if (removed == 0 ? start < last : start <= last) {
        return OptionalInt.empty();
      }
    }
    return OptionalInt.of(shift);
  }

  private static int number(MatchResult hunk, int group) {
    return hunk.group(group) == null ? 1 : Integer.parseInt(hunk.group(group));
  }
}
