package crcbot.writer.facts;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Kernel;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.Return;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.evidence.Kin;
import crcbot.writer.evidence.Message;
import crcbot.writer.evidence.Role;
import crcbot.writer.evidence.Tie;
import crcbot.writer.narration.Bodies;
import crcbot.writer.narration.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A class among its relatives. */
final class KinFacts {
  private final Evidence evidence;
  private final Kin kin;
  private final Study study;

  KinFacts(Evidence evidence, Study study) {
    this.evidence = evidence;
    this.kin = evidence.kin();
    this.study = study;
  }

  Optional<String> get(String name) {
    return switch (name) {
      case "super" ->
          Optional.of(kin.superclass()).filter(above -> !above.isEmpty()).map(Grammar::code);
      case "trait" -> ClassFacts.flag(evidence.subject().isTrait());
      case "base" -> ClassFacts.flag(isBase());
      case "abstract" -> ClassFacts.flag(kin.isAbstract());
      case "hooks" -> ClassFacts.flag(!kin.hooks().isEmpty());
      case "rank" -> Optional.of(kin.isAbstract() ? "abstract" : "common");
      case "heirs" ->
          ClassFacts.some(Grammar.codes(kin.heirs()), kin.heirs().size() == 3 ? 3 : 2, "others");
      case "some-heirs" -> ClassFacts.list(Grammar.codes(kin.heirs()), 2);
      case "many-heirs" -> ClassFacts.flag(kin.heirs().size() > 2);
      case "siblings" -> siblings();
      case "adapted" -> ClassFacts.flag(isAdapted());
      case "prefix" ->
          Optional.of(kin.superclass())
              .filter(above -> !above.isEmpty() && evidence.subject().name().startsWith(above))
              .map(Grammar::code);
      case "one-heir" -> ClassFacts.flag(kin.heirs().size() == 1);
      case "collection" ->
          ClassFacts.flag(
              Kernel.isCollection(evidence.subject().superclassName())
                  || evidence.subject().superclassName().endsWith("Dictionary"));
      case "fixed" -> constants();
      case "empty" ->
          ClassFacts.flag(
              evidence.subject().ownMethods().stream()
                  .allMatch(
                      method -> method.body().statements().isEmpty() || Bodies.isAbstract(method)));
      case "inert" -> ClassFacts.flag(isInert());
      case "refused" -> refused();
      case "extends" -> extension();
      default -> throw new IllegalArgumentException("no such fact: kin." + name);
    };
  }

  /** All the other subclasses of its superclass, if they are few. */
  private Optional<String> siblings() {
    List<String> others =
        study.hierarchy().withSiblings(evidence.subject()).stream()
            .map(ClassInfo::name)
            .filter(name -> study.isNotable(name, evidence.subject()))
            .toList();
    return ClassFacts.list(Grammar.codes(others), 3).filter(any -> others.size() <= 3);
  }

  /** Whether it is there only to stand above others. */
  private boolean isBase() {
    boolean used =
        Stream.of(
                Tie.Link.CREATES,
                Tie.Link.SIGNALS,
                Tie.Link.ANNOUNCES,
                Tie.Link.EMITS,
                Tie.Link.NAMES,
                Tie.Link.CALLS,
                Tie.Link.LISTS,
                Tie.Link.DEFAULTS)
            .anyMatch(link -> !evidence.clientsThat(link).isEmpty());
    return kin.isAbstract()
        || (!used
            && kin.heirs().size() >= 2
            && !evidence.subject().isTrait()
            && evidence.role() != Role.VISITOR
            && evidence.role() != Role.EXAMPLES
            && !kin.instantiated())
        || (evidence.noun().all().contains("abstract") && !kin.heirs().isEmpty());
  }

  /** "file extension is `'csv'`": the text that an override answers. */
  private Optional<String> constants() {
    List<String> facts = new ArrayList<>();
    for (Method method : kin.hooks()) {
      Words words = Words.of(method.selector());
      if (method.parameters().isEmpty()
          && words.isOnlyNoun()
          && !words.isPlural()
          && !Set.of("name", "label", "title", "description", "help", "version")
              .contains(words.last())
          && !Set.of("default", "icon").contains(words.first())
          && method.body().statements().size() == 1
          && method.body().statements().get(0) instanceof Return answer) {
        String source = method.sourceOf(answer.value());
        boolean telling =
            answer.value() instanceof Literal && source.matches("#?'[\\w .-]{2,30}'|#\\w+");
        if (telling) {
          facts.add(words.text() + " is " + Grammar.code(source));
        }
      }
    }
    // In a class that does much more, a constant is only a detail.
    return Optional.of(
            facts.stream().distinct().limit(2).collect(Collectors.joining(" and whose ")))
        .filter(text -> !text.isEmpty() && evidence.subject().ownMethods().size() <= 8);
  }

  /** Whether nearly all its methods do nothing, or answer a constant. */
  private boolean isInert() {
    List<Method> methods =
        evidence.subject().ownMethods().stream().filter(method -> !method.classSide()).toList();
    return !methods.isEmpty()
        && 5
                * methods.stream()
                    .filter(Message::isConstant)
                    .filter(method -> !study.fields().isAccessor(method))
                    .count()
            >= 4L * methods.size();
  }

  /** "add, remove or clear", if refusing is much of what it does. */
  private Optional<String> refused() {
    List<String> verbs =
        evidence.refused().stream()
            .map(selector -> Words.of(selector).first())
            .filter(Lexicon::isOnlyVerb)
            .distinct()
            .limit(3)
            .toList();
    boolean mostly =
        evidence.refused().size() >= 3
            && 3 * evidence.refused().size() > evidence.subject().ownMethods().size();
    return Optional.of(Grammar.list(verbs, "or")).filter(any -> mostly && !verbs.isEmpty());
  }

  /** "circular" for a {@code CircularCounter} below {@code Counter}. */
  private Optional<String> extension() {
    Words above = study.nounOf(kin.superclass());
    Words added = Title.without(evidence.noun(), above.all());
    return Optional.of(added.text())
        .filter(
            any ->
                !above.isEmpty()
                    && added.size() == 1
                    && added.size() + above.size() == evidence.noun().size()
                    && Words.isAdjective(added.last()));
  }

  /** Whether it is another project's class under this project's prefix. */
  private boolean isAdapted() {
    return !kin.superclass().isEmpty()
        && study.codebase().find(kin.superclass()).isEmpty()
        && evidence.noun().equals(study.nounOf(kin.superclass()));
  }
}
