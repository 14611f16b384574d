package crcbot.pipeline;

import crcbot.tonel.ReadResult;
import crcbot.tonel.TonelFile;
import crcbot.tonel.TonelReader;
import crcbot.triage.Finding;
import crcbot.triage.names.DeadName;
import crcbot.writer.Author;
import java.util.List;
import java.util.Optional;

/** Turns the replacements of dead names into a suggestion, and proves it by reading it again. */
final class NameRepair {
  private NameRepair() {}

  static Optional<Suggestion> of(Finding finding, List<DeadName> names) {
    TonelFile file = finding.subject().file();
    StringBuilder edited = new StringBuilder(file.text());
    for (int i = names.size() - 1; i >= 0; i--) {
      DeadName name = names.get(i);
      if (name.replacement() != null) {
        int start = name.fileOffset();
        edited.replace(start, start + name.name().length(), name.replacement());
      }
    }
    String text = edited.toString();
    // A legacy encoding may lack a letter of the replacement, which then reads back differently.
    byte[] bytes = file.encoding().encode(text);
    if (text.equals(file.text())
        || !(TonelReader.read(file.path(), bytes) instanceof ReadResult.Parsed parsed)
        || !parsed.file().text().equals(text)
        || !text.substring(parsed.file().commentEnd())
            .equals(file.text().substring(file.commentEnd()))) {
      return Optional.empty();
    }
    return Optional.of(
        new Suggestion(finding, parsed.file().comment(), Author.STATIC, bytes, null));
  }
}
