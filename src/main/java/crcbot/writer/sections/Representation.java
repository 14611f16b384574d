package crcbot.writer.sections;

import crcbot.card.Card;
import crcbot.card.Vocabulary;
import crcbot.codebase.ClassInfo;
import crcbot.codebase.Kernel;
import crcbot.codebase.types.Type;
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
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** What each variable stores, for those of which more is known than their name. */
public final class Representation {
  private static final int MAX_ENTRIES = 7;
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
      if (byText.size() == MAX_ENTRIES) {
        break;
      }
      if (holding.field().shared() && holding.type().isInstanceOf(evidence.subject().name())) {
        continue;
      }
      describe(holding, evidence.subject(), study)
          .filter(text -> !isTold(holding, text, collaborators))
          .ifPresent(
              text ->
                  byText
                      .computeIfAbsent(text, key -> new ArrayList<>())
                      .add(holding.field().name()));
    }
    return byText.entrySet().stream()
        .map(
            entry ->
                new Card.Entry(
                    entry.getValue().stream().distinct().limit(MAX_GROUPED).toList(),
                    entry.getValue().size() > 1 ? ofEach(entry.getKey()) : entry.getKey()))
        .toList();
  }

  /** A bare type adds nothing to a collaborator's "I hold one in `x`". */
  private static boolean isTold(Holding holding, String text, List<Card.Entry> collaborators) {
    return text.matches("an? `\\w+`")
        && collaborators.stream()
            .anyMatch(
                entry ->
                    entry.names().contains(holding.type().name())
                        && entry.text().contains(Grammar.code(holding.field().name())));
  }

  private static String ofEach(String text) {
    return text.matches("an? [^ ,]+(,.*)?")
        ? text.replaceFirst("^[^,]*", "$0 each")
        : text.matches("an? .*") ? "each " + text : text;
  }

  private static Optional<String> describe(Holding holding, ClassInfo subject, Study study) {
    List<String> parts = new ArrayList<>();
    Optional<String> widget = widgetIn(holding, study);
    boolean defaultOnly = !holding.settled() && widget.isEmpty() && !holding.type().isCollection();
    // Where the class itself assigns something unknown, the known type is only one of several.
    boolean typed =
        holding.settled()
            || (study.types().isOpenOnlyToCallers(holding.field())
                && (holding.type().isCollection()
                    || holding.lazy()
                    || !holding.initial().isEmpty()));
    Optional<String> type =
        widget
            .map(Grammar::withArticle)
            .or(() -> typed ? typeText(holding, subject, study) : Optional.empty());
    type.ifPresent(
        text ->
            parts.add(
                defaultOnly && holding.initial().isEmpty()
                    ? text + " unless another is set"
                    : text));
    boolean plain = type.isEmpty() || Frameworks.plainWordFor(holding.type().name()).isPresent();
    if (!holding.initial().isEmpty() && !holding.initial().equals("''")) {
      parts.add(
          (holding.initial().matches("true|false")
                  ? holding.initial()
                  : Grammar.code(holding.initial()))
              + (holding.changers().isEmpty() ? " by default" : " at first"));
    } else if (holding.lazy() && !plain && !defaultOnly) {
      parts.add("created on first use");
    }
    List<String> changers = holding.changers();
    if (!holding.initial().isEmpty()
        && !parts.isEmpty()
        && !changers.isEmpty()
        && changers.size() <= 2
        && changers.stream()
            .noneMatch(changer -> changer.replace(":", "").equals(holding.field().name()))) {
      parts.add("changed by " + Grammar.list(Grammar.selectors(changers)));
    }
    if (holding.slot().startsWith("WeakSlot")) {
      parts.add("held weakly");
    }
    // That a name is a string is no news.
    boolean bare =
        parts.size() == 1
            && type.isPresent()
            && Set.of("String", "Symbol", "Boolean", "Collection", "Number", "Integer", "Semaphore")
                .contains(holding.type().name())
            && !type.get().contains(" of ");
    return parts.isEmpty() || bare ? Optional.empty() : Optional.of(String.join(", ", parts));
  }

  private static Optional<String> typeText(Holding holding, ClassInfo subject, Study study) {
    Type type = holding.type();
    Vocabulary vocabulary = new Vocabulary(study.codebase(), subject);
    Function<String, Optional<String>> spelled =
        name ->
            Frameworks.plainWordFor(name)
                .or(
                    () ->
                        !name.isEmpty()
                                && vocabulary.hasGlobal(name)
                                && (study.isTest(subject)
                                    || study.codebase().find(name).filter(study::isTest).isEmpty())
                            ? Optional.of(Grammar.code(name))
                            : Optional.empty());
    if (type.meta()) {
      return Optional.empty();
    }
    String name =
        type.isCollection() && !holding.settled() && !Kernel.isDictionary(type.name())
            ? "Collection"
            : type.name();
    String elements =
        spelled
            .apply(type.element())
            .filter(element -> !Kernel.isCommonplace(type.element()))
            .map(element -> " of " + element)
            .orElse("");
    return spelled
        .apply(name)
        .map(
            text ->
                Grammar.withArticle(text)
                    + elements
                    + (holding.key().isEmpty() ? "" : " keyed by " + holding.key()));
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
