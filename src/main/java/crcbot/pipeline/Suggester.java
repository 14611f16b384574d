package crcbot.pipeline;

import crcbot.card.Card;
import crcbot.card.CardValidator;
import crcbot.card.RenderedCard;
import crcbot.card.SpliceCheck;
import crcbot.codebase.ClassInfo;
import crcbot.codebase.Parallel;
import crcbot.codebase.Progress;
import crcbot.tonel.TonelFile;
import crcbot.triage.ClassComment;
import crcbot.triage.Finding;
import crcbot.triage.Section;
import crcbot.triage.Status;
import crcbot.triage.Triage;
import crcbot.triage.names.StaleEdit;
import crcbot.writer.Author;
import crcbot.writer.CardWriter;
import crcbot.writer.WrittenCard;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns findings into suggestions. Nothing leaves here that has not passed validation. */
public final class Suggester {
  private final Analysis analysis;
  private final CardWriter writer;
  private final Consumer<String> warnings;

  /** {@code warnings} hears why a class gets no suggestion, from any thread. */
  public Suggester(Analysis analysis, CardWriter.Factory writers, Consumer<String> warnings) {
    this.analysis = analysis;
    this.writer = writers.create(analysis.codebase(), analysis.settings());
    this.warnings = warnings;
  }

  /**
   * Suggestions for the first {@code limit} findings that have one, in order. The writer sees a
   * later finding only once an earlier one has come to nothing.
   */
  public List<Suggestion> suggest(List<Finding> findings, int limit, Progress progress) {
    List<Suggestion> suggestions = new ArrayList<>();
    AtomicInteger done = new AtomicInteger();
    int next = 0;
    while (next < findings.size() && suggestions.size() < limit) {
      int end = next + Math.min(findings.size() - next, limit - suggestions.size());
      List<Optional<Suggestion>> batch =
          Parallel.map(
              findings.subList(next, end),
              writer.parallelism(),
              finding -> {
                Optional<Suggestion> suggestion = suggest(finding);
                progress.update("Writing comments", done.incrementAndGet(), end);
                return suggestion;
              });
      batch.forEach(suggestion -> suggestion.ifPresent(suggestions::add));
      next = end;
    }
    return suggestions;
  }

  /** Empty if there is nothing to add, or no safe way to add it. */
  public Optional<Suggestion> suggest(Finding finding) {
    ClassInfo subject = finding.subject();
    String personsText = personsText(subject);
    if (!needsCard(finding, analysis)) {
      String mended =
          finding.status() == Status.STALE
              ? StaleEdit.apply(subject.comment(), finding.staleNames()).stripLeading()
              : personsText;
      return splice(finding, mended, Author.STATIC, null);
    }
    WrittenCard written;
    try {
      written = writer.write(subject, personsText);
    } catch (RuntimeException | StackOverflowError bug) {
      // One odd class must not cost the others their comments.
      StackTraceElement[] frames = bug.getStackTrace();
      String cause = bug.getClass().getName() + (frames.length == 0 ? "" : " at " + frames[0]);
      return refuse(finding, "crc-bot has a bug; please report it: " + cause);
    }
    List<CardValidator.Fault> faults =
        new ArrayList<>(new CardValidator(analysis.codebase(), subject).check(written.card()));
    if (written.card().opening().isEmpty() && ClassComment.of(subject).hasOwnWords()) {
      // The person's text is the opening.
      faults.removeIf(fault -> fault.message().equals(CardValidator.NO_OPENING));
    }
    if (!faults.isEmpty()) {
      return refuse(finding, faults.get(0).message());
    }
    return splice(finding, written.mergedInto(personsText), written.author(), written);
  }

  /** False where a person's comment only needs its names mended, or moving to the file's top. */
  public static boolean needsCard(Finding finding, Analysis analysis) {
    if (finding.status() != Status.MISPLACED) {
      return finding.status() != Status.STALE;
    }
    Triage triage = new Triage(analysis.codebase(), analysis.settings());
    ClassInfo subject = finding.subject();
    return triage.status(subject, finding.priority(), personsText(subject)) != Status.DOCUMENTED;
  }

