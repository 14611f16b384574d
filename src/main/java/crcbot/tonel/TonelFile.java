package crcbot.tonel;

import crcbot.smalltalk.Characters;
import java.util.List;

/**
 * A file whose header could be read.
 *
 * @param text the whole file, without a byte-order mark
 * @param commentStart the offset of the comment's opening quote; 0 without a comment
 * @param commentEnd the offset after its closing quote; 0 without a comment
 * @param lines the number of lines from the header's keyword on
 * @param problems faults in its methods
 */
public record TonelFile(
    String path,
    String text,
    Encoding encoding,
    int commentStart,
    int commentEnd,
    Header header,
    List<Method> methods,
    int lines,
    List<Problem> problems) {

  /** The class comment as Pharo reads it, with LF line endings. Empty if there is none. */
  public String comment() {
    if (commentEnd == 0) {
      return "";
    }
    String inside = Lines.normalize(text.substring(commentStart + 1, commentEnd - 1));
    int from = 0;
    int to = inside.length();
    // Blanks go at each end, but only through the first line break.
    for (boolean more = true; more && from < to && Characters.isSpace(inside.charAt(from)); ) {
      more = inside.charAt(from++) != '\n';
    }
    for (boolean more = true; more && from < to && Characters.isSpace(inside.charAt(to - 1)); ) {
      more = inside.charAt(--to) != '\n';
    }
    return inside.substring(from, to).replace("\"\"", "\"");
  }

  public String lineEnding() {
    return Lines.endingAfter(text, header.start());
  }

  public int lineAt(int offset) {
    return new Lines(text).lineAt(offset);
  }

  /** The file as stored. The reader takes only files for which this is exact. */
  public byte[] bytes() {
    return encoding.encode(text);
  }

  @Override
  public String toString() {
    return path;
  }
}
