package crcbot.writer;

import crcbot.card.Card;
import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.settings.Settings;
import java.util.List;

/** Writes a card from the index alone, with no key and no network. */
public final class StaticWriter implements CardWriter {
  public StaticWriter(Codebase codebase, Settings settings) {}

  @Override
  public Draft write(ClassInfo subject, String personsText) {
    List<Card.Entry> messages =
        subject.ownMethods().stream()
            .filter(method -> !method.classSide())
            .limit(5)
            .map(method -> new Card.Entry(method.selector(), ""))
            .toList();
    List<Card.Entry> variables =
        subject.variableNames().stream().map(name -> new Card.Entry(name, "")).toList();
    String opening =
        subject.superclassName().isEmpty()
            ? "I stand outside the class hierarchy."
            : "I am a kind of `" + subject.superclassName() + "`.";
    return new Draft(
        new Card(opening, List.of(), List.of(), messages, "", variables, List.of()), Author.STATIC);
  }
}
