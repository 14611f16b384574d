package crcbot.cli;

import crcbot.card.SpliceCheck;
import crcbot.model.Brief;
import crcbot.model.BriefBuilder;
import crcbot.model.ExternalCard;
import crcbot.pipeline.Analysis;
import crcbot.pipeline.Suggester;
import crcbot.pipeline.Suggestion;
import crcbot.report.Figures;
import crcbot.triage.Finding;
import crcbot.writer.WrittenCard;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The cards of {@code --from}. A refused card is explained, and the others go on. */
final class CardFile {
  private static final int MAX_BYTES = 32 * 1024 * 1024;

  private final Terminal terminal;
  private final String name;
  private final List<ExternalCard> cards;
  private final Set<String> pathsTaken = new HashSet<>();
  private int refused;

  /** Reads the file at that path, or standard input for "-". */
  CardFile(String path, Terminal terminal) throws IOException {
    this.terminal = terminal;
    this.name = path.equals("-") ? "standard input" : path;
    if (!path.equals("-") && Files.isDirectory(ProjectOptions.existing(path))) {
      throw new UsageException(path + ": --from needs a file, and this is a folder");
    }
    byte[] bytes;
    try (InputStream in = path.equals("-") ? terminal.in() : Files.newInputStream(Path.of(path))) {
      bytes = in.readNBytes(MAX_BYTES + 1);
    }
    if (bytes.length > MAX_BYTES) {
      throw new UsageException(name + ": the cards take more than 32 MB");
    }
    try {
      this.cards = ExternalCard.readAll(bytes);
    } catch (ExternalCard.Unreadable e) {
      throw new UsageException(name + ":" + e.getMessage());
    }
  }

  /** The suggestions for the cards that pass, in the file's order. */
  List<Suggestion> suggestions(Analysis analysis, ClassOptions options) {
    BriefBuilder briefs = new BriefBuilder(analysis.codebase(), analysis.settings());
    List<Suggestion> suggestions = new ArrayList<>();
    for (ExternalCard card : cards) {
      if (!options.allows(card.className()) || suggestions.size() == options.givenLimit()) {
        continue;
      }
      String place =
          name
              + ":"
              + card.line()
              + ": "
              + (card.className().isEmpty() ? "" : card.className() + ": ");
      try {
        Finding finding = findingFor(card, analysis);
        Brief brief = briefs.of(finding.subject(), Suggester.personsText(finding.subject()), null);
        WrittenCard written = card.checked(brief, warning -> terminal.warn(place + warning));
        Suggester.accept(finding, written)
            .ifPresentOrElse(
                suggestions::add, () -> terminal.note(place + "its comment already says all this"));
      } catch (ExternalCard.CardRefused e) {
        refuse(place, e.faults());
      } catch (SpliceCheck.Unsafe e) {
        refuse(place, List.of(String.valueOf(e.getMessage())));
      }
    }
    if (refused > 0) {
      terminal.note(
          "Refused "
              + Figures.count(refused, "card")
              + ". Mend what is named above, and run again.");
    }
    return suggestions;
  }

  private Finding findingFor(ExternalCard card, Analysis analysis) throws ExternalCard.CardRefused {
    List<Finding> definitions = analysis.named(card.className());
    List<Finding> meant = new ArrayList<>(definitions);
    if (meant.size() > 1) {
      meant.removeIf(finding -> !finding.path().equals(card.path()));
    }
    String fault;
    if (card.className().isEmpty()) {
      fault = "a card is a JSON object, with its class's name as \"class\"";
    } else if (definitions.isEmpty()) {
      fault = ClassOptions.noSuchClass(card.className(), analysis);
    } else if (meant.isEmpty()) {
      List<String> paths = definitions.stream().map(Finding::path).toList();
      fault = "it has several definitions; add \"path\", one of " + String.join(", ", paths);
    } else if (!pathsTaken.add(meant.get(0).path())) {
      fault = "an earlier card is for the same class; keep one";
    } else {
      return meant.get(0);
    }
    throw new ExternalCard.CardRefused(List.of(fault));
  }

  private void refuse(String place, List<String> faults) {
    refused++;
    faults.forEach(fault -> terminal.note("refused: " + place + fault));
  }

  boolean hasRefusals() {
    return refused > 0;
  }
}
