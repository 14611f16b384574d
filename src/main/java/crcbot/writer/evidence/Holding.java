package crcbot.writer.evidence;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Kernel;
import crcbot.codebase.types.CollectionMessages;
import crcbot.codebase.types.Field;
import crcbot.codebase.types.Fields;
import crcbot.codebase.types.Locals;
import crcbot.codebase.types.Type;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Literal;
import crcbot.smalltalk.Node.Return;
import crcbot.smalltalk.Node.Send;
import crcbot.tonel.Method;
import crcbot.writer.english.Words;
import crcbot.writer.narration.Noun;
import crcbot.writer.narration.Parameters;
import crcbot.writer.narration.Study;
import crcbot.writer.narration.Summaries;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What one variable holds and how it is used.
 *
 * @param settled whether the type is that of every value it is given, not only of a default
 * @param lazy whether it is filled on first use
 * @param initial the constant that it starts as, or empty
 * @param key for a dictionary, what it is keyed by, or empty
 * @param changers the methods that change it, other than its setter and initialization
 * @param lookups the words by which methods look its elements up
 */
public record Holding(
    Field field,
    Words words,
    Type type,
    boolean settled,
    boolean lazy,
    String initial,
    String key,
    List<String> changers,
    List<String> lookups,
    boolean collected,
    boolean notified) {
  private static final Set<String> SEARCHES =
      Set.of(
          "detect:",
          "detect:ifNone:",
          "detect:ifFound:ifNone:",
          "select:",
          "at:",
          "at:ifAbsent:",
          "at:ifAbsentPut:",
          "at:ifPresent:",
          "at:ifPresent:ifAbsent:");

  static List<Holding> allOf(ClassInfo subject, Study study) {
    // A variable that no method of the class touches is a leftover, or a subclass's business.
    Set<String> mentioned = new HashSet<>();
    subject
        .ownMethods()
        .forEach(
            method ->
                method
                    .body()
                    .walk(
                        node ->
                            study
                                .fields()
                                .of(node, method)
                                .ifPresent(field -> mentioned.add(field.name()))));
    return Fields.declaredBy(subject).stream()
        .filter(field -> mentioned.contains(field.name()))
        .map(field -> of(field, study))
        .toList();
  }

  private static Holding of(Field field, Study study) {
    Fields.Uses own = study.fields().usesIn(field.owner(), field);
    Type type = study.types().of(field);
    boolean lazy =
        own.values().stream()
            .anyMatch(
                use ->
                    study.fields().readBy(use.method()).equals(Optional.of(field))
                        && !(use.node() instanceof Literal));
    List<Fields.Use<Send>> changes =
        own.received().stream()
            .filter(use -> CollectionMessages.changes(use.node().selector()))
            .toList();
    List<String> changers =
        Stream.concat(own.values().stream(), changes.stream())
            .map(Fields.Use::method)
            .filter(method -> !study.fields().isAccessor(method) && !isInitializer(method))
            .map(Method::selector)
            .distinct()
            .toList();
    boolean collected =
        (type.isCollection() || !type.isKnown())
            && changes.stream().anyMatch(use -> CollectionMessages.added(use.node()).isPresent());
    boolean notified =
        Summaries.areObservers(field)
            && own.received().stream()
                .anyMatch(
                    use ->
                        use.node().selector().equals("do:")
                            && !CollectionMessages.sentToElements(use.node()).isEmpty());
    return new Holding(
        field,
        Words.of(field.name()),
        type,
        Certainty.ofType(field, study),
        lazy,
        FirstValue.of(field, own, study),
        Kernel.isDictionary(type.name()) ? key(changes, own.received(), study) : "",
        changers,
        type.isCollection() ? lookups(own, study) : List.of(),
        collected,
        notified);
  }

  static boolean isInitializer(Method method) {
    return method.selector().startsWith("init") || method.selector().equals("postCopy");
  }

  private static String key(
      List<Fields.Use<Send>> changes, List<Fields.Use<Send>> received, Study study) {
    Set<String> keys = new HashSet<>();
    for (Fields.Use<Send> use : changes) {
      if (use.node().selector().startsWith("at:")) {
        keys.add(roleOf(use.node().argument(0), use.method(), study).map(Words::text).orElse(""));
      }
    }
    // What one method calls an entity, a lookup may show to be its class.
    for (Fields.Use<Send> use : received) {
      if (use.node().selector().startsWith("at:")
          && use.node().argument(0) instanceof Send key
          && key.selector().equals("class")) {
        keys.add("class");
      }
    }
    return keys.size() == 1 ? keys.iterator().next() : "";
  }

  private static Optional<Words> roleOf(Node key, Method method, Study study) {
    if (key instanceof Send send && send.arguments().isEmpty()) {
      return Optional.of(Words.of(send.selector()))
          .filter(
              words -> Set.of("name", "id", "selector", "path", "class").contains(words.last()));
    }
    return study
        .fields()
        .locals(method)
        .of(key)
        .filter(Locals.Local::isMethodParameter)
        .flatMap(parameter -> Parameters.role(study, method, parameter.parameterIndex()))
        .filter(words -> !words.text().equals("key"));
  }

  private static List<String> lookups(Fields.Uses own, Study study) {
    Set<String> words = new LinkedHashSet<>();
    for (Fields.Use<Send> use : own.received()) {
      Method method = use.method();
      boolean answered =
          method.body().statements().stream()
              .anyMatch(
                  statement ->
                      statement instanceof Return answer
                          && answer.value().end() == use.node().end());
      if (answered
          && SEARCHES.contains(use.node().selector())
          && !method.parameters().isEmpty()
          && !Message.isPrivate(method)
          && use.node().argument(0).contains(node -> node.isVariable(method.parameters().get(0)))) {
        Parameters.role(study, method, 0)
            .filter(role -> !role.last().equals("block") && !role.isPlural())
            .ifPresent(role -> words.add(role.text()));
      }
    }
    return List.copyOf(words);
  }

  /** Whether its name can stand in a sentence, and names a thing rather than a switch or a tool. */
  public boolean isSpeakable() {
    return Noun.isSpeakable(field)
        && !type.name().equals("Boolean")
        && !Set.of("semaphore", "mutex", "monitor", "announcer").contains(words.last());
  }

  /** The definition of its slot, such as {@code WeakSlot}, or empty. */
  public String slot() {
    return field.owner().slotDefinition(field.name());
  }
}
