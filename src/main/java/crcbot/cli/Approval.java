package crcbot.cli;

import crcbot.card.SpliceCheck;
import crcbot.pipeline.Suggester;
import crcbot.pipeline.Suggestion;
import crcbot.report.Plain;
import crcbot.report.TextReport;
import crcbot.source.IoFailures;
import crcbot.triage.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The questions of {@code apply}: whether to write a comment, and with what changes. */
final class Approval {
  private enum Answer {
    NO,
    YES,
    DESCRIBE,
    EDIT,
    ALL,
    QUIT
  }

  private final Terminal terminal;
  private final TextReport report;
  private final Suggester suggester;
  private final Path folder;
  private Answer answer;

  /** What the editor last saved for this class, so that a refusal loses no typing. */
  private @Nullable String editedText;

  Approval(Terminal terminal, Suggester suggester, Path folder, boolean all) {
    this.terminal = terminal;
    this.report = new TextReport(terminal.palette());
    this.suggester = suggester;
    this.folder = folder;
    this.answer = all ? Answer.ALL : Answer.NO;
  }

  /** The comment to write, as offered or as the person changed it; null for none. */
  @Nullable Suggestion ask(Suggestion offered) throws IOException {
    if (answer == Answer.QUIT) {
      return null;
    } else if (answer == Answer.ALL) {
      if (!offered.notes().isEmpty()) {
        terminal.print("\n" + Plain.line(offered.finding().title()) + report.notes(offered));
      }
      return offered;
    }
    terminal.print("\n" + report.suggestion(offered) + "\n");
    editedText = null;
    while (true) {
      answer = readAnswer(offered);
      if (answer != Answer.DESCRIBE && answer != Answer.EDIT) {
        return answer == Answer.YES || answer == Answer.ALL ? offered : null;
      }
      try {
        return answer == Answer.DESCRIBE ? described(offered) : edited(offered);
      } catch (SpliceCheck.Unsafe e) {
        terminal.note("Not written: " + e.getMessage() + ".");
      } catch (IOException e) {
        terminal.note("Not written: " + IoFailures.cause(e) + ".");
      }
    }
  }

  /** An empty line is no, and the end of the input is quit. */
  private Answer readAnswer(Suggestion offered) throws IOException {
    // The repair of a stale name has no opening of ours to replace.
    boolean isCard = offered.finding().status() != Status.STALE;
    String question =
        "Write this comment to "
            + offered.finding().title()
            + "? [y]es, [N]o, "
            + (isCard ? "[d]escribe its purpose, " : "")
            + "[e]dit, [a]ll, [q]uit: ";
    while (true) {
      String typed = terminal.ask(question).orElse("q").strip().toUpperCase(Locale.ROOT);
      for (Answer each : Answer.values()) {
        if (each.name().startsWith(typed) && (isCard || each != Answer.DESCRIBE)) {
          return each;
        }
      }
    }
  }

  private Suggestion described(Suggestion offered) throws IOException, SpliceCheck.Unsafe {
    String question = "What is " + offered.finding().name() + " for? One sentence (I ...): ";
    String sentence = terminal.ask(question).orElse("");
    return suggester.describe(offered.finding(), offered.comment(), offered.author(), sentence);
  }

  private Suggestion edited(Suggestion offered) throws IOException, SpliceCheck.Unsafe {
    String text = editedText == null || editedText.isBlank() ? offered.comment() : editedText;
    editedText = Editor.edit(text.strip(), folder, terminal);
    return suggester.edited(offered.finding(), editedText, offered.author());
  }
}
