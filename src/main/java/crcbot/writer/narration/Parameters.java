package crcbot.writer.narration;

import crcbot.smalltalk.Selectors;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Names a method's arguments by their role. */
public final class Parameters {
  private static final Set<String> PLAIN_TYPES =
      Set.of("string", "symbol", "collection", "object", "number");

  private Parameters() {}

  /** From its name, else from its keyword; empty if both give only a type. */
  public static Optional<Words> role(Study study, Method method, int index) {
    String name = method.parameters().get(index);
    Words named = Words.ofVariable(name.replaceFirst("^(anA|a)nother(?=\\p{Lu})", "other"));
    String className = name.replaceFirst("^an?(?=\\p{Lu})", "");
    if (!className.equals(name)
        && named.size() > 1
        && (study.codebase().find(className).isPresent()
            || named.first().length() <= 2
            || !named.upTo(1).isNoun()
            || named.first().equals(Words.of(method.className()).first()))) {
      // The debugger names an argument after the class it saw; only the last word is sure.
      named = named.from(named.size() - 1);
    }
    named = named.all().contains("or") ? Words.of("") : withoutType(named.beforeFunctionWord());
    // Unless the keyword says it too, x is no coordinate but just a short name.
    named = name.length() == 1 ? Words.of("") : named;
    Optional<Words> keyword =
        Selectors.isBinary(method.selector())
            ? Optional.empty()
            : ofKeyword(Words.of(Selectors.keywords(method.selector()).get(index)), index);
    // Senders see the keyword, so it is kept up to date; a name that disagrees may be a leftover.
    String last = named.last();
    if (last.equals("block")) {
      keyword =
          keyword.filter(
              words ->
                  Set.of("block", "action", "condition", "filter", "callback")
                      .contains(words.last()));
    } else if (Set.of("integer", "number").contains(last)) {
      keyword =
          keyword.map(words -> words.isPlural() ? Words.of("number of " + words.text()) : words);
    }
    return isTelling(named)
            && keyword.filter(words -> method.classSide() && !words.last().equals(last)).isEmpty()
        ? Optional.of(named)
        : keyword;
  }

  /** Whether some selector of the project has these words too, as a typing slip would not. */
  static boolean isAttested(Words role, Study study) {
    String last = role.last().toLowerCase(Locale.ROOT);
    String joined = role.first().toLowerCase(Locale.ROOT) + role.from(1).capitalized();
    return Stream.of(last, last + ":", joined, joined + ":", Words.of(last).plural().text())
        .anyMatch(
            selector ->
                !study.codebase().senders(selector).isEmpty()
                    || !study.codebase().implementors(selector).isEmpty());
  }

  /** "path string" is a path. */
  private static Words withoutType(Words words) {
    return words.size() > 1
            && Set.of("string", "symbol", "integer", "object").contains(words.last())
        ? words.upTo(words.size() - 1)
        : words;
  }

  private static Optional<Words> ofKeyword(Words keyword, int index) {
    if (keyword.last().equals("named")) {
      return Optional.of(Words.of("name"));
    }
    if (keyword.all().contains("of") && keyword.isOnlyNoun()) {
      return Optional.of(keyword);
    }
    int start = keyword.size();
    while (start > 0 && !Lexicon.isFunctionWord(keyword.all().get(start - 1))) {
      start--;
    }
    // What validateType: is given is the value, whose type it looks at.
    if (start == 0 && Lexicon.examines(keyword.first())) {
      return Optional.empty();
    }
    Words tail =
        keyword.from(
            start == 0
                    && index == 0
                    && (Lexicon.isVerb(keyword.first()) || keyword.first().equals("new"))
                ? 1
                : start);
    return isTelling(tail) && !Lexicon.isVerb(tail.first()) && !keyword.all().contains("not")
        ? Optional.of(tail)
        : Optional.empty();
  }

  private static boolean isTelling(Words words) {
    return words.isNoun()
        && words.size() <= 3
        && !(Lexicon.isVagueNoun(words.singular().last())
            && (words.size() == 1 || words.last().equals("collection")));
  }

  static Noun noun(Study study, Method method, int index) {
    String own = text(study, method, index);
    boolean ambiguous =
        IntStream.range(0, method.parameters().size())
            .anyMatch(other -> other != index && text(study, method, other).equals(own));
    if (!own.isEmpty() && !ambiguous) {
      return new Noun("the " + own, Words.of(own).isPlural());
    }
    Words name = Words.ofVariable(method.parameters().get(index));
    if (method.parameters().size() > 1
        && !isShared(name, method)
        && name.size() == 1
        && PLAIN_TYPES.contains(name.text())) {
      return Noun.the(name);
    }
    return Noun.of(
        method.parameters().size() == 1
            ? "the argument"
            : Grammar.code(method.parameters().get(index)));
  }

  /**
   * In {@code marginOf:} and {@code margin:}, a query's first keyword is not about its argument.
   */
  private static boolean namesTheAnswer(Method method, int index) {
    return index == 0
        && Results.isQuery(method)
        && Words.of(Selectors.firstKeyword(method.selector())).from(1).all().stream()
            .noneMatch(word -> Lexicon.isPreposition(word) || word.equals("named"));
  }

  private static boolean isShared(Words name, Method method) {
    return method.parameters().stream()
            .filter(other -> Words.of(other).all().contains(name.last()))
            .count()
        > 1;
  }

  private static String text(Study study, Method method, int index) {
    Words named = Words.ofVariable(method.parameters().get(index));
    if (named.last().equals("block") || named.last().equals("closure")) {
      return named.isNoun() && named.size() == 2 && !named.last().equals("closure")
          ? named.text()
          : "block";
    }
    return role(study, method, index)
        .filter(role -> named.all().containsAll(role.all()) || !namesTheAnswer(method, index))
        .map(Words::text)
        .orElse(
            named.size() == 1 && Set.of("key", "value", "element", "item").contains(named.last())
                ? named.text()
                : "");
  }
}
