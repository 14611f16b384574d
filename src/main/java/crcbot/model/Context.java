package crcbot.model;

import crcbot.card.Card;
import crcbot.card.CardRenderer;
import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.codebase.Hierarchy;
import crcbot.codebase.Kernel;
import crcbot.smalltalk.Selectors;
import crcbot.tonel.Lines;
import crcbot.tonel.Method;
import crcbot.triage.ClassComment;
import crcbot.triage.ClassPurpose;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All that the model is told about one class. Each part has a share of the size budget. */
final class Context {
  private static final int DEFINITION = 3000;
  private static final int COMMENT = 3000;
  private static final int SUPERCLASS_COMMENT = 1500;
  private static final int RELATIVES = 1500;
  private static final int EVIDENCE = 4000;
  private static final int METHODS = 20_000;
  private static final int OTHER_SELECTORS = 2500;
  private static final int CLIENTS = 6000;
  private static final int IMPLEMENTORS = 1500;
  private static final int TESTS = 3500;
  private static final int LONG_METHOD = 1500;
  private static final int FOREIGN_METHOD = 700;
  private static final int KEY_MESSAGES = 8;

  /** With more unrelated implementors, sending a selector says little about the receiver. */
  private static final int MAX_RIVALS = 1;

  /** A titled piece of the repository. */
  record Part(String title, String text) {}

  /** A method elsewhere, and the word in it that ties it to the class. */
  private record Use(Method method, String word) {}

  private final Codebase codebase;
  private final ClassInfo subject;
  private final List<Method> methods;

  private Context(Codebase codebase, ClassInfo subject, Card evidence) {
    this.codebase = codebase;
    this.subject = subject;
    Set<String> key =
        evidence.keyMessages().stream()
            .flatMap(entry -> entry.names().stream())
            .map(Card.Entry::selectorOf)
            .collect(Collectors.toSet());
    this.methods =
        subject.methods().stream()
            .sorted(Comparator.comparingInt(each -> rank(each, key)))
            .toList();
  }

  static List<Part> of(Codebase codebase, ClassInfo subject, String personsText, Card evidence) {
    return new Context(codebase, subject, evidence).parts(personsText, evidence);
  }

  /** The methods that say most come first, as a large class does not fit. */
  private static int rank(Method method, Set<String> keyMessages) {
    if (keyMessages.contains(method.selector())) {
      return 0;
    } else if (method.selector().equals("initialize") || method.protocol().contains("creation")) {
      return 1;
    } else if (method.protocol().contains("private") || method.protocol().startsWith("*")) {
      return 5;
    } else if (!method.body().comment().isEmpty()) {
      return 2;
    }
    return method.references().selectors().isEmpty() ? 4 : 3;
  }

  private List<Part> parts(String personsText, Card evidence) {
    String definition =
        subject.file().text().substring(subject.header().start(), subject.header().map().end());
    String inherited =
        codebase
            .hierarchy()
            .superclass(subject)
            .map(superclass -> ClassComment.of(superclass).ownWords())
            .orElse("");
    List<Part> parts = new ArrayList<>();
    parts.add(new Part("definition", Excerpts.clip(Lines.normalize(definition), DEFINITION)));
    parts.add(new Part("existing comment", Excerpts.clip(personsText, COMMENT)));
    parts.add(new Part("comment of the superclass", Excerpts.clip(inherited, SUPERCLASS_COMMENT)));
    parts.add(new Part("relatives", relatives()));
    parts.addAll(source());
    Map<Boolean, List<Use>> inTests =
        uses().stream().collect(Collectors.partitioningBy(use -> isTest(use.method())));
    parts.add(new Part("clients", quoted(inTests.getOrDefault(false, List.of()), CLIENTS)));
    parts.add(new Part("other implementors", implementors()));
    parts.add(new Part("tests", quoted(inTests.getOrDefault(true, List.of()), TESTS)));
    parts.add(new Part("static analysis", Excerpts.clip(CardRenderer.render(evidence), EVIDENCE)));
    parts.removeIf(part -> part.text().isBlank());
    return parts;
  }

