package crcbot.writer.facts;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Kernel;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.Return;
import crcbot.smalltalk.Node.Variable;
import crcbot.smalltalk.Selectors;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.evidence.Kin;
import crcbot.writer.evidence.Message;
import crcbot.writer.evidence.Role;
import crcbot.writer.evidence.Tie;
import crcbot.writer.narration.Study;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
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
      case "rank" -> Optional.of(kin.isAbstract() ? "abstract" : "common");
      case "heirs" ->
          ClassFacts.some(Grammar.codes(kin.heirs()), kin.heirs().size() == 3 ? 3 : 2, "others");
      case "some-heirs" -> ClassFacts.list(Grammar.codes(kin.heirs()), 2);
      case "many-heirs" -> ClassFacts.flag(kin.heirs().size() > 2);
      case "protocol" ->
          ClassFacts.flag(
              kin.required().size() >= 5
                  && 2 * kin.required().size() > evidence.subject().ownMethods().size());
      case "siblings" ->
          ClassFacts.list(
              Grammar.codes(
                  study.hierarchy().superclass(evidence.subject()).stream()
                      .flatMap(above -> study.hierarchy().subclasses(above).stream())
                      .filter(
                          other ->
                              !other.equals(evidence.subject())
                                  && study.isNotable(other.name(), evidence.subject()))
                      .map(ClassInfo::name)
                      .toList()),
              2);
      case "prefix" ->
          Optional.of(kin.superclass())
              .filter(above -> !above.isEmpty() && evidence.subject().name().startsWith(above))
              .map(Grammar::code);
      case "one-heir" -> ClassFacts.flag(kin.heirs().size() == 1);
      case "implementers" -> implementers();
      case "required" -> required();
      case "caller" ->
          kin.callers().stream()
              .filter(caller -> kin.required().size() == 1 && !caller.matches("(gt|init).*"))
              .findFirst()
              .map(Grammar::selector);
      case "fulfilled" -> fulfilled();
      case "open-deed" -> openDeed();

      case "collection" ->
          ClassFacts.flag(
              Kernel.isCollection(evidence.subject().superclassName())
                  || evidence.subject().superclassName().endsWith("Dictionary"));
      case "fixed" -> constants();
      case "inert" -> ClassFacts.flag(isInert());
      case "refused" -> refused();
      case "extends" -> extension();
      default -> throw new IllegalArgumentException("no such fact: kin." + name);
    };
  }

  /** Whether it is there only to stand above others. */
  private boolean isBase() {
    boolean used =
        Stream.of(
                Tie.Link.CREATES,
                Tie.Link.SIGNALS,
                Tie.Link.ANNOUNCES,
                Tie.Link.NAMES,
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

  /** "my subclasses, such as `A` and `B`,": only those that do implement what it asks. */
  private Optional<String> implementers() {
    List<String> heirs =
        kin.heirs().stream()
            .filter(
                name ->
                    study
                        .codebase()
                        .find(name)
                        .filter(
                            heir ->
                                kin.required().stream()
                                    .anyMatch(
                                        method ->
                                            heir.method(method.selector(), method.classSide())
                                                .isPresent()))
                        .isPresent())
            .toList();
    return ClassFacts.list(Grammar.codes(heirs), 2)
        .map(names -> "my subclasses, such as " + names + ",");
  }

  private Optional<String> required() {
    boolean allClassSide = kin.required().stream().allMatch(Method::classSide);
    String side = allClassSide ? " on their class side" : "";
    List<String> required =
        kin.required().stream()
            .sorted(
                Comparator.comparing((Method method) -> Message.isPrivate(method))
                    .thenComparing(Method::classSide)
                    .thenComparingInt(
                        method ->
                            kin.required().size() <= 5
                                ? 0
                                : -study.codebase().senders(method.selector()).size())
                    .thenComparing(
                        method ->
                            study
                                .codebase()
                                .owner(method)
                                .flatMap(
                                    owner ->
                                        owner.method(
                                            Selectors.firstKeyword(method.selector()), false))
                                .filter(getter -> !getter.equals(method))
                                .isPresent()))
            .map(
                method ->
                    (method.classSide() && !allClassSide ? "the class-side " : "")
                        + Grammar.selector(method.selector()))
            .distinct()
            .toList();
    return required.size() <= 5
        ? ClassFacts.list(required, 5).map(names -> names + side)
        : Optional.of(Grammar.first(required, 3) + side + ", among others");
  }

  /** "`#a` and `#b`, which `Base` leaves open": the abstract methods that it has real work in. */
  private Optional<String> fulfilled() {
    List<Method> working =
        kin.fulfilled().stream()
            .filter(
                method ->
                    !method.classSide()
                        && !Message.isPrivate(method)
                        && !method.selector().startsWith("init")
                        && method.sends().size() >= 3
                        && Words.of(method.selector()).size() > 1)
            .toList();
    Function<Method, String> declarer =
        method -> study.overriddenBy(method).map(Method::className).orElse("");
    return working.stream()
        .findFirst()
        .map(declarer)
        .flatMap(
            above ->
                selectors(
                        working.stream()
                            .filter(method -> declarer.apply(method).equals(above))
                            .toList())
                    .map(
                        text ->
                            (kin.fulfilled().size() > working.size() + 2 || working.size() > 3
                                    ? "messages such as "
                                    : "")
                                + text
                                + ", which "
                                + Grammar.code(above)
                                + " leaves open"));
  }

  /** "render items": the one action that it leaves to its subclasses. */
  private Optional<String> openDeed() {
    List<String> deeds =
        kin.required().stream()
            .filter(method -> !method.classSide())
            .map(method -> Words.of(Selectors.firstKeyword(method.selector())))
            .filter(
                words -> Lexicon.isOnlyVerb(words.first()) && !Lexicon.isVagueVerb(words.first()))
            .map(
                words ->
                    words.from(1).beforeFunctionWord().isNoun()
                        ? words.first() + " " + words.from(1).beforeFunctionWord().plural().text()
                        : "")
            .distinct()
            .toList();
    return ClassFacts.only(deeds).filter(deed -> !deed.isEmpty() && kin.required().size() <= 3);
  }

  private static Optional<String> selectors(List<Method> methods) {
    return ClassFacts.list(
        methods.stream().map(Method::selector).distinct().map(Grammar::selector).toList(), 3);
  }

  /** "scanner class is `Scanner`": the class or text that an override answers. */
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
            answer.value() instanceof Variable
                ? method.references().globals().contains(source) && words.last().equals("class")
                : answer.value() instanceof Literal && source.matches("#?'[\\w .-]{2,30}'|#\\w+");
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
}
