package crcbot.writer.evidence;

import crcbot.codebase.Kernel;
import crcbot.codebase.types.CollectionMessages;
import crcbot.codebase.types.Field;
import crcbot.codebase.types.Locals;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Assignment;
import crcbot.smalltalk.Node.Block;
import crcbot.smalltalk.Node.BraceArray;
import crcbot.smalltalk.Node.Return;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Selectors;
import crcbot.tonel.Method;
import crcbot.writer.evidence.Tie.Link;
import crcbot.writer.narration.Bodies;
import crcbot.writer.narration.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What becomes of a class that a method names, and of the instances made from it. The value is
 * followed through temporaries, branches and a few messages to {@code self}, so that {@code
 * fooClass ^ Foo} and {@code foo := self fooClass new} together say who creates and holds a Foo.
 */
final class ClassUses {
  /** One use: what {@code name} stands for depends on the link. */
  record Use(String className, Tie.Link link, String name) {}

  private static final int MAX_HOPS = 3;

  /** Far more than any real method takes; it ends cycles among temporaries. */
  private static final int MAX_STEPS = 200;

  /**
   * The value on its way.
   *
   * @param place the method to name for what happens to it
   * @param conditional whether it is only one of several values that could have come this way
   */
  private record Value(Form form, Method place, boolean conditional, int hops) {
    boolean instance() {
      return form != Form.CLASS;
    }

    Value as(Form newForm) {
      return new Value(newForm, place, conditional, hops);
    }

    Value at(Spot spot) {
      return new Value(form, place, conditional || spot.isConditional(), hops);
    }

    Value hop(Method newPlace) {
      return new Value(form, newPlace, conditional, hops + 1);
    }
  }

  private enum Form {
    CLASS,
    NEW_INSTANCE,
    /** One that the class keeps or looks up, such as its {@code uniqueInstance}. */
    EXISTING_INSTANCE
  }

  private final String className;
  private final Method origin;
  private final Study study;
  private final UsedClass used;
  private final SelfSends selfSends;
  private final List<Use> uses = new ArrayList<>();
  private int steps;

  private ClassUses(String className, Method origin, Study study) {
    this.className = className;
    this.origin = origin;
    this.study = study;
    this.used = new UsedClass(className, study);
    this.selfSends = new SelfSends(origin, study);
  }

  static List<Use> of(String className, Method method, Study study) {
    ClassUses all = new ClassUses(className, method, study);
    for (Spot spot : Spot.in(method, node -> node.isVariable(className))) {
      if (study.fields().of(spot.node(), method).isEmpty()) {
        all.follow(spot, new Value(Form.CLASS, method, false, 0));
      }
    }
    // Making an exception or an event, and calling its signal method, are part of raising it.
    if (all.has(Link.SIGNALS) || all.has(Link.ANNOUNCES) || all.has(Link.EMITS)) {
      all.uses.removeIf(
          use -> Set.of(Link.CREATES, Link.CALLS, Link.ANSWERS, Link.EACH).contains(use.link()));
    }
    return all.uses;
  }

  private boolean has(Link link) {
    return uses.stream().anyMatch(use -> use.link() == link);
  }

  private void add(Link link, String name) {
    uses.add(new Use(className, link, name));
  }

  private void add(Link link, Value value) {
    add(link, value.place().selector());
  }

  private void follow(Spot spot, Value before) {
    Spot parent = spot.parent().orElse(null);
    if (parent == null || steps++ > MAX_STEPS) {
      return;
    }
    Value value = before.at(spot);
    if (parent.node() instanceof Send send && spot.is(send.receiver())) {
      spot.messages().forEach(message -> receive(message, value));
    } else if (parent.node() instanceof Send send) {
      pass(spot, parent, send, value);
    } else if (parent.node() instanceof Assignment assignment && spot.is(assignment.value())) {
      assign(parent, assignment, value);
    } else if (parent.node() instanceof Return) {
      answer(spot.method(), value);
    } else if (parent.node() instanceof BraceArray && !value.instance()) {
      add(Link.LISTS, value);
    } else if (parent.node() instanceof Block block
        && spot.is(block.statements().get(block.statements().size() - 1))) {
      leaveBlock(parent, value);
    }
  }

  private void receive(Spot message, Value value) {
    Send send = (Send) message.node();
    String selector = send.selector();
    // A class with an emit of its own is no Beacon signal.
    Optional<Link> idiom =
        Idioms.withReceiver(selector, value.instance())
            .filter(link -> link != Link.EMITS || !used.defines(selector));
    if (used.signals(send, message.method())
        || (!value.instance() && used.signalsNewInstance(selector, origin))) {
      add(Link.SIGNALS, value);
    } else if (idiom.isPresent() && value.form() != Form.EXISTING_INSTANCE) {
      // In the action of a button, it does not happen in the method that sets the button up.
      add(
          idiom.get(),
          Timing.isDeferred(send, message.method()) && idiom.get() != Link.EMITS
              ? Tie.NO_PLACE
              : value.place().selector());
    } else if (selector.equals("yourself") || (selector.equals(",") && !value.instance())) {
      message.answer().ifPresent(answer -> follow(answer, value));
    } else if (value.instance()) {
      message
          .answer()
          .filter(answer -> used.answersItself(send))
          .ifPresent(answer -> follow(answer, value));
    } else if (used.creates(send, message.method())) {
      create(message, value);
    } else {
      call(message, send, value);
    }
  }

  private void call(Spot message, Send send, Value value) {
    if (!Kernel.isEverydaySelector(send.selector())
        && !Selectors.isBinary(send.selector())
        && used.mayUnderstand(send.selector())) {
      add(Link.CALLS, send.selector());
    }
    if (used.answersInstance(send, message.method())) {
      message.answer().ifPresent(answer -> follow(answer, value.as(Form.EXISTING_INSTANCE)));
    }
  }