  /**
   * The suggestion for a card that has passed its checks; empty if it adds nothing.
   *
   * @throws SpliceCheck.Unsafe with the reason, if it cannot be written
   */
  public static Optional<Suggestion> accept(Finding finding, WrittenCard written)
      throws SpliceCheck.Unsafe {
    String comment = written.mergedInto(personsText(finding.subject()));
    return spliced(finding, comment, written.author(), written);
  }

  /**
   * Validates a comment that was shown earlier against the class as it is now. Empty if it would
   * lose a person's text, names what is gone, or cannot be spliced.
   */
  public Optional<Suggestion> revalidate(Finding finding, String comment, Author author) {
    if (finding.status() == Status.STALE) {
      return suggest(finding).filter(fresh -> fresh.comment().equals(comment));
    }
    String personsText = personsText(finding.subject());
    if (!comment.startsWith(personsText)) {
      return Optional.empty();
    }
    CardValidator validator = new CardValidator(analysis.codebase(), finding.subject());
    boolean sound =
        RenderedCard.items(comment.substring(personsText.length())).stream()
            .allMatch(item -> validator.check(item).isEmpty());
    return sound ? splice(finding, comment, author, null) : Optional.empty();
  }

  /**
   * The comment on offer, with a person's sentence in place of our opening. The sentence gets the
   * file's checks only, since a person may name what we cannot see.
   *
   * @throws SpliceCheck.Unsafe with the reason, if the result cannot be written
   */
  public Suggestion describe(Finding finding, String offered, Author author, String sentence)
      throws SpliceCheck.Unsafe {
    String opening = sentence.strip().replaceAll("\\s+", " ");
    if (opening.isEmpty()) {
      throw new SpliceCheck.Unsafe("the sentence is empty");
    }
    String personsText = personsText(finding.subject());
    if (!offered.startsWith(personsText) || revalidate(finding, offered, author).isEmpty()) {
      throw new SpliceCheck.Unsafe("the comment on offer no longer fits the class");
    }
    String sections = offered.substring(personsText.length()).strip();
    List<Card.Item> items = RenderedCard.items(sections);
    if (!items.isEmpty() && items.get(0).section() == Section.OPENING) {
      int end = sections.indexOf('\n');
      sections = end < 0 ? "" : sections.substring(end).strip();
    }
    return edited(finding, personsText + "\n\n" + opening + "\n\n" + sections, author);
  }

  /**
   * A comment as a person left it, which gets the file's checks only.
   *
   * @throws SpliceCheck.Unsafe with the reason, if it cannot be written
   */
  public Suggestion edited(Finding finding, String text, Author author) throws SpliceCheck.Unsafe {
    String comment = String.join("\n", text.strip().lines().toList());
    if (comment.isEmpty()) {
      throw new SpliceCheck.Unsafe("the comment is empty");
    }
    byte[] updated = SpliceCheck.splice(finding.subject().file(), comment);
    return new Suggestion(finding, comment, author, updated, null);
  }

  /** What people wrote about the class, at the top of its file or in its header. */
  public static String personsText(ClassInfo subject) {
    return ClassComment.of(subject).kept();
  }

  private Optional<Suggestion> splice(
      Finding finding, String comment, Author author, @Nullable WrittenCard written) {
    try {
      return spliced(finding, comment, author, written);
    } catch (SpliceCheck.Unsafe e) {
      return refuse(finding, String.valueOf(e.getMessage()));
    }
  }

  private static Optional<Suggestion> spliced(
      Finding finding, String comment, Author author, @Nullable WrittenCard written)
      throws SpliceCheck.Unsafe {
    TonelFile file = finding.subject().file();
    if (comment.strip().equals(file.comment().strip()) && finding.status() != Status.MISPLACED) {
      return Optional.empty();
    }
    byte[] updated = SpliceCheck.splice(file, comment);
    return Optional.of(new Suggestion(finding, comment, author, updated, written));
  }

  private Optional<Suggestion> refuse(Finding finding, String reason) {
    warnings.accept(finding.path() + ": no comment offered for " + finding.name() + ": " + reason);
    return Optional.empty();
  }
}
