package crcbot.writer.facts;

import crcbot.codebase.ClassInfo;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Readings;
import crcbot.writer.english.Words;
import crcbot.writer.narration.Bodies;
import crcbot.writer.narration.Study;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What a class's name says, in the readings that make good English. */
final class NameFacts {
  private final Title title;
  private final ClassInfo subject;
  private final Study study;
  private final Words noun;
  private final Words topic;

  NameFacts(Title title, ClassInfo subject, Study study) {
    this.title = title;
    this.subject = subject;
    this.study = study;
    this.noun = title.noun();
    this.topic = title.plainTopic();
  }

  Optional<String> get(String name) {
    return switch (name) {
      case "noun" -> Readings.asNoun(noun);
      case "one" -> title.one().map(this::qualified);
      case "thing" ->
          title
              .one()
              .filter(any -> !title.isAgent() && !Lexicon.isHelper(noun.last()))
              .map(this::qualified);
      case "head" ->
          Optional.of(title.head()).filter(head -> Readings.asNoun(Words.of(head)).isPresent());
      case "topic" -> Readings.asNoun(topic);
      case "countable-topic" -> Readings.asNoun(topic).filter(any -> !isAcronym(topic.last()));
      case "plain-topic" -> Readings.asNoun(topic).filter(any -> !Words.isAdjective(topic.first()));
      case "quoted" ->
          Optional.of("'" + topic.text() + "'")
              .filter(
                  any ->
                      topic.size() <= 8
                          && !topic.all().stream().allMatch(NameFacts::isAcronym)
                          && !Lexicon.isPreposition(topic.last())
                          && topic.text().matches("[\\p{L}\\d]{2,}( [\\p{L}\\d]+)*"));
      case "project" ->
          Optional.of(subject.packageName().replaceFirst("-(Examples?|Demos?|Samples?)\\b.*", ""))
              .filter(text -> text.matches("[\\p{L}\\d-]+"));
      case "home" -> home();
      case "package" ->
          Optional.of("'" + subject.packageName() + "'")
              .filter(text -> text.matches("'[\\p{L}\\d -]+'"));
      case "its" -> Optional.of(topic.isPlural() ? "their" : "its");
      case "label" -> Readings.asLabel(topic);
      case "acronym" -> Optional.of(topic.text()).filter(text -> text.matches("\\p{Lu}{3,4}"));
      case "widget" -> widget();
      case "shown" -> Readings.asNoun(title.head().endsWith("presenter") ? topic : noun);
      case "activity" ->
          Readings.asNoun(topic)
              .filter(
                  any ->
                      Lexicon.isActivity(topic.last()) && !topic.upTo(topic.size() - 1).isPlural());
      case "quality" -> quality();
      case "whole-topic" -> Readings.asNoun(title.topic());
      case "tested" -> Readings.asNoun(Title.without(topic, List.of("test", "tests")));

      case "things" -> Readings.asNoun(topic).filter(any -> topic.isPlural());
      case "plural" -> Readings.asNoun(noun).filter(any -> noun.isPlural());
      case "domain" -> Optional.of(qualified(topic.text()).strip()).filter(text -> !text.isEmpty());
      case "format-product" ->
          Optional.of(subject.name().replaceFirst("(?i)(csv|json|xml|ston|yaml|html).*", ""))
              .filter(
                  product ->
                      !product.equals(subject.name()) && study.codebase().find(product).isPresent())
              .map(ClassFacts::instance);
      case "with" -> ClassFacts.flag(study.nounOf(subject.name()).first().equals("with"));
      case "holder" -> get("with").filter(any -> study.fields().usedIn(subject).size() == 1);
      case "inherited" -> ClassFacts.flag(title.inherited());
      case "marked" ->
          ClassFacts.flag(
              subject
                  .method("is" + noun.capitalized(), false)
                  .filter(Bodies::answersTrue)
                  .isPresent());
      case "technology" ->
          Optional.of(Grammar.withProperNames(topic.text()))
              .filter(text -> topic.size() == 1 && !text.equals(topic.text()));
      case "source" -> source();
      case "entered" -> entered();
      case "format" ->
          topic.all().stream().flatMap(word -> Lexicon.format(word).stream()).findFirst();
      case "namesake" -> namesake().map(Grammar::code);
      default -> throw new IllegalArgumentException("no such fact: name." + name);
    };
  }

