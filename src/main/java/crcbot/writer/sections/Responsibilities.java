package crcbot.writer.sections;

import crcbot.writer.english.Grammar;
import crcbot.writer.english.Spelling;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.evidence.Role;
import crcbot.writer.phrasebook.Facts;
import crcbot.writer.phrasebook.Phrasebook;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What the class does and knows, beyond what the opening said. */
public final class Responsibilities {
  private static final int MAX_LINES = 4;
  private static final double ALREADY_SAID = 0.5;
  private final List<String> lines = new ArrayList<>();
  private final Set<String> said = new HashSet<>();

  private Responsibilities(String opening) {
    said.addAll(Stems.of(opening));
  }

  public static List<String> of(Evidence evidence, CardFacts all, String opening) {
    Facts facts = all.own();
    Responsibilities section = new Responsibilities(opening);
    Optional<String> contract =
        Phrasebook.CONTRACTS
            .phrases(facts)
            .filter(
                phrase ->
                    evidence.kin().heirs().stream()
                        .limit(1)
                        .map(Grammar::code)
                        .noneMatch(heir -> opening.contains(heir) && phrase.contains(heir)))
            .findFirst();
    int room = MAX_LINES - (contract.isPresent() ? 1 : 0);
    Phrasebook.MAIN_DUTIES
        .phrases(facts)
        .takeWhile(any -> section.lines.size() < room)
        .forEach(section::add);
    if (contract.isEmpty() && evidence.role() != Role.EXAMPLES && evidence.role() != Role.TEST) {
      Phrasebook.MINOR_DUTIES
          .phrases(facts)
          .takeWhile(any -> section.lines.isEmpty())
          .forEach(section::add);
    }
    if (!section.lines.isEmpty() || contract.isPresent()) {
      Phrasebook.SIDE_DUTIES
          .phrases(facts)
          .takeWhile(any -> section.lines.size() < room)
          .forEach(section::add);
    }
    return Stream.concat(section.lines.stream(), contract.stream())
        .map(all.proofreader()::sentence)
        .toList();
  }

  /** Adds the phrase, unless most of its words have been said, or it repeats a name's typo. */
  private void add(String phrase) {
    Set<String> words = Stems.of(phrase);
    if (words.stream().filter(said::contains).count() < ALREADY_SAID * words.size()
        && !Spelling.hasEvidentSlip(phrase)) {
      lines.add(phrase);
      said.addAll(words);
    }
  }
}
