package crcbot.writer.facts;

import crcbot.codebase.ClassInfo;
import crcbot.smalltalk.Node.Literal;
import crcbot.tonel.Method;
import crcbot.tonel.Slot;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Kin;
import crcbot.writer.evidence.Message;
import crcbot.writer.evidence.Role;
import crcbot.writer.narration.Bodies;
import crcbot.writer.narration.Study;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What a row of like-named methods covers: the things visited, logged, tested or declared. */
final class SeriesFacts {
  private final ClassInfo subject;
  private final Study study;

  SeriesFacts(ClassInfo subject, Study study) {
    this.subject = subject;
    this.study = study;
  }

  Optional<String> get(String name) {
    return switch (name) {
      case "visited" ->
          Optional.of(visited())
              .filter(things -> things.size() > 1 || visits().count() < 3)
              .flatMap(things -> ClassFacts.some(things, 3, "more"));
      case "visited-root" -> visitedRoot();
      case "events" -> ClassFacts.some(events(), 3, "other");
      case "benchmarks" ->
          ClassFacts.some(
              selectors(method -> method.selector().matches("bench\\p{Lu}.*")), 3, "more");
      case "checks" ->
          ClassFacts.flag(2 * examplesThat(SeriesFacts::asserts) > examplesThat(method -> true));
      case "chained" ->
          ClassFacts.flag(
              2
                      * examplesThat(
                          method ->
                              method.sends().stream()
                                  .anyMatch(
                                      send ->
                                          study
                                              .fields()
                                              .selfTarget(send, method)
                                              .filter(Role::isRunnableExample)
                                              .filter(
                                                  target ->
                                                      target.className().equals(method.className()))
                                              .isPresent()))
                  > examplesThat(method -> true));
      case "entities" ->
          ClassFacts.some(declaredBy("newClassNamed:"), 4, "more")
              .map(names -> (names.contains(" ") ? "the entities " : "the entity ") + names);
      case "traits" ->
          ClassFacts.some(declaredBy("newTraitNamed:"), 3, "more")
              .map(names -> (names.contains(" ") ? "the traits " : "the trait ") + names);
      case "idle" ->
          ClassFacts.flag(
              visits().count() >= 3
                  && 3
                          * visits()
                              .filter(
                                  method -> Message.isConstant(method) || Bodies.isAbstract(method))
                              .count()
                      >= 2 * visits().count());
      case "icons" -> icons();
      case "constants" -> constants();
      case "shared" ->
          ClassFacts.list(
              Grammar.codes(subject.header().classVariables().stream().map(Slot::name).toList()),
              3);
      case "fields" -> new CDeclarations(subject, study).fields();
      case "values" -> new CDeclarations(subject, study).values();
      case "properties" -> ClassFacts.list(fameProperties(), 3);
      default -> throw new IllegalArgumentException("no such fact: series." + name);
    };
  }

  private List<String> selectors(Predicate<Method> wanted) {
    return subject.ownMethods().stream()
        .filter(wanted)
        .map(Method::selector)
        .distinct()
        .map(Grammar::selector)
        .toList();
  }

  /** Selectors such as {@code zoomInIcon}, if they are much of what it has. */
  private Optional<String> icons() {
    List<String> icons = selectors(method -> method.selector().matches("(?!default)\\w+Icon"));
    return ClassFacts.list(icons, 3)
        .filter(any -> icons.size() > 2 && 3 * icons.size() >= subject.ownMethods().size());
  }

  /** Its class-side names for literals, if it has little else. */
  private Optional<String> constants() {
    List<String> names =
        selectors(
            method ->
                method.classSide()
                    && method.parameters().isEmpty()
                    && Bodies.onlyAnswer(method).orElse(null) instanceof Literal
                    && study.overriddenBy(method).isEmpty());
    return ClassFacts.list(names, 3)
        .filter(any -> names.size() > 3 && 4 * names.size() >= 3 * subject.ownMethods().size());
  }

  private Stream<Method> visits() {
    return subject.ownMethods().stream()
        .filter(
            method -> method.selector().matches("visit\\p{Lu}\\w*:") && !study.alwaysFails(method));
  }

  /** Those that it does the most with come first. */
  private List<String> visited() {
    return visits()
        .filter(method -> !Message.isConstant(method))
        .sorted(
            Comparator.comparingInt(method -> -Math.min(method.references().selectors().size(), 8)))
        .map(method -> thingVisitedBy(method.selector()))
        .filter(Words::isNoun)
        .map(words -> words.plural().text())
        .distinct()
        .toList();
  }

  private Words thingVisitedBy(String selector) {
    String name = selector.substring("visit".length(), selector.length() - 1);
    return study.codebase().find(name).isPresent() ? study.nounOf(name) : Words.of(name);
  }

  /** The nearest class above all those that call its visiting methods. */
  private Optional<String> visitedRoot() {
    List<ClassInfo> callers =
        visits()
            .limit(20)
            .flatMap(visit -> study.codebase().senders(visit.selector()).stream().limit(10))
            .filter(sender -> sender.selector().startsWith("accept") && !study.isTest(sender))
            .flatMap(sender -> study.codebase().owner(sender).stream())
            .distinct()
            .toList();
    return callers.stream()
        .limit(callers.size() < 2 ? 0 : 1)
        .flatMap(first -> study.hierarchy().lineage(first).stream())
        .filter(
            root ->
                !Kin.isBland(root.name())
                    && callers.stream()
                        .allMatch(caller -> study.types().isKindOf(caller.name(), root.name())))
        .findFirst()
        .map(root -> Grammar.code(root.name()));
  }

  /** "click" and "mouse down", for {@code clickEvent:} and {@code mouseDownEvent:}. */
  private List<String> events() {
    return subject.ownMethods().stream()
        .filter(
            method ->
                method
                        .selector()
                        .matches(
                            "(?!handle|wants|add|on|process|dispatch|fire|send|notify)\\w+(?<!From|For|With|On|To)Event:")
                    && !Message.isConstant(method)
                    && !study.fields().isAccessor(method))
        .map(method -> Words.of(method.selector()))
        .map(words -> words.upTo(words.size() - 1).text())
        .toList();
  }

  private long examplesThat(Predicate<Method> test) {
    return subject.ownMethods().stream().filter(Role::isRunnableExample).filter(test).count();
  }

  /** The names that a Famix generator gives to what it declares. */
  private List<String> declaredBy(String keyword) {
    return subject.ownMethods().stream()
        .flatMap(method -> method.sends().stream())
        .flatMap(
            send ->
                send.selector().startsWith(keyword)
                        && send.argument(0) instanceof Literal name
                        && name.value().matches("\\p{L}[\\p{L}\\d]*")
                    ? Stream.of(name.value())
                    : Stream.empty())
        .distinct()
        .toList();
  }

  /** The derived properties that it declares to Fame. */
  private List<String> fameProperties() {
    return subject.ownMethods().stream()
        .filter(
            method ->
                method.body().pragmas().stream()
                    .anyMatch(pragma -> pragma.selector().startsWith("FMProperty:")))
        .map(method -> Grammar.selector(method.selector()))
        .toList();
  }

  private static boolean asserts(Method example) {
    return example.references().selectors().stream().anyMatch(sent -> sent.startsWith("assert"));
  }
}
