package crcbot.writer.facts;

import crcbot.smalltalk.Selectors;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.evidence.Kin;
import crcbot.writer.evidence.Message;
import crcbot.writer.narration.Study;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What a class leaves to its subclasses or users, and what it fills in for its superclass. */
final class ContractFacts {
  private final Evidence evidence;
  private final Kin kin;
  private final Study study;

  ContractFacts(Evidence evidence, Study study) {
    this.evidence = evidence;
    this.kin = evidence.kin();
    this.study = study;
  }

  Optional<String> get(String name) {
    return switch (name) {
      case "implementers" -> implementers();
      case "required" -> required();
      case "caller" ->
          kin.callers().stream()
              .filter(caller -> kin.required().size() == 1 && !caller.matches("(gt|init).*"))
              .findFirst()
              .map(Grammar::selector);
      case "fulfilled" -> fulfilled();
      case "open-deed" -> openDeed();
      case "protocol" ->
          ClassFacts.flag(
              kin.required().size() >= 5
                  && 2 * kin.required().size() > evidence.subject().ownMethods().size());
      default -> throw new IllegalArgumentException("no such fact: contract." + name);
    };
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
    if (kin.instantiated() && kin.heirs().isEmpty()) {
      // What it leaves open is only a stub.
      return Optional.empty();
    }
    boolean allClassSide = kin.required().stream().allMatch(Method::classSide);
    String side = allClassSide ? " on their class side" : "";
    List<String> required =
        kin.required().stream()
            .sorted(
                Comparator.comparing(Method::classSide)
                    .thenComparing(Message::isPrivate)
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
            .filter(
                method ->
                    !method.classSide() && method.parameters().size() <= 1 && isDoneByAll(method))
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
    return ClassFacts.only(deeds)
        .filter(deed -> !deed.isEmpty() && kin.required().size() <= 3 && kin.heirs().size() > 1);
  }

  private static Optional<String> selectors(List<Method> methods) {
    return ClassFacts.list(
        Grammar.selectors(methods.stream().map(Method::selector).distinct().toList()), 3);
  }

  /** A null object among the subclasses answers the message, but does not do the deed. */
  private boolean isDoneByAll(Method open) {
    return study.hierarchy().descendants(evidence.subject()).stream()
        .flatMap(heir -> heir.method(open.selector(), false).stream())
        .allMatch(method -> Message.works(method, study));
  }
}
