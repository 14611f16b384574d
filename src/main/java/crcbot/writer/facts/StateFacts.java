package crcbot.writer.facts;

import crcbot.writer.evidence.Role;
import crcbot.writer.evidence.Tie;
import crcbot.codebase.ClassInfo;
import java.util.Comparator;
import crcbot.writer.evidence.Evidence;
import crcbot.codebase.types.Field;
import crcbot.writer.english.Grammar;
import crcbot.writer.evidence.Holding;
import java.util.List;
import crcbot.writer.narration.Noun;
import java.util.Optional;
import java.util.Set;
import crcbot.writer.narration.Study;
import crcbot.codebase.types.Type;
import crcbot.writer.english.Words;
/** What a class holds. */
final class StateFacts {
  private static final int MAX_NAMED = 4;
  private static final Set<String> MACHINERY =
      Set.of("block", "cache", "logger", "lock", "process", "callback", "updater", "subscription", "dictionary", "properties");

  private final Evidence evidence;
  private final Title title;
  private final Study study;
  private final List<Holding> own;

  StateFacts(Evidence evidence, Title title, Study study) {
    this.evidence = evidence;
    this.title = title;
    this.study = study;
    this.own = evidence.state().stream().filter(holding -> !holding.field().shared()).toList();
  }

  Optional<String> get(String name) {
    return switch (name) {
      case "none" -> ClassFacts.flag(own.isEmpty());
 case "all-given" -> listed(defining().stream().filter(this::isGivenAtCreation).toList(), 2);
 case "data" -> ClassFacts.flag(evidence.isMostlyData());
      case "all" -> listed(defining(), 1);
      case "several" -> listed(defining(), 2);
      case "options" -> listed(own.stream().filter(this::isSettable).toList(), 1).or(this::settings);
      case "given" -> listed(defining().stream().filter(this::isGivenAtCreation).toList(), 1);
      case "inputs" -> listed(defining().stream().filter(holding -> isSettable(holding) && !holding.lazy()).toList(), 1);
      case "kept" -> ClassFacts.list(words(kept()), 3);
      case "gathered" -> ClassFacts.list(words(collections()), 3);
      case "keys" -> lookups();
      case "observers" -> own.stream().filter(Holding::notified).findFirst().map(holding -> holding.words().text());
      case "subject" -> subject().map(this::described);
      case "subject-name" -> subject().map(holding -> holding.words().text());
      case "from-subject" -> subject().flatMap(this::answeredFrom);
      case "blocks" -> ClassFacts.list(own.stream().map(holding -> holding.field().name()).filter(variable -> Words.of(variable).last().equals("block")).map(Grammar::code).toList(), 3);
      case "members" -> members();
      case "wrapped" -> wrapped();
      case "classes" -> chosenClasses();
      case "counted" -> listed(own.stream().filter(holding -> holding.initial().equals("0") && !holding.changers().isEmpty()).toList(), 2);
      default -> throw new IllegalArgumentException("no such fact: state." + name);
    };
  }

  /** What an instance is made of, rather than what it works with; the given before the derived. */
  private List<Holding> defining() {
    return own.stream()
        .filter(
            holding ->
                !MACHINERY.contains(holding.words().last())
                    && !Set.of("current", "cached", "is", "has", "should", "on").contains(holding.words().first())
                    && !Set.of("semaphore", "mutex", "monitor", "announcer").contains(holding.words().last())
                    && !holding.type().name().equals("Boolean")
                    && !holding.notified() && !isOwner(holding)).sorted(Comparator.comparing(holding -> !isGivenAtCreation(holding) && !isSettable(holding) && !holding.collected()))
        .toList();
  }

  /** A pointer back to the object that it belongs to is no part of it. */
  private boolean isOwner(Holding holding) {
    return evidence.clientsThat(Tie.Link.HOLDS).stream().anyMatch(client -> client.has(Tie.Link.CREATES) && (holding.type().isInstanceOf(client.className()) || Words.of(client.className()).last().equals(holding.words().last())));
  }

  private boolean isSettable(Holding holding) {
    return evidence.subject().method(holding.field().name() + ":", false).isPresent();
  }

  /** Whether a class-side method sends a message that stores its argument there. */
  private boolean isGivenAtCreation(Holding holding) {
    return study.fields().usesIn(evidence.subject(), holding.field()).values().stream()
        .filter(use -> use.method().parameters().stream().anyMatch(name -> use.node().contains(node -> node.isVariable(name))))
        .anyMatch(
            use ->
                evidence.subject().ownMethods().stream()
                    .anyMatch(
                        maker ->
                            maker.classSide()
                                && !maker.parameters().isEmpty()
                                && maker.references().selectors().contains(use.method().selector())));
  }

  /** In words where most of the names read as English, else as code. */
  private static Optional<String> listed(List<Holding> holdings, int least) {
    List<Holding> speakable = holdings.stream().filter(Holding::isSpeakable).toList();
    List<String> names =
        2 * speakable.size() > holdings.size() || speakable.size() > 2
            ? words(speakable)
            : holdings.stream().map(holding -> Grammar.code(holding.field().name())).toList();
    return ClassFacts.list(names, names.size() == MAX_NAMED + 1 ? MAX_NAMED + 1 : MAX_NAMED).filter(any -> names.size() >= least);
  }

