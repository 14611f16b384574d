package crcbot.writer.evidence;

import crcbot.codebase.ClassInfo;
import crcbot.writer.english.Words;
import crcbot.writer.narration.Study;
import java.util.List;

/**
 * All that the static writer knows about a class.
 *
 * @param noun its name without the project's prefix
 * @param state its own variables, in the order of their declaration
 * @param clients the classes that use it, the closest first
 * @param partners the classes that it uses, the closest first
 * @param messages its public methods, the most important first
 * @param activities what it does, the most important first
 */
public record Evidence(
    ClassInfo subject,
    Words noun,
    Role role,
    Kin kin,
    List<Holding> state,
    List<Tie> clients,
    List<Tie> partners,
    List<Message> messages,
    List<Activity> activities) {
  public static Evidence about(ClassInfo subject, Study study) {
    Clients clients = new Clients(subject, study);
    List<Holding> state = Holding.allOf(subject, study);
    List<Message> messages = Message.allOf(subject, clients, study);
    Words noun = study.nounOf(subject.name());
    return new Evidence(
        subject,
        noun,
        Role.of(subject, study),
        Kin.of(subject, study),
        state,
        clients.ties(),
        Partners.of(subject, study),
        messages,
        Activity.allOf(subject, messages, noun, study));
  }

  public List<Tie> clientsThat(Tie.Link link) {
    return clients.stream().filter(tie -> tie.has(link)).toList();
  }
}
