package crcbot.card;

import crcbot.triage.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * A CRC card. Its texts are Microdown, one line each, with names in backticks.
 *
 * @param opening one sentence that starts with "I "
 * @param example Smalltalk statements, or empty
 */
public record Card(
    String opening,
    List<String> responsibilities,
    List<Entry> collaborators,
    List<Entry> keyMessages,
    String example,
    List<Entry> variables,
    List<String> implementationPoints) {

  /**
   * Bare names, without backticks or {@code #}, and what is true of each. A class-side message is
   * named {@code Foo class>>#bar}.
   */
  public record Entry(List<String> names, String text) {
    public Entry {
      names = List.copyOf(names);
    }

    public Entry(String name, String text) {
      this(List.of(name), text);
    }

    /** The selector in the name of a key message. */
    public static String selectorOf(String name) {
      int mark = name.indexOf(">>#");
      return mark <= 0 ? name : name.substring(mark + ">>#".length());
    }
  }

  public Card {
    responsibilities = List.copyOf(responsibilities);
    collaborators = List.copyOf(collaborators);
    keyMessages = List.copyOf(keyMessages);
    variables = List.copyOf(variables);
    implementationPoints = List.copyOf(implementationPoints);
  }

  /** A line of a card: a sentence, an entry, or the whole example. A sentence has no names. */
  public record Item(Section section, List<String> names, String text) {}

  /** All that the card says, in order. */
  public List<Item> items() {
    List<Item> items = new ArrayList<>();
    addTexts(items, Section.OPENING, opening.isEmpty() ? List.of() : List.of(opening));
    addTexts(items, Section.RESPONSIBILITY, responsibilities);
    addEntries(items, Section.COLLABORATORS, collaborators);
    addEntries(items, Section.KEY_MESSAGES, keyMessages);
    addTexts(items, Section.EXAMPLE, example.isEmpty() ? List.of() : List.of(example));
    addEntries(items, Section.REPRESENTATION, variables);
    addTexts(items, Section.IMPLEMENTATION, implementationPoints);
    return items;
  }

  private static void addTexts(List<Item> items, Section section, List<String> texts) {
    texts.forEach(text -> items.add(new Item(section, List.of(), text)));
  }

  private static void addEntries(List<Item> items, Section section, List<Entry> entries) {
    entries.forEach(entry -> items.add(new Item(section, entry.names(), entry.text())));
  }

  /** This card with only the items that pass. */
  public Card keeping(Predicate<Item> test) {
    List<Item> kept = items().stream().filter(test).toList();
    return new Card(
        String.join("", texts(kept, Section.OPENING)),
        texts(kept, Section.RESPONSIBILITY),
        entries(kept, Section.COLLABORATORS),
        entries(kept, Section.KEY_MESSAGES),
        String.join("", texts(kept, Section.EXAMPLE)),
        entries(kept, Section.REPRESENTATION),
        texts(kept, Section.IMPLEMENTATION));
  }

  private static List<String> texts(List<Item> items, Section section) {
    return entries(items, section).stream().map(Entry::text).toList();
  }

  private static List<Entry> entries(List<Item> items, Section section) {
    return items.stream()
        .filter(item -> item.section() == section)
        .map(item -> new Entry(item.names(), item.text()))
        .toList();
  }
}
