package crcbot.writer.sections;

import crcbot.codebase.Kernel;
import crcbot.codebase.types.CollectionMessages;
import crcbot.smalltalk.Node.Assignment;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Selectors;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Tie;
import crcbot.writer.evidence.Tie.Link;
import crcbot.writer.narration.Bodies;
import crcbot.writer.narration.Study;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The messages that one class sends to another, less those that only set it up. */
final class Exchanges {
  private static final int MAX_SELECTOR = 45;
  private static final int MAX_ATTRIBUTES = 3;
  private static final Set<String> SETTING_UP = Set.of("set", "be", "init", "initialize");
  private static final Set<String> INCIDENTAL =
      Set.of(
          "basic", "private", "priv", "pvt", "as", "print", "is", "has", "can", "should", "needs",
          "visit", "cr", "crlf", "lf", "eol", "indent");

  private final List<Method> orders = new ArrayList<>();
  private final List<Method> lookups = new ArrayList<>();
  private final List<String> attributes = new ArrayList<>();
  private final Tie tie;
  private final Study study;

  Exchanges(Tie tie, List<String> sent, String receiver, Study study) {
    this.tie = tie;
    this.study = study;
    for (String selector : sent) {
      study
          .codebase()
          .find(receiver)
          .flatMap(known -> study.hierarchy().lookup(known, selector, false))
          .filter(this::isWorthTelling)
          .ifPresent(this::sort);
    }
    // Listening for changes and plain collection protocol say least about why the two meet.
    orders.sort(
        Comparator.comparing(
            method -> isSubscription(method) || Kernel.isEverydaySelector(method.selector())));
  }

  private boolean isWorthTelling(Method method) {
    String selector = method.selector();
    return !Selectors.isBinary(selector)
        && selector.length() <= MAX_SELECTOR
        && !selector.startsWith("_")
        && !selector.startsWith("when:")
        && !selector.startsWith("on:")
        && !(Kernel.objectUnderstands(selector) && !selector.startsWith("at:"))
        && !INCIDENTAL.contains(Words.of(selector).first())
        && !setsUp(method);
  }

  private boolean setsUp(Method method) {
    Words words = Words.of(Selectors.firstKeyword(method.selector()));
    boolean passing = tie.isPassing();
    if (SETTING_UP.contains(words.first())
        || study.fields().writtenBy(method).isPresent()
        || hasGetter(method)
        || isFluent(method)
        || (passing && (words.first().equals("add") || isSubscription(method)))) {
      return true;
    } else if (Bodies.answersOther(method)
        || isSubscription(method)
        || Lexicon.isOnlyVerb(words.first())) {
      return false;
    }
    return method.parameters().isEmpty()
        ? !Lexicon.isVerb(words.first()) && onlySets(method)
        : !Kernel.isEverydaySelector(method.selector())
            && (onlySets(method)
                || (!Lexicon.isVerb(words.first()) && storesAnArgument(method))
                || (method.parameters().size() == 1
                    && words.isOnlyNoun()
                    && (words.size() > 1 || Bodies.isAbstract(method))));
  }

  /** Such as {@code bold ^ self weight: 700}, which looks like a getter. */
  private boolean isFluent(Method method) {
    return Bodies.onlyAnswer(method).orElse(null) instanceof Send send
        && study.fields().assignedBy(send, method).isPresent();
  }

  private boolean hasGetter(Method method) {
    return !Bodies.answersOther(method)
        && !Lexicon.isOnlyVerb(Words.of(method.selector()).first())
        && study.withoutArgument(method).filter(Bodies::answersOther).isPresent();
  }

  private static boolean storesAnArgument(Method method) {
    return method.body().statements().stream()
        .anyMatch(
            statement ->
                statement.contains(
                    node ->
                        node instanceof Assignment assignment
                            && method.parameters().stream()
                                .anyMatch(assignment.value()::isVariable)));
  }

  /** Whether each statement assigns, or passes one value to something that is no order. */
  private static boolean onlySets(Method method) {
    return !method.body().statements().isEmpty()
        && method.body().statements().stream()
            .allMatch(
                statement ->
                    statement instanceof Assignment
                        || (statement instanceof Send send
                            && send.arguments().size() == 1
                            && Words.of(send.selector()).isOnlyNoun()));
  }

  private static boolean isSubscription(Method method) {
    return method.selector().startsWith("when");
  }

  private void sort(Method method) {
    Words all = Words.of(method.selector());
    Words words = all.first().equals("get") ? all.from(1) : all;
    if (CollectionMessages.iterates(method.selector())) {
      return;
    }
    boolean getter = study.fields().readBy(method).isPresent();
    if (tie.names(Link.ORDERS).contains(method.selector())
        || (Lexicon.isOnlyVerb(words.first()) && !getter && !Lexicon.isVagueVerb(words.first()))
        || (!Bodies.answersOther(method) && !Bodies.isAbstract(method))) {
      orders.add(method);
    } else if (!method.parameters().isEmpty()) {
      (Lexicon.isVerb(words.first()) || words.all().contains("do") || words.last().equals("put")
              ? orders
              : lookups)
          .add(method);
    } else if (words.isNoun()
        && (words.size() <= 3 || words.all().contains("of"))
        && !Set.of("new", "next").contains(words.first())
        && (words.isOnlyNoun() || getter)
        && !attributes.contains(words.text())) {
      attributes.add(words.text());
    }
  }

  /** A method that makes or changes something is no query, whatever it is called. */
  private boolean acts(Method method) {
    return method.body().statements().stream()
            .anyMatch(statement -> study.fields().assignedBy(statement, method).isPresent())
        || method.references().selectors().stream()
            .map(sent -> Words.of(sent).first())
            .anyMatch(
                first ->
                    first.equals("new")
                        || (Lexicon.isOnlyVerb(first)
                            && !Lexicon.answersResult(first)
                            && !first.matches("select|reject|do|get|inject")));
  }

  /** Whether the receiver is made to do something, not just looked at. */
  boolean givesOrders() {
    return !orders.isEmpty();
  }

  boolean looksUp() {
    return !lookups.isEmpty();
  }

  int size() {
    return orders.size() + lookups.size() + attributes.size();
  }

  /** "ask it to close", "send it `#a` and `#b`" or "read its name", to follow "I". */
  Optional<String> phrase(Pronouns receiver) {
    if (givesOrders()) {
      return Optional.of(ordering(receiver));
    } else if (attributes.size() > 2 * lookups.size()) {
      return Optional.of(
          "read " + receiver.possessive() + " " + Grammar.first(attributes, MAX_ATTRIBUTES));
    }
    return lookups.isEmpty()
        ? Optional.empty()
        : Optional.of(
            lookups.stream().limit(2).anyMatch(this::acts)
                ? "send " + receiver.object() + " " + named(lookups)
                : "query " + receiver.object() + " with " + named(lookups));
  }

  private String ordering(Pronouns receiver) {
    List<Method> main = orders.stream().filter(method -> !isSubscription(method)).toList();
    if (main.isEmpty()) {
      return "listen to " + receiver.object() + " with " + named(orders);
    } else if (main.stream().allMatch(method -> Kernel.isEverydaySelector(method.selector()))
        && main.stream().anyMatch(method -> method.selector().startsWith("nextPut"))) {
      return "write to " + receiver.object();
    }
    return Requests.phrase(main, study)
        .map(request -> "ask " + receiver.object() + " to " + request)
        .orElseGet(() -> "send " + receiver.object() + " " + named(main));
  }

  private static String named(List<Method> methods) {
    return Grammar.first(Grammar.selectors(methods.stream().map(Method::selector).toList()), 2);
  }
}
