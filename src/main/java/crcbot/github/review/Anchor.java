package crcbot.github.review;

import crcbot.github.api.Threads.ReviewThread;
import crcbot.pipeline.LineEdit;
import crcbot.pipeline.Suggestion;
import crcbot.tonel.Encoding;
import crcbot.tonel.TonelFile;
import java.util.List;
import java.util.Optional;

/** Lines of the head, and the text that a suggestion block puts in their place. */
record Anchor(int firstLine, int lastLine, String replacement) {
  /** Empty where GitHub would refuse the comment, or accepting it might change other bytes. */
  static Optional<Anchor> of(Suggestion suggestion, Hunks hunks) {
    LineEdit edit = suggestion.edit();
    if (!isPlain(suggestion.file()) || hasControlCharacters(String.join("", edit.added()))) {
      return Optional.empty();
    }
    List<String> lines = LineEdit.lines(suggestion.file().text());
    if (!edit.removed().isEmpty() && !String.join("", edit.added()).isBlank()) {
      return widened(edit, 0, 0, lines, hunks);
    }
    // A block can only replace lines with lines, so an insertion or removal repeats a neighbour.
    return widened(edit, 0, 1, lines, hunks).or(() -> widened(edit, 1, 0, lines, hunks));
  }

  /** What GitHub does to other line endings or a byte-order mark is not known. */
  static boolean isPlain(TonelFile file) {
    return file.encoding() == Encoding.UTF8 && file.text().indexOf('\r') < 0;
  }

  static boolean hasControlCharacters(String text) {
    return text.chars().anyMatch(c -> Character.isISOControl(c) && c != '\n' && c != '\t');
  }

  private static Optional<Anchor> widened(
      LineEdit edit, int before, int after, List<String> lines, Hunks hunks) {
    int start = edit.firstLine() - 1;
    int end = start + edit.removed().size();
    if (start - before < 0
        || end + after > lines.size()
        || !hunks.matches(start - before + 1, lines.subList(start - before, end + after))) {
      return Optional.empty();
    }
    String text =
        String.join("", lines.subList(start - before, start))
            + String.join("", edit.added())
            + String.join("", lines.subList(end, end + after));
    return text.isBlank() || !text.endsWith("\n") || hasControlCharacters(text)
        ? Optional.empty()
        : Optional.of(
            new Anchor(start - before + 1, end + after, text.substring(0, text.length() - 1)));
  }

  boolean isUnder(ReviewThread thread) {
    return thread.firstLine() == firstLine && thread.lastLine() == lastLine;
  }
}
