package crcbot.writer.phrasebook;

import crcbot.codebase.Memo;
import crcbot.codebase.WordLists;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Rules in order of preference. Each phrase is what follows "I ". */
public final class Phrasebook {
  private static final WordLists OPENINGS = new WordLists(Phrasebook.class, "openings.txt");
  private static final WordLists DUTIES = new WordLists(Phrasebook.class, "duties.txt");

  /** Openings for a kind of class that a framework, a pattern or the name's last word tells. */
  public static final Phrasebook KINDS = new Phrasebook(OPENINGS.lines("kinds"));

  /** Openings for a class that only stands above others. */
  public static final Phrasebook BASES = new Phrasebook(OPENINGS.lines("bases"));

  /** Openings for a class of no known kind. */
  public static final Phrasebook SHAPES = new Phrasebook(OPENINGS.lines("shapes"));

  /** Openings for one of a family, tried under each reading of its name. */
  public static final Phrasebook MEMBERS = new Phrasebook(OPENINGS.lines("members"));

  /** Openings that tell whose it is, or what it holds. */
  public static final Phrasebook PLACES = new Phrasebook(OPENINGS.lines("places"));

  /** Openings that say little; the last fits any class. */
  public static final Phrasebook LAST_RESORTS = new Phrasebook(OPENINGS.lines("last resorts"));

  public static final Phrasebook MAIN_DUTIES = new Phrasebook(DUTIES.lines("main"));
  public static final Phrasebook MINOR_DUTIES = new Phrasebook(DUTIES.lines("minor"));

  public static final Phrasebook SIDE_DUTIES = new Phrasebook(DUTIES.lines("side"));
  public static final Phrasebook CONTRACTS = new Phrasebook(DUTIES.lines("contracts"));

  private static final Memo<String, Phrasebook> PARTS = new Memo<>();

  private final List<Rule> rules;

  private Phrasebook(List<String> lines) {
    this.rules = lines.stream().map(Rule::new).toList();
  }

  /** The facts, and as {@code part.name} the first phrase of the openings' list of that name. */
  public static Facts withParts(Facts facts) {
    return new Facts() {
      @Override
      public Optional<String> get(String name) {

        return name.startsWith("part.")
            ? PARTS
                .get(name, list -> new Phrasebook(OPENINGS.lines(list)))
                .phrases(this)
                .findFirst()
            : facts.get(name);
      }

      @Override
      public boolean holds(String test, String argument) {
        return facts.holds(test, argument);
      }
    };
  }

  /** Every phrase that applies, worked out only as far as the stream is read. */
  public Stream<String> phrases(Facts facts) {
    return rules.stream().map(rule -> rule.apply(facts)).flatMap(Optional::stream);
  }
}
