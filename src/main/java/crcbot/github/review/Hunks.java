package crcbot.github.review;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The lines of a head file on which GitHub takes a comment, as its own patch gives them. */
final class Hunks {
  private static final Pattern HEADER =
      Pattern.compile("@@ -\\d+(?:,\\d+)? \\+(\\d{1,9})(?:,\\d+)? @@");

  private record Line(int hunk, String text) {}

  private final Map<Integer, Line> lines = new HashMap<>();

  Hunks(String patch) {
    int hunk = 0;
    int number = 0;
    for (String line : patch.split("\n")) {
      Matcher header = HEADER.matcher(line);
      if (header.lookingAt()) {
        hunk++;
        number = Integer.parseInt(header.group(1));
      } else if (hunk > 0 && (line.startsWith(" ") || line.startsWith("+"))) {
        lines.put(number++, new Line(hunk, line.substring(1) + "\n"));
      }
    }
  }

  boolean hasLine(int line) {
    return lines.containsKey(line);
  }

  /**
   * Whether one hunk shows exactly these lines, endings included, from {@code first} on. The text
   * is compared because the patch may be of a newer head than ours.
   */
  boolean matches(int first, List<String> expected) {
    Line start = lines.get(first);
    return start != null
        && IntStream.range(0, expected.size())
            .allMatch(i -> new Line(start.hunk(), expected.get(i)).equals(lines.get(first + i)));
  }
}
