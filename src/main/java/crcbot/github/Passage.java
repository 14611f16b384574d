package crcbot.github;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A marker and what follows it, up to the next one.
 *
 * @param lead the line after the marker
 * @param block the content of the first fenced block; empty if there is none
 */
public record Passage(Marker marker, String lead, String block) {
  private static final Pattern FENCE = Pattern.compile("(`{3,})[a-z]*");

  /** A marker within a fence is a repository's text, and does not count. */
  public static List<Passage> in(String body) {
    List<Passage> passages = new ArrayList<>();
    for (Iterator<String> lines = body.lines().iterator(); lines.hasNext(); ) {
      String line = lines.next();
      Matcher fence = FENCE.matcher(line);
      String block = fence.matches() ? upTo(fence.group(1), lines) : "";
      Optional<Marker> marker = Marker.parse(line);
      if (marker.isPresent()) {
        passages.add(new Passage(marker.get(), "", ""));
      } else if (!passages.isEmpty()) {
        Passage last = passages.remove(passages.size() - 1);
        passages.add(
            new Passage(
                last.marker,
                last.lead.isEmpty() ? line : last.lead,
                last.block.isEmpty() ? block : last.block));
      }
    }
    return passages;
  }

  private static String upTo(String fence, Iterator<String> lines) {
    StringJoiner content = new StringJoiner("\n");
    while (lines.hasNext()) {
      String line = lines.next();
      if (line.equals(fence)) {
        break;
      }
      content.add(line);
    }
    return content.toString();
  }
}
