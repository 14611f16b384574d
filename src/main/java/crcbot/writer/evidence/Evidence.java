package crcbot.writer.evidence;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Kernel;
import crcbot.tonel.Method;
import crcbot.writer.english.Words;
import crcbot.writer.narration.Study;
import java.util.List;
import java.util.Optional;

/**
 * All that the static writer knows about a class.
 *
 * @param noun its name without the project's prefix
 * @param state its own variables, in the order of their declaration
 * @param clients the classes that use it, the closest first
 * @param namers how many other classes name it, tests aside
 * @param partners the classes that it uses, the closest first
 * @param messages its public methods, the most important first
 * @param refused the messages that it only answers with an error
 * @param workingMethods how many of its methods do more than store and answer values
 * @param isMostlyData whether most of its methods only store and answer values
 */
public record Evidence(
    ClassInfo subject,
    Words noun,
    Role role,
    Kin kin,
    List<Holding> state,
    List<Tie> clients,
    int namers,
    List<Tie> partners,
    List<Message> messages,
    Optional<Calling> calling,
    List<String> refused,
    int workingMethods,
    boolean isMostlyData) {
  public static Evidence about(ClassInfo subject, Study study) {
    Clients clients = new Clients(subject, study);
    List<Holding> state = Holding.allOf(subject, study);
    Words noun = study.nounOf(subject.name());
    Optional<Calling> calling = Calling.of(subject, noun, study);
    List<String> ownVerbs = calling.map(Calling::verbs).orElse(List.of());
    List<Message> messages = Message.allOf(subject, clients, ownVerbs, study);
    List<String> refused =
        subject.ownMethods().stream()
            .filter(
                method ->
                    !method.classSide()
                        && study.alwaysFails(method)
                        && study.codebase().senders(method.selector()).stream()
                            .noneMatch(
                                sender ->
                                    sender.className().equals(subject.name())
                                        && study.alwaysFails(sender))
                        && !method.selector().matches("(?i).*(error|signal|fail).*"))
            .map(Method::selector)
            .toList();
    int accessors =
        (int)
            subject.ownMethods().stream()
                .filter(method -> !method.classSide() && study.fields().isAccessor(method))
                .count();
    int working =
        (int) subject.ownMethods().stream().filter(method -> isWorking(method, study)).count();
    return new Evidence(
        subject,
        noun,
        Role.of(subject, study),
        Kin.of(subject, study),
        state,
        clients.ties(),
        clients.namers(),
        Partners.of(subject, study),
        messages,
        calling,
        refused,
        working,
        accessors > working);
  }

  private static boolean isWorking(Method method, Study study) {
    return !method.classSide()
        && !Message.isTooling(method)
        && !Kernel.objectUnderstands(method.selector())
        && !Message.isConstant(method)
        && !study.fields().isAccessor(method);
  }

  /** The methods of its instance-side messages, the most important first. */
  public List<Method> instanceMethods() {
    return messages.stream().map(Message::method).filter(method -> !method.classSide()).toList();
  }

  public List<Tie> clientsThat(Tie.Link link) {
    return clients.stream().filter(tie -> tie.has(link)).toList();
  }

  /** The variables that each instance has for itself. */
  public List<Holding> instanceState() {
    return state.stream().filter(holding -> !holding.field().shared()).toList();
  }
}
