package crcbot.writer.facts;

import crcbot.codebase.ClassInfo;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Readings;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Kin;
import crcbot.writer.narration.Study;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What a class's name says, in the readings that make good English. */
final class NameFacts {
  /** A long name that starts with one of these is an order, as in "update database version". */
  private static final Set<String> IMPERATIVES =
      Set.of(
          "update", "copy", "move", "reset", "check", "set", "push", "pull", "inline", "split",
          "merge", "switch", "run", "commit", "load", "import", "export", "edit", "fetch");

  private final Title title;
  private final ClassInfo subject;
  private final Study study;
  private final Words topic;

  NameFacts(Title title, ClassInfo subject, Study study) {
    this.title = title;
    this.subject = subject;
    this.study = study;
    this.topic =
        Set.of("error", "exception", "warning").contains(title.topic().last())
            ? title.topic().upTo(title.topic().size() - 1)
            : title.topic();
  }

  Optional<String> get(String name) {
    return switch (name) {
      case "noun" -> speakable(title.noun());
      case "thing" ->
          speakable(title.noun())
              .filter(
                  any ->
                      !title.noun().isPlural()
                          && verb().isEmpty()
                          && !Lexicon.isHelper(title.noun().last()));
      case "one" -> speakable(title.noun()).filter(any -> !title.noun().isPlural());
      case "long" -> get("one").filter(any -> !family().text().endsWith(title.noun().text()));
      case "head" -> Optional.of(title.head()).filter(head -> Words.of(head).isNoun());
      case "topic" -> speakable(topic);
      case "label" -> label(topic);
      case "order" -> Readings.asOrder(topic);
      case "plain-order" ->
          Readings.asOrder(topic)
              .filter(
                  any -> Lexicon.isOnlyVerb(topic.first()) || IMPERATIVES.contains(topic.first()));
      case "errand" -> errand();
      case "inner-verb" -> Lexicon.verbOfAgent(topic.last()).filter(Lexicon::produces);
      case "producing" -> verb().filter(Lexicon::writes);
      case "doer" ->
          ClassFacts.flag(
              verb().isPresent()
                  || Lexicon.isHelper(title.head())
                  || Lexicon.isDoer(title.head())
                  || title.head().endsWith("er")
                  || title.head().endsWith("or"));
      case "product" ->
          speakable(variant())
              .filter(
                  any ->
                      !Lexicon.isMeans(variant().last())
                          && Character.isLowerCase(variant().last().charAt(0))
                          && get("format").isEmpty()
                          && variant().size() < title.noun().size());
      case "plain-topic" ->
          speakable(topic)
              .filter(
                  any -> !Lexicon.isOnlyVerb(topic.first()) && !Words.isAdjective(topic.first()));
      case "happening" -> Readings.asHappening(topic);
      case "claim" -> Readings.asClaim(topic, inheritedTopic());
      case "verb" -> verb();
      case "object" -> object();
      case "format" ->
          topic.all().stream().flatMap(word -> Lexicon.format(word).stream()).findFirst();
      case "variant" -> label(variant());
      case "proper-variant" ->
          Optional.of(Grammar.withProperNames(variant().text()))
              .filter(
                  text ->
                      variant().size() <= 2
                          && variant().size() < title.noun().size()
                          && title.noun().all().contains(family().last())
                          && !text.isEmpty()
                          && Stream.of(text.split(" ", -1))
                              .allMatch(
                                  word ->
                                      Character.isUpperCase(word.charAt(0))
                                          && !word.matches("\\p{Lu}{5,}")));
      case "countable-topic" ->
          speakable(topic).filter(any -> Character.isLowerCase(topic.last().charAt(0)));
      case "fault" -> Readings.asFault(topic);
      case "advice" -> Readings.asAdvice(title.inherited() ? title.noun() : topic);
      case "chosen" -> chosen();
      case "variant-noun" -> speakable(variant());
      case "family" ->
          speakable(family()).filter(any -> family().last().equals(Words.of(title.head()).last()));
      case "family-topic" ->
          speakable(inheritedTopic()).filter(any -> inheritedTopic().size() == 1);
      case "criterion" -> get("product").filter(any -> variant().size() == 1);
      case "quality" ->
          Optional.of(title.noun().last())
              .filter(
                  word ->
                      word.endsWith("able")
                          ? Words.isAdjective(word)
                          : title.noun().size() == 1 && Words.isAdjective(word));
      case "shown" -> speakable(title.head().endsWith("presenter") ? topic : title.noun());
      case "its" -> Optional.of(topic.isPlural() ? "their" : "its");
      case "activity" ->
          speakable(topic)
              .filter(
                  any ->
                      Lexicon.isVerb(topic.last())
                          || topic.last().matches(".*(ion|sis|ment|ing)|query"));
      case "conversion" -> Readings.asConversion(topic);
      case "namesake" -> namesake().map(Grammar::code);
      default -> throw new IllegalArgumentException("no such fact: name." + name);
    };
  }

