package crcbot.model;

import crcbot.card.Card;
import crcbot.card.CardRenderer;
import crcbot.card.CardValidator;
import crcbot.card.Vocabulary;
import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.codebase.WordLists;
import crcbot.triage.Section;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks the words outside backticks, which only a model could get wrong. */
final class ProseCheck {
  private static final Set<String> PROPER_NOUNS =
      new WordLists(ProseCheck.class, "words.txt").words("proper nouns");
  private static final Pattern LINK =
      Pattern.compile(
          "(?i)(?:\\b[a-z][a-z0-9+]{1,15}://|\\bwww\\.|\\bmailto:)[^\\s`'\"<>()\\[\\]]+");
  private static final Pattern BARE_ADDRESS =
      Pattern.compile(
          "(?<![\\w@.-])[\\w@.-]{1,200}\\.(?:com|org|net|io|dev|ai|app|xyz|example)\\b(?:/[^\\s`'\")]*)?");
  private static final Pattern MARKUP =
      Pattern.compile("<[a-zA-Z/!?]|]\\(|!\\[|\\{!|\\*\\*|(?<![\\w@])@[a-zA-Z]");
  private static final Pattern METHOD = Pattern.compile("\\w++(?: class)? ?>> ?#?\\w[\\w:]*");
  private static final Pattern SELECTOR =
      Pattern.compile("(?<![\\w#])#\\p{L}[\\w:]*|\\b(?:\\p{L}\\w*+:){2,}+");
  private static final Pattern WORD = Pattern.compile("([\\p{L}_][\\p{L}\\p{N}_]*+):?");
  private static final Pattern MIXED_CASE =
      Pattern.compile("\\p{Ll}\\d*\\p{Lu}|\\p{Lu}{2}\\p{Ll}{2}");

  /** "a Frobnicator that", but not "a Bezier curve" or "the Debug Adapter Protocol". */
  private static final Pattern CAPITALIZED_NOUN =
      Pattern.compile(
          "\\b(?:[Aa]n?|[Tt]he|[Mm]y|[Ee]ach|[Ee]very|to) (\\p{Lu}\\p{Ll}+)(?=$|[.,;]| (?:class|instance|object|that|which|to|for|and|of|in|with|when)\\b)");

  private final Codebase codebase;
  private final Vocabulary vocabulary;
  private final CardValidator validator;
  private final String ownText;
  private final String shownCode;
  private final String prefix;
  private final String shownInLowerCase;

  ProseCheck(Brief brief, CardValidator validator) {
    this.codebase = brief.codebase();
    this.vocabulary = new Vocabulary(codebase, brief.subject());
    this.validator = validator;
    this.ownText = brief.subject().file().text();
    this.shownCode = brief.text(BriefPart.Evidence.CODE);
    this.shownInLowerCase = brief.text(BriefPart.Evidence.values()).toLowerCase(Locale.ROOT);
    this.prefix = brief.subject().name().replaceFirst("(?<=.)\\p{Lu}\\p{Ll}.*", "");
  }

  List<String> faults(Card.Item item) {
    List<String> faults = new ArrayList<>();
    // An example comes from a test or a client, and so may an address in it.
    String unlinked =
        withoutLinks(
            item.text(),
            item.section() == Section.EXAMPLE ? ownText + "\n" + shownCode : ownText,
            faults);
    if (item.section() == Section.EXAMPLE) {
      return faults;
    }
    String prose = unlinked.replaceAll("\\\\[\\\\`]", " ").replaceAll("`[^`]*`", "``");
    Matcher markup = MARKUP.matcher(prose);
    if (markup.find()) {
      faults.add("write plain text, without markup or mentions such as " + markup.group());
    }
    for (Pattern code : List.of(METHOD, SELECTOR)) {
      code.matcher(prose).results().forEach(name -> faults.addAll(asCode(name.group())));
      prose = code.matcher(prose).replaceAll("``");
    }
    List<ClassInfo> nearby = new ArrayList<>();
    for (MatchResult word : WORD.matcher(CardRenderer.render(item)).results().toList()) {
      codebase.find(word.group(1)).ifPresent(nearby::add);
    }
    for (String word : wordsLikeNames(prose)) {
      if (!isKnown(word, nearby)) {
        faults.add(word + " does not exist in the codebase");
      }
    }
    return faults;
  }

  private Set<String> wordsLikeNames(String prose) {
    Set<String> words = new LinkedHashSet<>();
    for (MatchResult word : WORD.matcher(prose).results().toList()) {
      boolean isSelector = word.group().endsWith(":") && vocabulary.hasSelector(word.group());
      if (!isSelector && MIXED_CASE.matcher(word.group()).find()) {
        words.add(word.group(1));
      }
    }
    for (MatchResult noun : CAPITALIZED_NOUN.matcher(prose).results().toList()) {
      if (!shownInLowerCase.contains(noun.group(1).toLowerCase(Locale.ROOT))) {
        words.add(noun.group(1));
      }
    }
    return words;
  }

  private List<String> asCode(String name) {
    return validator.check(new Card.Item(Section.IMPLEMENTATION, List.of(), "`" + name + "`"));
  }

  private String withoutLinks(String text, String source, List<String> faults) {
    String rest = text;
    for (Pattern kind : List.of(LINK, BARE_ADDRESS)) {
      for (MatchResult match : kind.matcher(rest).results().toList()) {
        String link = match.group().replaceFirst("[.,;:!?]+$", "");
        if (!holds(source, link)) {
          faults.add("the class's source does not hold the link " + link);
        }
      }
      rest = kind.matcher(rest).replaceAll(" ");
    }
    return rest;
  }

  /** The whole link must match, since the start of a known address can be another site's. */
  private static boolean holds(String source, String link) {
    return Pattern.compile("(?<![\\w-])" + Pattern.quote(link) + "(?![\\w-]|\\.\\w)")
        .matcher(source)
        .find();
  }

  /** Whether the word is a name, the plural of one, or a product. */
  private boolean isKnown(String word, List<ClassInfo> nearby) {
    for (String ending : List.of("", "s", "es")) {
      if (word.endsWith(ending)
          && vocabulary.hasName(word.substring(0, word.length() - ending.length()), nearby)) {
        return true;
      }
    }
    return PROPER_NOUNS.contains(word) || isMentionedProduct(word);
  }

  /**
   * Whether the brief mentions the word, as it would a library's name. A word with the project's
   * prefix could be a deleted class in an old document, so the code itself must hold that one.
   */
  private boolean isMentionedProduct(String word) {
    if (word.startsWith(prefix)) {
      String uncommented = shownCode.replaceAll("\"[^\"]*+\"", "");
      return Pattern.compile(Pattern.quote(word) + "(?!\\p{Ll})").matcher(uncommented).find();
    }
    return shownInLowerCase.contains(word.toLowerCase(Locale.ROOT));
  }
}
