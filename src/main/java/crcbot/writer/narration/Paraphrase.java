package crcbot.writer.narration;

import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Selectors;
import crcbot.tonel.Method;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A selector read as an order: {@code loadBindingsFromChest} gives "load the bindings from the
 * chest". Unlike {@link SelectorPhrases}, it drops what it cannot tell, so it only suits an
 * outline.
 */
final class Paraphrase {
  private static final Set<String> PLACES = Set.of("to", "from", "into");
  private static final int MAX_LINKS = 2;

  private final List<String> keywords;
  private final List<Optional<Noun>> arguments;
  private final Predicate<Words> isMine;

  private Paraphrase(String selector, List<Optional<Noun>> arguments, Predicate<Words> isMine) {
    this.keywords = Selectors.keywords(selector);
    this.arguments = arguments;
    this.isMine = isMine;
  }

  /** What a method's own selector says that it does. */
  static Optional<String> ofMethod(Scene scene) {
    Method method = scene.method();
    List<Optional<Noun>> arguments =
        method.parameters().stream()
            .map(name -> Optional.ofNullable(scene.arguments().get(name)))
            .toList();
    return isOrder(method.selector(), scene)
        ? new Paraphrase(method.selector(), arguments, scene::hasVariable).text(!method.classSide())
        : Optional.empty();
  }

  static Optional<String> ofMessage(Send send, Scene scene) {
    boolean toSelf = send.receiver().isSelf();
    List<Optional<Noun>> arguments =
        send.arguments().stream().map(given -> Mentions.of(given, scene)).toList();
    return isOrder(send.selector(), scene)
            && !(send.arguments().size() == 1 && SelectorPhrases.isSwitch(send.argument(0)))
        ? new Paraphrase(send.selector(), arguments, name -> toSelf && scene.hasVariable(name))
            .text(toSelf && !scene.method().classSide())
        : Optional.empty();
  }

  /** {@code sortBlock:} and {@code recordCount} are spelled like orders, but are attributes. */
  private static boolean isOrder(String selector, Scene scene) {
    String keyword = Selectors.firstKeyword(selector);
    String verb = Words.of(keyword).withoutRank().first();
    if (!Lexicon.isVerb(verb)
        || verb.equals("get")
        || (Lexicon.isEmptyVerb(verb) && !verb.equals("set") && !verb.equals("initialize"))
        || SelectorPhrases.isAttribute(selector, scene)) {
      return false;
    }
    List<Method> implementors = scene.study().codebase().implementors(selector);
    boolean usedAsVerb =
        implementors.isEmpty()
            ? Lexicon.actsOnReceiver(verb)
            : !Lexicon.isMostlyNoun(verb) || implementors.stream().noneMatch(Bodies::hasReturn);
    return Lexicon.isOnlyVerb(verb) || (usedAsVerb && !SelectorPhrases.isAttribute(keyword, scene));
  }

  private Optional<String> text(boolean reflexive) {
    Words words = Words.of(keywords.get(0)).withoutRank();
    boolean particle = Lexicon.isParticle(words.from(1).first());
    String verb = words.upTo(particle ? 2 : 1).text();
    Words rest = words.from(particle ? 2 : 1);
    if (rest.isEmpty()) {
      return arguments.isEmpty()
          ? Optional.of(verb + " myself").filter(any -> reflexive && Lexicon.actsOnReceiver(verb))
          : argument(0)
              .filter(any -> Lexicon.takesAnyObject(verb))
              .map(object -> verb + " " + object + secondKeyword());
    }
    if (rest.size() == 1 && PLACES.contains(rest.first()) && !arguments.isEmpty()) {
      return argument(0)
          .filter(any -> reflexive && Lexicon.actsOnReceiver(verb))
          .map(place -> verb + " myself " + rest.first() + " " + place);
    }
    return objects(rest.last().equals("named") ? rest.upTo(rest.size() - 1) : rest, MAX_LINKS)
        .map(objects -> verb + " " + objects);
  }

  /** Nouns with prepositions between them. A closing preposition leads to the argument. */
  private Optional<String> objects(Words words, int links) {
    boolean all = words.first().equals("all");
    Words named = all ? words.from(1) : words;
    Words object = named.beforeFunctionWord();
    Words rest = named.from(object.size());
    if (!isThing(object) || (all && !object.isPlural())) {
      return Optional.empty();
    }
    String head = (all ? "all " : article(object)) + object.text();
    if (rest.isEmpty()) {
      return Optional.of(head + (links == MAX_LINKS ? secondKeyword() : ""));
    } else if (!Lexicon.isPreposition(rest.first()) || Lexicon.isParticle(rest.first())) {
      return Optional.empty();
    } else if (rest.size() == 1) {
      return arguments.isEmpty()
          ? Optional.empty()
          : Optional.of(head + linked(rest.first(), 0, object));
    }
    return links == 0
        ? Optional.empty()
        : objects(rest.from(1), links - 1).map(more -> head + " " + rest.first() + " " + more);
  }

  private static boolean isThing(Words words) {
    return words.isNoun() && words.last().length() > 1 && !words.first().endsWith("ly");
  }

  private String article(Words object) {
    if (isMine.test(object) && arguments.isEmpty()) {
      return "my ";
    } else if (object.first().equals("new")) {
      return object.isPlural() ? "" : "a ";
    }
    return "the ";
  }

  private String secondKeyword() {
    Words second = Words.of(keywords.size() > 1 ? keywords.get(1) : "");
    return second.size() == 1 && PLACES.contains(second.first())
        ? linked(second.first(), 1, Words.of(""))
        : "";
  }

  private String linked(String preposition, int index, Words before) {
    return argument(index)
        .filter(
            goal ->
                !preposition.equals("on")
                    && !Lexicon.isPlumbing(Words.of(goal).last())
                    && !goal.equals("the argument"))
        .filter(goal -> !Words.of(goal).last().equals(before.last()))
        .map(goal -> " " + preposition + " " + goal)
        .orElse("");
  }

  private Optional<String> argument(int index) {
    return arguments
        .get(index)
        .filter(noun -> !noun.isCode() && !noun.text().endsWith("block"))
        .map(Noun::text);
  }
}
