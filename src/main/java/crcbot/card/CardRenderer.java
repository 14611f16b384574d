package crcbot.card;

import crcbot.triage.Section;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The one place where a card becomes comment text. An empty section is left out. */
public final class CardRenderer {
  private CardRenderer() {}

  public static String render(Card card) {
    StringBuilder text = new StringBuilder();
    Section current = Section.OPENING;
    for (Card.Item item : card.items()) {
      if (item.section() != current) {
        current = item.section();
        text.append('\n').append(current.heading()).append('\n');
      }
      text.append(render(item)).append('\n');
    }
    return text.toString().strip();
  }

  public static String render(Card.Item item) {
    return switch (item.section()) {
      case OPENING -> item.text();
      case RESPONSIBILITY, IMPLEMENTATION -> "- " + item.text();
      case COLLABORATORS -> entry(item, name -> name, ": ");
      case KEY_MESSAGES -> entry(item, name -> name.indexOf(">>#") > 0 ? name : "#" + name, " - ");
      case REPRESENTATION -> entry(item, name -> name, " - ");
      case EXAMPLE -> "```\n" + item.text() + "\n```";
    };
  }

  private static String entry(Card.Item item, UnaryOperator<String> spelling, String separator) {
    String names =
        item.names().stream()
            .map(name -> Microdown.code(spelling.apply(name)))
            .collect(Collectors.joining(", "));
    return "- " + names + (item.text().isEmpty() ? "" : separator + item.text());
  }
}
