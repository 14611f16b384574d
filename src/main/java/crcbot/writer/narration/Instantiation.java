package crcbot.writer.narration;

import crcbot.codebase.Kernel;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Assignment;
import crcbot.smalltalk.Node.Cascade;
import crcbot.smalltalk.Node.Return;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Node.Variable;
import crcbot.smalltalk.Selectors;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A class-side method that makes one instance of its class and sends it a few messages.
 *
 * @param messages what the instance is sent, or the other constructor that is called, in order
 */
public record Instantiation(Method method, List<Send> messages, Study study) {

  private static final String SEND = "send it ";
  private static final Set<String> SETTING_UP =
      Set.of("initialize", "init", "set", "setup", "basic", "private", "yourself");

  /** "Create an instance on the given model, and open it." */
  public static Optional<String> tell(Method method, Study study) {
    return of(method, study).flatMap(Instantiation::sentence);
  }

  private static Optional<Instantiation> of(Method method, Study study) {
    List<Send> messages = new ArrayList<>();
    String holder = "";
    for (Node statement : method.body().statements()) {
      Node node = Bodies.unwrap(statement);
      Assignment naming =
          holder.isEmpty()
                  && node instanceof Assignment assignment
                  && study.fields().locals(method).of(assignment.target()).isPresent()
              ? assignment
              : null;
      if (node instanceof Assignment again && again.target().name().equals(holder)) {
        // What it is sent from here on goes to another object.
        return Optional.empty();
      } else if (collect(naming == null ? node : naming.value(), holder, messages, method, study)) {
        holder = naming == null ? holder : naming.target().name();
      } else if (!isBeside(statement, method, holder.isEmpty() && !messages.isEmpty())) {
        return Optional.empty();
      }
    }
    return !Selectors.isBinary(method.selector())
            && method.classSide()
            && messages.stream().filter(send -> isToClass(send, method)).count() == 1
        ? Optional.of(new Instantiation(method, messages, study))
        : Optional.empty();
  }

  /**
   * Whether a statement that does not touch the instance can go untold.
   *
   * @param finished whether the instance has been used up, with no variable to hold it
   */
  private static boolean isBeside(Node statement, Method method, boolean finished) {
    if (finished) {
      return Bodies.unwrap(statement) instanceof Variable kept
          && !method.parameters().contains(kept.name());
    }
    // In a method named for an action, such as installIn:, the other statements are the point.
    String first = Words.of(method.selector()).first();
    boolean isOrder =
        Lexicon.isOnlyVerb(first) && !first.equals("open") && !Lexicon.answersResult(first);
    return !isOrder && !statement.contains(Return.class::isInstance);
  }

  /** Adds the messages of a chain that starts at the new instance; false for any other code. */
  private static boolean collect(
      Node node, String holder, List<Send> messages, Method method, Study study) {
    if (node instanceof Cascade cascade) {
      return collect(cascade.receiver(), holder, messages, method, study)
          && messages.addAll(cascade.messages());
    } else if (!(node instanceof Send send)) {
      return node.isVariable(holder);
    } else if (isToClass(send, method)) {
      boolean creates =
          send.selector().equals("new")
              || send.selector().equals("basicNew")
              || Creations.creates(send, method.className(), method, study);
      return creates && messages.add(send);
    } else {
      boolean toInstance =
          send.receiver().isVariable(holder)
              || (send.receiver() instanceof Send inner
                  && (isToClass(inner, method) || inner.arguments().size() > 0))
              || (send.receiver() instanceof Cascade cascade
                  && cascade.last().selector().equals("yourself"));
      return toInstance
          && collect(send.receiver(), holder, messages, method, study)
          && messages.add(send);
    }
  }

  static boolean isToClass(Send send, Method method) {
    return send.receiver().isSelf()
        || send.receiver().isVariable("super")
        || send.receiver().isVariable(method.className());
  }

  private Optional<String> sentence() {
    if (answersAnother()
        || method.selector().equals("new:")
        || isNamedForWork()
        || Staleness.ignoresAnArgument(method)
        || messages.stream().anyMatch(this::isUnheardOf)) {
      return Optional.empty();
    }
    String sequel = sequel();
    // An argument that only the last message gets is no part of the instance.
    boolean forSequel =
        !sequel.isEmpty()
            && method.parameters().stream()
                .anyMatch(
                    name ->
                        last().arguments().stream()
                            .anyMatch(
                                argument -> argument.contains(part -> part.isVariable(name))));
    String with =
        forSequel || method.parameters().isEmpty() ? "" : ConstructorArguments.of(method, study);
    String presets = presets();
    boolean repeatsItself = sequel.equals(SEND + Grammar.selector(method.selector()));
    // Without its arguments, a preset or a further message would be taken for the point of it.
    boolean hidesArguments =
        with.isEmpty()
            && !method.parameters().isEmpty()
            && (sequel.isEmpty() || sequel.startsWith(SEND));
    if (hidesArguments
        || (with.isEmpty() && presets.isEmpty() && (sequel.isEmpty() || repeatsItself))) {
      return Optional.empty();
    }
    StringBuilder text = new StringBuilder("Create an instance").append(with);
    if (!presets.isEmpty()) {
      text.append(with.isEmpty() ? " with " : ", and with ").append(presets);
    }
    if (!sequel.isEmpty()) {
      text.append(with.isEmpty() && presets.isEmpty() ? " and " : ", and ").append(sequel);
    }
    return Optional.of(text + ".");
  }

