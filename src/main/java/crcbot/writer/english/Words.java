package crcbot.writer.english;

import crcbot.codebase.Memo;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The words of an identifier, in lower case but for acronyms. */
public record Words(List<String> all) {
  /** At the start of a variable's name, a word such as WebSocket loses its first capital. */
  private static final Map<String, String> SPELLED = spellings();

  private static final Pattern WORD =
      Pattern.compile(
          "(?:"
              + String.join("|", SPELLED.keySet())
              + ")(?!\\p{Ll})|"
              + "\\p{Lu}{2,}s(?!\\p{Ll})|\\p{Lu}+(?!\\p{Ll})\\d*|\\p{Lu}?[\\p{Ll}\\p{Lo}]+\\d*|\\d+");
  private static final Pattern ADJECTIVE_ENDING =
      Pattern.compile(".{2,}(ed|able|ible|ive|ous|ful|less|ly|ing|ic|al|est)");
  private static final Pattern PRONOUNCEABLE =
      Pattern.compile(
          "\\p{Lu}{2,}s?|\\p{Ll}[aeiou]\\p{Ll}[aeoy]s?|(?=.*[aeiouy])(\\p{Lu}-)?[\\p{Ll}-]{4,}(?<=.{5})");
  private static final Pattern LETTER_BEFORE_WORD =
      Pattern.compile("\\b([b-w]) (?=tree|spline|test|value|map)");
  private static final Set<String> RANKS = Set.of("basic", "private", "priv", "internal", "do");
  private static final int LONGEST_NOUN = 4;
  private static final Memo<String, Words> SPLIT = new Memo<>();

