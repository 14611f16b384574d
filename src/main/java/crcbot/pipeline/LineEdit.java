package crcbot.pipeline;

import java.util.ArrayList;
import java.util.List;

/**
 * The smallest run of whole lines that turns one text into another. Lines are counted as git counts
 * them, so each ends after an LF and keeps its ending. A pure insertion removes none.
 *
 * @param firstLine the number of the first removed line, or of the line that insertion precedes
 */
public record LineEdit(int firstLine, List<String> removed, List<String> added) {
  public static LineEdit between(String oldText, String newText) {
    List<String> before = lines(oldText);
    List<String> after = lines(newText);
    int shorter = Math.min(before.size(), after.size());
    int tail = 0;
    while (tail < shorter
        && before.get(before.size() - 1 - tail).equals(after.get(after.size() - 1 - tail))) {
      tail++;
    }
    int head = 0;
    while (head < shorter - tail && before.get(head).equals(after.get(head))) {
      head++;
    }
    return new LineEdit(
        head + 1,
        before.subList(head, before.size() - tail),
        after.subList(head, after.size() - tail));
  }

  /** Each line with its ending. */
  public static List<String> lines(String text) {
    List<String> lines = new ArrayList<>();
    for (int start = 0; start < text.length(); ) {
      int feed = text.indexOf('\n', start);
      int end = feed < 0 ? text.length() : feed + 1;
      lines.add(text.substring(start, end));
      start = end;
    }
    return lines;
  }
}