  private String relatives() {
    Hierarchy hierarchy = codebase.hierarchy();
    return Stream.of(
            listed("Superclasses: ", hierarchy.ancestorNames(subject)),
            listed("Subclasses: ", hierarchy.subclasses(subject)),
            listed("Users of this trait: ", hierarchy.users(subject)))
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  private static String listed(String label, List<?> names) {
    return names.isEmpty()
        ? ""
        : label
            + Excerpts.fitting(names, String::valueOf, ", ", RELATIVES / 3 - label.length() - 1);
  }

  private List<Part> source() {
    boolean allFit =
        methods.stream().mapToLong(each -> each.source().length() + 2).sum() <= METHODS;
    StringJoiner shown = new StringJoiner("\n\n");
    List<Method> left = new ArrayList<>();
    for (Method method : methods) {
      String source = allFit ? method.source() : Excerpts.clip(method.source(), LONG_METHOD);
      if (shown.length() + source.length() + 2 <= METHODS) {
        shown.add(source);
      } else {
        left.add(method);
      }
    }
    return List.of(
        new Part("methods", shown.toString()),
        new Part(
            "methods not shown", Excerpts.fitting(left, Method::selector, " ", OTHER_SELECTORS)));
  }

  /** Those that name the class, then likely senders; each class has a turn before any has two. */
  private List<Use> uses() {
    Map<Method, Use> uses = new LinkedHashMap<>();
    Set<String> family = new LinkedHashSet<>(List.of(subject.name()));
    codebase.hierarchy().descendants(subject).forEach(each -> family.add(each.name()));
    codebase.referrers(subject.name()).forEach(by -> uses.put(by, new Use(by, subject.name())));
    for (Method own : methods) {
      String word = Selectors.firstKeyword(own.selector());
      likelySenders(own.selector(), family).forEach(by -> uses.putIfAbsent(by, new Use(by, word)));
    }
    uses.keySet().removeIf(method -> method.className().equals(subject.name()));
    Map<String, Integer> seen = new HashMap<>();
    Map<Method, Integer> turn = new HashMap<>();
    uses.keySet().forEach(by -> turn.put(by, seen.merge(by.className(), 1, Integer::sum)));
    return uses.values().stream()
        .sorted(Comparator.comparingInt(use -> turn.getOrDefault(use.method(), 0)))
        .toList();
  }

  /** A sender that is or names an unrelated implementor most likely means that one. */
  private Stream<Method> likelySenders(String selector, Set<String> family) {
    List<String> rivals =
        codebase.implementors(selector).stream()
            .map(Method::className)
            .filter(name -> !family.contains(name))
            .limit(MAX_RIVALS + 1)
            .toList();
    return Kernel.isEverydaySelector(selector) || rivals.size() > MAX_RIVALS
        ? Stream.empty()
        : codebase.senders(selector).stream()
            .filter(by -> !rivals.contains(by.className()))
            .filter(by -> Collections.disjoint(rivals, by.references().globals()));
  }

  private boolean isTest(Method method) {
    return codebase
        .owner(method)
        .filter(
            owner ->
                ClassPurpose.isInTestPackage(owner)
                    || ClassPurpose.isTestClass(owner, codebase.hierarchy()))
        .isPresent();
  }

  private static String quoted(List<Use> uses, int limit) {
    return Excerpts.fitting(
        uses, use -> Excerpts.around(use.method(), use.word(), FOREIGN_METHOD), "\n\n", limit);
  }

  private String implementors() {
    List<String> lines = new ArrayList<>();
    for (String selector :
        methods.stream().map(Method::selector).distinct().limit(KEY_MESSAGES).toList()) {
      List<String> others =
          codebase.implementors(selector).stream()
              .map(Method::className)
              .filter(name -> !name.equals(subject.name()))
              .distinct()
              .toList();
      if (!others.isEmpty() && !Kernel.objectUnderstands(selector)) {
        lines.add("#" + selector + " - " + Excerpts.fitting(others, name -> name, ", ", 150));
      }
    }
    return Excerpts.fitting(lines, line -> line, "\n", IMPLEMENTORS);
  }
}
