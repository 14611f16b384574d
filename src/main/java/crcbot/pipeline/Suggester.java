package crcbot.pipeline;

import crcbot.card.CardValidator;
import crcbot.card.RenderedCard;
import crcbot.card.SpliceCheck;
import crcbot.codebase.ClassInfo;
import crcbot.codebase.Parallel;
import crcbot.codebase.Progress;
import crcbot.tonel.TonelFile;
import crcbot.triage.Finding;
import crcbot.triage.Placeholders;
import crcbot.triage.StaleEdit;
import crcbot.triage.Status;
import crcbot.triage.Triage;
import crcbot.writer.Author;
import crcbot.writer.CardWriter;
import crcbot.writer.Draft;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
      Parallel.map(
              findings.subList(next, end),
              writer.parallelism(),
              finding -> {
                Optional<Suggestion> suggestion = suggest(finding);
                progress.update("Writing comments", done.incrementAndGet(), end);
                return suggestion;
              })
          .forEach(suggestion -> suggestion.ifPresent(suggestions::add));
      next = end;
    }
    return suggestions;
  }

  /** Empty if there is nothing to add, or no safe way to add it. */
  public Optional<Suggestion> suggest(Finding finding) {
    ClassInfo subject = finding.subject();
    if (finding.status() == Status.STALE) {
      return splice(
          finding,
          StaleEdit.apply(subject.comment(), finding.staleNames()).stripLeading(),
          Author.STATIC);
    }
    String personsText = personsText(subject);
    if (finding.status() == Status.MISPLACED
        && new Triage(analysis.codebase(), analysis.settings())
                .status(subject, finding.priority(), personsText)
            == Status.DOCUMENTED) {
      return splice(finding, personsText, Author.STATIC);
    }
    Draft draft;
    try {
      draft = writer.write(subject, personsText);
    } catch (RuntimeException | StackOverflowError bug) {
      // One odd class must not cost the others their comments.
      return refuse(
          finding,
          "crc-bot has a bug; please report it: "
              + bug.getClass().getName()
              + Stream.of(bug.getStackTrace())
                  .limit(1)
                  .map(frame -> " at " + frame)
                  .collect(Collectors.joining()));
    }
    List<CardValidator.Fault> faults =
        new CardValidator(analysis.codebase(), subject).check(draft.card());
    if (!faults.isEmpty()) {
      return refuse(finding, faults.get(0).message());
    }
    return splice(finding, draft.mergedInto(personsText), draft.author());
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
    return sound ? splice(finding, comment, author) : Optional.empty();
  }

  private static String personsText(ClassInfo subject) {
    String onTop =
        Triage.isBlank(subject.comment()) ? "" : Placeholders.personsText(subject.comment());
    String inHeader = Placeholders.personsText(subject.header().misplacedComment().orElse(""));
    return onTop.contains(inHeader) ? onTop : (onTop + "\n\n" + inHeader).strip();
  }

  private Optional<Suggestion> splice(Finding finding, String comment, Author author) {
    TonelFile file = finding.subject().file();
    if (comment.strip().equals(file.comment().strip()) && finding.status() != Status.MISPLACED) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          new Suggestion(finding, comment, author, SpliceCheck.splice(file, comment)));
    } catch (SpliceCheck.Unsafe e) {
      return refuse(finding, String.valueOf(e.getMessage()));
    }
  }

  private Optional<Suggestion> refuse(Finding finding, String reason) {
    warnings.accept(finding.path() + ": no comment offered for " + finding.name() + ": " + reason);
    return Optional.empty();
  }
}
