package crcbot.writer.sections;

import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.Return;
import crcbot.smalltalk.Node.Variable;
import crcbot.smalltalk.Selectors;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.evidence.Message;
import crcbot.writer.narration.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The opening of a subclass: how it differs from its superclass. */
final class VariantOpening {
  private final Evidence evidence;
  private final Deeds deeds;
  private final Place place;
  private final String above;
  private final String kindOf;
  private final List<Method> own;

  VariantOpening(Evidence evidence, Deeds deeds) {
    this.evidence = evidence;
    this.deeds = deeds;
    this.place = new Place(evidence);
    this.above = Grammar.code(evidence.kin().superclass());
    this.kindOf = "am " + Grammar.withArticle(above);
    this.own =
        Stream.concat(evidence.kin().fulfilled().stream(), evidence.kin().overridden().stream())
            .toList();
  }

  Optional<String> byDeed() {
    return refusing()
        .or(this::calling)
        .or(this::inAuthorsWords)
        .or(() -> deeds.takeCentral().map(Deeds.Deed::its).map(this::doing));
  }

  Optional<String> byDetail() {
    return constants()
        .or(
            () ->
                evidence.isMostlyData()
                    ? new Identity(evidence, deeds).byState().or(this::holding)
                    : Optional.empty())
        .or(this::byOverrides);
  }

  String byAnything() {
    boolean mostlyNew = own.isEmpty() || 2 * own.size() < evidence.messages().size();
    List<String> overridden = own.stream().map(Method::selector).distinct().toList();
    if (evidence.state().isEmpty()
        && evidence.instanceMethods().size() > 1
        && evidence.subject().ownMethods().stream()
            .allMatch(method -> method.classSide() || Message.isConstant(method))) {
      return kindOf + " that gives fixed answers to " + Opening.topMessages(evidence);
    }
    return holding()
        .orElseGet(
            () ->
                kindOf
                    + (mostlyNew
                        ? " that answers " + Opening.topMessages(evidence)
                        : " with its own version of "
                            + Grammar.first(Grammar.selectors(overridden), 3)));
  }

  private Optional<String> refusing() {
    List<String> verbs =
        evidence.refused().stream()
            .map(selector -> Words.of(selector).first())
            .filter(Lexicon::isOnlyVerb)
            .distinct()
            .toList();
    return 3 * evidence.refused().size() > evidence.subject().ownMethods().size()
            && evidence.refused().size() >= 3
            && !verbs.isEmpty()
        ? Optional.of(
            kindOf
                + " that signals an error when asked to "
                + Grammar.list(verbs.subList(0, Math.min(3, verbs.size())), "or")
                + " something")
        : Optional.empty();
  }

  private Optional<String> calling() {
    return deeds.takeCalling().map(deed -> kindOf + " that " + deed.its() + place.forClient());
  }

  private String doing(String done) {
    return kindOf + " that " + done + place.forClientAfter(done);
  }

  private Optional<String> holding() {
    List<String> names =
        evidence.state().stream()
            .filter(holding -> !holding.field().shared())
            .map(holding -> Grammar.code(holding.field().name()))
            .toList();
    if (names.size() > 1 && 2 * deeds.unnamed().size() <= names.size()) {
      return Optional.of(kindOf + " that holds " + Grammar.some(names, 4, "more"));
    }
    return Optional.of(deeds.name(deeds.unnamed(), 4))
        .filter(held -> !held.isEmpty())
        .map(
            held ->
                kindOf
                    + " with "
                    + Deeds.indefinite(held)
                    + (held.size() == 1 && !held.get(0).isPlural() ? " of its own" : ""));
  }

  /** What the author says of the one action that the superclass leaves to its subclasses. */
  private Optional<String> inAuthorsWords() {
    List<Message> actions =
        evidence.messages().stream()
            .filter(
                message ->
                    evidence.kin().fulfilled().contains(message.method())
                        && Lexicon.isVerb(Words.of(message.selector()).first()))
            .toList();
    return actions.stream()
        .filter(
            message ->
                actions.size() == 1
                    && message.summary().source() == Summary.Source.AUTHOR
                    && !message.method().body().comment().isBlank())
        .map(message -> message.summary().text())
        .filter(
            text ->
                text.length() < 80
                    && !text.matches(".*(,| and | or |\\b(I|my|me|argument|receiver|given)\\b).*"))
        .findFirst()
        .flatMap(
            text -> {
              String verb = Words.of(text).first();
              return Lexicon.isVerb(verb) && !Lexicon.isVagueVerb(verb)
                  ? Optional.of(
                      kindOf
                          + " that "
                          + Grammar.thirdPerson(verb)
                          + text.substring(verb.length(), text.length() - 1))
                  : Optional.empty();
            });
  }

  /** "whose scanner class is `TonelScanner`": the class or text that an override answers. */
  private Optional<String> constants() {
    List<String> facts = new ArrayList<>();
    for (Method method : own) {
      Words words = Words.of(method.selector());
      if (method.parameters().isEmpty()
          && words.isNoun()
          && !words.isPlural()
          && !Lexicon.isVerb(words.first())
          && method.body().statements().size() == 1
          && method.body().statements().get(0) instanceof Return answer) {
        String source = method.sourceOf(answer.value());
        boolean telling =
            answer.value() instanceof Variable
                ? method.references().globals().contains(source) && words.last().equals("class")
                : answer.value() instanceof Literal && source.matches("#?'[\\w .-]{2,30}'|#\\w+");
        if (telling) {
          facts.add(words.text() + " is " + Grammar.code(source));
        }
      }
    }
    // In a class that does much more, a constant is only a detail.
    boolean defining = !facts.isEmpty() && evidence.subject().ownMethods().size() <= 8;
    return defining
        ? Optional.of(
            "am the "
                + above
                + " whose "
                + facts.stream().distinct().limit(2).collect(Collectors.joining(" and whose ")))
        : Optional.empty();
  }

  private Optional<String> byOverrides() {
    List<String> nouns =
        own.stream()
            .filter(method -> !method.classSide())
            .map(method -> Words.of(Selectors.firstKeyword(method.selector())).beforeFunctionWord())
            .filter(
                words ->
                    words.isNoun()
                        && words.size() >= 2
                        && !Set.of("next", "default", "new").contains(words.first())
                        && !Lexicon.isVerb(words.first()))
            .map(Words::text)
            .distinct()
            .toList();
    return nouns.size() < 2
        ? Optional.empty()
        : Optional.of(
            kindOf + " that supplies its own " + Grammar.first(nouns, 3) + place.forClient());
  }
}
