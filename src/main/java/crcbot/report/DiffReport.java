package crcbot.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import crcbot.pipeline.LineEdit;
import crcbot.pipeline.Suggestion;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Suggestions as a patch that {@code git apply} takes. */
public final class DiffReport {
  private static final int CONTEXT = 3;

  private DiffReport() {}

  /** Works on bytes, seen as Latin-1, so that the patch fits a file in any encoding. */
  public static byte[] patch(List<Suggestion> suggestions) {
    return suggestions.stream()
        .map(DiffReport::patch)
        .collect(Collectors.joining())
        .getBytes(ISO_8859_1);
  }

  private static String patch(Suggestion suggestion) {
    String before = new String(suggestion.file().bytes(), ISO_8859_1);
    LineEdit edit = LineEdit.between(before, new String(suggestion.updatedBytes(), ISO_8859_1));
    List<String> lines = LineEdit.lines(before);
    int first = edit.firstLine() - 1;
    int next = first + edit.removed().size();
    List<String> above = lines.subList(Math.max(0, first - CONTEXT), first);
    List<String> below = lines.subList(next, Math.min(lines.size(), next + CONTEXT));
    int start = first - above.size() + 1;
    int context = above.size() + below.size();
    String path = suggestion.file().path();
    return "--- "
        + quoted("a/" + path)
        + "\n+++ "
        + quoted("b/" + path)
        + "\n"
        + "@@ -"
        + start
        + ","
        + (context + edit.removed().size())
        + " +"
        + start
        + ","
        + (context + edit.added().size())
        + " @@\n"
        + marked(" ", above)
        + marked("-", edit.removed())
        + marked("+", edit.added())
        + marked(" ", below);
  }

  private static String marked(String mark, List<String> lines) {
    return lines.stream()
        .map(line -> mark + line + (line.endsWith("\n") ? "" : "\n\\ No newline at end of file\n"))
        .collect(Collectors.joining());
  }

  /** Git's quoting of unusual file names. */
  private static String quoted(String path) {
    StringBuilder escaped = new StringBuilder();
    for (byte b : path.getBytes(UTF_8)) {
      boolean plain = b >= ' ' && b < 127 && b != '"' && b != '\\';
      escaped.append(
          plain ? String.valueOf((char) b) : String.format(Locale.ROOT, "\\%03o", b & 0xFF));
    }
    return path.contentEquals(escaped)
        ? path + (path.contains(" ") ? "\t" : "")
        : "\"" + escaped + "\"";
  }
}
