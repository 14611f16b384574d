package crcbot.writer.facts;

import crcbot.smalltalk.Selectors;
import crcbot.tonel.Method;
import crcbot.writer.english.Grammar;
import crcbot.writer.english.Lexicon;
import crcbot.writer.english.Words;
import crcbot.writer.evidence.Evidence;
import crcbot.writer.evidence.Message;
import crcbot.writer.narration.Study;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Rows of methods that do one thing to different objects, as in "check pages, clusters and ids".
 */
final class Themes {
  private static final int MIN_OBJECTS = 3;

  private Themes() {}

  /** The largest first. Private steps count too, as they show what the public ones are about. */
  static Stream<String> of(Evidence evidence, Study study) {
    Map<String, Set<String>> objects = objectsByVerb(evidence, study);
    return objects.entrySet().stream()
        .map(row -> Map.entry(row.getKey(), distinctByLastWord(row.getValue())))
        .filter(
            row ->
                row.getValue().size() >= MIN_OBJECTS
                    && 6 * row.getValue().size() >= evidence.workingMethods())
        .filter(
            row ->
                !Lexicon.isRoutine(row.getKey())
                    || (2 * row.getValue().size() >= evidence.workingMethods()
                        && !row.getKey().equals("define")))
        .sorted(Comparator.comparingInt(row -> -row.getValue().size()))
        .map(row -> row.getKey() + " " + listed(row.getValue()));
  }

  /** What it does with a verb that stands in its own name: a disown tool disowns classes. */
  static Optional<String> named(Evidence evidence, Study study) {
    Map<String, Set<String>> objects = objectsByVerb(evidence, study);
    return evidence.noun().all().stream()
        .map(word -> Lexicon.verbOfAction(word).or(() -> Lexicon.verbOfAgent(word)).orElse(word))
        .filter(
            verb -> objects.containsKey(verb) && distinctByLastWord(objects.get(verb)).size() > 1)
        .findFirst()
        .map(verb -> verb + " " + listed(distinctByLastWord(objects.getOrDefault(verb, Set.of()))));
  }

  private static Map<String, Set<String>> objectsByVerb(Evidence evidence, Study study) {
    Map<String, Set<String>> objects = new TreeMap<>();
    evidence.subject().ownMethods().stream()
        .filter(
            method ->
                !method.classSide() && Message.works(method, study) && !Study.isDeprecated(method))
        .sorted(
            Comparator.comparingInt(
                    (Method method) -> Words.of(Selectors.firstKeyword(method.selector())).size())
                .thenComparingInt(method -> -method.sends().size()))
        .forEach(
            method -> {
              Words words = Words.of(Selectors.firstKeyword(method.selector()));
              objectOf(words, method)
                  .ifPresent(
                      object ->
                          objects
                              .computeIfAbsent(words.first(), verb -> new LinkedHashSet<>())
                              .add(object));
            });
    return objects;
  }

  private static Optional<String> objectOf(Words selector, Method method) {
    String verb = selector.first();
    Words rest = selector.from(selector.from(1).first().equals("all") ? 2 : 1);
    Words object = rest.beforeFunctionWord();
    boolean answers = Study.hasReturn(method);
    boolean acts =
        Lexicon.isOnlyVerb(verb)
            || (Lexicon.isVerb(verb) && !answers && !method.parameters().isEmpty());
    boolean ends =
        rest.size() - object.size() <= 1 && !Set.of("up", "out", "off").contains(rest.last());
    boolean reads =
        object.isNoun()
            && object.size() <= 2
            && !object.upTo(object.size() - 1).isPlural()
            && !Lexicon.isVagueNoun(object.singular().last());
    return Optional.of(
            method.parameters().isEmpty() && !object.isPlural()
                ? "the " + object.text()
                : object.plural().text())
        .filter(
            any -> acts && ends && reads && (!Lexicon.isVagueVerb(verb) || verb.equals("draw")));
  }

  private static List<String> distinctByLastWord(Set<String> objects) {
    Set<String> seen = new HashSet<>();
    return objects.stream().filter(object -> seen.add(Words.of(object).singular().last())).toList();
  }

  /** Those with an article go last, so that it is not read as everyone's. */
  private static String listed(List<String> objects) {
    List<String> shown =
        objects.stream()
            .limit(4)
            .sorted(Comparator.comparing(object -> object.startsWith("the ")))
            .toList();
    boolean definite = shown.get(0).startsWith("the ");
    return (definite ? "the " : "")
        + Grammar.list(
            shown.stream()
                .map(object -> definite ? object.substring("the ".length()) : object)
                .toList());
  }
}
