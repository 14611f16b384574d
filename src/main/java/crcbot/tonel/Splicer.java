package crcbot.tonel;

import java.util.List;

/** Puts a class comment into a file, and leaves every other character as it is. */
public final class Splicer {
  private Splicer() {}

  /** The file's text with this comment, and without any misplaced {@code #comment} entry. */
  public static String splice(TonelFile file, String comment) {
    String newline = file.lineEnding();
    String quoted =
        ("\"\n" + Lines.normalize(comment).replace("\"", "\"\"") + "\n\"").replace("\n", newline);
    String before = file.text().substring(0, file.commentStart());
    String separator = file.commentEnd() == 0 ? newline : "";
    return before + quoted + separator + afterComment(file);
  }

  /** The text that follows the comment, less the misplaced entries. */
  private static String afterComment(TonelFile file) {
    String text = file.text();
    List<Ston.Association> entries = file.header().map().entries();
    StringBuilder kept = new StringBuilder();
    int from = file.commentEnd();
    boolean entryKept = false;
    for (int i = 0; i < entries.size(); i++) {
      Ston.Association entry = entries.get(i);
      if (!Header.isMisplaced(entry)) {
        entryKept = true;
        continue;
      }
      // An entry goes with the comma before it; a leading one, with the comma after it.
      kept.append(text, from, entryKept ? entries.get(i - 1).end() : entry.start());
      from = entryKept ? entry.end() : entries.get(i + 1).start();
    }
    return kept.append(text, from, text.length()).toString();
  }
}
