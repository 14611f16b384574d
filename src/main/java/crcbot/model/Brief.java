package crcbot.model;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.facts.Facts;
import crcbot.settings.Settings;
import java.util.List;
import java.util.StringJoiner;

/**
 * All that a model is told about one class.
 *
 * @param personsText what a person already wrote, which the card will be merged into
 */
public record Brief(
    Codebase codebase, Settings settings, Facts facts, String personsText, List<BriefPart> parts) {
  public Brief {
    parts = List.copyOf(parts);
  }

  public ClassInfo subject() {
    return facts.subject();
  }

  /** How many words the card should have; it grows with the class. */
  public int wordBudget() {
    int methods = subject().ownMethods().size();
    if (methods <= 8) {
      return 60;
    } else if (methods <= 25) {
      return 100;
    }
    return methods <= 50 ? 130 : 160;
  }

  /** A card with more words is refused. */
  public int wordLimit() {
    return 2 * wordBudget();
  }

  /** The brief as it is sent. */
  public String request() {
    return Prompt.request(this);
  }

  /** The text of the parts that are of these kinds. */
  String text(BriefPart.Evidence... kinds) {
    StringJoiner text = new StringJoiner("\n");
    for (BriefPart part : parts) {
      if (List.of(kinds).contains(part.evidence())) {
        text.add(part.text());
      }
    }
    return text.toString();
  }
}
