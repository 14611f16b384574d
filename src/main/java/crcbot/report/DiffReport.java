package crcbot.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import crcbot.pipeline.Suggestion;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.eclipse.jgit.diff.DiffFormatter;
import org.eclipse.jgit.diff.HistogramDiff;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;
import org.eclipse.jgit.util.QuotedString;

/** Suggestions as a patch that {@code git apply} takes. */
public final class DiffReport {
  private DiffReport() {}

  /** Works on bytes, so that the patch fits a file in any encoding. */
  public static byte[] patch(List<Suggestion> suggestions) throws IOException {
    ByteArrayOutputStream patch = new ByteArrayOutputStream();
    try (DiffFormatter formatter = new DiffFormatter(patch)) {
      for (Suggestion suggestion : suggestions) {
        String path = suggestion.file().path();
        String header = "--- " + quoted("a/" + path) + "\n+++ " + quoted("b/" + path) + "\n";
        patch.writeBytes(header.getBytes(UTF_8));
        RawText before = new RawText(suggestion.file().bytes());
        RawText after = new RawText(suggestion.updatedBytes());
        formatter.format(
            new HistogramDiff().diff(RawTextComparator.DEFAULT, before, after), before, after);
      }
    }
    return patch.toByteArray();
  }

  /** Git ends a name that has a blank with a tab. */
  private static String quoted(String path) {
    String quoted = QuotedString.GIT_PATH.quote(path);
    return quoted.equals(path) && path.contains(" ") ? path + "\t" : quoted;
  }
}
