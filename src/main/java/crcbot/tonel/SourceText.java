package crcbot.tonel;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/**
 * A file's text in the forms that the reader needs.
 *
 * <p>Nearly every file is ASCII with LF line endings. For those, one pass over the bytes copies
 * them, counts the lines and looks for conflict markers, which would otherwise take four.
 */
final class SourceText {
  final String text;
  final char[] characters;
  final Encoding encoding;
  private final int lineCount;
  private final boolean mayHaveConflict;

  private SourceText(
      String text, char[] characters, Encoding encoding, int lineCount, boolean mayHaveConflict) {
    this.text = text;
    this.characters = characters;
    this.encoding = encoding;
    this.lineCount = lineCount;
    this.mayHaveConflict = mayHaveConflict;
  }

  static SourceText of(byte[] bytes) {
    char[] characters = new char[bytes.length];
    int lineCount = 1;
    boolean mayHaveConflict = false;
    for (int i = 0; i < bytes.length; i++) {
      byte b = bytes[i];
      characters[i] = (char) b;
      if (b <= '\r' && b != '\t') {
        if (b != '\n') {
          return decoded(bytes);
        } else if (i + 1 < bytes.length) {
          lineCount++;
          mayHaveConflict |= bytes[i + 1] == '=';
        }
      }
    }
    String text = new String(bytes, ISO_8859_1);
    return new SourceText(text, characters, Encoding.UTF8, lineCount, mayHaveConflict);
  }

  private static SourceText decoded(byte[] bytes) {
    Encoding.Decoded decoded = Encoding.decode(bytes);
    char[] characters = decoded.text().toCharArray();
    int lineCount = 1 + Lines.breaksBefore(characters, characters.length - 1);
    return new SourceText(decoded.text(), characters, decoded.encoding(), lineCount, true);
  }

  /** How many lines hold the text from the offset on. */
  int linesFrom(int offset) {
    return lineCount - Lines.breaksBefore(characters, offset);
  }

  /** The offset of the first conflict marker, or -1. */
  int conflict() {
    return mayHaveConflict ? ConflictMarkers.find(text) : -1;
  }
}
