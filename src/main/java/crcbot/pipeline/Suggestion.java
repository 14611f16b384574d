package crcbot.pipeline;

import crcbot.tonel.Encoding;
import crcbot.tonel.TonelFile;
import crcbot.triage.Finding;
import crcbot.writer.Author;
import crcbot.writer.WrittenCard;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A comment that has passed validation, and the file that holds it. */
public final class Suggestion {
  private final Finding finding;
  private final String comment;
  private final Author author;
  private final byte[] updated;
  private final @Nullable WrittenCard written;

  Suggestion(
      Finding finding,
      String comment,
      Author author,
      byte[] updated,
      @Nullable WrittenCard written) {
    this.finding = finding;
    this.comment = comment;
    this.author = author;
    this.updated = updated;
    this.written = written;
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

  /** Whether the comment does not say what the class is for. */
  public boolean isDraft() {
    return written != null && written.draft();
  }

  /** Apparent bugs that a model saw; unverified, and never part of the comment. */
  public List<String> notes() {
    return written == null ? List.of() : written.notes();
  }

  /** Why the rules wrote the comment though a model was asked to. */
  public Optional<String> fallback() {
    return written == null ? Optional.empty() : written.fallback();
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
