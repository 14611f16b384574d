package crcbot.card;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.codebase.Hierarchy;
import crcbot.codebase.Kernel;
import crcbot.smalltalk.Body;
import crcbot.smalltalk.FreeVariables;
import crcbot.smalltalk.LimitExceeded;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Parser;
import crcbot.smalltalk.References;
import crcbot.tonel.Method;
import crcbot.triage.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks that a card is well formed and names only what exists. */
public final class CardValidator {
  /** The most lines that we write. A person's text does not count, as it is never cut. */
  public static final int MAX_LINES = 200;

  public static final String NO_OPENING = "the opening sentence must start with \"I \"";

  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");
  private static final Pattern METHOD =
      Pattern.compile("(\\p{L}[\\p{L}\\p{N}_]*)( class)? ?>> ?#?(\\S+)");
  private static final Pattern SELECTOR =
      Pattern.compile("#(\\S+)|((?:[\\p{L}_][\\p{L}\\p{N}_]*+:)++)");

  /** What is wrong with one item, in words that its writer can act on. */
  public record Fault(Card.Item item, String message) {}

  private final Codebase codebase;
  private final ClassInfo subject;
  private final Vocabulary vocabulary;

  public CardValidator(Codebase codebase, ClassInfo subject) {
    this.codebase = codebase;
    this.subject = subject;
    this.vocabulary = new Vocabulary(codebase, subject);
  }

  public List<Fault> check(Card card) {
    List<Fault> faults = new ArrayList<>();
    Card.Item opening = new Card.Item(Section.OPENING, List.of(), card.opening());
    if (!card.opening().startsWith("I ")) {
      faults.add(new Fault(opening, NO_OPENING));
    }
    if (CardRenderer.render(card).lines().count() > MAX_LINES) {
      faults.add(new Fault(opening, "the card is longer than " + MAX_LINES + " lines"));
    }
    for (Card.Item item : card.items()) {
      check(item).forEach(message -> faults.add(new Fault(item, message)));
    }
    return faults;
  }

  /** What is wrong with one item; empty if nothing is. */
  public List<String> check(Card.Item item) {
    if (item.section() == Section.EXAMPLE) {
      return checkExample(item.text());
    }
    String line = CardRenderer.render(item);
    List<String> faults = new ArrayList<>(Microdown.traps(line));
    List<String> spans = Microdown.codeSpans(line);
    List<ClassInfo> nearby = spans.stream().flatMap(span -> codebase.find(span).stream()).toList();
    for (String name : item.names()) {
      checkEntry(item.section(), name).ifPresent(faults::add);
    }
    for (String span : Microdown.codeSpans(item.text())) {
      List<String> found = checkSpan(span, nearby);
      if (!found.isEmpty() && !vocabulary.hasLiteral(span, nearby)) {
        faults.addAll(found);
      }
    }
    return faults;
  }

  private Optional<String> checkEntry(Section section, String name) {
    if (section == Section.COLLABORATORS) {
      boolean isClass =
          NAME.matcher(name).matches()
              && Character.isUpperCase(name.charAt(0))
              && vocabulary.hasGlobal(name);
      return isClass ? Optional.empty() : Optional.of("there is no class " + name);
    } else if (section == Section.KEY_MESSAGES) {
      return isKeyMessage(name)
          ? Optional.empty()
          : Optional.of(subject.name() + " does not understand #" + Card.Entry.selectorOf(name));
    }
    return vocabulary.hasVariable(name)
        ? Optional.empty()
        : Optional.of(subject.name() + " has no variable " + name);
  }

  private boolean isKeyMessage(String name) {
    String selector = Card.Entry.selectorOf(name);
    boolean classSide = !selector.equals(name);
    if (classSide && !name.equals(subject.name() + " class>>#" + selector)) {
      return false;
    }
    Hierarchy hierarchy = codebase.hierarchy();
    return selector.equals("new")
        || hierarchy.lookup(subject, selector, true).isPresent()
        || (!classSide && hierarchy.lookup(subject, selector, false).isPresent())
        || (hasUnknownAncestors(hierarchy, subject) && isSentToSubject(selector, classSide));
  }

