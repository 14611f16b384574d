package crcbot.writer.evidence;

import crcbot.codebase.Kernel;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Block;
import crcbot.smalltalk.Node.Send;
import crcbot.smalltalk.Node.Variable;
import crcbot.tonel.Method;
import crcbot.writer.narration.Creations;
import crcbot.writer.narration.Failures;
import crcbot.writer.narration.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** What a method does with the classes that it names. */
final class ClassUses {
  /** One use: {@code name} is the sender's selector, or for a call the message that is sent. */
  record Use(String className, Tie.Link link, String name) {}

  private ClassUses() {}

  static List<Use> in(Method method, Study study) {
    List<Use> uses = new ArrayList<>();
    if (method.references().globals().isEmpty()) {
      return uses;
    }
    for (Send send : method.sends()) {
      Failures.signalledBy(send, method, study)
          .ifPresent(name -> uses.add(new Use(name, Tie.Link.SIGNALS, method.selector())));
      linkToArgument(send.selector())
          .filter(link -> link != Tie.Link.HANDLES || !onlyPasses(send.argument(1)))
          .ifPresent(
              link ->
                  argumentClass(send.argument(0), link, method, study)
                      .ifPresent(name -> uses.add(new Use(name, link, method.selector()))));
      global(send.receiver(), method, study)
          .ifPresent(
              name -> {
                if (Creations.creates(send, name, method, study)) {
                  uses.add(new Use(name, Tie.Link.CREATES, method.selector()));
                } else if (!Kernel.isEverydaySelector(send.selector())) {
                  uses.add(new Use(name, Tie.Link.CALLS, send.selector()));
                }
              });
    }
    // Making an exception or an event, and calling its signal method, are part of raising it.
    Set<String> raised =
        uses.stream()
            .filter(use -> use.link() == Tie.Link.SIGNALS || use.link() == Tie.Link.ANNOUNCES)
            .map(Use::className)
            .collect(Collectors.toSet());
    uses.removeIf(
        use ->
            raised.contains(use.className())
                && (use.link() == Tie.Link.CREATES || use.link() == Tie.Link.CALLS));
    return uses;
  }

  private static boolean onlyPasses(Node handler) {
    return handler instanceof Block block
        && block.statements().size() == 1
        && block.statements().get(0) instanceof Send send
        && send.selector().equals("pass");
  }

  private static Optional<Tie.Link> linkToArgument(String selector) {
    return Optional.ofNullable(
        switch (selector) {
          case "announce:" -> Tie.Link.ANNOUNCES;
          case "on:do:" -> Tie.Link.HANDLES;
          case "when:do:", "when:do:for:", "when:send:to:", "on:send:to:" -> Tie.Link.SUBSCRIBES;
          case "instantiate:", "instantiate:on:" -> Tie.Link.CREATES;
          default -> null;
        });
  }

  private static Optional<String> argumentClass(
      Node argument, Tie.Link link, Method method, Study study) {
    return global(argument, method, study)
        .or(
            () ->
                link == Tie.Link.ANNOUNCES
                    ? Creations.classCreatedBy(argument, method, study)
                    : Optional.empty())
        .filter(name -> link != Tie.Link.HANDLES || !Role.isAnnouncement(name, study));
  }

  private static Optional<String> global(Node node, Method method, Study study) {
    return node instanceof Variable variable
            && method.references().globals().contains(variable.name())
            && study.fields().of(node, method).isEmpty()
        ? Optional.of(variable.name())
        : Optional.empty();
  }
}
