package crcbot.model;

import crcbot.card.Card;
import crcbot.triage.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Collects the pieces of a reply into a card, and evens out how they are spelled. */
final class CardBuilder {
  private static final String BULLET = "^\\s*(?:[-*•]|\\d+\\.)\\s+";
  private static final Pattern QUOTED_NAMES =
      Pattern.compile("(`[^`]+`(?:(?:,| /| and|, and) `[^`]+`)*+)\\s*[-:–—]?\\s*(.*)");
  private static final Pattern DASH = Pattern.compile(" [-–—] ");
  private static final Pattern KEYWORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*+:");
  private static final Pattern CLASS_SIDE = Pattern.compile(" ?\\(class([- ]side| method)?\\)$");

  private final String className;
  private final List<Card.Item> items = new ArrayList<>();

  CardBuilder(String className) {
    this.className = className;
  }

  static boolean hasNames(Section section) {
    return section == Section.COLLABORATORS
        || section == Section.KEY_MESSAGES
        || section == Section.REPRESENTATION;
  }

  /** Whether this reads as names, signatures included, rather than as a sentence. */
  static boolean isNameList(String text) {
    return Stream.of(text.split(", "))
        .allMatch(name -> name.strip().split(" ").length <= 2 || name.matches(".*(:|>>|\\().*"));
  }

  /** A sentence, an example, an entry written as one line, or a bulleted list of those. */
  void add(Section section, String text) {
    if (section == Section.EXAMPLE) {
      String code =
          text.replaceAll("(?m)^\\s*```.*$", "").lines().collect(Collectors.joining("\n"));
      keep(section, List.of(), code.stripIndent().strip());
      return;
    }
    for (String piece : text.split("\n(?=\\s*[-*•] )")) {
      String line = oneLine(piece).replaceFirst(BULLET, "");
      if (hasNames(section)) {
        addEntry(section, line.replaceFirst("^\\*\\*(.*?)\\*\\*", "$1"));
      } else {
        keep(section, List.of(), line.replaceFirst("^I['’]m ", "I am "));
      }
    }
  }

  void add(Section section, List<String> names, String text) {
    List<String> bare =
        names.stream()
            .flatMap(
                name ->
                    Stream.of(oneLine(name).split("(?<=[^#`]),\\s+|(?<=`)(,| /| and|, and) (?=`)")))
            .map(name -> name.replace("`", "").strip())
            .map(name -> section == Section.KEY_MESSAGES ? message(name) : name.replace("#", ""))
            .filter(name -> !name.isEmpty())
            .distinct()
            .toList();
    if (!bare.isEmpty()) {
      keep(section, bare, oneLine(text));
    }
  }

  private void addEntry(Section section, String line) {
    Matcher quoted = QUOTED_NAMES.matcher(line);
    Matcher dash = DASH.matcher(line);
    int colon = line.indexOf(": ");
    if (quoted.matches()) {
      add(section, List.of(quoted.group(1)), quoted.group(2));
    } else if (dash.find()
        && (section == Section.KEY_MESSAGES || colon < 0 || colon > dash.start())) {
      add(section, List.of(line.substring(0, dash.start())), line.substring(dash.end()));
    } else if (colon > 0) {
      int end = section == Section.KEY_MESSAGES ? colon + 1 : colon;
      add(section, List.of(line.substring(0, end).replace("::", ":")), line.substring(colon + 2));
    } else if (!line.matches("(?i)(none|n/a)\\.?")) {
      add(section, List.of(line), "");
    }
  }

  /** {@code Foo>>#at: key put: value} gives {@code at:put:}; only the class side keeps a prefix. */
  private String message(String written) {
    String name = CLASS_SIDE.matcher(written).replaceFirst("");
    Matcher owner =
        Pattern.compile(
                "(?:" + Pattern.quote(className) + "|self|(?=class ?>>))( ?class)?(?: ?>> ?| )(.+)")
            .matcher(name);
    boolean owned = owner.matches();
    boolean classSide = !name.equals(written) || (owned && owner.group(1) != null);
    String pattern = (owned ? owner.group(2) : name).replaceFirst("^#", "");
    String keywords =
        KEYWORD.matcher(pattern).results().map(part -> part.group()).collect(Collectors.joining());
    boolean foreign = pattern.matches("\\p{L}.*>>.*");
    String selector =
        foreign
            ? pattern
            : keywords.isEmpty() ? pattern.replaceFirst("^(\\W+) \\w+$", "$1") : keywords;
    return classSide ? className + " class>>#" + selector : selector;
  }

  private void keep(Section section, List<String> names, String text) {
    Card.Item item = new Card.Item(section, names, text);
    if (!(names.isEmpty() && text.isEmpty())
        && (section == Section.EXAMPLE || !items.contains(item))) {
      items.add(item);
    }
  }

  private static String oneLine(String text) {
    return text.replaceAll("[\\s\\p{Z}]+", " ").strip();
  }

  Card build() {
    return new Card(
        String.join(" ", texts(Section.OPENING)),
        texts(Section.RESPONSIBILITY),
        entries(Section.COLLABORATORS),
        entries(Section.KEY_MESSAGES),
        String.join("\n", texts(Section.EXAMPLE)),
        entries(Section.REPRESENTATION),
        texts(Section.IMPLEMENTATION));
  }

  private List<String> texts(Section section) {
    return entries(section).stream().map(Card.Entry::text).toList();
  }

  private List<Card.Entry> entries(Section section) {
    return items.stream()
        .filter(item -> item.section() == section)
        .map(item -> new Card.Entry(item.names(), item.text()))
        .toList();
  }
}
