package crcbot.tonel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The definition at the top of a Tonel file.
 *
 * @param start the offset of its keyword
 */
public record Header(DefinitionKind kind, Ston.Mapping map, int start) {
  static final String MISPLACED_KEY = "comment";

  public String name() {
    return map.text("name");
  }

  /** Empty for a trait or a root class. */
  public String superclass() {
    String superclass = map.text("superclass");
    return superclass.equals("nil") ? "" : superclass;
  }

  /** The package and, after a dash, the tag; empty if the file has none. */
  public String category() {
    return map.text("category");
  }

  public String traitComposition() {
    String traits = map.text("traits");
    return traits.isEmpty() ? map.text("traitComposition") : traits;
  }

  public List<Slot> instanceVariables() {
    return slots("instVars");
  }

  public List<Slot> classInstanceVariables() {
    return slots("classInstVars");
  }

  public List<Slot> classVariables() {
    return slots("classVars");
  }

  /** The names of its instance, class-instance and class variables. */
  public List<String> variableNames() {
    List<Slot> slots = new ArrayList<>(instanceVariables());
    slots.addAll(classInstanceVariables());
    slots.addAll(classVariables());
    List<String> names = new ArrayList<>(slots.size());
    for (Slot slot : slots) {
      names.add(slot.name());
    }
    return List.copyOf(names);
  }

  public List<String> pools() {
    return map.texts("pools");
  }

  /** The text under a {@code #comment} key, which Pharo ignores. */
  public Optional<String> misplacedComment() {
    List<String> texts = new ArrayList<>();
    for (Ston.Association entry : map.entries()) {
      if (isMisplaced(entry)) {
        texts.add(Lines.normalize(((Ston.Text) entry.value()).value()));
      }
    }
    return texts.isEmpty() ? Optional.empty() : Optional.of(String.join("\n\n", texts).strip());
  }

  static boolean isMisplaced(Ston.Association entry) {
    return entry.key().equals(MISPLACED_KEY) && entry.value() instanceof Ston.Text;
  }

  private List<Slot> slots(String key) {
    List<Slot> slots = new ArrayList<>();
    for (String declaration : map.texts(key)) {
      Slot slot = Slot.parse(declaration);
      if (!slot.name().isBlank()) {
        slots.add(slot);
      }
    }
    return slots;
  }
}
