package crcbot.card;

import crcbot.triage.Section;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads back what {@link CardRenderer} wrote, so that text shown earlier can be checked again. */
public final class RenderedCard {
  private static final Pattern ENTRY =
      Pattern.compile("- (`[^`]+`(?:, `[^`]+`)*+)(?:: | - |$)(.*)");

  private RenderedCard() {}

  public static List<Card.Item> items(String text) {
    List<Card.Item> items = new ArrayList<>();
    Section section = Section.OPENING;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      String line = lines.next();
      Optional<Section> headed =
          Arrays.stream(Section.values())
              .filter(each -> each != Section.OPENING && each.heading().equals(line))
              .findFirst();
      if (headed.isPresent()) {
        section = headed.get();
      } else if (line.equals("```")) {
        items.add(new Card.Item(Section.EXAMPLE, List.of(), upToFence(lines)));
      } else if (!line.isBlank()) {
        items.add(item(section, line));
      }
    }
    return items;
  }

  private static String upToFence(Iterator<String> lines) {
    StringJoiner code = new StringJoiner("\n");
    while (lines.hasNext()) {
      String line = lines.next();
      if (line.equals("```")) {
        break;
      }
      code.add(line);
    }
    return code.toString();
  }

  private static Card.Item item(Section section, String line) {
    Matcher entry = ENTRY.matcher(line);
    boolean named =
        section == Section.COLLABORATORS
            || section == Section.KEY_MESSAGES
            || section == Section.REPRESENTATION;
    if (!named || !entry.matches()) {
      return new Card.Item(
          named ? Section.RESPONSIBILITY : section, List.of(), line.replaceFirst("^- ", ""));
    }
    List<String> names =
        Stream.of(entry.group(1).split("(?<=`), (?=`)"))
            .map(name -> name.replaceAll("^`#?| ?`$", ""))
            .toList();
    return new Card.Item(section, names, entry.group(2));
  }
}
