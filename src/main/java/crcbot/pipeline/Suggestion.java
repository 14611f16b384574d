package crcbot.pipeline;

import crcbot.tonel.Encoding;
import crcbot.tonel.TonelFile;
import crcbot.triage.Finding;
import crcbot.writer.Author;

/** A comment that has passed validation, and the file that holds it. */
public final class Suggestion {
  private final Finding finding;
  private final String comment;
  private final Author author;
  private final byte[] updated;

  Suggestion(Finding finding, String comment, Author author, byte[] updated) {
    this.finding = finding;
    this.comment = comment;
    this.author = author;
    this.updated = updated;
  }

  public Finding finding() {
    return finding;
  }

  /** The whole new comment: plain text, LF line endings, quotes not doubled. */
  public String comment() {
    return comment;
  }

  public Author author() {
    return author;
  }

  public TonelFile file() {
    return finding.subject().file();
  }

  public byte[] updatedBytes() {
    return updated.clone();
  }

  /** The change as one run of replaced lines. */
  public LineEdit edit() {
    return LineEdit.between(file().text(), Encoding.decode(updated).text());
  }
}
