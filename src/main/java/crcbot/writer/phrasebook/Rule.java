package crcbot.writer.phrasebook;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A line {@code conditions -> phrase}. Every condition must hold. It is a test such as {@code
 * has:do:|next}, or the name of a fact that must be known; {@code !} negates it.
 */
public final class Rule {
  private static final String ARROW = "-> ";

  private record Condition(boolean negated, String test, List<String> choices) {
    static Condition of(String written) {
      String plain = written.startsWith("!") ? written.substring(1) : written;
      int colon = plain.indexOf(':');
      return new Condition(
          written.startsWith("!"),
          plain.substring(0, Math.max(colon, 0)),
          List.of(plain.substring(colon + 1).split("\\|", -1)));
    }

    boolean holds(Facts facts) {
      for (String choice : choices) {
        if (test.isEmpty() ? facts.get(choice).isPresent() : facts.holds(test, choice)) {
          return !negated;
        }
      }
      return negated;
    }
  }

  private final List<Condition> conditions = new ArrayList<>();
  private final Template template;

  public Rule(String line) {
    int arrow = line.indexOf(ARROW);
    for (String written : line.substring(0, arrow).split(" ", -1)) {
      if (!written.isEmpty()) {
        conditions.add(Condition.of(written));
      }
    }
    template = new Template(line.substring(arrow + ARROW.length()));
  }

  /** The phrase, if the conditions hold and its blanks can be filled. */
  public Optional<String> apply(Facts facts) {
    for (Condition condition : conditions) {
      if (!condition.holds(facts)) {
        return Optional.empty();
      }
    }
    return template.fill(facts);
  }
}
