package crcbot.writer.evidence;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.types.Fields;
import crcbot.smalltalk.Node;
import crcbot.smalltalk.Node.Return;
import crcbot.smalltalk.Selectors;
import crcbot.tonel.Method;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import crcbot.writer.narration.Parameters;
import crcbot.writer.narration.Study;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Something that a class does, as the name of a method that really does something spells it.
 *
 * @param object such as "pages" or "my stream"
 * @param methods those that do it, and their helpers
 */
public record Activity(String verb, String object, int weight, Set<Method> methods) {
  /** A verb that the class is named after, as a writer is after "write", counts for this much. */
  private static final int NAMESAKE = 6;

  static List<Activity> allOf(
      ClassInfo subject, List<Message> messages, List<String> ownVerbs, Study study) {
    Map<String, Activity> best = new LinkedHashMap<>();
    // A writer's private steps still show what it writes.
    Stream<Message> steps =
        subject.ownMethods().stream()
            .filter(
                method ->
                    Message.isPrivate(method)
                        && ownVerbs.contains(Words.of(method.selector()).first()))
            .map(method -> new Message(method, false, 0, -3));
    for (Message message : Stream.concat(messages.stream(), steps).toList()) {
      of(message, ownVerbs, study)
          .ifPresent(
              activity ->
                  best.merge(
                      activity.verb
                          + " "
                          + Words.of(activity.object.replaceFirst("^(my|the) ", ""))
                              .singular()
                              .text(),
                      activity,
                      (first, second) ->
                          new Activity(
                              first.verb,
                              first.object,
                              first.weight + 1,
                              Stream.concat(first.methods.stream(), second.methods.stream())
                                  .collect(Collectors.toSet()))));
    }
    // "I unlock files" alone would hide that the class is there to lock them.
    Set<String> verbs = best.values().stream().map(Activity::verb).collect(Collectors.toSet());
    return best.values().stream()
        .filter(
            activity ->
                !activity.verb().startsWith("un") || verbs.contains(activity.verb().substring(2)))
        .sorted(Comparator.comparingInt(Activity::weight).reversed())
        .toList();
  }

  private static Optional<Activity> of(Message message, List<String> ownVerbs, Study study) {
    Method method = message.method();
    Words words = Words.of(Selectors.firstKeyword(method.selector()));
    String verb = words.first();
    if (!Lexicon.isVerb(verb)
        || (Lexicon.isVagueVerb(verb) && !ownVerbs.contains(verb))
        || method.sends().stream().anyMatch(send -> send.receiver().isVariable("super"))
        || message.constructor()
        || (method.classSide() && !method.body().pragmas().isEmpty())
        || Study.isExample(method)
        || study.alwaysFails(method)
        || !acts(method, verb, ownVerbs.contains(verb), study)) {
      return Optional.empty();
    }
    Words rest = words.from(words.from(1).first().equals("all") ? 2 : 1);
    rest = rest.first().equals("new") ? rest.from(1) : rest;
    Words object = rest.beforeFunctionWord();
    object = object.last().equals("named") ? object.upTo(object.size() - 1) : object;
    if (rest.isEmpty() && !method.parameters().isEmpty()) {
      object = Parameters.role(study, method, 0).orElse(object);
    }
    boolean phrasal =
        rest.size() > object.size()
            && (!Lexicon.isPreposition(rest.from(object.size()).first())
                || Set.of("up", "out", "off").contains(rest.from(object.size()).first()))
            && !rest.from(object.size()).first().equals("named");
    if (!object.isNoun()
        || phrasal
        || (!Lexicon.isOnlyVerb(verb) && object.last().matches(".*(er|or)"))
        || object.upTo(object.size() - 1).isPlural()
        || object.size() > 3
        || (object.size() == 1 && Lexicon.isVagueNoun(object.singular().text()))
        || Set.of("block", "id", "ids", "name").contains(object.last())) {
      return Optional.empty();
    }
    return Optional.of(
        new Activity(
            verb,
            phrase(object, method, study),
            message.weight() + (ownVerbs.contains(verb) ? NAMESAKE : 0),
            Stream.concat(Stream.of(method), Reach.of(method, study).stream())
                .collect(Collectors.toSet())));
  }

  /** Names such as {@code recordCount} and {@code sortBy:} look like actions but are none. */
  private static boolean acts(Method method, String verb, boolean named, Study study) {
    List<Node> statements = method.body().statements();
    if (Message.isConstant(method)
        || (Study.isAbstract(method) && !Lexicon.isOnlyVerb(verb))
        || study.fields().isAccessor(method)) {
      return false;
    }
    boolean onlySets =
        statements.stream()
            .allMatch(
                statement ->
                    study.fields().assignedBy(statement, method).isPresent()
                        && Fields.assignedValue(statement).children().isEmpty());
    boolean answers =
        statements.get(statements.size() - 1) instanceof Return answer && !answer.value().isSelf();
    boolean hasGetter =
        method.parameters().size() == 1
            && study
                .codebase()
                .owner(method)
                .flatMap(
                    owner ->
                        study
                            .hierarchy()
                            .lookup(
                                owner,
                                Selectors.firstKeyword(method.selector()),
                                method.classSide()))
                .filter(getter -> Study.hasReturn(getter))
                .isPresent();
    return !onlySets
        && (Lexicon.isOnlyVerb(verb)
            ? !(hasGetter && !answers)
                && !(answers
                    && statements.size() == 1
                    && method.parameters().isEmpty()
                    && (!Lexicon.answersResult(verb) || method.selector().matches(".*(er|or)")))
            : !hasGetter && (!answers || (named && !method.parameters().isEmpty())));
  }

  private static String phrase(Words object, Method method, Study study) {
    boolean mine =
        study.codebase().owner(method).stream()
            .flatMap(owner -> study.hierarchy().providers(owner).stream())
            .flatMap(provider -> provider.header().instanceVariables().stream())
            .anyMatch(slot -> Words.of(slot.name()).equals(object));
    if (mine && (method.parameters().isEmpty() || !object.isPlural())) {
      return "my " + object.text();
    }
    return method.parameters().isEmpty() && !object.isPlural()
        ? "the " + object.text()
        : object.plural().text();
  }
}