  /** All the words if they read as a noun, else nothing. A part of them could mislead. */
  private static Optional<String> speakable(Words name) {
    Words whole = name.asSpoken();
    boolean piled =
        whole.size() > 3
            && whole.upTo(whole.size() - 1).all().stream()
                .anyMatch(word -> Words.of(word).isPlural());
    boolean reads = !piled && (whole.isNoun() || (whole.size() == 5 && whole.from(1).isNoun()));
    boolean orders = whole.size() >= 3 && IMPERATIVES.contains(whole.first());
    return label(name).filter(any -> reads && !orders);
  }

  /** Words that can stand before a noun, as "log normal" does. */
  private static Optional<String> label(Words name) {
    Words whole = name.asSpoken();
    boolean reads =
        whole.all().stream()
            .allMatch(
                word ->
                    Words.isWord(word)
                        && !Lexicon.isFunctionWord(word)
                        && Grammar.baseForm(word).filter(Lexicon::isOnlyVerb).isEmpty());
    boolean prefixed = name.first().matches("\\p{Lu}{4,}") && !Words.isKnownAcronym(name.first());
    return Optional.of(whole.text())
        .filter(any -> reads && !prefixed && !whole.isEmpty() && whole.size() <= 5);
  }

  /**
   * "update a working copy" for a working copy update visitor, or a working copy updater visitor.
   */
  private Optional<String> errand() {
    Words object = topic.upTo(topic.size() - 1);
    return Lexicon.verbOfAgent(topic.last())
        .or(() -> Optional.of(topic.last()).filter(Lexicon::isVerb))
        .filter(
            verb ->
                object.isNoun()
                    && object.size() <= 2
                    && Lexicon.format(object.last()).isEmpty()
                    && isMentioned(object)
                    && subject
                        .method("visit" + Grammar.capitalized(object.last()) + ":", false)
                        .isEmpty())
        .map(verb -> verb + " " + object.indefinite());
  }

  /** "choose a package" for a package chooser, with or without "presenter" after it. */
  private Optional<String> chosen() {
    Words name = title.head().endsWith("presenter") ? topic : title.noun();
    Words object = name.upTo(name.size() - 1);
    return Lexicon.verbOfTool(name.last())
        .flatMap(
            verb ->
                speakable(object)
                    .filter(any -> object.size() <= 2)
                    .map(any -> verb + " " + object.plural().text()));
  }

  private Optional<String> verb() {
    return Lexicon.verbOfAgent(title.head()).filter(any -> !title.inherited());
  }

  /**
   * What an agent acts on. In "stream logger" and "simplex optimizer" the first word is a place or
   * a means instead, so the family's own object wins, and a name must be borne out by the methods.
   */
  private Optional<String> object() {
    Words named =
        topic.isEmpty()
                || inheritedTopic().isEmpty()
                || topic.text().endsWith(inheritedTopic().text())
            ? topic
            : inheritedTopic();
    Words plain =
        new Words(
            named.all().stream()
                .filter(word -> Lexicon.format(word).isEmpty())
                .dropWhile(Words::isAdjective)
                .toList());
    boolean sure =
        plain.isNoun()
            && plain.size() <= 3
            && !Lexicon.isMeans(plain.last())
            && !plain.upTo(plain.size() - 1).isPlural()
            && plain.last().equals(plain.last().toLowerCase(Locale.ROOT))
            && isMentioned(plain)
            && (named.equals(topic) || variant().isEmpty())
            && !plain.last().equals(title.head());
    return Optional.of(plain.plural().text()).filter(any -> sure);
  }

  private boolean isMentioned(Words thing) {
    String one = thing.singular().last();
    return Stream.concat(
            subject.variableNames().stream(),
            subject.ownMethods().stream()
                .flatMap(
                    method ->
                        Stream.concat(Stream.of(method.selector()), method.parameters().stream())))
        .map(Words::of)
        .anyMatch(words -> words.last().equals(one) || words.all().contains(thing.plural().last()));
  }

  /**
   * The noun of its topmost ancestor of the same kind that has more to its name; else the
   * superclass's.
   */
  private Words family() {
    List<Words> above =
        study.hierarchy().ancestorNames(subject).stream()
            .filter(name -> !Kin.isBland(name))
            .map(name -> Title.spoken(name, study))
            .toList();
    return above.stream()
        .filter(noun -> noun.size() > 1 && noun.text().endsWith(title.head()))
        .reduce((lower, upper) -> upper)
        .orElse(above.isEmpty() ? Words.of("") : above.get(0));
  }

  private Words inheritedTopic() {
    return family().last().equals(Words.of(title.head()).last())
        ? Title.without(family(), Words.of(title.head()).all())
        : Words.of("");
  }

  /** The words that the superclass's name lacks. */
  private Words variant() {
    Words rest = Title.without(title.noun(), family().all());
    rest = rest.first().equals("for") ? rest.from(1) : rest;
    return family().isEmpty() ? Words.of("") : rest;
  }

  /** The class whose name this one's continues: {@code ShopCart} for {@code ShopCartBuilder}. */
  private Optional<String> namesake() {
    int end = subject.name().lastIndexOf(Grammar.capitalized(Words.of(title.head()).first()));
    return Optional.of(subject.name().substring(0, Math.max(end, 0)))
        .filter(
            name ->
                !topic.isEmpty()
                    && study.codebase().find(name).isPresent()
                    && !study.hierarchy().inheritsFrom(subject, name));
  }
}
