package crcbot.writer.facts;

import crcbot.codebase.ClassInfo;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.evidence.Tie;
import crcbot.writer.narration.AuthorsWords;
import crcbot.writer.narration.Study;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The methods of other classes that a class comes from. Their selectors tell what it is for. */
final class SiteFacts {
  private static final int MAX_LINK = 70;
  private static final Pattern SAYS_NOTHING =
      Pattern.compile("(_|init|default|basic|priv|new).*|.*Class");

  private final Evidence evidence;
  private final ClassInfo subject;
  private final Study study;

  SiteFacts(Evidence evidence, Study study) {
    this.evidence = evidence;
    this.subject = evidence.subject();
    this.study = study;
  }

  Optional<String> get(String name) {
    return switch (name) {
      case "creator" -> site(Tie.Link.CREATES);
      case "answerer" ->
          site(Tie.Link.ANSWERS).filter(any -> evidence.clientsThat(Tie.Link.CREATES).size() == 1);
      case "signallers" -> site(Tie.Link.SIGNALS).or(() -> classes(Tie.Link.SIGNALS));
      case "announcers" -> site(Tie.Link.ANNOUNCES).or(() -> classes(Tie.Link.ANNOUNCES));
      case "role" ->
          role(Tie.Link.NAMES).or(() -> role(Tie.Link.HOLDS)).or(() -> role(Tie.Link.DEFAULTS));
      case "selector" -> selector();
      case "job" -> Jobs.doneBy(subject, study).flatMap(SiteFacts::link);
      case "job-words" ->
          Jobs.doneBy(subject, study)
              .flatMap(job -> AuthorsWords.on(job, study))
              .flatMap(MainMethodFacts::standingAlone)
              .filter(text -> !text.contains(" my "));
      default -> throw new IllegalArgumentException("no such fact: site." + name);
    };
  }

  private List<Tie> outsiders(Tie.Link link) {
    return evidence.clientsThat(link).stream()
        .filter(tie -> !study.hierarchy().inheritsFrom(subject, tie.className()))
        .toList();
  }

  /** "`Till` uses as its printer", where no other names the class at all. */
  private Optional<String> role(Tie.Link link) {
    return outsiders(link).stream()
        .filter(any -> evidence.namers() == 1)
        .flatMap(
            holder ->
                ClassFacts.only(holder.names(link))
                    .map(name -> Words.of(name.replaceAll("Class$|^default(?=\\p{Lu})", "")))
                    .filter(role -> role.isNoun() && sharesAWord(role) && !isOneOfItsUses(role))
                    .map(role -> Grammar.code(holder.className()) + " uses as its " + role.text())
                    .stream())
        .findFirst();
  }

  /**
   * A field is not defined by being some table's id field, nor a level by being the current one.
   */
  private boolean isOneOfItsUses(Words role) {
    Words own = study.nounOf(subject.name());
    return role.first().equals("current")
        || (role.size() > own.size() && role.all().containsAll(own.all()));
  }

  /** A line that a robot uses as its heading is not there to be a heading. */
  private boolean sharesAWord(Words role) {
    return Stream.concat(
            Stream.of(subject.name()), study.hierarchy().ancestorNames(subject).stream())
        .anyMatch(name -> Words.of(name).all().contains(role.last()));
  }

  private Optional<String> classes(Tie.Link link) {
    return ClassFacts.some(
        Grammar.codes(outsiders(link).stream().map(Tie::className).toList()), 2, "others");
  }

  /**
   * The one method with that link; of one class's several creators, the first and a word on the
   * rest.
   */
  private Optional<String> site(Tie.Link link) {
    return ClassFacts.only(outsiders(link))
        .filter(tie -> link == Tie.Link.CREATES || tie.names(link).size() == 1)
        .flatMap(
            tie ->
                links(tie, link, selector -> !SAYS_NOTHING.matcher(selector).matches())
                    .findFirst()
                    .map(method -> method + (tie.names(link).size() > 1 ? " and others" : "")));
  }

  /**
   * A message such as {@code useTable} or {@code beReadOnly}, which makes it its receiver's choice.
   */
  private Optional<String> selector() {
    return evidence.clientsThat(Tie.Link.CREATES).stream()
        .flatMap(
            tie -> links(tie, Tie.Link.CREATES, selector -> selector.matches("(use|be)\\p{Lu}.*")))
        .findFirst();
  }

  private Stream<String> links(Tie tie, Tie.Link link, Predicate<String> telling) {
    return tie.names(link).stream()
        .filter(telling)
        .flatMap(
            selector ->
                study
                    .codebase()
                    .find(tie.className())
                    .flatMap(
                        owner ->
                            owner.method(selector, false).or(() -> owner.method(selector, true)))
                    .flatMap(SiteFacts::link)
                    .stream());
  }

  private static Optional<String> link(Method method) {
    return Optional.of(method.toString())
        .filter(text -> text.length() <= MAX_LINK)
        .map(Grammar::code);
  }
}
