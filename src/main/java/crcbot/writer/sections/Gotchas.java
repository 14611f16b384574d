package crcbot.writer.sections;

import crcbot.card.Card;
import crcbot.codebase.ClassInfo;
import crcbot.codebase.Kernel;
import crcbot.codebase.types.Field;
import crcbot.smalltalk.Node.Block;
import crcbot.smalltalk.Node.Send;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.evidence.Timing;
import crcbot.writer.narration.Bodies;
import crcbot.writer.narration.Study;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What would surprise someone who uses or changes the class. */
public final class Gotchas {
  private static final int MAX_LINES = 4;

  private final Evidence evidence;
  private final ClassInfo subject;
  private final Study study;

  private Gotchas(Evidence evidence, Study study) {
    this.evidence = evidence;
    this.subject = evidence.subject();
    this.study = study;
  }

  public static List<String> of(Evidence evidence, List<Card.Entry> keyMessages, Study study) {
    Gotchas all = new Gotchas(evidence, study);
    return Stream.of(
            all.generated(),
            all.sharedInstance(keyMessages),
            SharedInstances.perKey(evidence.subject(), study),
            all.locking(),
            all.forking(),
            all.equality(),
            all.changedArguments(),
            all.unsupported(),
            all.proxying(),
            all.weakness(),
            Callouts.sentence(evidence),
            all.primitives(),
            FailingMethods.first(evidence, study),
            all.deprecations(),
            all.sessions(),
            all.compilerOptions())
        .flatMap(Optional::stream)
        .limit(MAX_LINES)
        .map(Grammar::sentence)
        .toList();
  }

  private List<String> methodsThat(Predicate<Method> test) {
    // What holds for only one side's method of a selector would be taken for the other's.
    return subject.ownMethods().stream()
        .filter(
            method ->
                !Bodies.isExample(method)
                    && test.test(method)
                    && (!method.classSide()
                        || subject
                            .method(method.selector(), false)
                            .filter(test.negate())
                            .isEmpty()))
        .map(Method::selector)
        .distinct()
        .toList();
  }

  /** The methods as the subject of a verb phrase, given in its plural form. */
  private static Optional<String> said(List<String> selectors, String verb, String rest) {
    if (selectors.isEmpty()) {
      return Optional.empty();
    }
    String singular = verb.equals("are") ? "is" : Grammar.thirdPerson(verb);
    return Optional.of(
        Grammar.some(Grammar.selectors(selectors), 3, "others")
            + " "
            + (selectors.size() == 1 ? singular : verb)
            + " "
            + rest);
  }

  private static boolean sends(Method method, String... selectors) {
    return Stream.of(selectors).anyMatch(method.references().selectors()::contains);
  }

  private Optional<String> sharedInstance(List<Card.Entry> keyMessages) {
    List<String> getters = SharedInstances.getters(subject, study);
    if (getters.equals(List.of("new"))) {
      return Optional.of("`#new` does not make a new instance each time: it answers a shared one");
    } else if (keyMessages.stream().anyMatch(entry -> entry.text().contains("shared instance"))) {
      return Optional.empty();
    }
    return said(
        getters,
        "answer",
        (SharedInstances.areSeveral(subject, study) ? "shared instances" : "a shared instance")
            + ", kept on the class side");
  }

  private Optional<String> generated() {
    List<String> generated =
        methodsThat(
            method ->
                method.body().pragmas().stream()
                    .anyMatch(pragma -> pragma.selector().equals("generated")));
    return 2 * generated.size() > subject.ownMethods().size()
        ? Optional.of(
            "Methods such as "
                + Grammar.selector(generated.get(0))
                + " are generated, so change the generator rather than them")
        : Optional.empty();
  }

  private Optional<String> locking() {
    for (Field lock : study.fields().usedIn(subject)) {
      List<String> guarded =
          study.fields().usesIn(subject, lock).received().stream()
              .filter(
                  use ->
                      use.node().selector().equals("critical:")
                          && !use.method().selector().equals("critical:"))
              .map(use -> use.method().selector())
              .distinct()
              .toList();
      if (!guarded.isEmpty()) {
        String name = Grammar.code(lock.name());
        String type = study.types().of(lock).name();
        return type.isEmpty() || Kernel.isCommonplace(type)
            ? said(guarded, "use", name + " for mutual exclusion")
            : said(guarded, "enter", "the critical section of " + name);
      }
    }
    return Optional.empty();
  }

  private Optional<String> forking() {
    return said(
        methodsThat(
            method ->
                sends(method, "fork", "forkAt:", "forkNamed:", "forkAt:named:")
                    && method.sends().stream()
                        .anyMatch(
                            send ->
                                send.selector().startsWith("fork")
                                    && send.receiver() instanceof Block
                                    && !Timing.isDeferred(send, method))),
        "fork",
        "a process");
  }

