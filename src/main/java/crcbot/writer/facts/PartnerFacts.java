package crcbot.writer.facts;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Kernel;
import crcbot.codebase.types.Type;
import crcbot.smalltalk.Node.Literal;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.evidence.Sidelines;
import crcbot.writer.evidence.Tie;
import crcbot.writer.narration.Bodies;
import crcbot.writer.narration.Study;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The classes that a class works with, makes or shows. */
final class PartnerFacts {
  private final Evidence evidence;
  private final ClassInfo subject;
  private final Study study;

  PartnerFacts(Evidence evidence, Study study) {
    this.evidence = evidence;
    this.subject = evidence.subject();
    this.study = study;
  }

  Optional<String> get(String name) {
    return switch (name) {
      case "helper" -> helper().map(ClassFacts::instance);
      case "built" -> built().map(ClassFacts::instance);
      case "made" -> ClassFacts.some(Grammar.codes(products()), 3, "more");
      case "created" ->
          ClassFacts.only(made().stream().filter(subject.name()::startsWith).toList())
              .map(Grammar::code);
      case "displayed" -> displayed().map(ClassFacts::instance);
      case "adapted" -> adapted().map(ClassFacts::instance);
      case "telling" -> ClassFacts.list(Grammar.codes(mostTelling()), 2);
      case "visitor" ->
          ClassFacts.only(partners(tie -> tie.has(Tie.Link.VISITED)).toList())
              .map(ClassFacts::instance);
      default -> throw new IllegalArgumentException("no such fact: partner." + name);
    };
  }

  private Stream<String> partners(Predicate<Tie> wanted) {
    return evidence.partners().stream().filter(wanted).map(Tie::className);
  }

  /** The class that it holds and sends the most messages to, unless that is its owner. */
  private Optional<String> helper() {
    return evidence.partners().stream()
        .filter(tie -> tie.has(Tie.Link.HOLDS) && tie.names(Tie.Link.SENDS).size() >= 2)
        .max(Comparator.comparingInt(tie -> tie.names(Tie.Link.SENDS).size()))
        .map(Tie::className);
  }

  /** The class that it is named after and creates, or else what its {@code build} answers. */
  private Optional<String> built() {
    Type answer = subject.method("build", false).map(study.types()::answerOf).orElse(Type.UNKNOWN);
    boolean named = Words.of(subject.name()).all().contains(Words.of(answer.name()).last());
    return partners(
            tie -> subject.name().equals(tie.className() + "Builder") && tie.has(Tie.Link.CREATES))
        .findFirst()
        .or(
            () ->
                Optional.of(answer.name())
                    .filter(name -> named && !answer.meta() && study.isNotable(name, subject)));
  }

  private List<String> made() {
    return partners(tie -> tie.has(Tie.Link.CREATES) && !tie.has(Tie.Link.HOLDS))
        .filter(name -> study.codebase().find(name).isPresent())
        .toList();
  }

  /** Of what it makes, those of the kind that it is named for, if there are any. */
  private List<String> products() {
    String kind = evidence.noun().upTo(evidence.noun().size() - 1).last();
    List<String> ofKind =
        made().stream()
            .filter(
                name ->
                    study.codebase().find(name).stream()
                        .flatMap(found -> study.hierarchy().lineage(found).stream())
                        .anyMatch(above -> Words.of(above.name()).last().equals(kind)))
            .toList();
    return ofKind.isEmpty() ? made() : ofKind;
  }

  /** The class that it holds, and whose name its own continues: a label element shows a label. */
  private Optional<String> displayed() {
    String noun = study.nounOf(subject.name()).text();
    return partners(tie -> tie.has(Tie.Link.HOLDS))
        .filter(
            name ->
                !study.types().isKindOf(name, subject.superclassName())
                    && noun.startsWith(study.nounOf(name).text() + " "))
        .findFirst();
  }

  /** The class whose {@code adapterName} leads Spec to this adapter. */
  private Optional<String> adapted() {
    return ClassFacts.only(
        study.codebase().implementors("adapterName").stream()
            .filter(
                method ->
                    method.body().statements().size() == 1
                        && Bodies.unwrap(method.body().statements().get(0))
                            instanceof Literal adapter
                        && subject
                            .name()
                            .matches("(Sp)?(Morphic|Gtk|Toplo)" + Pattern.quote(adapter.value())))
            .map(Method::className)
            .toList());
  }

  /** The project's classes that this one names often and others seldom. */
  private List<String> mostTelling() {
    Map<String, Long> counts =
        subject.ownMethods().stream()
            .flatMap(method -> method.references().globals().stream())
            .filter(
                name ->
                    !name.equals(subject.name())
                        && !Kernel.isCommonplace(name)
                        && !Sidelines.holds(name)
                        && study.codebase().find(name).isPresent())
            .collect(Collectors.groupingBy(name -> name, TreeMap::new, Collectors.counting()));
    // A class that few of its methods name does not speak for them all.
    return counts.entrySet().stream()
        .filter(count -> 5 * count.getValue() >= subject.ownMethods().size())
        .sorted(
            Comparator.comparingDouble(
                count ->
                    -count.getValue()
                        / Math.sqrt(study.codebase().referrers(count.getKey()).size())))
        .map(Map.Entry::getKey)
        .toList();
  }
}
