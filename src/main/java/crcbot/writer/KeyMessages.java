package crcbot.writer;

import static crcbot.writer.Phrases.code;
import static crcbot.writer.Phrases.instance;
import static crcbot.writer.Phrases.key;
import static crcbot.writer.Phrases.list;
import static crcbot.writer.Phrases.selector;
import static crcbot.writer.Phrases.sentence;
import static crcbot.writer.Phrases.variable;
import static crcbot.writer.Phrases.variables;
import static crcbot.writer.Phrases.wordCount;

import crcbot.card.Card;
import crcbot.card.Microdown;
import crcbot.codebase.Kernel;
import crcbot.facts.Constructor;
import crcbot.facts.Link;
import crcbot.facts.Link.Relation;
import crcbot.facts.Mechanism;
import crcbot.facts.MethodComment;
import crcbot.facts.Operation;
import crcbot.facts.Operation.Access;
import crcbot.facts.Product;
import crcbot.facts.SharedInstance;
import crcbot.facts.VariableType;
import crcbot.tonel.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The messages that a client needs: the ways to get an instance, then the most used. */
final class KeyMessages {
  private static final int MAX_ENTRIES = 5;
  private static final int MAX_WAYS_IN = 2;
  private static final int MAX_NAMES = 4;

  /** A longer comment is left out, since a part of one can mislead. */
  private static final int MAX_QUOTED_WORDS = 40;

  private static final int MAX_WORDS = 80;

  private static final String ACCESSORS = "Accessors.";

  private final SeenFacts facts;
  private final Predicate<Card.Entry> isValid;
  private final Map<Method, String> comments = new HashMap<>();
  private final Map<Method, String> descriptions = new HashMap<>();

  private KeyMessages(SeenFacts facts, Predicate<Card.Entry> isValid) {
    this.facts = facts;
    this.isValid = isValid;
    for (MethodComment comment : facts.of(MethodComment.class)) {
      comments.put(comment.method(), comment.text());
    }
    for (Method method : facts.visitMethods()) {
      descriptions.put(method, "Called back by the objects that I visit.");
    }
    for (Link link : facts.outgoing(Relation.SIGNALS, Relation.ANNOUNCES)) {
      String verb = link.relation() == Relation.SIGNALS ? "May signal " : "May announce ";
      // A forked block or a handler keeps the error from the caller.
      if (link.method() != null
          && link.method().references().selectors().stream()
              .noneMatch(sent -> sent.startsWith("fork") || sent.equals("on:do:"))) {
        descriptions.put(link.method(), verb + code(link.to()) + ".");
      }
    }
    for (Product product : facts.of(Product.class)) {
      descriptions.put(product.method(), "Answer a new " + code(product.className()) + ".");
    }
    for (Mechanism each : facts.of(Mechanism.class)) {
      if (each.technique() == Mechanism.Technique.FFI_CALLOUT && !each.detail().isEmpty()) {
        descriptions.put(each.method(), "Call the C function " + code(each.detail()) + ".");
      }
    }
    for (Operation operation : facts.of(Operation.class)) {
      descriptions.put(operation.method(), describe(operation));
    }
    for (Constructor constructor : facts.of(Constructor.class)) {
      List<String> variables = variables(new LinkedHashSet<>(constructor.variables()));
      String with = variables.isEmpty() ? "" : " with the given " + list(variables);
      if (!constructor.method().selector().startsWith("open")) {
        descriptions.put(constructor.method(), "Create an instance" + with + ".");
      }
    }
    for (SharedInstance shared : facts.of(SharedInstance.class)) {
      descriptions.put(shared.method(), "Answer a shared instance, created on first use.");
    }
  }

  static List<Card.Entry> of(SeenFacts facts, List<Method> ranked, Predicate<Card.Entry> isValid) {
    return new KeyMessages(facts, isValid).entries(ranked);
  }

  /** Messages with the same description share a line, and those with none come last. */
  private List<Card.Entry> entries(List<Method> ranked) {
    List<Method> methods = waysIn(ranked);
    methods.addAll(ranked.stream().filter(method -> !facts.isWayIn(method)).toList());
    Map<String, Set<String>> byText = new LinkedHashMap<>();
    int words = 0;
    for (Method method : methods.subList(0, Math.min(methods.size(), MAX_ENTRIES + 2))) {
      String name = method.classSide() ? method.toString() : method.selector();
      String text = quoted(method, name, MAX_WORDS - words);
      text = text.isEmpty() ? descriptions.getOrDefault(method, "") : text;
      if (!byText.containsKey(text) && byText.size() < MAX_ENTRIES) {
        byText.put(text, new LinkedHashSet<>());
        words += wordCount(text);
      }
      Set<String> names = byText.get(text);
      if (names != null && names.size() < MAX_NAMES) {
        names.add(name);
      }
    }
    Set<String> accessors = byText.remove(ACCESSORS);
    Set<String> bare = byText.remove("");
    List<Card.Entry> entries = new ArrayList<>();
    byText.forEach((text, names) -> entries.add(new Card.Entry(List.copyOf(names), text)));
    if (bare != null) {
      entries.add(new Card.Entry(List.copyOf(bare), ""));
    }
    if ((accessors != null || facts.isMostlyData())
        && (entries.size() < 2 || (entries.size() < 3 && bare == null))) {
      accessors().ifPresent(entries::add);
    }
    if (entries.isEmpty() && accessors != null) {
      entries.add(
          new Card.Entry(List.copyOf(accessors), accessors.size() == 1 ? "Accessor." : ACCESSORS));
    }
    return entries;
  }