  private Optional<String> equality() {
    Method equals = subject.method("=", false).orElse(null);
    if (equals == null) {
      return Optional.empty();
    }
    Set<String> compared = new LinkedHashSet<>();
    equals
        .body()
        .walk(
            node -> study.fields().of(node, equals).ifPresent(field -> compared.add(field.name())));
    boolean inherits =
        equals.sends().stream().anyMatch(send -> send.receiver().isVariable("super"));
    boolean comparesMore =
        equals.sends().stream()
            .anyMatch(
                send ->
                    send.receiver().isSelf()
                        && !Set.of("class", "species", "==", "~~").contains(send.selector())
                        && study.fields().of(send, equals).isEmpty());
    // In "items size = other size", it is not the items that are compared.
    boolean comparesAnAspect =
        equals.sends().stream()
            .anyMatch(
                send ->
                    send.arguments().isEmpty()
                        && !send.selector().matches("(is|not)Nil")
                        && study.fields().of(send.receiver(), equals).isPresent());
    return compared.isEmpty() || compared.size() > 5 || comparesMore || comparesAnAspect
        ? Optional.empty()
        : Optional.of(
            "Equality compares "
                + Grammar.list(Grammar.codes(compared))
                + (inherits ? ", on top of the inherited test" : ""));
  }

  private Optional<String> changedArguments() {
    return said(
        methodsThat(
            method ->
                method.parameters().size() == 1
                    && Words.of(method.selector()).first().equals("add")
                    && method.sends().stream()
                        .anyMatch(
                            send ->
                                send.receiver().isVariable(method.parameters().get(0))
                                    && send.selector().equals("at:put:"))),
        "change",
        "the argument, by storing an entry in it");
  }

  private Optional<String> unsupported() {
    return said(
            methodsThat(
                method ->
                    Bodies.onlySends(method, "shouldNotImplement", "shouldNotImplement:")
                        && !study.isOverridden(method)),
            "are",
            "not supported")
        .or(
            () ->
                said(
                    methodsThat(
                        method ->
                            Bodies.onlySends(method, "shouldBeImplemented", "notYetImplemented")
                                && !subject.isTrait()
                                && !study.isOverridden(method)),
                    "are",
                    "not implemented yet"));
  }

  static boolean forwardsUnknownMessages(ClassInfo subject) {
    return subject
        .method("doesNotUnderstand:", false)
        .filter(
            method ->
                method.references().selectors().stream()
                    .anyMatch(
                        selector -> selector.equals("sendTo:") || selector.startsWith("perform:")))
        .isPresent();
  }

  private Optional<String> proxying() {
    return forwardsUnknownMessages(subject) && !evidence.noun().last().equals("proxy")
        ? Optional.of("`#doesNotUnderstand:` passes unknown messages on to another object")
        : Optional.empty();
  }

  private Optional<String> weakness() {
    return subject.header().layout().equals("weak")
        ? Optional.of("I hold my indexed elements weakly")
        : Optional.empty();
  }

  private Optional<String> primitives() {
    return said(
        methodsThat(method -> hasPragma(method, "primitive:")),
        "rely",
        "on the virtual machine's primitives");
  }

  private Optional<String> compilerOptions() {
    return said(
        methodsThat(method -> hasPragma(method, "compilerOptions:")),
        "are",
        "compiled with special compiler options");
  }

  private static boolean hasPragma(Method method, String prefix) {
    return method.body().pragmas().stream()
        .anyMatch(pragma -> pragma.selector().startsWith(prefix));
  }

  private Optional<String> deprecations() {
    boolean whole =
        subject
            .method("isDeprecated", true)
            .filter(method -> subject.ownMethods().contains(method) && Bodies.answersTrue(method))
            .isPresent();
    return whole
        ? Optional.of("I am deprecated")
        : said(
            methodsThat(
                method ->
                    method.references().selectors().stream()
                            .anyMatch(selector -> selector.startsWith("deprecated:"))
                        && method.body().statements().stream()
                            .anyMatch(
                                statement ->
                                    Bodies.unwrap(statement) instanceof Send send
                                        && send.selector().startsWith("deprecated:"))),
            "are",
            "deprecated");
  }

  private Optional<String> sessions() {
    boolean registers =
        subject
            .method("initialize", true)
            .filter(
                method ->
                    method.references().selectors().stream()
                        .anyMatch(
                            selector ->
                                selector.matches("register\\w+ClassNamed:.*|addToStartUpList:")))
            .isPresent();
    return registers
        ? said(
            methodsThat(method -> method.classSide() && method.selector().startsWith("startUp")),
            "run",
            "on my class when the image starts")
        : Optional.empty();
  }
}
