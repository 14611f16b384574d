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
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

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
  private final String shown;
  private final String shownInLowerCase;

  /** {@code shown} is all that the model was told of the repository. */
  ProseCheck(Codebase codebase, ClassInfo subject, CardValidator validator, String shown) {
    this.codebase = codebase;
    this.vocabulary = new Vocabulary(codebase, subject);
    this.validator = validator;
    this.ownText = subject.file().text();
    this.shown = shown;
    this.shownInLowerCase = shown.toLowerCase(Locale.ROOT);
  }

  List<String> faults(Card.Item item) {
    List<String> faults = new ArrayList<>();
    // An example comes from a test or a client, and so may an address in it.
    String unlinked =
        withoutLinks(
            item.text(),
            item.section() == Section.EXAMPLE ? ownText + "\n" + shown : ownText,
            faults);
    if (item.section() == Section.EXAMPLE) {
      return faults;
    }
    String prose = unlinked.replaceAll("`[^`]*`", "``");
    Matcher markup = MARKUP.matcher(prose);
    if (markup.find()) {
      faults.add("write plain text, without markup or mentions such as " + markup.group());
    }
    for (Pattern code : List.of(METHOD, SELECTOR)) {
      code.matcher(prose).results().forEach(name -> faults.addAll(asCode(name.group())));
      prose = code.matcher(prose).replaceAll("``");
    }
    List<ClassInfo> nearby =
        WORD.matcher(CardRenderer.render(item))
            .results()
            .flatMap(word -> codebase.find(word.group(1)).stream())
            .toList();
    Stream.concat(
            WORD.matcher(prose)
                .results()
                .filter(word -> MIXED_CASE.matcher(word.group()).find())
                .filter(
                    word -> !word.group().endsWith(":") || !vocabulary.hasSelector(word.group()))
                .map(word -> word.group(1)),
            CAPITALIZED_NOUN
                .matcher(prose)
                .results()
                .map(noun -> noun.group(1))
                .filter(noun -> !shownInLowerCase.contains(noun.toLowerCase(Locale.ROOT))))
        .filter(word -> !isKnown(word, nearby))
        .distinct()
        .forEach(word -> faults.add(word + " does not exist in the codebase"));
    return faults;
  }

  private List<String> asCode(String name) {
    return validator.check(new Card.Item(Section.IMPLEMENTATION, List.of(), "`" + name + "`"));
  }

  private String withoutLinks(String text, String source, List<String> faults) {
    String rest = text;
    for (Pattern kind : List.of(LINK, BARE_ADDRESS)) {
      kind.matcher(rest)
          .results()
          .map(link -> link.group().replaceFirst("[.,;:!?]+$", ""))
          .filter(link -> !holds(source, link))
          .forEach(link -> faults.add("the class's source does not hold the link " + link));
      rest = kind.matcher(rest).replaceAll(" ");
    }
    return rest;
  }

  /** Whole, since the start of a known address can be another site's. */
  private static boolean holds(String source, String link) {
    return Pattern.compile("(?<![\\w-])" + Pattern.quote(link) + "(?![\\w-]|\\.\\w)")
        .matcher(source)
        .find();
  }

  /** A name, its plural, a well-known product, or a word of a class's or package's name. */
  private boolean isKnown(String word, List<ClassInfo> nearby) {
    return PROPER_NOUNS.contains(word)
        || Stream.of(word, word.replaceFirst("(?<=.)s$", ""), word.replaceFirst("(?<=.)es$", ""))
            .anyMatch(name -> vocabulary.hasName(name, nearby))
        || isPartOfAName(word);
  }

  private boolean isPartOfAName(String word) {
    Pattern part = Pattern.compile(Pattern.quote(word) + "(?!\\p{Ll})");
    return Character.isUpperCase(word.charAt(0))
        && codebase.classes().stream()
            .anyMatch(
                each ->
                    part.matcher(each.packageName()).find()
                        || (part.matcher(each.name()).find() && shown.contains(each.name())));
  }
}
