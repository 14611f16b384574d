package crcbot.card;

import crcbot.triage.ClassComment;
import crcbot.triage.Section;
import crcbot.triage.WordCount;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Adds a card to what a person wrote. Their text stays first and whole, and is not repeated. */
public final class Merger {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_]+");
  private static final Pattern FIRST_PERSON = Pattern.compile("(?m)^\\W*I(\\s|['’]m)");
  private static final Set<String> FILLER =
      Set.of(
          "the",
          "and",
          "that",
          "which",
          "with",
          "for",
          "from",
          "its",
          "each",
          "into",
          "them",
          "their",
          "class",
          "represent",
          "provide",
          "also",
          "can",
          "are",
          "hold",
          "keep");
  private static final double ALREADY_SAID = 0.6;

  private Merger() {}

  /** Merging the same card into the result changes nothing. */
  public static String merge(String personsText, Card card) {
    String written = personsText.strip();
    if (written.isEmpty()) {
      return CardRenderer.render(card);
    }
    String ownWords = ClassComment.of(written).ownWords();
    Set<Section> present = Section.presentIn(ownWords);
    Set<String> words = stems(ownWords);
    String added =
        CardRenderer.render(card.keeping(item -> isNew(item, written, ownWords, present, words)));
    return added.isEmpty() ? written : written + "\n\n" + added;
  }

  /** An opening is added only to a few words; any other item, if its section and sense are new. */
  private static boolean isNew(
      Card.Item item, String written, String ownWords, Set<Section> present, Set<String> words) {
    return switch (item.section()) {
      case OPENING ->
          !FIRST_PERSON.matcher(ownWords).find()
              && present.size() <= 1
              && WordCount.of(ownWords) < 8
              && !isSaid(item, words);
      case EXAMPLE ->
          !present.contains(Section.EXAMPLE)
              && !written.contains("```")
              && !written.contains("[[[");
      case RESPONSIBILITY, IMPLEMENTATION ->
          !present.contains(item.section()) && !isSaid(item, words);
      case COLLABORATORS, KEY_MESSAGES, REPRESENTATION ->
          !present.contains(item.section())
              && !item.names().stream().allMatch(name -> isDescribed(item, name, ownWords, words));
    };
  }

  /** A name counts as described where it is written as code, or with the same words around it. */
  private static boolean isDescribed(
      Card.Item item, String name, String written, Set<String> words) {
    String bare = Card.Entry.selectorOf(name);
    boolean distinctive = !bare.equals(bare.toLowerCase(Locale.ROOT)) || bare.endsWith(":");
    String before = distinctive ? "(?<![\\w])" : "(?m)(?:[`#]|^[\\s*-]*)";
    return Pattern.compile(before + Pattern.quote(bare) + "(?!\\w)").matcher(written).find()
        && (item.section() != Section.COLLABORATORS
            || WordCount.of(written) >= 8
            || isSaid(item, words));
  }

  private static boolean isSaid(Card.Item item, Set<String> words) {
    Set<String> own = stems(item.text());
    return own.stream().filter(words::contains).count() >= ALREADY_SAID * own.size();
  }

  private static Set<String> stems(String text) {
    return WORD.matcher(text.toLowerCase(Locale.ROOT))
        .results()
        .map(word -> word.group())
        .filter(word -> word.length() > 2 && !FILLER.contains(word))
        .map(word -> word.replaceFirst("(?<=...)(ing|ed|es|s|e)$", ""))
        .collect(Collectors.toSet());
  }
}