  private void create(Spot message, Value value) {
    add(Link.CREATES, value);
    Loops.elementFor(message)
        .ifPresent(
            noun -> {
              add(Link.EACH, noun);
              add(Link.REPEATS, value);
            });
    message.answer().ifPresent(answer -> follow(answer, value.as(Form.NEW_INSTANCE)));
  }

  private void pass(Spot argument, Spot message, Send send, Value value) {
    Link idiom =
        argument.is(send.argument(0))
            ? Idioms.withArgument(send.selector(), value.instance()).orElse(null)
            : null;
    Optional<Field> collection =
        CollectionMessages.added(send)
            .filter(argument::is)
            .flatMap(element -> study.fields().of(send.receiver(), message.method()));
    if (idiom == Link.EMBEDS) {
      add(idiom, value);
      create(message, value);
    } else if (idiom == Link.SUBSCRIBES
        || (idiom == Link.HANDLES && Role.isAnnouncement(className, study))) {
      // Announcers understand on:do: too.
      if (Handlers.isForSender(send, message.method())) {
        add(Link.SUBSCRIBES, value);
        Handlers.reaction(send).ifPresent(reaction -> add(Link.REACTS, reaction));
      }
    } else if (idiom == Link.HANDLES) {
      if (!Handlers.passes(send)
          && (send.receiver() instanceof Block || used.isException(origin))) {
        add(idiom, value);
      }
    } else if (idiom != null) {
      add(idiom, value);
    } else if (send.selector().equals(",") && !value.instance()) {
      follow(message, value);
    } else if (value.instance() && collection.isPresent()) {
      collection
          .filter(field -> study.types().of(field).isCollection())
          .ifPresent(field -> collect(field, value));
    } else if (send.receiver().isSelf() && value.hops() < MAX_HOPS) {
      selfSends
          .lookup(send.selector(), message.method())
          .ifPresent(
              target ->
                  enter(
                      target,
                      send.arguments().stream()
                          .map(Node::start)
                          .toList()
                          .indexOf(argument.node().start()),
                      value));
    }
  }

  private void enter(Method target, int index, Value value) {
    String parameter = target.parameters().get(index);
    for (Spot use : Spot.in(target, node -> node.isVariable(parameter))) {
      follow(use, value.hop(value.place()));
    }
  }

  private void assign(Spot spot, Assignment assignment, Value value) {
    Method method = spot.method();
    Locals locals = study.fields().locals(method);
    Optional<Locals.Local> temporary = locals.of(assignment.target());
    study.fields().of(assignment.target(), method).ifPresent(field -> keep(field, value));
    if (temporary.isPresent()) {
      // A temporary that is used again for something else holds our value only until then.
      int end =
          temporary.get().values().stream()
              .filter(other -> other.start() > assignment.end() && !spot.isConditional())
              .mapToInt(Node::start)
              .min()
              .orElse(Integer.MAX_VALUE);
      Spot.in(
              method,
              node ->
                  node.start() >= assignment.end()
                      && node.start() < end
                      && locals.of(node).equals(temporary))
          .forEach(use -> follow(use, value));
    }
    follow(spot, value);
  }

  private void keep(Field field, Value value) {
    Keeping keeping = new Keeping(field, className, origin, study);
    boolean start = !value.conditional() && keeping.isStartedIn(value.place());
    if (value.instance() && !keeping.hasOtherValues()) {
      add(Link.HOLDS, field.name());
      if (value.form() == Form.NEW_INSTANCE && keeping.isOwnersChoice(start)) {
        add(Link.FILLS, field.name());
      }
    } else if (start) {
      add(Link.DEFAULTS, field.name());
    } else if (value.form() == Form.NEW_INSTANCE) {
      add(Link.ADOPTS, field.name());
    }
  }

  private void collect(Field field, Value value) {
    add(Link.COLLECTS, field.name());
    if (value.form() == Form.NEW_INSTANCE) {
      add(Link.FILLS, field.name());
    }
  }

  private void leaveBlock(Spot block, Value value) {
    Send taker = block.taker().orElse(null);
    if (taker == null) {
      return;
    }
    Optional<Field> field = study.fields().of(taker.receiver(), block.method());
    boolean fallback =
        taker.selector().equals("ifNil:")
            && field.isPresent()
            && block.method().selector().equals(field.get().name())
            && study.fields().readBy(block.method()).equals(field)
            && !taker.contains(Assignment.class::isInstance);
    if (fallback) {
      add(Link.DEFAULTS, field.get().name());
    } else if (taker.selector().equals("at:ifAbsentPut:") && value.instance()) {
      field.ifPresent(collection -> collect(collection, value));
    } else if (Idioms.isBranch(taker.selector())) {
      block.parent().flatMap(Spot::answer).ifPresent(answer -> follow(answer, value));
    }
  }

  private void answer(Method method, Value value) {
    // A helper that answers its argument has other callers, who pass it other things.
    if (!method.equals(value.place()) || study.fields().readBy(method).isPresent()) {
      return;
    }
    if (value.instance()) {
      if (value.form() == Form.NEW_INSTANCE
          && (!value.conditional() || study.types().answerOf(method).isInstanceOf(className))) {
        add(Link.ANSWERS, value);
      }
    } else if (!value.conditional()
        && method.parameters().isEmpty()
        && value.hops() == 0
        && !Bodies.canLeaveEarly(method)) {
      add(Link.NAMES, value);
    } else {
      add(Link.PICKS, value);
    }
    if (value.hops() < MAX_HOPS) {
      selfSends.answersOf(method).forEach(answer -> follow(answer, value.hop(answer.method())));
    }
  }
}
