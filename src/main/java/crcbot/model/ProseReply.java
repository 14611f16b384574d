package crcbot.model;

import crcbot.card.Card;
import crcbot.triage.Section;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads a reply that is the finished comment rather than JSON, less any talk around it. */
final class ProseReply {
  private static final Pattern BULLET = Pattern.compile("\\s*([-*•]|\\d+\\.)\\s.*");

  private final CardBuilder card;
  private Section section = Section.OPENING;
  private final StringBuilder item = new StringBuilder();
  private boolean sectionHasItem;

  private ProseReply(String className) {
    card = new CardBuilder(className);
  }

  /** Empty unless the text has a card's headings. */
  static Optional<Card> read(String text, String className) {
    List<String> lines = text.lines().toList();
    int heading = 0;
    while (heading < lines.size() && Section.headedBy(lines.get(heading)).isEmpty()) {
      heading++;
    }
    if (heading == lines.size()) {
      return Optional.empty();
    }
    ProseReply reply = new ProseReply(className);
    reply.card.add(Section.OPENING, opening(lines.subList(0, heading)));
    reply.sections(lines.subList(heading, lines.size()).iterator());
    return Optional.of(reply.card.build());
  }

  /** The paragraph just above the first heading. */
  private static String opening(List<String> lines) {
    String[] paragraphs =
        String.join("\n", lines).replaceAll("(?m)^(```.*|\"|.*:)$", "").strip().split("\n\\s*\n");
    return paragraphs[paragraphs.length - 1].replaceFirst("^\"", "");
  }

  private void sections(Iterator<String> lines) {
    while (lines.hasNext()) {
      String line = lines.next();
      boolean bullet = BULLET.matcher(line).matches();
      boolean fence = line.strip().startsWith("```");
      Optional<Section> headed = bullet ? Optional.empty() : Section.headedBy(line);
      if (headed.isPresent()) {
        endItem();
        section = headed.get();
        sectionHasItem = false;
        item.append(line.replaceFirst("^[^:]*:?[*_\\s]*", ""));
      } else if (fence && section == Section.EXAMPLE && !sectionHasItem) {
        example(lines);
      } else if (line.isBlank() || bullet) {
        endItem();
        item.append(line.strip());
      } else if (fence || line.equals("\"") || (item.isEmpty() && sectionHasItem)) {
        break;
      } else {
        item.append(section == Section.EXAMPLE ? '\n' : ' ').append(line);
      }
    }
    endItem();
  }

  private void example(Iterator<String> lines) {
    item.setLength(0);
    while (lines.hasNext()) {
      String line = lines.next();
      if (line.strip().startsWith("```")) {
        break;
      }
      item.append(line).append('\n');
    }
    endItem();
  }

  private void endItem() {
    if (!item.isEmpty()) {
      card.add(section, item.toString());
      item.setLength(0);
      sectionHasItem = true;
    }
  }
}
