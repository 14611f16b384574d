package crcbot.writer.narration;

import crcbot.codebase.types.Field;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** A noun phrase, such as "my open segments". */
public record Noun(String text, boolean plural) {
  static final Noun ME = new Noun("me", false);

  private static final int MAX_LISTED = 3;

  // A record's generated equals and hashCode are slow to start.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Noun noun && text.equals(noun.text) && plural == noun.plural;
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  static Noun of(String text) {
    return new Noun(text, false);
  }

  static Noun the(Words words) {
    return new Noun("the " + words.text(), words.isPlural());
  }

  /** "my segments" where the name reads as English, and the name as code where it does not. */
  public static Noun ofField(Field field) {
    Words words = Words.of(field.name());
    return isSpeakable(field)
        ? new Noun("my " + words.text(), words.isPlural())
        : of(Grammar.code(field.name()));
  }

  /** "my width and height", or the first few as code. */
  static String listOf(Collection<Field> fields) {
    return fields.size() <= MAX_LISTED && fields.stream().allMatch(Noun::isSpeakable)
        ? "my " + Grammar.list(fields.stream().map(field -> Words.of(field.name()).text()).toList())
        : Grammar.some(
            Grammar.codes(fields.stream().map(Field::name).toList()), MAX_LISTED, "more");
  }

  /** Whether a variable's name can stand in a sentence as plain words. */
  public static boolean isSpeakable(Field field) {
    Words words = Words.of(field.name());
    return words.isNoun()
        && !field.shared()
        && !(words.size() > 1 && Lexicon.isVerb(words.first()) && words.isPlural());
  }

  /** Short enough to stand inside another phrase. */
  boolean isSimple() {
    return !text.replaceFirst("^each of ", "").contains(" of ")
        && !text.contains(",")
        && text.length() <= 40;
  }

  /** Such as "my model's name", which cannot be reworded as "my name" can. */
  boolean isPossessive() {
    return text.contains("'s ");
  }

  /** Whether it is code rather than words. */
  boolean isCode() {
    return text.startsWith("`");
  }

  /** "item" for "my items" and for "my cart's items". */
  String element() {
    String owned = isPossessive() ? text.substring(text.lastIndexOf("'s ") + 1) : text;
    return Words.of(owned).from(1).singular().text();
  }

  /** As the object of something that the class itself does. */
  String asObject() {
    return equals(ME) ? "myself" : text;
  }

  String is() {
    return equals(ME) ? "I am" : text + (plural ? " are" : " is");
  }

  /** This noun as the subject of a verb, given in its base form. */
  String does(String verb) {
    return equals(ME) ? "I " + verb : text + " " + (plural ? verb : Grammar.thirdPerson(verb));
  }
}
