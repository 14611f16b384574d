package crcbot.github.review;

import crcbot.github.Wording;
import crcbot.pipeline.LineEdit;
import crcbot.pipeline.Suggestion;
import crcbot.report.Markdown;
import crcbot.report.Plain;
import crcbot.triage.Status;
import crcbot.writer.Author;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One suggestion outside the diff: a line that says why, and the comment folded beneath it. */
record EntryText(String lead, String label, String language, String block, Author author) {
  /** With a box that commits it. A stale comment is shown as the lines that change. */
  static EntryText toTick(Entry entry) {
    String lead = (entry.ticked() ? "- [x] " : "- [ ] ") + Wording.headline(entry.finding());
    Suggestion suggestion = entry.suggestion();
    return entry.finding().status() == Status.STALE
        ? new EntryText(
            lead, "Show the edit", "diff", visible(diff(suggestion)), suggestion.author())
        : new EntryText(
            lead, "Show the comment", "", visible(suggestion.comment()), suggestion.author());
  }

  /** As it stands in a Tonel file, with a link to where it goes. */
  static EntryText toPaste(Entry entry, Links links) {
    Suggestion suggestion = entry.suggestion();
    String lead =
        "- "
            + Wording.headline(entry.finding())
            + " [Edit the file]("
            + links.edit(entry.finding().path())
            + ") and paste this "
            + (suggestion.file().commentEnd() == 0 ? "above line 1" : "over the comment at its top")
            + (entry.finding().status() == Status.MISPLACED
                ? ", then remove the `#comment` entry and its comma."
                : ".");
    String quoted = "\"\n" + suggestion.comment().replace("\"", "\"\"") + "\n\"";
    return new EntryText(lead, "Show the comment", "", visible(quoted), suggestion.author());
  }

  private static String diff(Suggestion suggestion) {
    LineEdit edit =
        LineEdit.between(suggestion.file().comment() + "\n", suggestion.comment() + "\n");
    String lines =
        Stream.concat(
                edit.removed().stream().map(line -> "-" + line),
                edit.added().stream().map(line -> "+" + line))
            .collect(Collectors.joining());
    return lines.substring(0, lines.length() - 1);
  }

  /** GitHub does not store every control character, so they are spelled out. */
  private static String visible(String text) {
    return Anchor.hasControlCharacters(text) ? Plain.text(text) : text;
  }

  String markdown() {
    return lead
        + "\n\n<details><summary>"
        + label
        + "</summary>\n\n"
        + Markdown.block(language, block)
        + "\n\n"
        + Wording.credit(author)
        + "\n</details>\n\n";
  }
}
