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

/** What a class's name says beside those of its ancestors: a time filter is a filter by time. */
final class FamilyFacts {
  private final Title title;
  private final ClassInfo subject;
  private final Study study;
  private final Words family;
  private final Words variant;

  FamilyFacts(Title title, ClassInfo subject, Study study) {
    this.title = title;
    this.subject = subject;
    this.study = study;
    this.family = nounOf(title, subject, study);
    Words rest = Title.without(title.noun(), family.all());
    this.variant = family.isEmpty() ? family : rest.from(rest.first().equals("for") ? 1 : 0);
  }

  Optional<String> get(String name) {
    return switch (name) {
      case "noun" -> Readings.asNoun(family).filter(any -> family.text().endsWith(title.head()));
      case "topic" ->
          Optional.of(topicOf(title, subject, study))
              .filter(topic -> topic.size() == 1)
              .flatMap(Readings::asNoun);
      case "narrower" -> ClassFacts.flag(!family.text().endsWith(title.noun().text()));
      case "variant" -> Readings.asLabel(variant);
      case "variant-noun" -> Readings.asNoun(variant);
      case "kind" ->
          Readings.asNoun(family)
              .filter(
                  any -> isOfFamily() && !family.isPlural() && !Lexicon.isVagueKind(family.last()));
      case "quoted" ->
          Optional.of("'" + variant.text() + "'")
              .filter(
                  any ->
                      isOfFamily()
                          && variant.size() <= 6
                          && !variant.first().matches("of|to")
                          && !variant.last().matches("in|for|with")
                          && variant.all().stream()
                              .allMatch(
                                  word ->
                                      word.matches("[\\p{Ll}\\d]{2,}")
                                          || Words.isKnownAcronym(word)));
      case "subject" -> subjectOf();
      case "namesake" -> namesake();
      case "spelled" -> spelled();
      case "peer" ->
          Peers.of(subject, variant, study).filter(any -> isOfFamily()).map(ClassFacts::instance);
      case "proper-variant" -> proper();
      case "in-memory" -> ClassFacts.flag(variant.text().matches("(in )?memory"));
      case "alien" ->
          ClassFacts.flag(
              !family.isEmpty()
                  && !family.text().endsWith(title.head())
                  && study.codebase().find(subject.superclassName()).isPresent());
      case "counterpart" -> counterpart();

      case "criterion" -> product().filter(any -> variant.size() == 1);
      default -> throw new IllegalArgumentException("no such fact: family." + name);
    };
  }

  /**
   * The noun of the topmost ancestor of its kind that has more to its name, or the superclass's.
   */
  private static Words nounOf(Title title, ClassInfo subject, Study study) {
    List<Words> above =
        study.hierarchy().ancestorNames(subject).stream()
            .filter(name -> !Kin.isBland(name))
            .map(name -> Title.spoken(name, study))
            .toList();
    return above.stream()
        .filter(noun -> noun.size() > 1 && noun.text().endsWith(title.head()))
        .reduce((lower, upper) -> upper)
        .or(() -> above.stream().filter(noun -> noun.text().equals(title.head())).findFirst())
        .orElse(above.isEmpty() ? Words.of("") : above.get(0));
  }

  private boolean isOfFamily() {
    return !variant.isEmpty() && family.text().endsWith(title.head());
  }

  /** "a `Job`", for a subclass of {@code JobState}. */
  private Optional<String> namesake() {
    String ending = Grammar.capitalized(title.head());
    return study.hierarchy().ancestorNames(subject).stream()
        .filter(name -> name.endsWith(ending))
        .map(name -> name.substring(0, name.length() - ending.length()))
        .filter(name -> study.codebase().find(name).isPresent())
        .findFirst()
        .map(ClassFacts::instance);
  }

  /** The variant as the name has it, such as "SHA256" or "TripleDES". */
  private Optional<String> spelled() {
    String letters = String.join("", variant.all());
    int at = subject.name().toLowerCase(Locale.ROOT).indexOf(letters.toLowerCase(Locale.ROOT));
    return isOfFamily()
            && at >= 0
            && variant.size() <= 2
            && !subject.name().startsWith(subject.superclassName())
        ? Optional.of(subject.name().substring(at, at + letters.length()))
        : Optional.empty();
  }

  /** "test" for a subclass of a test filter. */
  static Words topicOf(Title title, ClassInfo subject, Study study) {
    Words family = nounOf(title, subject, study);
    return family.text().endsWith(title.head())
        ? Title.without(family, Words.of(title.head()).all())
        : Words.of("");
  }

  /** "Java" or "JS". A longer run of capitals is two prefixes run together. */
  private Optional<String> proper() {
    String text = Grammar.withProperNames(variant.text());
    boolean proper = text.matches("\\p{Lu}(\\p{Ll}+|\\p{Lu}{1,3})");
    return Optional.of(text)
        .filter(
            any -> proper && title.noun().size() > 1 && title.noun().all().contains(family.last()));
  }

  /** "horizontal counterpart of `VerticalRuler`": a sibling whose name has the opposite word. */
  private Optional<String> counterpart() {
    for (String word : title.noun().all()) {
      Optional<ClassInfo> sibling =
          Lexicon.opposite(word)
              .flatMap(
                  other ->
                      study
                          .codebase()
                          .find(
                              subject
                                  .name()
                                  .replace(Grammar.capitalized(word), Grammar.capitalized(other))))
              .filter(
                  found ->
                      !found.equals(subject)
                          && found.superclassName().equals(subject.superclassName()));
      if (sibling.isPresent()) {
        return Optional.of(word + " counterpart of " + Grammar.code(sibling.get().name()));
      }
    }
    return Optional.empty();
  }

  /** The variant, if it names a thing, and not a format or a means. */
  private Optional<String> product() {
    boolean thing =
        !Lexicon.isMeans(variant.last())
            && !NameFacts.isAcronym(variant.last())
            && variant.all().stream().allMatch(word -> Lexicon.format(word).isEmpty());
    return Readings.asNoun(variant).filter(any -> thing && variant.size() < title.noun().size());
  }

  /** "a check box", for a check box painter among painters. */
  private Optional<String> subjectOf() {
    return Readings.asNoun(variant)
        .filter(
            any ->
                isOfFamily() && title.noun().text().contains(variant.text()) && namesItsSubject())
        .map(text -> new Words(List.of(text.split(" "))))
        .map(this::counted);
  }

  private String counted(Words thing) {
    if (NameFacts.isAcronym(variant.last())) {
      return thing.text();
    }
    return Lexicon.holdsMany(title.head()) ? thing.plural().text() : thing.indefinite();
  }

  /** The variant may instead be a deed, a means, a project, or the store behind a container. */
  private boolean namesItsSubject() {
    String last = variant.last();
    boolean deed =
        Lexicon.verbOfAgent(last).isPresent()
            || (variant.size() == 1 && Lexicon.isVerb(last) && !Lexicon.isMostlyNoun(last));
    boolean project =
        variant.size() == 1 && subject.packageName().toLowerCase(Locale.ROOT).contains(last + "-");
    boolean store = Lexicon.holdsMany(title.head()) && Lexicon.isVagueNoun(variant.text());
    return !deed
        && !project
        && !store
        && !Lexicon.isMeans(last)
        && !Words.of(subject.superclassName()).all().contains(last)
        && Set.copyOf(variant.all()).size() == variant.size()
        && study.namesAThing(variant.singular().last());
  }
}
