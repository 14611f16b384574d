package crcbot.writer.narration;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.codebase.Hierarchy;
import crcbot.codebase.Kernel;
import crcbot.codebase.Memo;
import crcbot.codebase.types.Field;
import crcbot.codebase.types.Fields;
import crcbot.codebase.types.LikelyTypes;
import crcbot.codebase.types.TestCode;
import crcbot.smalltalk.CamelCase;
import crcbot.smalltalk.Selectors;
import crcbot.tonel.Method;
import crcbot.triage.ClassPurpose;
import crcbot.writer.english.Spelling;
import crcbot.writer.english.Words;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A codebase with what has been worked out about it, shared by the cards of one run. */
public final class Study {

  private final Codebase codebase;
  private final LikelyTypes types;
  private final Prefixes prefixes;
  private final Memo<String, List<Field>> variables = new Memo<>();
  private final Memo<String, Set<String>> things = new Memo<>();
  private final Memo<ClassInfo, Boolean> tests = new Memo<>();

  private final Memo<ClassInfo, Map<String, List<Method>>> byComment = new Memo<>();

  public Study(Codebase codebase) {
    this.codebase = codebase;
    this.types = new LikelyTypes(codebase);
    this.prefixes = new Prefixes(codebase);
  }

  public Codebase codebase() {
    return codebase;
  }

  public Hierarchy hierarchy() {
    return codebase.hierarchy();
  }

  public LikelyTypes types() {
    return types;
  }

  public Fields fields() {
    return types.fields();
  }

  public boolean isTest(ClassInfo subject) {
    return tests.get(
        subject,
        key ->
            ClassPurpose.isInTestPackage(subject)
                || ClassPurpose.isTestClass(subject, hierarchy()));
  }

  public boolean isTest(Method method) {
    return TestCode.holds(method) || codebase.owner(method).filter(this::isTest).isPresent();
  }

  /** A class that is worth naming to a reader of {@code subject}: no test and nothing ordinary. */
  public boolean isNotable(String className, ClassInfo subject) {
    return !className.equals(subject.name())
        && !Kernel.isCommonplace(className)
        && !className.isEmpty()
        && codebase
            .find(className)
            .map(
                other ->
                    isTest(subject)
                        || (!isTest(other)
                            && ClassPurpose.metadataKind(other, hierarchy()).isEmpty()))
            .orElseGet(() -> codebase.knows(className));
  }

  /** Whether the method's class has or inherits an instance variable that is spelled so. */
  public boolean hasVariable(Method method, Words name) {
    return codebase.owner(method).stream()
        .flatMap(owner -> hierarchy().providers(owner).stream())
        .flatMap(provider -> provider.header().instanceVariables().stream())
        .anyMatch(slot -> Words.of(slot.name()).equals(name));
  }

  /** The instance variables of that name, in any class. */
  public List<Field> variablesCalled(Words name) {
    String spelled = name.first() + name.from(1).capitalized();
    return variables.get(
        spelled,
        key ->
            codebase.classes().stream()
                .filter(
                    each ->
                        each.header().instanceVariables().stream()
                            .anyMatch(slot -> slot.name().equals(key)))
                .map(owner -> new Field(owner, key, false))
                .toList());
  }

  /** Whether the project uses a word as a noun: the name of a class or variable ends in it. */
  public boolean namesAThing(String word) {
    return things
        .get(
            "",
            any ->
                codebase.classes().stream()
                    .flatMap(
                        each ->
                            Stream.concat(Stream.of(each.name()), each.variableNames().stream()))
                    .map(name -> CamelCase.lastWord(name).toLowerCase(Locale.ROOT))
                    .collect(Collectors.toSet()))
        .contains(word.toLowerCase(Locale.ROOT));
  }

  public boolean isOverridden(Method method) {
    return codebase.implementors(method.selector()).size() > 1
        && codebase
            .owner(method)
            .filter(
                owner ->
                    hierarchy().family(owner).stream()
                        .skip(1)
                        .anyMatch(
                            below ->
                                below.method(method.selector(), method.classSide()).isPresent()))
            .isPresent();
  }

  /** The methods of its class that have the very same comment, itself included. */
  List<Method> methodsCommented(Method method) {
    return codebase
        .owner(method)
        .map(
            owner ->
                byComment
                    .get(
                        owner,
                        key ->
                            owner.methods().stream()
                                .collect(Collectors.groupingBy(each -> each.body().comment())))
                    .get(method.body().comment()))
        .orElse(List.of());
  }

  /** {@code name}, for {@code name:}. */
  public Optional<Method> withoutArgument(Method method) {
    String selector = Selectors.firstKeyword(method.selector());
    return codebase
        .owner(method)
        .filter(any -> method.parameters().size() == 1 && !Selectors.isBinary(method.selector()))
        .flatMap(owner -> hierarchy().lookup(owner, selector, method.classSide()));
  }

  /** The inherited method that this one replaces. */
  public Optional<Method> overriddenBy(Method method) {
    return codebase
        .owner(method)
        .flatMap(owner -> hierarchy().lookupAbove(owner, method.selector(), method.classSide()));
  }

  /**
   * Whether the first thing that it does is to signal an error, itself or through one {@code self}
   * send.
   */
  public boolean alwaysFails(Method method) {
    Predicate<Method> fails =
        each ->
            Bodies.isRefused(each)
                || (!each.body().statements().isEmpty()
                    && Failures.fails(Bodies.unwrap(each.body().statements().get(0)), each, this));
    return fails.test(method)
        || Bodies.onlyMessage(method)
            .flatMap(send -> fields().selfTarget(send, method))
            .filter(target -> fails.test(target) && !isOverridden(target))
            .isPresent();
  }

  /** A class's name without the prefixes that mark its project: "index manager". */
  public Words nounOf(String className) {
    return prefixes.nounOf(className);
  }

  /** A word that only looks like a typing slip may be one of the project's own. */
  public boolean isSlip(String word) {
    return Spelling.isSlip(word)
        && !namesAThing(word)
        && !namesAThing(Words.of(word).singular().text());
  }
}