  // A record's generated equals and hashCode are slow to start.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Words words && all.equals(words.all);
  }

  @Override
  public int hashCode() {
    return all.hashCode();
  }

  public static Words of(String identifier) {
    return SPLIT.get(identifier, Words::split);
  }

  private static Words split(String identifier) {
    List<String> words = new ArrayList<>();
    for (Matcher word = WORD.matcher(identifier); word.find(); ) {
      Collections.addAll(words, spell(word.group()).split(" "));
    }
    return new Words(List.copyOf(words));
  }

  private static String spell(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    if (SPELLED.containsKey(word)) {
      return SPELLED.get(word);
    } else if (Lexicon.ACRONYMS.contains(lower)) {
      return word.toUpperCase(Locale.ROOT);
    }
    boolean acronym = word.length() > 1 && Character.isUpperCase(word.charAt(1));
    return Lexicon.ABBREVIATIONS.getOrDefault(lower, acronym ? word : lower);
  }

  /** These words with "copy on write" as one, and "backend JS" as "JS backend". */
  public Words asSpoken() {
    String text = text();
    for (String compound : Lexicon.COMPOUNDS) {
      String spaced = of(compound).text();
      text = text.replaceFirst("\\b" + spaced + " ", spaced.replace(' ', '-') + " ");
    }
    text =
        LETTER_BEFORE_WORD
            .matcher(text)
            .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT) + "-");
    String order = isKnownAcronym(last()) || last().length() == 2 ? "$2 $1" : "$0";
    return new Words(
        List.of(text.replaceFirst("^(\\p{Ll}+) (?:for )?(\\p{Lu}{2,})$", order).split(" ")));
  }

  /** The role in a variable's name: {@code aNewPageOrNil} gives "new page". */
  public static Words ofVariable(String name) {
    Words words = of(name.replaceFirst("OrNil$", ""));
    return words.size() > 1 && Set.of("a", "an", "the", "some", "my").contains(words.first())
        ? words.from(1)
        : words;
  }

  public int size() {
    return all.size();
  }

  public boolean isEmpty() {
    return all.isEmpty();
  }

  public String first() {
    return all.isEmpty() ? "" : all.get(0);
  }

  public String last() {
    return all.isEmpty() ? "" : all.get(all.size() - 1);
  }

  public Words from(int index) {
    return new Words(all.subList(Math.max(0, Math.min(index, size())), size()));
  }

  public Words upTo(int index) {
    return new Words(all.subList(0, Math.max(0, Math.min(index, size()))));
  }

  /** "write page" for {@code basicWritePage}. */
  public Words withoutRank() {
    return RANKS.contains(first()) && Lexicon.isVerb(from(1).first()) ? from(1) : this;
  }

  /** The words before the first preposition or conjunction. */
  public Words beforeFunctionWord() {
    int end = 0;
    while (end < size() && !Lexicon.isFunctionWord(all.get(end))) {
      end++;
    }
    return upTo(end);
  }

  /** As in a class's name: "PageSize". */
  public String capitalized() {
    return all.stream().map(Grammar::capitalized).collect(Collectors.joining());
  }

  public String text() {
    return String.join(" ", all);
  }

  /** Whether "my ..." or "the ..." reads as English. In doubt it does not. */
  public boolean isNoun() {
    int of = all.indexOf("of");
    if (of > 0) {
      return size() <= LONGEST_NOUN + 1 && upTo(of).isNoun() && from(of + 1).isNoun();
    }
    if (isEmpty()
        || size() > LONGEST_NOUN
        || Lexicon.isOnlyVerb(first())
        || Lexicon.isOnlyVerb(last())
        || last().matches("exists|contains|satisfies|equals")
        || isAdjective(last())
        || Grammar.baseForm(first()).filter(Lexicon::isOnlyVerb).isPresent()) {
      return false;
    }
    return all.stream().allMatch(word -> !Lexicon.isFunctionWord(word) && isWord(word));
  }

  /** Whether it is a word or an acronym, and no abbreviation. */
  public static boolean isWord(String word) {
    String singular = word.endsWith("s") ? word.substring(0, word.length() - 1) : word;
    return Stream.of(word, singular)
            .anyMatch(
                form ->
                    Lexicon.ODD_NOUNS.contains(form)
                        || Lexicon.SHORT_WORDS.contains(form)
                        || Lexicon.SPELLINGS.contains(form)
                        || Lexicon.PROPER_NAMES.containsKey(form)
                        || Lexicon.UNCOUNTABLE.contains(form))
        || PRONOUNCEABLE.matcher(word).matches();
  }

  /** A noun that cannot also be read as an order, as "read version" can. */
  public boolean isOnlyNoun() {
    return isNoun() && !Lexicon.isVerb(first());
  }

  public static boolean isKnownAcronym(String word) {
    return Lexicon.ACRONYMS.contains(word.toLowerCase(Locale.ROOT));
  }

  public static boolean isAdjective(String word) {
    return Lexicon.ADJECTIVES.contains(word)
        || (ADJECTIVE_ENDING.matcher(word).matches() && !Lexicon.ODD_NOUNS.contains(word));
  }

  public boolean isPlural() {
    String head = all.contains("of") ? upTo(all.indexOf("of")).last() : last();
    return Lexicon.PLURALS.containsValue(head)
        || (head.endsWith("s")
            && !head.matches(".*(ss|us|is)")
            && !Lexicon.PLURALS.containsKey(head)
            && !Lexicon.UNCOUNTABLE.contains(head));
  }

  public Words plural() {
    String noun = last();
    if (isPlural()
        || Lexicon.UNCOUNTABLE.contains(noun)
        || (isKnownAcronym(noun) && Lexicon.format(noun).isPresent())
        || Lexicon.PROPER_NAMES.containsKey(noun)
        || all.contains("of")) {
      return this;
    }
    return endingIn(Lexicon.PLURALS.getOrDefault(noun, Grammar.withS(noun)));
  }

  public Words singular() {
    String noun = last();
    if (!isPlural() || all.contains("of")) {
      return this;
    }
    return endingIn(
        Lexicon.PLURALS.entrySet().stream()
            .filter(entry -> entry.getValue().equals(noun))
            .map(Map.Entry::getKey)
            .findFirst()
            .orElseGet(
                () ->
                    noun.endsWith("ies")
                        ? noun.replaceFirst("ies$", "y")
                        : noun.replaceFirst("(?<=ss|sh|ch|x)es$|s$", "")));
  }

  private Words endingIn(String noun) {
    List<String> words = new ArrayList<>(upTo(size() - 1).all);
    words.add(noun);
    return new Words(words);
  }

  /** With "a" or "an" where it takes one. */
  public String indefinite() {
    return isPlural()
            || Lexicon.UNCOUNTABLE.contains(last())
            || Lexicon.PROPER_NAMES.containsKey(last())
        ? text()
        : Grammar.withArticle(text());
  }

  private static Map<String, String> spellings() {
    Map<String, String> spellings = new TreeMap<>();
    for (String word : Lexicon.SPELLINGS) {
      spellings.put(word, word);
      spellings.put(Character.toLowerCase(word.charAt(0)) + word.substring(1), word);
    }
    return spellings;
  }
}
