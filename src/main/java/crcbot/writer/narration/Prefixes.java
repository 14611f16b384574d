package crcbot.writer.narration;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.codebase.Memo;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Spelling;
import crcbot.writer.english.Words;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells the words that only mark a class as its project's from those that name it. */
final class Prefixes {
  private static final Pattern FIRST_INITIALS = Pattern.compile("\\p{L}{1,2}|[^aeiouy]{3,4}");

  /**
   * After the first prefix, one letter is part of the name, as in B-tree, unless it marks a trait.
   */
  private static final Pattern LATER_INITIALS =
      Pattern.compile("t|\\p{Lu}{2}\\d?|\\p{L}\\d|[b-df-hj-np-tv-xz]{2,3}");

  private static final int MANY_CLASSES = 6;

  private final Codebase codebase;
  private final Memo<String, Long> counts = new Memo<>();
  private final Memo<String, Words> nouns = new Memo<>();

  Prefixes(Codebase codebase) {
    this.codebase = codebase;
  }

  Words nounOf(String className) {
    return nouns.get(className, this::strip);
  }

  private Words strip(String className) {
    String name = className.replaceFirst("_?V\\d+$", "");
    Words words = Words.of(name);
    // In RSSVGPath, the prefix and an acronym run together.
    if (words.first().matches("\\p{Lu}{5,}")
        && !Words.isKnownAcronym(words.first())
        && words.size() > 1) {
      String run = words.first();
      int start =
          IntStream.range(2, run.length() - 2)
              .filter(at -> Words.isKnownAcronym(run.substring(at)))
              .findFirst()
              .orElse(count(run.substring(0, 2)) >= MANY_CLASSES ? run.length() : 0);
      if (start > 0) {
        return nounOf(className.substring(className.indexOf(run) + start));
      }
    }
    List<String> owner =
        codebase
            .find(className)
            .map(found -> Words.of(found.packageName().replaceAll("\\d|-.*", "")).all())
            .orElse(List.of());
    String project = owner.isEmpty() ? "" : owner.get(0);
    if (words.all().equals(owner)) {
      return words;
    }
    // A project of several words, as in GeoShopCart, goes as a whole, unless one word would be
    // left.
    if (owner.size() > 1
        && words.size() > owner.size() + 1
        && words.upTo(owner.size()).all().equals(owner)
        && !words.from(owner.size()).text().matches("\\d.*")) {
      return words.from(owner.size());
    }
    int end = 0;
    for (boolean first = true; words.size() > 1; first = false) {
      String word = words.first();
      int start = name.toLowerCase(Locale.ROOT).indexOf(word.toLowerCase(Locale.ROOT), end);
      end = start + word.length();
      // What is left of DAPClient would be any client.
      boolean qualifies =
          words.size() == 2
              && word.matches("\\p{Lu}{3,4}")
              && Set.of("client", "server", "request", "response", "message")
                  .contains(words.last());
      if (qualifies
          || start < 0
          || (Words.isKnownAcronym(word) && !word.equals(project))
          || !(word.replaceAll("\\d", "").equalsIgnoreCase(project)
              || isMark(className, words, first, project, name.substring(0, end)))) {
        break;
      }
      words = words.from(1);
    }
    return words;
  }

  private boolean isMark(
      String className, Words words, boolean first, String project, String spelled) {
    String word = words.first();
    if (words.text().startsWith("in memory")
        || words.text().matches("\\w+\\d bit.*")
        || (!first && spelled.matches(".*\\d\\d\\p{L}+"))) {
      // These belong to the name, as does what follows a version.
      return false;
    } else if (word.matches("\\p{Lu}{2,}T")
        && !Words.isKnownAcronym(word)
        && codebase.find(className).filter(ClassInfo::isTrait).isPresent()) {
      // A prefix and the mark of a trait run together.
      return true;
    } else if ((first ? FIRST_INITIALS : LATER_INITIALS).matcher(word).matches()
        || (word.length() == 1 && count(spelled) >= 10 * MANY_CLASSES)) {
      return true;
    } else if (codebase.find(spelled).isPresent()) {
      // A TonelWriterMethod belongs to the TonelWriter; it is no "writer method".
      return first
          ? word.matches(".*\\d\\d") && count(spelled) >= MANY_CLASSES
          : words.size() > 2 && word.endsWith("er");
    }
    word = word.replaceFirst("(?<=\\p{L}{3})\\d+$", "");
    boolean clipped =
        word.length() > 1
            && word.length() <= 4
            && (!(Words.isWord(word) || (word.length() == 4 && Spelling.isCorrect(word)))
                || (first && project.startsWith(word))
                || (!first && word.length() <= 3 && count(spelled) >= 10 * MANY_CLASSES));
    return clipped
        && !Lexicon.isVerb(word)
        && (first || !Lexicon.isFunctionWord(word))
        && (first || !Grammar.isProperName(word))
        && count(spelled) >= MANY_CLASSES;
  }

  private long count(String prefix) {
    return counts.get(
        prefix,
        key ->
            codebase.classes().stream()
                .filter(
                    each ->
                        each.name().length() > key.length()
                            && each.name().startsWith(key)
                            && Character.isUpperCase(each.name().charAt(key.length())))
                .count());
  }
}
