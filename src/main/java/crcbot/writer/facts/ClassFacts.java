package crcbot.writer.facts;

import crcbot.codebase.ClassInfo;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.evidence.Message;
import crcbot.writer.narration.Bodies;
import crcbot.writer.narration.Conventions;
import crcbot.writer.narration.Study;
import crcbot.writer.phrasebook.Facts;
import crcbot.writer.work.Repertoire;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** All the facts about a class under one reading of its name, each worked out once, when asked. */
public final class ClassFacts implements Facts {
  private final Evidence evidence;
  private final Title title;
  private final Study study;
  private final Repertoire repertoire;
  private final Function<String, Optional<String>> points;
  private final Map<String, Optional<String>> known = new HashMap<>();

  /** The function answers the facts whose names start with "point.". */
  public ClassFacts(
      Evidence evidence,
      Title title,
      Repertoire repertoire,
      Study study,
      Function<String, Optional<String>> points) {
    this.evidence = evidence;
    this.title = title;
    this.study = study;
    this.repertoire = repertoire;
    this.points = points;
  }

  @Override
  public Optional<String> get(String name) {
    return known.computeIfAbsent(name, this::workOut);
  }

  private Optional<String> workOut(String name) {
    int dot = name.indexOf('.');
    String fact = name.substring(dot + 1);
    ClassInfo subject = evidence.subject();
    return switch (name.substring(0, Math.max(dot, 0))) {
      case "name" -> new NameFacts(title, subject, study).get(fact);
      case "family" -> new FamilyFacts(title, subject, study).get(fact);
      case "agent" -> new AgentFacts(title, subject, study).get(fact);
      case "made" -> new MakingFacts(evidence, study).get(fact);
      case "offer" -> new OfferFacts(evidence, study).get(fact);
      case "contract" -> new ContractFacts(evidence, study).get(fact);
      case "says" -> new SentenceFacts(title, subject, study).get(fact);
      case "site" -> new SiteFacts(evidence, study).get(fact);
      case "partner" -> new PartnerFacts(evidence, study).get(fact);
      case "kin" -> new KinFacts(evidence, study).get(fact);
      case "state" -> new StateFacts(evidence, title, study).get(fact);
      case "core" -> new CoreFacts(evidence, title, study).get(fact);
      case "place" -> new PlaceFacts(evidence, study).get(fact);
      case "collection" -> new CollectionFacts(evidence, title, study).get(fact);
      case "main" -> new MainMethodFacts(evidence, repertoire, study).get(fact);
      case "shape" -> new ShapeFacts(evidence, study).get(fact);
      case "work" -> new WorkFacts(evidence, study).get(fact);
      case "series" -> new SeriesFacts(subject, study).get(fact);
      case "text" -> new TextFacts(subject, study).get(fact);
      case "ui" -> new WidgetFacts(evidence, study).get(fact);
      case "deed" -> new DeedFacts(evidence, title, repertoire).get(fact);
      case "point" -> points.apply(fact);
      default -> throw new IllegalArgumentException("no such fact: " + name);
    };
  }

  @Override
  public boolean holds(String test, String argument) {
    ClassInfo subject = evidence.subject();
    return switch (test) {
      case "is" -> !title.inherited() && holds("kind", argument);
      case "kind" -> title.head().equals(argument.replace('-', ' '));
      case "empty" ->
          subject
              .method(argument, false)
              .filter(method -> method.body().statements().isEmpty())
              .isPresent();
      case "named" -> title.noun().all().contains(argument);
      case "role" -> evidence.role().name().equals(argument);
      case "below" -> study.hierarchy().inheritsFrom(subject, argument);
      case "package" ->
          Stream.of(subject.packageName().split("-"))
              .anyMatch(part -> Words.of(part).last().equals(argument));
      case "has" ->
          Stream.of(false, true)
              .flatMap(side -> subject.method(argument, side).stream())
              .anyMatch(
                  method ->
                      Message.works(method, study)
                          && !Bodies.isDeprecated(method)
                          && !Conventions.runsItsBlockOnce(method));
      case "does" ->
          subject.ownMethods().stream()
              .anyMatch(
                  method ->
                      Words.of(method.selector()).first().replaceAll("\\d", "").equals(argument)
                          && Message.works(method, study));
      case "uses" -> repertoire.reliesOn(argument);
      case "holds" ->
          subject.variableNames().stream()
              .anyMatch(variable -> Words.of(variable).last().equals(argument));
      case "family" ->
          study.hierarchy().ancestorNames(subject).stream()
              .anyMatch(above -> Words.of(above).all().contains(argument));
      case "knows" -> study.hierarchy().understands(subject, argument);
      case "sends" ->
          subject.ownMethods().stream()
              .anyMatch(
                  method ->
                      !Bodies.isExample(method)
                          && method.references().selectors().contains(argument));
      case "refers" ->
          subject.ownMethods().stream()
              .anyMatch(method -> method.references().globals().contains(argument));
      case "pragma" ->
          subject.ownMethods().stream()
              .flatMap(method -> method.body().pragmas().stream())
              .anyMatch(pragma -> pragma.selector().startsWith(argument));
      default -> throw new IllegalArgumentException("no such test: " + test);
    };
  }

  /** A fact that is only ever asked for as a condition. */
  static Optional<String> flag(boolean holds) {
    return holds ? Optional.of("") : Optional.empty();
  }

  static <T> Optional<T> only(List<T> items) {
    return items.size() == 1 ? Optional.of(items.get(0)) : Optional.empty();
  }

  /** "a `Cart`". */
  static String instance(String className) {
    return Grammar.withArticle(Grammar.code(className));
  }

  static Optional<String> list(List<String> items, int most) {
    return items.isEmpty() ? Optional.empty() : Optional.of(Grammar.first(items, most));
  }

  static Optional<String> some(List<String> items, int most, String rest) {
    return items.isEmpty() ? Optional.empty() : Optional.of(Grammar.some(items, most, rest));
  }
}