  /** Whether its superclasses lead out of the project, to something other than Object. */
  static boolean hasUnknownAncestors(Hierarchy hierarchy, ClassInfo info) {
    List<ClassInfo> lineage = hierarchy.lineage(info);
    String top = lineage.get(lineage.size() - 1).superclassName();
    return !List.of("", "Object", "ProtoObject").contains(top);
  }

  /** Whether the project sends the message to the class, or to a new instance, by its name. */
  private boolean isSentToSubject(String selector, boolean classSide) {
    for (Method method : codebase.referrers(subject.name())) {
      for (Node.Send send : method.sends()) {
        Node receiver = send.receiver();
        if (!classSide && receiver instanceof Node.Send made && made.selector().equals("new")) {
          receiver = made.receiver();
        }
        if (send.selector().equals(selector) && receiver.isVariable(subject.name())) {
          return true;
        }
      }
    }
    return false;
  }

  private List<String> checkSpan(String span, List<ClassInfo> nearby) {
    Matcher method = METHOD.matcher(span);
    Matcher selector = SELECTOR.matcher(span);
    boolean known;
    if (method.matches()) {
      known = hasMethod(method.group(1), method.group(3), method.group(2) != null);
    } else if (selector.matches()) {
      String sent = selector.group(1) == null ? span : selector.group(1);
      known =
          Kernel.isEverydaySelector(sent)
              || vocabulary.hasSelector(sent)
              || vocabulary.hasSymbol(sent);
    } else if (NAME.matcher(span).matches()) {
      known = vocabulary.hasName(span, nearby);
    } else {
      return checkCode(span, nearby);
    }
    return known ? List.of() : List.of("`" + span + "` does not exist in the codebase");
  }

  private boolean hasMethod(String className, String selector, boolean classSide) {
    ClassInfo owner = codebase.find(className).orElse(null);
    if (owner == null) {
      return vocabulary.hasGlobal(className) && vocabulary.hasSelector(selector);
    }
    return codebase.hierarchy().lookup(owner, selector, classSide).isPresent()
        || (Kernel.objectUnderstands(selector) && vocabulary.hasSelector(selector));
  }

  /** An expression must use real names; any other span must be quoted from the class's source. */
  private List<String> checkCode(String span, List<ClassInfo> nearby) {
    if (subject.methods().stream().anyMatch(method -> method.bodySource().contains(span))
        || (span.matches("<\\w+:?>")
            && vocabulary.hasSelector(span.substring(1, span.length() - 1)))) {
      return List.of();
    }
    return checkStatements("`" + span + "`", span, name -> vocabulary.hasName(name, nearby));
  }

  private List<String> checkExample(String example) {
    if (example.contains("```")) {
      return List.of("the example holds a code fence");
    } else if (Microdown.hasHiddenCharacter(example.replaceAll("[\n\t]", ""))) {
      return List.of("the example holds a control character");
    }
    return checkStatements(
        "the example",
        example,
        name -> Character.isUpperCase(name.charAt(0)) && vocabulary.hasGlobal(name));
  }

  private List<String> checkStatements(String what, String code, Predicate<String> isKnown) {
    Body body;
    References references;
    try {
      body = Parser.body(code);
      references = References.in(List.of(), body);
    } catch (LimitExceeded e) {
      return List.of(what + " does not parse: " + e.reason());
    }
    if (body.error() != null) {
      return List.of(what + " does not parse: " + body.error().reason());
    }
    List<String> faults = new ArrayList<>();
    for (String name : FreeVariables.of(body)) {
      if (!isKnown.test(name)) {
        faults.add(what + " uses " + name + ", which is not defined");
      }
    }
    for (String selector : references.selectors()) {
      if (!Kernel.isEverydaySelector(selector) && !vocabulary.hasSelector(selector)) {
        faults.add(what + " sends #" + selector + ", which does not exist in the codebase");
      }
    }
    return faults;
  }
}