  private static List<String> words(List<Holding> holdings) {
    return holdings.stream().map(holding -> holding.words().text()).distinct().toList();
  }

  /** Values that have a getter and a setter but no instance variable. */
  private Optional<String> settings() {
    ClassInfo subject = evidence.subject();
    return ClassFacts.list(
        subject.ownMethods().stream()
            .filter(method -> method.parameters().isEmpty() && subject.method(method.selector() + ":", method.classSide()).isPresent())
            .map(method -> Grammar.selector(method.selector()))
            .distinct()
            .toList(),
        3);
  }

  private List<Holding> collections() {
    return own.stream()
        .filter(holding -> holding.isSpeakable() && holding.collected() && holding.words().isPlural() && !holding.notified())
        .toList();
  }

  /** Its collections, if they are most of what it holds. */
  private List<Holding> kept() {
    long keeping = evidence.subject().ownMethods().stream().filter(method -> collections().stream().anyMatch(holding -> method.sends().stream().anyMatch(send -> study.fields().of(send.receiver(), method).equals(Optional.of(holding.field()))))).count();
    boolean mostly = 2 * collections().size() > defining().size() && 5 * keeping >= 2L * evidence.workingMethods();
    return mostly && evidence.role() != Role.VISITOR && !title.head().equals("visitor") ? collections() : List.of();
  }

  /** "books by title or author". */
  private Optional<String> lookups() {
    List<Holding> searched =
        own.stream().filter(holding -> holding.isSpeakable() && holding.words().isPlural() && !holding.lookups().isEmpty()).limit(3).toList();
    List<String> keys =
        searched.stream()
            .flatMap(holding -> holding.lookups().stream().filter(key -> !holding.words().singular().text().equals(key)))
            .distinct()
            .limit(3)
            .toList();
    return keys.isEmpty() ? Optional.empty() : Optional.of(Grammar.list(words(searched)) + " by " + Grammar.list(keys, "or"));
  }

  /** The variable that the class is named after, as a method model is after its method. */
  private Optional<Holding> subject() {
    Words topic = title.topic();
    return own.stream()
        .filter(holding -> holding.isSpeakable() && !topic.isEmpty() && (topic.text().equals(holding.words().text()) || topic.text().endsWith(" " + holding.words().text()) || holding.words().text().endsWith(" " + topic.text())))
        .findFirst();
  }

  private String described(Holding holding) {
    Type type = holding.type();
    boolean typed = holding.settled() && !type.meta() && study.isNotable(type.name(), evidence.subject());
    return typed ? Grammar.withArticle(Grammar.code(type.name())) : holding.words().indefinite();
  }

  private Optional<String> answeredFrom(Holding holding) {
    List<String> answers =
        Questions.of(evidence, study).stream()
            .filter(method -> method.sends().stream().anyMatch(send -> study.fields().of(send.receiver(), method).equals(Optional.of(holding.field()))))
            .map(Questions::noun)
            .toList();
    return ClassFacts.list(answers, MAX_NAMED).filter(any -> answers.size() > 1);
  }

  /** The plural variable of a composite, named as it is itself: the effects of a composite effect. */
  private Optional<String> members() {
    String plural = Words.of(title.head()).plural().last();
    return own.stream()
        .filter(holding -> Set.of(plural, "sub" + plural, "children").contains(holding.words().last()))
        .findFirst()
        .map(holding -> Grammar.code(holding.field().name()));
  }

  private Optional<String> wrapped() {
    long methods = evidence.instanceMethods().stream().filter(method -> !study.fields().isAccessor(method)).count();
    Optional<Field> forwardedTo =
        Forwarding.of(evidence, study)
            .filter(target -> target.selectors().size() >= 3 && 2L * target.selectors().size() > methods)
            .map(Forwarding::field);
    return own.stream()
        .map(Holding::field)
        .filter(field -> field.name().startsWith("wrapped") || field.name().startsWith("decorated"))
        .findFirst()
        .or(() -> forwardedTo)
        .filter(field -> !study.types().of(field).isCollection())
        .map(
            field -> {
              Type type = study.types().of(field);
              Words named = Words.of(field.name().replaceFirst("^(wrapped|decorated)(?=.)", ""));
              if (study.isNotable(type.name(), evidence.subject()) && !type.meta() && study.types().isSettled(field)) {
                return Grammar.withArticle(Grammar.code(type.name()));
              }
              return Noun.isSpeakable(field) && !named.last().equals(title.noun().last())
                  ? named.indefinite()
                  : "the object in " + Grammar.code(field.name());
            });
  }

  /** "reader and writer", if nearly each variable names a class for its owner to use. */
  private Optional<String> chosenClasses() {
    List<String> kinds =
        own.stream()
            .filter(holding -> holding.words().size() > 1 && holding.words().last().equals("class") && holding.type().meta())
            .map(holding -> holding.words().upTo(holding.words().size() - 1).text())
            .toList();
    return ClassFacts.list(kinds, MAX_NAMED).filter(any -> kinds.size() >= Math.max(2, own.size() - 1));
  }
}