  /** {@code export:on:} is sent to get something done, even if it makes an instance for that. */
  private boolean isNamedForWork() {
    String verb = Words.of(method.selector()).first();
    return (verb.equals("open") || (Lexicon.produces(verb) && !verb.equals("read")))
        && sequel().isEmpty();
  }

  /** "its color set to `Color red`", for what it sets to constants. */
  private String presets() {
    Scene scene = Scene.of(study, method);
    List<String> presets = new ArrayList<>();
    for (Send send : messages) {
      for (int i = 0; i < send.arguments().size(); i++) {
        Node value = send.argument(i);
        Words name = Words.of(Selectors.keywords(send.selector()).get(i));
        if (name.isOnlyNoun()
            && !name.first().equals("new")
            && keepsItsArgument(send)
            && !value.contains(part -> part.isSelf() || scene.local(part).isPresent())) {
          scene
              .quoteAlone(value)
              .filter(
                  code ->
                      !value.isNil()
                          && !SelectorPhrases.isSwitch(value)
                          && !code.equals("`#()`")
                          && !code.equals("`0`"))
              .ifPresent(code -> presets.add("its " + name.text() + " set to " + code));
        }
      }
    }
    return presets.size() <= 2 ? Grammar.list(presets) : "";
  }

  /** A setter that branches may store something else than it is given, and an empty one nothing. */
  private boolean keepsItsArgument(Send send) {
    return study
        .codebase()
        .owner(method)
        .flatMap(owner -> study.hierarchy().lookup(owner, send.selector(), false))
        .stream()
        .noneMatch(
            setter ->
                Staleness.ignoresAnArgument(setter)
                    || setter.references().selectors().stream()
                        .anyMatch(sent -> sent.startsWith("if")));
  }

  private Send last() {
    return messages.stream()
        .filter(send -> !send.selector().equals("yourself"))
        .reduce((first, second) -> second)
        .orElseThrow();
  }

  /** What the instance is told to do once it is set up. */
  private String sequel() {
    Send last = last();
    Words words = Words.of(Selectors.firstKeyword(last.selector()));
    Optional<Method> target = target(last);
    if (isToClass(last, method)
        || SETTING_UP.contains(words.first())
        || target.filter(study.fields()::isAccessor).isPresent()) {
      return "";
    } else if (words.first().equals("open")) {
      return "open it";
    } else if (last.selector().equals("run")
        || last.selector().equals("execute")
        || last.selector().equals("signal")
        || Lexicon.participle(last.selector()).isPresent()) {
      return last.selector() + " it";
    }
    return last.arguments().isEmpty() || (Lexicon.isVerb(words.first()) && !words.isNoun())
        ? SEND + Grammar.selector(last.selector())
        : "";
  }

  /**
   * Whether the instance is only a means, and what it answers to its last message is the result.
   */
  private boolean answersAnother() {
    Send last = last();
    Optional<Method> target = target(last);
    return !isToClass(last, method)
        && !Words.of(last.selector()).first().equals("open")
        && method.body().statements().stream()
            .anyMatch(
                statement ->
                    statement instanceof Return exit
                        && (exit.value() instanceof Cascade cascade ? cascade.last() : exit.value())
                            .equals(last))
        && target
            .filter(
                found ->
                    !study.types().answerOf(found).isInstanceOf(found.className())
                        && Bodies.hasReturn(found))
            .isPresent();
  }

  /**
   * A message that no instance in the project understands makes the method fail, for all we know.
   */
  private boolean isUnheardOf(Send send) {
    return !isToClass(send, method)
        && !send.arguments().isEmpty()
        && !Kernel.isEverydaySelector(send.selector())
        && (study.codebase().implementors(send.selector()).stream().allMatch(Method::classSide)
            || (target(send).isEmpty()
                && study
                    .codebase()
                    .owner(method)
                    .filter(
                        owner ->
                            study.hierarchy().descendants(owner).stream()
                                .noneMatch(heir -> heir.method(send.selector(), false).isPresent()))
                    .filter(study.types()::isSelfContained)
                    .isPresent()));
  }

  private Optional<Method> target(Send send) {
    return study
        .codebase()
        .owner(method)
        .flatMap(owner -> study.hierarchy().lookup(owner, send.selector(), false));
  }
}
