package crcbot.writer.facts;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.types.Fields;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.evidence.Holding;
import crcbot.writer.evidence.Role;
import crcbot.writer.narration.Study;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The collections that a class keeps. */
final class CollectionFacts {
  private final Evidence evidence;
  private final Title title;
  private final Study study;
  private final ClassInfo subject;

  CollectionFacts(Evidence evidence, Title title, Study study) {
    this.evidence = evidence;
    this.title = title;
    this.study = study;
    this.subject = evidence.subject();
  }

  Optional<String> get(String name) {
    return switch (name) {
      case "kept" -> ClassFacts.list(StateFacts.words(kept()), 3);
      case "gathered" -> ClassFacts.list(StateFacts.words(offered()), 3);
      case "keys" -> lookups();
      case "observers" ->
          own().filter(Holding::notified).findFirst().map(holding -> holding.words().text());
      case "adders" -> adders();
      case "members" -> members();
      default -> throw new IllegalArgumentException("no such fact: collection." + name);
    };
  }

  private Stream<Holding> own() {
    return evidence.instanceState().stream();
  }

  /** The collections that clients read, search or add to. */
  private List<Holding> offered() {
    return collections().stream()
        .filter(
            holding ->
                subject.method(holding.field().name(), false).isPresent()
                    || !holding.lookups().isEmpty()
                    || adder(holding).isPresent())
        .toList();
  }

  private List<Holding> collections() {
    return own()
        .filter(
            holding ->
                holding.isSpeakable()
                    && holding.collected()
                    && holding.words().isPlural()
                    && !holding.notified())
        .toList();
  }

  /** Its collections, if they are most of what it holds. */
  private List<Holding> kept() {
    List<Holding> collections = collections();
    boolean mostly =
        2L * collections.size()
                > own()
                    .filter(
                        holding ->
                            holding.isSpeakable()
                                && !holding.notified()
                                && !Parts.isOwner(holding, evidence))
                    .count()
            && 5 * sendersTo(collections) >= 2L * evidence.workingMethods();
    return mostly && evidence.role() != Role.VISITOR && !title.head().equals("visitor")
        ? collections
        : List.of();
  }

  /** How many of its methods send a message to one of these. */
  private long sendersTo(List<Holding> holdings) {
    return holdings.stream()
        .flatMap(holding -> study.fields().usesIn(subject, holding.field()).received().stream())
        .map(Fields.Use::method)
        .distinct()
        .count();
  }

  /** "methods with `#addMethod:`". */
  private Optional<String> adders() {
    Map<Holding, String> adders = new LinkedHashMap<>();
    for (Holding holding : collections()) {
      adder(holding)
          .filter(selector -> adders.size() < 3 && !adders.containsValue(selector))
          .ifPresent(selector -> adders.put(holding, selector));
    }
    return ClassFacts.list(StateFacts.words(List.copyOf(adders.keySet())), 3)
        .map(things -> things + " with " + Grammar.list(Grammar.selectors(adders.values())));
  }

  private Optional<String> adder(Holding holding) {
    return holding.changers().stream()
        .filter(
            selector ->
                selector.startsWith("add")
                    && evidence.instanceMethods().stream()
                        .anyMatch(method -> method.selector().equals(selector)))
        .filter(
            selector ->
                study.codebase().senders(selector).stream()
                    .anyMatch(
                        sender ->
                            !study.types().isKindOf(sender.className(), subject.name())
                                && !study.types().isKindOf(subject.name(), sender.className())))
        .min(Comparator.comparingInt(String::length));
  }

  /** "books by title or author". */
  private Optional<String> lookups() {
    List<Holding> searched =
        own()
            .filter(
                holding ->
                    holding.isSpeakable()
                        && holding.words().isPlural()
                        && !holding.lookups().isEmpty())
            .limit(3)
            .toList();
    List<String> keys =
        searched.stream()
            .flatMap(
                holding ->
                    holding.lookups().stream()
                        .filter(key -> !holding.words().singular().text().equals(key)))
            .distinct()
            .limit(3)
            .toList();
    return keys.isEmpty()
        ? Optional.empty()
        : Optional.of(Grammar.list(StateFacts.words(searched)) + " by " + Grammar.list(keys, "or"));
  }

  /**
   * The plural variable of a composite, named as it is itself: the effects of a composite effect.
   */
  private Optional<String> members() {
    String plural = Words.of(title.head()).plural().last();
    return own()
        .filter(
            holding -> Set.of(plural, "sub" + plural, "children").contains(holding.words().last()))
        .findFirst()
        .map(holding -> Grammar.code(holding.field().name()));
  }
}
