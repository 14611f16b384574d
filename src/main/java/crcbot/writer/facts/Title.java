package crcbot.writer.facts;

import crcbot.codebase.ClassInfo;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Readings;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Kin;
import crcbot.writer.narration.Study;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A class's name taken apart: in {@code ShopGiftCardScanner}, a scanner of gift cards.
 *
 * @param noun all its words, without prefixes
 * @param head the word for what kind of thing it is
 * @param topic the other words
 * @param inherited whether the head is an ancestor's, and so is not in the name
 */
public record Title(Words noun, String head, Words topic, boolean inherited) {
  private static final Set<String> RANKS = Set.of("abstract", "base", "basic");

  /** The reading by its own last word, then those by its ancestors' where they differ. */
  public static List<Title> readingsOf(ClassInfo subject, Study study) {
    Words noun = spoken(subject.name(), study);
    noun =
        subject.isTrait() && noun.first().equals("with") && noun.size() > 1 ? noun.from(1) : noun;
    Map<String, Title> byHead = new LinkedHashMap<>();
    List<String> above =
        study.hierarchy().ancestorNames(subject).stream()
            .filter(name -> !Kin.isBland(name))
            .map(name -> headOf(spoken(name, study)))
            .toList();
    String own = headOf(noun);
    // In ResultKilled and BackendForJS, the words after the superclass's tell the variant.
    boolean trails =
        !above.isEmpty()
            && noun.all().contains(above.get(0))
            && (Words.isAdjective(own) || !own.equals(own.toLowerCase(Locale.ROOT)));
    for (String head :
        Stream.concat(Stream.of(own).filter(any -> !trails), above.stream()).toList()) {
      Words topic = without(noun, Words.of(head).all());
      byHead.putIfAbsent(head, new Title(noun, head, topic, topic.equals(noun)));
    }
    return List.copyOf(byHead.values());
  }

  /** The topic without a word that only doubles the head, as in "parse error exception". */
  Words plainTopic() {
    return Set.of("error", "exception", "warning").contains(topic.last())
        ? topic.upTo(topic.size() - 1)
        : topic;
  }

  /** Whether its own last word names one who does something, as "printer" does. */
  boolean isAgent() {
    return !inherited && Lexicon.verbOfAgent(head).isPresent();
  }

  /** A class's name without prefixes, and without words that only rank it among its relatives. */
  static Words spoken(String className, Study study) {
    // Spelled out, a name such as CmdCommand ends in one word twice.
    Words spelled = study.nounOf(className);
    Words all =
        spelled.upTo(spelled.size() - 1).last().equals(spelled.last())
                && !className.endsWith(Grammar.capitalized(spelled.last()).repeat(2))
            ? spelled.upTo(spelled.size() - 1)
            : spelled;
    // The "new" in NewAbstractShape marks a reworked hierarchy.
    all = all.upTo(2).text().equals("new abstract") ? all.from(1) : all;
    Words plain =
        without(
            all.size() > 1 && Set.of("new", "old").contains(all.last())
                ? all.upTo(all.size() - 1)
                : all,
            List.of("abstract"));
    String rank = plain.first().equals("base") ? "base" : plain.upTo(plain.size() - 1).last();
    plain =
        RANKS.contains(rank)
                && !study
                    .codebase()
                    .find(className)
                    .map(study.hierarchy()::subclasses)
                    .orElse(List.of())
                    .isEmpty()
            ? without(plain, List.of(rank))
            : plain;
    return plain.isEmpty() ? all : plain;
  }

  private static String headOf(Words noun) {
    for (int size = 3; size > 1; size--) {
      String ending = noun.from(noun.size() - size).text();
      if (Lexicon.isCompoundHead(ending)) {
        return ending;
      }
    }
    return noun.last();
  }

  /** Takes out the last occurrence of each of these words. */
  static Words without(Words words, List<String> unwanted) {
    List<String> left = new ArrayList<>(words.all());
    for (String word : unwanted) {
      int at = left.lastIndexOf(word);
      if (at >= 0) {
        left.remove(at);
      }
    }
    return new Words(left);
  }

  /** The name, if it takes an article: an adapter called Redis is no "Redis". */
  Optional<String> one() {
    return Readings.asNoun(noun)
        .filter(
            any ->
                !noun.isPlural()
                    && !noun.indefinite().equals(noun.text())
                    && !Grammar.isProperName(noun.last())
                    && !noun.last().matches(".*\\p{Ll}\\p{Lu}.*"));
  }
}
