package crcbot.writer.sections;

import crcbot.card.Card;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Cascade;
import crcbot.smalltalk.Node.Send;
import crcbot.writer.english.Grammar;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.evidence.Frameworks;
import crcbot.writer.evidence.Holding;
import crcbot.writer.evidence.Role;
import crcbot.writer.narration.Study;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What each variable stores, for those of which more is known than their name. */
public final class Representation {
  private static final int MAX_ENTRIES = 6;
  private static final int MAX_GROUPED = 5;

  private Representation() {}

  public static List<Card.Entry> of(
      Evidence evidence, List<Card.Entry> collaborators, Study study) {
    if (evidence.role() == Role.SHARED_POOL
        || evidence.role() == Role.FFI_ENUMERATION
        || evidence.role() == Role.FFI_STRUCTURE) {
      return List.of();
    }
    Map<String, List<String>> byText = new LinkedHashMap<>();
    for (Holding holding : evidence.state()) {
      boolean singleton =
          holding.field().shared() && holding.type().isInstanceOf(evidence.subject().name());
      String text = singleton ? "" : describe(holding, collaborators, study);
      if (!text.isEmpty() && (byText.size() < MAX_ENTRIES || byText.containsKey(text))) {
        byText.computeIfAbsent(text, key -> new ArrayList<>()).add(holding.field().name());
      }
    }
    return byText.entrySet().stream()
        .map(
            entry ->
                new Card.Entry(
                    entry.getValue().stream().distinct().limit(MAX_GROUPED).toList(),
                    entry.getValue().size() > 1
                            && (entry.getKey().startsWith("a ") || entry.getKey().startsWith("an "))
                        ? ofEach(entry.getKey())
                        : entry.getKey()))
        .toList();
  }

  private static String ofEach(String text) {
    return text.matches("an? `\\w+`") ? text + " each" : "each " + text;
  }

  private static String describe(Holding holding, List<Card.Entry> collaborators, Study study) {
    Contents contents = new Contents(holding, study);
    Optional<String> what =
        contents
            .definition()
            .or(() -> contents.telling().filter(text -> !isTold(holding, text, collaborators)));
    Optional<String> life = new Lifecycle(holding, study).phrase();
    List<String> parts = new ArrayList<>();
    what.ifPresent(parts::add);
    life.ifPresent(parts::add);
    if (!parts.isEmpty()
        && holding.field().shared()
        && Character.isLowerCase(holding.field().name().charAt(0))) {
      parts.add("on the class side");
    }
    if (holding.slot().startsWith("WeakSlot")) {
      parts.add("held weakly");
    }
    return String.join(", ", parts);
  }

  /** A bare type adds nothing to a collaborator's "I hold one in `x`". */
  private static boolean isTold(Holding holding, String text, List<Card.Entry> collaborators) {
    String held = holding.type().isCollection() ? holding.type().element() : holding.type().name();
    return !text.contains(" keyed ")
        && !text.contains(" opposite ")
        && collaborators.stream()
            .anyMatch(
                entry ->
                    entry.names().contains(held)
                        && entry.text().contains(Grammar.code(holding.field().name())));
  }

  /** "list", if the variable is given Spec's {@code newList}. */
  static Optional<String> widgetIn(Holding holding, Study study) {
    return study.fields().usesIn(holding.field().owner(), holding.field()).values().stream()
        .flatMap(
            use -> {
              Node value = use.node() instanceof Cascade cascade ? cascade.receiver() : use.node();
              while (value instanceof Send send
                  && !send.receiver().isSelf()
                  && !send.arguments().isEmpty()) {
                value = send.receiver();
              }
              return value instanceof Send send && send.receiver().isSelf()
                  ? Frameworks.widgetMadeBy(send.selector()).stream()
                  : Stream.empty();
            })
        .findFirst();
  }
}
