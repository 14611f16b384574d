package crcbot.card;

import crcbot.triage.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
    Stream.of(opening)
        .filter(text -> !text.isEmpty())
        .forEach(text -> items.add(new Item(Section.OPENING, List.of(), text)));
    responsibilities.forEach(text -> items.add(new Item(Section.RESPONSIBILITY, List.of(), text)));
    collaborators.forEach(
        entry -> items.add(new Item(Section.COLLABORATORS, entry.names(), entry.text())));
    keyMessages.forEach(
        entry -> items.add(new Item(Section.KEY_MESSAGES, entry.names(), entry.text())));
    Stream.of(example)
        .filter(text -> !text.isEmpty())
        .forEach(text -> items.add(new Item(Section.EXAMPLE, List.of(), text)));
    variables.forEach(
        entry -> items.add(new Item(Section.REPRESENTATION, entry.names(), entry.text())));
    implementationPoints.forEach(
        text -> items.add(new Item(Section.IMPLEMENTATION, List.of(), text)));
    return items;
  }

  /** This card with only the items that pass. */
  public Card keeping(Predicate<Item> test) {
    Map<Section, List<Item>> kept =
        items().stream().filter(test).collect(Collectors.groupingBy(Item::section));
    Function<Section, List<String>> texts =
        section -> kept.getOrDefault(section, List.of()).stream().map(Item::text).toList();
    Function<Section, List<Entry>> entries =
        section ->
            kept.getOrDefault(section, List.of()).stream()
                .map(item -> new Entry(item.names(), item.text()))
                .toList();
    return new Card(
        String.join("", texts.apply(Section.OPENING)),
        texts.apply(Section.RESPONSIBILITY),
        entries.apply(Section.COLLABORATORS),
        entries.apply(Section.KEY_MESSAGES),
        String.join("", texts.apply(Section.EXAMPLE)),
        entries.apply(Section.REPRESENTATION),
        texts.apply(Section.IMPLEMENTATION));
  }
}
