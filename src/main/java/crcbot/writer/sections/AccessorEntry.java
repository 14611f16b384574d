package crcbot.writer.sections;

import crcbot.card.Card;
import crcbot.codebase.types.Field;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.evidence.Message;
import crcbot.writer.evidence.Tie;
import crcbot.writer.narration.Study;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** For a class that is mostly data, its accessors are the messages that a client needs. */
final class AccessorEntry {
  private static final int MAX_NAMES = 4;

  private AccessorEntry() {}

  /** One entry, which says what the values are for where the code shows it. */
  static Optional<Card.Entry> of(Evidence evidence, Collection<String> listed, Study study) {
    List<Method> methods =
        evidence.messages().stream()
            .map(Message::method)
            .filter(method -> !method.classSide())
            .toList();
    List<Method> setters =
        methods.stream()
            .filter(
                method ->
                    !listed.contains(method.selector())
                        && study.fields().writtenBy(method).isPresent())
            .toList();
    List<Method> getters =
        methods.stream()
            .filter(
                method ->
                    !listed.contains(method.selector())
                        && study.fields().readBy(method).isPresent())
            .toList();
    return usedBy(setters, methods, study)
        .or(() -> sentByClient(getters, "Read", evidence))
        .or(() -> sentByClient(setters, "Set", evidence));
  }

  /** The setters whose values one public method works with. */
  private static Optional<Card.Entry> usedBy(
      List<Method> setters, List<Method> methods, Study study) {
    return methods.stream()
        .filter(method -> !study.fields().isAccessor(method) && method.selector().length() <= 40)
        .limit(20)
        .map(
            user -> {
              Set<Field> used = new HashSet<>();
              Set<Field> assigned = new HashSet<>();
              user.body()
                  .walk(
                      node -> {
                        study.fields().of(node, user).ifPresent(used::add);
                        study.fields().assignedBy(node, user).ifPresent(assigned::add);
                      });
              used.removeAll(assigned);
              List<String> names =
                  setters.stream()
                      .filter(
                          setter ->
                              study.fields().writtenBy(setter).filter(used::contains).isPresent())
                      .limit(MAX_NAMES)
                      .map(Method::selector)
                      .toList();
              return new Card.Entry(
                  names,
                  "Set the value"
                      + (names.size() == 1 ? "" : "s")
                      + " that "
                      + Grammar.selector(user.selector())
                      + " uses.");
            })
        .filter(entry -> !entry.names().isEmpty())
        .max(Comparator.comparingInt(entry -> entry.names().size()));
  }

  private static Optional<Card.Entry> sentByClient(
      List<Method> accessors, String done, Evidence evidence) {
    return evidence.clients().stream()
        .map(
            client ->
                new Card.Entry(
                    accessors.stream()
                        .map(Method::selector)
                        .filter(client.names(Tie.Link.SENDS)::contains)
                        .limit(MAX_NAMES)
                        .toList(),
                    done + " by " + Grammar.code(client.className()) + "."))
        .filter(entry -> !entry.names().isEmpty())
        .findFirst();
  }

  /** Where nothing else can be said of any message. */
  static Optional<Card.Entry> plain(Evidence evidence, Study study) {
    List<String> getters =
        evidence.messages().stream()
            .map(Message::method)
            .filter(
                method ->
                    !method.classSide()
                        && study.fields().readBy(method).isPresent()
                        && evidence.subject().method(method.selector() + ":", false).isPresent())
            .limit(MAX_NAMES)
            .map(Method::selector)
            .toList();
    return getters.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Card.Entry(
                getters,
                getters.size() == 1
                    ? "Answer what " + Grammar.selector(getters.get(0) + ":") + " stored."
                    : "Accessors, each with a matching setter."));
  }
}
