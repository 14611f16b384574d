package crcbot.writer.sections;

import crcbot.card.Card;
import crcbot.codebase.Kernel;
import crcbot.codebase.types.Type;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.evidence.Frameworks;
import crcbot.writer.evidence.Message;
import crcbot.writer.narration.Parameters;
import crcbot.writer.narration.Study;
import crcbot.writer.narration.Summary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The few messages that a client needs: how to get an instance, then what to send it. */
public final class KeyMessages {
  private static final int MAX_CONSTRUCTORS = 2;
  private static final int MAX_ENTRIES = 5;
  private static final int MAX_GROUPED = 3;

  private KeyMessages() {}

  public static List<Card.Entry> of(Evidence evidence, Study study) {
    Map<String, List<String>> byText = new LinkedHashMap<>();
    evidence.messages().stream()
        .filter(Message::constructor)
        .flatMap(
            message ->
                constructorText(message, study).map(text -> Map.entry(text, message)).stream())
        .limit(MAX_CONSTRUCTORS)
        .forEach(entry -> add(byText, entry.getKey(), entry.getValue()));
    boolean classSideOnly =
        evidence.messages().stream().allMatch(message -> message.method().classSide());
    List<Message> others =
        evidence.messages().stream()
            .filter(
                message ->
                    !message.constructor()
                        && (!message.method().classSide()
                            || classSideOnly
                            || message.weight() >= 3))
            .toList();
    List<Message> described =
        others.stream()
            .filter(message -> !message.summary().text().isEmpty())
            .sorted(Comparator.comparingInt(message -> -worth(message)))
            .toList();
    for (Message message : described) {
      if (byText.containsKey(message.summary().text())
          || (byText.size() < MAX_ENTRIES
              && (worth(message) >= 1 || (byText.size() < 2 && worth(message) >= -2)))) {
        add(byText, message.summary().text(), message);
      }
    }
    List<Card.Entry> entries = new ArrayList<>();
    byText.forEach((text, names) -> entries.add(new Card.Entry(names, text)));
    if (entries.size() < 3) {
      AccessorEntry.of(evidence, byText.values().stream().flatMap(List::stream).toList(), study)
          .or(() -> entries.isEmpty() ? AccessorEntry.plain(evidence, study) : Optional.empty())
          .ifPresent(entries::add);
    }
    return entries;
  }

  private static int worth(Message message) {
    return message.weight()
        + switch (message.summary().source()) {
          case AUTHOR -> 4;
          case WHOLE_BODY -> 2;
          case MAIN_LINE -> 1;
          case PART_OF_BODY -> -2;
          case FORWARDING, NONE -> -3;
        };
  }

  private static void add(Map<String, List<String>> byText, String text, Message message) {
    List<String> names = byText.computeIfAbsent(text, key -> new ArrayList<>());
    if (names.isEmpty()
        || (names.size() < MAX_GROUPED
            && !message.method().classSide()
            && !names.get(0).contains(">>#"))) {
      names.add(nameOf(message));
    }
  }

  private static String nameOf(Message message) {
    return message.method().classSide()
        ? message.method().className() + " class>>#" + message.selector()
        : message.selector();
  }

  private static Optional<String> constructorText(Message message, Study study) {
    Method method = message.method();
    if (message.summary().source() == Summary.Source.AUTHOR) {
      return Optional.of(message.summary().text());
    }
    List<String> arguments =
        IntStream.range(0, method.parameters().size())
            .mapToObj(index -> argument(method, index, study))
            .flatMap(Optional::stream)
            .distinct()
            .toList();
    if (arguments.isEmpty() || arguments.size() < method.parameters().size()) {
      return Optional.empty();
    }
    String lead = Words.of(method.selector()).first();
    return Optional.of(
        "Create an instance "
            + (Set.of("from", "for", "on").contains(lead)
                ? lead
                : method.selector().contains("From:") ? "from" : "with")
            + " "
            + Grammar.list(arguments)
            + ".");
  }

  private static Optional<String> argument(Method method, int index, Study study) {
    Type type = study.types().ofParameter(method, index);
    if (!type.meta()
        && !Kernel.isCommonplace(type.name())
        && study.codebase().find(type.name()).isPresent()) {
      return Optional.of(Grammar.withArticle(Grammar.code(type.name())));
    }
    return Parameters.role(study, method, index)
        .map(Words::indefinite)
        .or(() -> Frameworks.plainWordFor(type.name()).map(Grammar::withArticle));
  }
}
