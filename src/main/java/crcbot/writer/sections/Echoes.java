package crcbot.writer.sections;

import crcbot.card.Card;
import crcbot.card.CardRenderer;
import crcbot.triage.Section;
import crcbot.writer.english.Grammar;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes out of a card what another of its lines has already said. */
public final class Echoes {
  private static final Pattern ONLY_A_PLACE =
      Pattern.compile("I (?:create and answer one|create one|signal it) in (`#[^`]+`)\\.");

  private Echoes() {}

  public static Card removedFrom(Card card) {
    return card.keeping(
        item ->
            switch (item.section()) {
              case COLLABORATORS -> !isToldOfItsMethod(item, card);
              case KEY_MESSAGES -> card.keyMessages().size() == 1 || !isAResponsibility(item, card);
              default -> true;
            });
  }

  /** "I signal it in `#pay`", where the line on that method names the class too. */
  private static boolean isToldOfItsMethod(Card.Item collaborator, Card card) {
    Matcher place = ONLY_A_PLACE.matcher(collaborator.text());
    return place.matches()
        && card.collaborators().size() > 1
        && card.items().stream()
            .filter(
                item ->
                    item.section() == Section.KEY_MESSAGES
                        || item.section() == Section.IMPLEMENTATION)
            .map(CardRenderer::render)
            .anyMatch(
                line ->
                    line.contains(place.group(1))
                        && line.contains(Grammar.code(collaborator.names().get(0))));
  }

  private static boolean isAResponsibility(Card.Item message, Card card) {
    String condition = message.text().replaceFirst("^Answer whether ", " only if ");
    return card.responsibilities().stream()
            .anyMatch(
                duty ->
                    duty.endsWith(condition)
                        || (duty.startsWith("I delegate ")
                            && message.text().startsWith("Passed on ")
                            && Grammar.selectors(message.names()).stream()
                                .allMatch(duty::contains)))
        && !message.text().isEmpty();
  }
}