  static boolean isAcronym(String word) {
    return !word.equals(word.toLowerCase(Locale.ROOT));
  }

  /** A prefix that is a whole part of the package's name, as X509 or Gitlab, names the domain. */
  private String qualified(String text) {
    String prefix = Words.of(subject.name()).first();
    boolean proper =
        (prefix.matches("\\p{Lu}{3,4}\\d?|\\p{L}\\d{3}")
                && !isAcronym(noun.first())
                && Words.of(subject.name()).size() == noun.size() + 1)
            || Lexicon.service(prefix).isPresent();
    return proper
            && !Words.of(text)
                .text()
                .toLowerCase(Locale.ROOT)
                .contains(prefix.toLowerCase(Locale.ROOT))
            && Stream.of(subject.packageName(), subject.header().category())
                .anyMatch(name -> Words.of(name).all().contains(prefix))
        ? Lexicon.service(prefix).orElse(prefix.toUpperCase(Locale.ROOT)) + " " + text
        : text;
  }

  /** "GitHub" or "JSON": a service or format in the name. */
  private Optional<String> source() {
    return get("format")
        .or(
            () ->
                Stream.of(topic.upTo(2), topic.upTo(1))
                    .map(Words::text)
                    .flatMap(words -> Lexicon.service(words).stream())
                    .findFirst());
  }

  /** "a color" for a color input. */
  private Optional<String> entered() {
    Words name = title.head().endsWith("presenter") ? topic : noun;
    Words value = name.upTo(name.all().indexOf("input"));
    return Readings.asNoun(value)
        .filter(any -> value.size() <= 3 && !value.singular().last().equals("button"))
        .map(any -> value.indefinite());
  }

  private Optional<String> quality() {
    return Optional.of(noun.last())
        .filter(
            word ->
                Words.isAdjective(word)
                    && (word.endsWith("able") || (noun.size() == 1 && !word.endsWith("ing"))));
  }

  /** The class whose name this one's continues: {@code ShopCart} for {@code ShopCartBuilder}. */
  private Optional<String> namesake() {
    int end = subject.name().lastIndexOf(Grammar.capitalized(Words.of(title.head()).first()));
    return Optional.of(subject.name().substring(0, Math.max(end, 0)))
        .filter(
            name ->
                !topic.isEmpty()
                    && (study.codebase().find(name).isPresent() || study.codebase().knows(name))
                    && !study.hierarchy().inheritsFrom(subject, name));
  }

  /** What an adapter is for, without the backend that its package is named after. */
  private Optional<String> widget() {
    List<String> backend =
        Title.without(Words.of(subject.packageName()), List.of(topic.last())).all();
    return Readings.asLabel(
        new Words(
            topic.all().stream()
                .dropWhile(backend::contains)
                .filter(word -> !word.equals("layout"))
                .toList()));
  }

  /** The start of its package's name, if its own prefix is short for that. */
  private Optional<String> home() {
    return Optional.of(subject.packageName().replaceFirst("\\d?(-.*)?$", ""))
        .filter(
            start ->
                start.matches("\\p{Lu}\\w+")
                    && !Lexicon.isLayer(start)
                    && isShortFor(Words.of(subject.name()).first(), start));
  }

  private static boolean isShortFor(String prefix, String name) {
    String letters = name.toLowerCase(Locale.ROOT);
    int next = 0;
    for (char letter : prefix.toLowerCase(Locale.ROOT).toCharArray()) {
      int at = letters.indexOf(letter, next);
      if (at < 0 || (next == 0 && at > 0)) {
        return false;
      }
      next = at + 1;
    }
    return next > 0;
  }
}