  /** The getters of its most telling variables. */
  private Optional<Card.Entry> accessors() {
    List<String> getters = new ArrayList<>();
    boolean haveSetters = true;
    for (String variable : facts.variables()) {
      if (isAccessor(variable, Access.GET)) {
        getters.add(variable);
        haveSetters &= isAccessor(variable + ":", Access.SET);
      }
    }
    String text =
        getters.size() == 1
            ? (haveSetters ? "Accessor, with a setter." : "Accessor.")
            : (haveSetters ? "Accessors, each with a setter." : ACCESSORS);
    return getters.isEmpty() ? Optional.empty() : Optional.of(new Card.Entry(getters, text));
  }

  private boolean isAccessor(String selector, Access access) {
    return facts.of(Operation.class).stream()
        .anyMatch(
            each ->
                each.access() == access
                    && each.method().selector().equals(selector)
                    && !each.method().classSide());
  }

  private List<Method> waysIn(List<Method> ranked) {
    List<Method> ways = new ArrayList<>();
    for (Method method : ranked) {
      if (ways.size() < MAX_WAYS_IN && facts.isWayIn(method)) {
        ways.add(method);
      }
    }
    return ways;
  }

  /** The author's comment. Its backticks stay markup only if they hold names that exist. */
  private String quoted(Method method, String name, int wordsLeft) {
    String comment = comments.get(method);
    if (comment == null || wordCount(comment) > Math.min(MAX_QUOTED_WORDS, wordsLeft)) {
      return "";
    }
    if (comment.matches("[a-z]+ .*")) {
      comment = comment.substring(0, 1).toUpperCase(Locale.ROOT) + comment.substring(1);
    }
    for (String text : List.of(Microdown.escapeAroundCode(comment), Microdown.escape(comment))) {
      if (isValid.test(new Card.Entry(name, sentence(text)))) {
        return sentence(text);
      }
    }
    return "";
  }

  private String describe(Operation operation) {
    String variable = variable(operation.variable());
    String key = selector(operation.key());
    String element = facts.typeOf(operation.variable()).map(VariableType::element).orElse("");
    String argument =
        element.isEmpty() || Kernel.isCommonplace(element) ? "the argument" : instance(element);
    String also = operation.key().isEmpty() ? "" : ", and send it " + key;
    boolean isTime =
        operation.method().parameters().stream()
            .anyMatch(name -> name.matches("a(Date|Time|DateAndTime)"));
    String by = key(operation.key());
    return switch (operation.access()) {
      case GET, SET -> ACCESSORS;
      case ADD -> "Add " + argument + " to my " + variable + also + ".";
      case REMOVE -> "Remove " + argument + " from my " + variable + also + ".";
      case AT -> "Look the argument up in my " + variable + ".";
      case PUT -> "Store a value in my " + variable + ".";
      case EACH -> "Evaluate the block for each element of my " + variable + ".";
      case SELECT -> "Answer the " + variable + " for which " + key + " is true.";
      case SELECT_BY -> "Answer the " + variable + " with the given " + by + ".";
      case DETECT_BY -> "Answer the first of my " + variable + " with the given " + by + ".";
      case DETECT_BY_OR_NIL ->
          "Answer the first of my " + variable + " with the given " + by + ", or nil.";
      case IS_NIL -> "Answer whether I have no " + variable + ".";
      case IS_EMPTY -> "Answer whether there is nothing in my " + variable + ".";
      case SIZE -> "Answer the size of my " + variable + ".";
      case INCLUDES -> "Answer whether the argument is in my " + variable + ".";
      case IS_LESS ->
          "Answer whether my "
              + variable
              + (isTime ? " is before" : " is less than")
              + " the argument.";
      case IS_GREATER ->
          "Answer whether my "
              + variable
              + (isTime ? " is after" : " is greater than")
              + " the argument.";
      case IS_NOT_NIL -> "Answer whether my " + variable + " is set.";
      case FORWARD ->
          operation.key().equals(operation.method().selector())
              ? "Passed on to my " + variable + "."
              : "Passed on to my " + variable + " as " + key + ".";
    };
  }
}
